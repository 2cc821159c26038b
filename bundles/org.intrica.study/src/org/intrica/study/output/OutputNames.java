package org.intrica.study.output;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intrica.study.marks.MarksFile;

/** The names that a study may write, relative to its folder and with forward slashes. */
public final class OutputNames {
    static final String CLASSIFICATION = "classification.tsv";
    static final String PREDICTIONS = "predictions.tsv";
    static final List<String> SUBFOLDERS = List.of("figures", "matrices", "tables");
    static final List<String> ALWAYS = Stream.concat(StudyFiles.TABLES.stream(),
            Stream.of(StudyFiles.RECIPE, StudyFiles.REPORT, StudyFiles.PROVENANCE)).toList();

    private static final List<String> SOMETIMES = List.of(CLASSIFICATION, PREDICTIONS, MarksFile.NAME);
    private static final Pattern IN_SUBFOLDER =
            Pattern.compile("(" + String.join("|", SUBFOLDERS) + ")/[\\w.=-]+\\.(svg|tsv)");

    private OutputNames() { }

    /** Whether a study may write a file of this name. */
    public static boolean includes(String name) {
        return ALWAYS.contains(name) || SOMETIMES.contains(name) || IN_SUBFOLDER.matcher(name).matches();
    }
}
