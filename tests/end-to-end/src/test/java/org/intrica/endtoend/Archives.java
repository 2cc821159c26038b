package org.intrica.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What {@code ./build dist} writes. */
final class Archives {
    static final Path RELEASE = Product.CHECKOUT.resolve("releng/dist/target/release");
    static final Path SITE = Product.CHECKOUT.resolve("releng/site/target/repository");

    private Archives() { }

    static Path of(String system) {
        return Product.find(RELEASE, "intrica-[\\d.]+-" + system + "\\.(zip|tar\\.gz)");
    }

    /** Unpacks a system's archive into a new folder with the usual tools, and returns its top folder. */
    static Path unpack(String system, Path into) throws IOException {
        Path jar = Path.of(System.getProperty("java.home"), "bin", "jar");
        new Product(Files.createDirectories(into)).with("ARCHIVE", of(system).toString()).with("JAR", jar.toString())
                .shell((system.startsWith("windows") ? "\"$JAR\"" : "tar") + " xf \"$ARCHIVE\"").expecting(0);
        List<String> top = names(into);
        if (top.size() != 1) {
            throw new AssertionError("not one top folder: " + top);
        }
        return into.resolve(top.get(0));
    }

    /** Those that are not hidden, sorted. */
    static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).filter(name -> !name.startsWith(".")).sorted()
                    .toList();
        }
    }
}
