package org.intrica.study.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What a results folder holds already. Only a file that is still as an earlier study wrote it may be lost.
 *
 * @param liveMarks the workbench's marks, which stay the user's even if a study has written the same there
 */
record EarlierFiles(Path folder, Provenance.Written record, Path liveMarks) {
    /** Whether nothing is lost if a file gives way to its replacement. */
    boolean mayGo(String name, Path replacement) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && (Files.mismatch(file, replacement) < 0
                || (name.equals(StudyFiles.PROVENANCE) ? !record.hashes().isEmpty() : isOurs(name)));
    }

    /** The earlier study's files, other than these. */
    List<String> staleBeside(Set<String> replaced) throws IOException {
        List<String> stale = new ArrayList<>();
        for (String name : record.hashes().keySet()) {
            if (!replaced.contains(name) && isOurs(name)) {
                stale.add(name);
            }
        }
        return stale;
    }

    private boolean isOurs(String name) throws IOException {
        return record.isAsWritten(folder, name)
                && !(Files.exists(liveMarks) && Files.isSameFile(folder.resolve(name), liveMarks));
    }
}
