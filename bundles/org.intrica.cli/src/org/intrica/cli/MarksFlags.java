package org.intrica.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.intrica.study.Phrases;
import org.intrica.study.cohort.Cohort;
import org.intrica.study.marks.Marks;
import org.intrica.study.marks.MarksFile;
import org.intrica.study.marks.MarksFinder;
import org.intrica.study.marks.RecordingMarks;
import org.intrica.study.marks.StudyFolder;
import picocli.CommandLine.Option;

/** The option that says whether the marks made in the workbench count. */
final class MarksFlags {
    @Option(names = "--no-marks", description = "Ignore the marks and edits that were made in the workbench.")
    private boolean ignored;

    private final MarksFinder finder = new MarksFinder();

    /** The marks of one recording, wherever its study keeps them. */
    RecordingMarks of(Path recording, Console console) {
        if (ignored) {
            return RecordingMarks.NONE;
        }
        MarksFinder.Found found = finder.find(recording);
        RecordingMarks marks = found.marks();
        if (!marks.bad().isEmpty() || !marks.segments().isEmpty()) {
            announce(found.folder().marksFile() + " for " + recording, console);
        }
        return marks;
    }

    /** The cohort with the marks of the named file, or else of its study folder. */
    Cohort applyTo(Cohort cohort, Optional<Path> named, Console console) {
        Path file = named.orElseGet(() -> StudyFolder.of(cohort.folder()).marksFile());
        Marks marks = ignored || named.isEmpty() && !Files.exists(file) ? Marks.NONE : MarksFile.read(file);
        if (!marks.equals(Marks.NONE)) {
            announce(file.toString(), console);
        }
        List<String> strays = marks.byFile().keySet().stream()
                .filter(name -> Files.notExists(cohort.folder().resolve(name))).toList();
        if (!strays.isEmpty()) {
            console.about(file).warn("There are marks for " + Phrases.list(strays) + ", but no such file in "
                    + cohort.folder() + ". If a recording was renamed, rename it in the marks too.");
        }
        return cohort.marked(marks);
    }

    private static void announce(String what, Console console) {
        console.err().println("Using the marks in " + what + "; --no-marks ignores them.");
    }
}
