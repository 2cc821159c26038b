package org.intrica.contract;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.Warnings;
import org.intrica.api.io.RecordingReader;
import org.intrica.api.io.RecordingWriter;
import org.intrica.core.Catalogue;
import org.intrica.core.Extension;
import org.intrica.core.Kind;
import org.intrica.core.files.PlainFiles;
import org.intrica.core.files.RecordingFiles;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Finds files for readers: those that a plug-in brings, and what the installed writers write. */
final class Samples implements AutoCloseable {
    /** The folder of a jar that holds its samples. */
    static final String FOLDER = "samples";

    private final Catalogue catalogue;
    private final Path scratch;

    Samples(Catalogue catalogue) {
        this.catalogue = catalogue;
        try {
            scratch = Files.createTempDirectory("intrica-check");
        } catch (IOException e) {
            throw InputException.unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    /** A folder that is deleted on closing. */
    Path scratch() {
        return scratch;
    }

    /** The files that the host would give to this reader. */
    List<Path> of(Extension<RecordingReader> reader) throws IOException {
        Path folder = Files.createTempDirectory(scratch, FOLDER);
        List<Path> files = new ArrayList<>(unpack(FrameworkUtil.getBundle(reader.instance().getClass()), folder));
        RecordingFiles host = new RecordingFiles(catalogue);
        files.removeAll(files.stream().flatMap(file -> host.companionsOf(file).stream()
                .filter(companion -> !companion.equals(file))).toList());
        for (Extension<RecordingWriter> writer : catalogue.all(Kind.WRITER)) {
            writer.suffixes().stream().filter(reader.suffixes()::contains).findFirst()
                    .ifPresent(suffix -> files.addAll(written(host, folder, suffix)));
        }
        return files.stream().filter(file -> goesTo(reader, host, file)).toList();
    }

    private static List<Path> unpack(Bundle bundle, Path folder) throws IOException {
        Enumeration<URL> entries = bundle == null ? null : bundle.findEntries(FOLDER, "*", true);
        List<Path> files = new ArrayList<>();
        for (URL entry : entries == null ? List.<URL>of() : Collections.list(entries)) {
            Path file = folder.resolve(entry.getPath().substring(1)).normalize();
            if (!entry.getPath().endsWith("/") && file.startsWith(folder)) {
                Files.createDirectories(file.getParent());
                try (InputStream in = entry.openStream()) {
                    Files.copy(in, file);
                }
                files.add(file);
            }
        }
        return files.stream().sorted().toList();
    }

    private static List<Path> written(RecordingFiles host, Path folder, String suffix) {
        try {
            return IntStream.of(1, 2).mapToObj(seed -> {
                Path file = folder.resolve("written-" + seed + "." + suffix);
                host.write(Scene.of(Signal.EEG, 1 + seed, 512, Scene.RATE, seed).lend(new Loan()), file,
                        Warnings.IGNORE);
                return file;
            }).toList();
        } catch (RuntimeException | LinkageError e) {
            // The writer's own check reports this.
            return List.of();
        }
    }

    private static boolean goesTo(Extension<RecordingReader> reader, RecordingFiles host, Path file) {
        try {
            return host.readerFor(file).equals(reader);
        } catch (InputException e) {
            // No reader takes it: it may be a note on the samples.
            return false;
        }
    }

    @Override
    public void close() {
        try {
            PlainFiles.deleteTree(scratch);
        } catch (IOException e) {
            // What is left lies in the system's temporary folder.
        }
    }
}
