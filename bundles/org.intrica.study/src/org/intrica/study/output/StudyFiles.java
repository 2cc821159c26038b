package org.intrica.study.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.analysis.DataTable;
import org.intrica.api.analysis.Findings;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.figure.Figure;
import org.intrica.api.study.Feature;
import org.intrica.api.study.Participant;
import org.intrica.api.study.RecordingResult;
import org.intrica.figure.Svg;
import org.intrica.report.Report;
import org.intrica.study.FinishedStudy;
import org.intrica.study.cohort.Cohort;
import org.intrica.study.marks.Marks;
import org.intrica.study.marks.MarksFile;
import org.intrica.study.marks.StudyFolder;

/** Writes a study's files into a {@link ResultsFolder}. */
public final class StudyFiles {
    public static final String REPORT = "report.html";
    public static final String RECIPE = "recipe.yaml";
    public static final String PROVENANCE = "provenance.json";

    private static final Map<String, Function<StudyTables, Table>> MAKERS = Map.of(
            "features.tsv", StudyTables::features, "features-wide.tsv", StudyTables::featuresWide,
            "statistics.tsv", StudyTables::statistics, "summary.tsv", StudyTables::summary,
            "quality.tsv", StudyTables::quality, "measures.tsv", StudyTables::measures);

    /** The names of the tables. */
    public static final List<String> TABLES = MAKERS.keySet().stream().sorted().toList();

    private final ResultsFolder.Staging staging;

    private StudyFiles(ResultsFolder.Staging staging) {
        this.staging = staging;
    }

    /**
     * Finds out, before hours of work, whether the folder could be written. It leaves nothing behind, and puts back
     * the earlier results if a run was killed while it replaced them.
     *
     * @throws InputException if not
     */
    public static void checkWritable(Path folder) {
        checkWritable(folder, List.of());
    }

    /** The same, and that the results would replace neither the cohort's table nor a recording. */
    public static void checkWritable(Path folder, Cohort cohort) {
        checkWritable(folder, filesOf(cohort));
    }

    /** The same, and that the results would replace none of these files. */
    public static void checkWritable(Path folder, List<Path> inputs) {
        try {
            ResultsFolder results = new ResultsFolder(folder);
            results.checkSpares(inputs);
            results.check();
        } catch (IOException e) {
            throw InputException.unwritable(folder, e);
        }
    }

    private static List<Path> filesOf(Cohort cohort) {
        return Stream.concat(Stream.of(cohort.source()), cohort.participants().stream().map(Participant::path))
                .toList();
    }

    /**
     * Writes the tables, the figures, the report, the recipe and the provenance. A study without any value does not
     * replace one that had some.
     *
     * @return a warning for that, and for each file of the user's that was in the way and is kept under another name
     * @throws InputException if that fails, which leaves the earlier results whole
     */
    public static List<String> write(FinishedStudy study, List<Figure> figures, Path folder) {
        try {
            ResultsFolder results = new ResultsFolder(folder);
            results.checkSpares(filesOf(study.cohort()));
            return results.replace(staging -> new StudyFiles(staging).stage(study, figures),
                    study.whyEmpty().isPresent(), StudyFolder.of(study.cohort().folder()).marksFile());
        } catch (IOException e) {
            throw InputException.unwritable(folder, e);
        } catch (UncheckedIOException e) {
            throw InputException.unwritable(folder, e.getCause());
        }
    }

    private void stage(FinishedStudy study, List<Figure> figures) throws IOException {
        StudyTables tables = new StudyTables(study);
        for (String name : TABLES) {
            staging.add(name, MAKERS.get(name).apply(tables)::writeTsv);
        }
        for (RecordingResult recording : study.result().recordings()) {
            for (Feature feature : recording.features()) {
                if (feature.estimate() instanceof Estimate.Matrix matrix) {
                    staging.add(freeName("matrices/",
                            String.join(".", recording.participant().file(), feature.estimator(),
                            feature.output(), feature.channel()), ".tsv"), StudyTables.of(matrix)::writeTsv);
                }
            }
        }
        if (!study.tools().models().isEmpty()) {
            ClassificationTables models = new ClassificationTables(study.interpretation().classifications());
            staging.add(OutputNames.CLASSIFICATION, models.classification()::writeTsv);
            staging.add(OutputNames.PREDICTIONS, models.predictions()::writeTsv);
        }
        List<Findings> findings = study.interpretation().findings();
        for (DataTable table : findings.stream().flatMap(each -> each.tables().stream()).toList()) {
            staging.add(freeName("tables/", table.id(), ".tsv"), FindingTables.of(table)::writeTsv);
        }
        for (Figure figure : figures) {
            staging.add(freeName("figures/", figure.id(), ".svg"), out -> out.write(Svg.of(figure)));
        }
        staging.add(RECIPE, out -> out.write(study.result().protocol().recipe()));
        if (!study.cohort().marks().equals(Marks.NONE)) {
            staging.add(MarksFile.NAME, out -> MarksFile.write(study.cohort().marks(), out));
        }
        staging.add(REPORT, out -> Report.write(study.result(), findings, figures, out));
        staging.add(PROVENANCE, out -> Provenance.write(study, staging.hashes(), out));
    }

    private String freeName(String subfolder, String stem, String suffix) {
        String safe = stem.replaceAll("[^\\w.=-]+|^\\.", "_");
        safe = subfolder + safe.substring(0, Math.min(safe.length(), 180));
        String name = safe + suffix;
        for (int copy = 2; staging.has(name); copy++) {
            name = safe + "-" + copy + suffix;
        }
        return name;
    }
}
