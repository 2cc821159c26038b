package org.intrica.neural.runtime.pool;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.function.Function;
import java.util.zip.ZipFile;
import org.intrica.api.InputException;

/**
 * PyTorch's native libraries for one system, which must be unpacked before they can be loaded.
 *
 * @param name tells their versions and their system from all others
 */
record Natives(String name, List<Source> sources) {
    private static final String VARIABLE = "INTRICA_NATIVES";
    private static final String PART = "part";

    /** The libraries in one folder of a jar. */
    record Source(Path jar, String prefix) { }

    private record Library(Path jar, String entry, long size) {
        Path in(Path folder) {
            return folder.resolve(entry.substring(entry.lastIndexOf('/') + 1));
        }

        boolean isWholeIn(Path folder) {
            return in(folder).toFile().length() == size;
        }
    }

    /** Those that are installed for a system, as Java names it. */
    static Natives installed(String os, String arch) {
        String system = (os.startsWith("Win") ? "win" : os.startsWith("Mac") ? "osx" : os.toLowerCase(Locale.ROOT))
                + "-" + (arch.equals("amd64") ? "x86_64" : arch);
        String prefix = "pytorch/cpu/" + system + "/";
        Path torch = Jars.holding(prefix + System.mapLibraryName("torch")).orElseThrow(() -> new InputException(
                "this installation has no PyTorch for " + system,
                "Run networks on Linux or Windows with an x86-64 processor or on a Mac with Apple silicon, each with "
                        + "its own archive of Intrica, or choose a model that is no neural network."));
        String versions = "jnilib/pytorch.properties";
        Path bridge = Jars.required(versions);
        try (ZipFile zip = new ZipFile(bridge.toFile())) {
            Properties properties = new Properties();
            properties.load(zip.getInputStream(zip.getEntry(versions)));
            return new Natives("pytorch-" + properties.getProperty("jni_version") + "-" + system,
                    List.of(new Source(torch, prefix), new Source(bridge, "jnilib/" + system + "/cpu/")));
        } catch (IOException e) {
            throw InputException.unreadable(bridge, e);
        }
    }

    /** The folder under which they are unpacked. */
    static Path root(Map<String, String> environment) {
        Function<String, Optional<Path>> named = variable -> Optional.ofNullable(environment.get(variable))
                .filter(value -> !value.isBlank()).map(Path::of);
        return named.apply(VARIABLE).orElseGet(() -> named.apply("INTRICA_HOME")
                .orElse(Path.of(System.getProperty("user.home"), ".intrica")).resolve("natives")).toAbsolutePath();
    }

    /** The folder that holds them all, after unpacking any that are missing or cut short. */
    Path unpackedUnder(Path root) {
        Path folder = root.resolve(name);
        List<Library> libraries = sources.stream().flatMap(source -> libraries(source).stream()).toList();
        if (libraries.stream().allMatch(library -> library.isWholeIn(folder))) {
            return folder;
        }
        try {
            unpackInTurn(libraries, Files.createDirectories(folder));
            return folder;
        } catch (IOException e) {
            throw new InputException("PyTorch cannot be unpacked, since " + folder + " "
                    + InputException.unwritable(folder, e).problem(), "Set INTRICA_HOME or " + VARIABLE
                    + " to a folder that you may write to, with "
                    + (libraries.stream().mapToLong(Library::size).sum() / 1_000_000 + 1) + " MB free.");
        }
    }

    private static List<Library> libraries(Source source) {
        try (ZipFile zip = new ZipFile(source.jar().toFile())) {
            return zip.stream().filter(entry -> !entry.isDirectory() && entry.getName().startsWith(source.prefix()))
                    .map(entry -> new Library(source.jar(), entry.getName(), entry.getSize())).toList();
        } catch (IOException e) {
            throw InputException.unreadable(source.jar(), e);
        }
    }

    /**
     * Threads wait at the monitor and processes at the file's lock, which a killed one gives up. That only saves work:
     * on a cluster's file system, several machines may get here at once.
     */
    private static synchronized void unpackInTurn(List<Library> libraries, Path folder) throws IOException {
        try (FileChannel lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            waitFor(lock);
            for (Library library : libraries) {
                if (!library.isWholeIn(folder)) {
                    unpack(library, folder);
                }
            }
        }
        // All are whole, so any part is a killed process's, or no longer of use to a living one.
        try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, PART + "*")) {
            parts.forEach(part -> part.toFile().delete());
        }
    }

    private static void waitFor(FileChannel lock) throws FileLockInterruptionException {
        try {
            lock.lock();
        } catch (FileLockInterruptionException e) {
            throw e;
        } catch (IOException e) {
            // This file system has no locks.
        }
    }

    /** A library gets its name only once it is whole. */
    private static void unpack(Library library, Path folder) throws IOException {
        Path part = folder.resolve(PART + UUID.randomUUID());
        try (ZipFile zip = new ZipFile(library.jar().toFile())) {
            Files.copy(zip.getInputStream(zip.getEntry(library.entry())), part);
            // Unlike a move, a link never replaces the copy that another machine has just loaded.
            Files.createLink(library.in(folder), part);
        } catch (IOException | UnsupportedOperationException e) {
            if (!library.isWholeIn(folder)) {
                if (part.toFile().length() != library.size()) {
                    throw e;
                }
                Files.move(part, library.in(folder), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            part.toFile().delete();
        }
    }
}
