package org.intrica.recipe.ruffinilzw;

import static org.intrica.testing.study.Found.figure;
import static org.intrica.testing.study.Found.layers;
import static org.intrica.testing.study.Found.number;
import static org.intrica.testing.study.Found.table;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.intrica.api.analysis.DataTable;
import org.intrica.api.analysis.Findings;
import org.intrica.api.figure.Figure;
import org.intrica.api.figure.Layer;
import org.intrica.api.study.Feature;
import org.intrica.core.Catalogue;
import org.intrica.core.settings.Settings;
import org.intrica.study.FinishedStudy;
import org.intrica.study.Progress;
import org.intrica.study.Study;
import org.intrica.study.cohort.Cohort;
import org.intrica.study.cohort.Cohorts;
import org.intrica.study.measure.Engine;
import org.intrica.study.recipe.ComparisonOptions;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.recipe.RecipeReader;
import org.intrica.study.recipe.SignalOptions;
import org.intrica.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuffiniRecipeTest {
    private static final Catalogue CATALOGUE = Catalogue.installed();
    private static final int RATE = 80;
    private static final int SUBJECTS = 10;

    @TempDir
    Path folder;

    private static FinishedStudy run(Cohort cohort, Recipe recipe) {
        FinishedStudy study = new Study(cohort, recipe, CATALOGUE).run(new Engine(2, Optional.empty(), Progress.NONE));
        assertEquals(List.of(), study.problems());
        return study;
    }

    private static Recipe recipe(String comparisons) {
        Recipe recipe = RecipeReader.load("ruffini-lzw", CATALOGUE);
        return recipe.withComparisons(Settings.parse(ComparisonOptions.class, comparisons))
                .withSignals(Settings.parse(SignalOptions.class, "length=equal,rate=" + RATE));
    }

    private static Findings findings(FinishedStudy study) {
        return study.interpretation().findings().stream().reduce(Findings.titled(""), Findings::with);
    }

    /** Noise, to which patients add rhythms of 14 Hz and 28 Hz that come and go together, and a steady one of 6 Hz. */
    private Cohort simulated(int seconds) throws IOException {
        StringBuilder table = new StringBuilder("file\tsubject\tgroup\tage\n");
        for (int subject = 0; subject < 2 * SUBJECTS; subject++) {
            boolean patient = subject >= SUBJECTS;
            Random random = new Random(subject);
            StringBuilder text = new StringBuilder("P4\tP7\n");
            for (int i = 0; i < (seconds + subject % 2) * RATE; i++) {
                double phase = 2 * Math.PI * i / RATE;
                double rhythms = (i / (2 * RATE) % 2) * (Math.sin(14 * phase) + Math.sin(28 * phase))
                        + 2 * Math.sin(6 * phase);
                double planted = patient ? 2 * rhythms : 0;
                text.append((float) (planted + random.nextGaussian())).append('\t')
                        .append((float) (planted + random.nextGaussian())).append('\n');
            }
            Files.writeString(folder.resolve(subject + ".tsv"), text);
            table.append(subject + ".tsv\ts" + subject + (patient ? "\tpatient\t" : "\tcontrol\t") + (60 + subject % 7)
                    + "\n");
        }
        Files.writeString(folder.resolve("participants.tsv"), table);
        return Cohorts.load(folder, CATALOGUE);
    }

    @Test
    void recoversPlantedSlowingAndCoupling() throws IOException {
        FinishedStudy study = run(simulated(40), recipe("correction=benjamini-hochberg"));
        Findings findings = findings(study);
        assertEquals(List.of(), findings.omissions());
        assertEquals(0, auc(study, "spectrogram-lzw.rho0"));
        assertEquals(1, auc(study, "slow-to-fast.theta"));
        assertTrue(study.result().protocol().choices().toString().contains("the first 21 frames"));

        Layer.Network differences = layers(figure(findings, "patient-vs-control-graph"), Layer.Network.class).get(0);
        assertTrue(differences.edges().stream().anyMatch(edge -> edge.from() == 13 && edge.to() == 27
                && edge.weight() == 1), "14 Hz and 28 Hz are coupled");
        assertFalse(differences.edges().stream().anyMatch(edge -> edge.from() == 19 && edge.to() == 21));

        DataTable shuffles = table(findings, "shuffles");
        assertTrue(number(shuffles, "ρ₀, fully shuffled", "patient mean")
                > number(shuffles, "ρ₀, not shuffled", "patient mean"));
        assertArrayEquals(cells(figure(findings, "figure-8-none")), cells(figure(findings, "figure-8-full")));

        List<String> ids = Stream.concat(findings.tables().stream().map(table -> "table " + table.id()),
                findings.figures().stream().map(Figure::id)).toList();
        assertEquals(ids, ids.stream().distinct().toList());
        for (String label : "table-i table-ii table-iii figure-3 figure-4 figure-5 figure-6 figure-7".split(" ")) {
            assertTrue(ids.stream().anyMatch(id -> (id + "-").contains(label + "-")), label);
        }
    }

    private static double auc(FinishedStudy study, String measure) {
        return study.result().comparisons().stream()
                .filter(each -> each.measure().isNamed(measure) && Feature.isOverall(each.channel())).findAny()
                .orElseThrow().auc().orElseThrow().value();
    }

    private static double[] cells(Figure figure) {
        return Arrays.stream(layers(figure, Layer.Raster.class).get(0).values()).flatMapToDouble(Arrays::stream)
                .sorted().toArray();
    }

    @Test
    void shortRecordingsGiveTheRatioAndAdviceThatWorks() throws IOException {
        Cohort cohort = simulated(8);
        FinishedStudy study = run(cohort, recipe(""));
        assertEquals(1, auc(study, "slow-to-fast.theta"));
        assertTrue(findings(study).omissions().toString()
                .contains("lower every frame-seconds in the recipe, say to 4"));
        String shorter = study.result().protocol().recipe().replace("frame-seconds: 20", "frame-seconds: 4");
        assertEquals(0, auc(run(cohort, RecipeReader.parse(shorter, "recipe.yaml", CATALOGUE)),
                "spectrogram-lzw.rho0"));
    }

    @Test
    void runsOnRealCohorts() {
        Cohort eegmat = Cohorts.load(Reference.path("data/cohorts/eegmat"), CATALOGUE);
        Recipe paired = recipe("group=condition,paired=true,where=subject=Subject00,Subject01,Subject02");
        assertEquals(List.of(), findings(run(eegmat, paired)).omissions());
        Cohort fsu = Cohorts.load(Reference.path("data/cohorts/fsu-alzheimer"), CATALOGUE);
        Findings findings = findings(run(fsu, recipe("where=subject=HC01,HC02,AD01,AD02")));
        assertEquals(1, table(findings, "group-table-table-ii").rows().size());
        assertTrue(findings.omissions().toString().contains("every recording lacks a clean stretch of 20 s"));
    }
}
