package org.intrica.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Equinox takes its folders as URLs that are not percent-encoded, and so misreads some names. */
final class Areas {
    private Areas() { }

    static String url(Path folder) {
        return "file:" + folder.toString().replace(File.separatorChar, '/') + "/";
    }

    /** Whether Equinox understands a folder's URL. It would take {@code a#b} for {@code a}, and write there. */
    static boolean suits(Path folder) {
        return url(folder).chars().noneMatch(character -> "#?%\\".indexOf(character) >= 0);
    }

    /** The product under a name that Equinox understands: its own, or a stand-in that links to its bundles. */
    static Path reach(Path product, Path state) {
        if (suits(product)) {
            return product;
        }
        try {
            Path link = Files.createDirectories(state.resolve("product")).resolve("plugins");
            Files.deleteIfExists(link);
            return Files.createSymbolicLink(link, product.resolve("plugins")).getParent();
        } catch (IOException e) {
            // Windows lets few users make links.
            throw new IllegalStateException("the path " + product + " may not hold any of # ? % on this system", e);
        }
    }
}
