package org.intrica.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.intrica.core.Plugin;

/** The way to a bundle's classes and files. */
public record Contributor(Plugin plugin, Classes classes, Function<String, URL> files) {
    /** Loads classes by name. */
    @FunctionalInterface
    public interface Classes {
        Class<?> load(String name) throws ClassNotFoundException;
    }

    /** One of its classes. */
    public Class<?> load(String name) throws ClassNotFoundException {
        return classes.load(name);
    }

    /** Whether it has a class, which is not loaded. */
    public boolean hasClass(String name) {
        return files.apply(name.replace('.', '/') + ".class") != null;
    }

    /** One of its files, in UTF-8. */
    public String text(String path) throws IOException {
        URL url = path.isEmpty() ? null : files.apply(path);
        if (url == null) {
            throw new IOException("its file '" + path + "' is not in the jar");
        }
        try (InputStream in = url.openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
