package org.intrica.kit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.intrica.api.InputException;
import org.intrica.core.files.AtomicFiles;
import org.intrica.core.files.PlainFiles;
import org.intrica.core.jars.Archive;
import org.intrica.core.jars.ClassFile;

/**
 * Writes a project's {@code sdk} folder, which stands between its pom.xml and the product. No registry has the API, and
 * a pom can name neither {@code lib/*.jar} nor jars whose names change with each release, so one jar holds them all.
 */
public final class Sdk {
    private Sdk() { }

    /** Brings the folder in line with this product and the project's libraries, and returns it. */
    public static Path refresh(Path folder, Platform platform) {
        Project project = new Project(folder);
        Path sdk = folder.resolve("sdk");
        Archive merged = new Archive(new TreeMap<>());
        project.libraries().forEach(library -> merge(library.content(), name -> true, merged));
        try {
            for (Platform.Offer offer : platform.offers()) {
                // The workbench's public classes extend internal ones, which a compiler must see as well.
                if (!offer.inWorkbench() || project.hasUserInterface()) {
                    merge(Archive.of(PlainFiles.read(offer.jar())),
                            name -> offer.inWorkbench() || offer.packages().containsKey(name), merged);
                }
            }
            writeIfChanged(sdk.resolve("classpath.jar"), merged.toBytes());
        } catch (IOException e) {
            throw InputException.unreadable(platform.launcher().resolveSibling("plugins"), e);
        }
        String launcher = platform.launcher().toString().replace("&", "&amp;").replace("<", "&lt;")
                .replace("\"", "&quot;").replace("$", "$$");
        writeIfChanged(sdk.resolve("intrica.xml"),
                Templates.fill("intrica.xml", Map.of("LAUNCHER", launcher)).getBytes(StandardCharsets.UTF_8));
        return sdk;
    }

    private static void merge(Archive source, Predicate<String> packages, Archive merged) {
        source.files().forEach((path, content) -> {
            if (Archive.isClass(path) && packages.test(ClassFile.packageOf(path))) {
                merged.files().putIfAbsent(path, content);
            }
        });
    }

    /** An IDE indexes a changed jar anew, and on Windows it keeps the file from being replaced. */
    private static void writeIfChanged(Path file, byte[] content) {
        if (!Files.exists(file) || !Arrays.equals(PlainFiles.read(file), content)) {
            AtomicFiles.write(file, out -> out.write(content));
        }
    }
}
