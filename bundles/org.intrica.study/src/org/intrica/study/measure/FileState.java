package org.intrica.study.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.intrica.api.InputException;

/**
 * What shows, without reading a file, that somebody has been at it.
 *
 * @param touched the time of any change, which unlike {@code modified} cannot be set back; the same where there is none
 */
record FileState(Path file, long size, FileTime modified, FileTime touched) {
    static FileState of(Path file) {
        try {
            BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileState(file, found.size(), found.lastModifiedTime(),
                    file.getFileSystem().supportedFileAttributeViews().contains("unix")
                            ? (FileTime) Files.getAttribute(file, "unix:ctime") : found.lastModifiedTime());
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    boolean isCurrent() {
        return equals(of(file));
    }

    /** Whether nothing was written to it, although its permissions or links may have changed. */
    boolean looksUnwritten() {
        FileState now = of(file);
        return size == now.size && modified.equals(now.modified);
    }
}
