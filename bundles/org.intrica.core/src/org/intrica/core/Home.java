package org.intrica.core;

import java.nio.file.Path;

/** The user's folder of drop-ins, cached results and state. */
public record Home(Path folder) {
    /** The folder that {@code INTRICA_HOME} names, or {@code .intrica} in the user's home. */
    public static Home current() {
        String named = System.getenv("INTRICA_HOME");
        return new Home(named == null || named.isBlank() ? Path.of(System.getProperty("user.home"), ".intrica")
                : Path.of(named).toAbsolutePath());
    }

    /** Where a lab's jars go. */
    public Path dropIns() {
        return folder.resolve("dropins");
    }

    /** Where finished work is kept. */
    public Path cache() {
        return folder.resolve("cache");
    }

    /** The file that holds the limit of the cache's size. */
    public Path cacheLimit() {
        return folder.resolve("cache-limit.txt");
    }
}
