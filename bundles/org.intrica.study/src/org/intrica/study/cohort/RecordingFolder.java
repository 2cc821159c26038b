package org.intrica.study.cohort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.study.Participant;
import org.intrica.api.study.Protocol;
import org.intrica.core.files.RecordingFiles;
import org.intrica.study.Phrases;
import org.intrica.study.marks.StudyFolder;
import org.intrica.study.output.OutputNames;
import org.intrica.study.output.ResultsFolder;

/** Finds recordings by their suffixes. */
final class RecordingFolder {
    private static final int DEPTH = 8;

    private RecordingFolder() { }

    /** The recordings in and below a folder, relative to it. Tables and companions may have their suffixes. */
    static List<Path> recordings(Path folder, RecordingFiles readers) {
        List<Path> found = files(folder, DEPTH).stream().filter(readers::hasRecordingSuffix)
                .filter(file -> !Cohorts.hasTableName(file) && isRecording(folder, folder.relativize(file))).toList();
        NavigableSet<String> names = found.stream().map(Path::toString).collect(Collectors.toCollection(TreeSet::new));
        Set<Path> parts = found.stream().flatMap(file -> Stream.concat(
                readers.sidecarsOf(file).stream().flatMap(each -> each.files().stream()),
                hasNamesake(file, names) ? readers.companionsOf(file).stream() : Stream.empty()))
                .map(file -> file.toAbsolutePath().normalize())
                .collect(Collectors.toSet());
        return found.stream().filter(file -> !parts.contains(file.toAbsolutePath().normalize()))
                .map(folder::relativize).toList();
    }

    /** Such as a.dat beside a.vhdr, or a-1.fif beside a.fif. Only then is a header read, to keep the scan quick. */
    private static boolean hasNamesake(Path file, NavigableSet<String> names) {
        String stem = stem(file.toString());
        return names.subSet(stem + "-", stem + "/").size() > 1;
    }

    /** The cohort of a folder without a table, whose subfolders are the groups. */
    static Cohort cohort(Path folder, RecordingFiles readers, Collection<String> earlierWarnings) {
        List<Path> recordings = recordings(folder, readers);
        List<Path> grouped = recordings.stream().filter(file -> file.getNameCount() > 1).toList();
        if (recordings.isEmpty()) {
            throw new InputException(folder, "the folder has neither a participants.tsv nor recordings",
                    "Put the recordings in a subfolder per group, or list them in a participants.tsv with the "
                            + "columns file, subject and group.");
        }
        List<String> warnings = new ArrayList<>(earlierWarnings);
        if (!grouped.isEmpty() && grouped.size() < recordings.size()) {
            warnings.add("These files lie in no group's subfolder and were not read: " + Phrases.list(recordings
                    .stream().filter(file -> file.getNameCount() == 1).map(Path::toString).toList()) + ".");
        }
        boolean bySubject = SubjectFolders.evidentIn(grouped);
        if (bySubject) {
            warnings.add("Each folder within a group, such as " + key(grouped.get(0).subpath(0, 2)) + ", was taken to "
                    + "hold the recordings of a different subject. A participants.tsv can say otherwise.");
        }
        List<Participant> rows = new ArrayList<>();
        for (Path file : grouped.isEmpty() ? recordings : grouped) {
            String subject = bySubject ? key(file.subpath(0, 2)) : stem(key(file));
            rows.add(new Participant(key(file), folder.resolve(file), subject,
                    grouped.isEmpty() ? Map.of() : Map.of(Cohort.GROUP, file.getName(0).toString())));
        }
        return Cohort.of(folder, bySubject ? Protocol.SUBFOLDER : "", rows, warnings);
    }

    static String stem(String file) {
        return file.replaceFirst("(?i)(?<=[^/])\\.[^./]+(\\.gz)?$", "");
    }

    static String key(Path relative) {
        return relative.toString().replace(File.separatorChar, '/');
    }

    /** Not so for hidden files, notes, and the tables of a study that was written into the cohort's folder. */
    private static boolean isRecording(Path folder, Path file) {
        Path above = folder;
        for (Path part : file) {
            if (part.toString().matches("(?i)\\..*|__MACOSX|(readme|licen[cs]e|changes)(\\..*)?")
                    || part.toString().equals(StudyFolder.NAME)
                    || above != folder && ResultsFolder.isOne(above)) {
                return false;
            }
            above = above.resolve(part);
        }
        return !(OutputNames.includes(key(file).replaceFirst("\\.\\d+\\.tsv$", ".tsv"))
                && ResultsFolder.isOne(folder));
    }

    static List<Path> files(Path folder, int depth) {
        try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw InputException.unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw InputException.unreadable(folder, e.getCause());
        }
    }
}
