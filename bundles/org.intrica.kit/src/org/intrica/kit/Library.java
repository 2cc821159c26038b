package org.intrica.kit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.intrica.api.InputException;
import org.intrica.core.files.PlainFiles;
import org.intrica.core.jars.Archive;
import org.intrica.core.jars.ClassFile;

/**
 * A jar that a plug-in embeds.
 *
 * @param path where it lies within the plug-in's jar
 */
record Library(String path, Path file, Archive content, List<ClassFile> classes) {
    static Library read(String path, Path file) {
        try {
            Archive content = Archive.of(PlainFiles.read(file));
            List<ClassFile> classes = content.classes();
            if (classes.stream().anyMatch(each -> each.name().startsWith("org/intrica/api/"))) {
                throw new InputException(file, "this holds Intrica's API, which a plug-in must share with the product",
                        "Take it out of lib/; the build finds the API by itself.");
            }
            return new Library(path, file, content, classes);
        } catch (IOException e) {
            throw new InputException(file, "this library cannot be read (" + e.getMessage() + ")", "Copy it again.");
        }
    }

    /** The earliest Java that can load any of it. */
    int java() {
        return classes.stream().mapToInt(ClassFile::java).min().orElse(0);
    }
}
