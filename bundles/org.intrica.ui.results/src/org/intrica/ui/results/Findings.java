package org.intrica.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intrica.api.Numbers;
import org.intrica.api.stats.TestResult;
import org.intrica.api.study.Comparison;
import org.intrica.api.study.Comparison.Sample;
import org.intrica.api.study.Measure;
import org.intrica.api.study.Method;
import org.intrica.api.study.Protocol;
import org.intrica.api.study.StudyResult;
import org.intrica.stats.PValues;
import org.intrica.stats.Subjects;
import org.intrica.stats.Summary;
import org.intrica.ui.kit.Wording;
import org.intrica.ui.selection.MeasureSelection;

/**
 * The statistics of a selection, in words.
 *
 * @param groups a row of {@link #COLUMNS} for each group
 * @param facts lines about the test
 * @param caution why the measure is doubtful, or empty
 */
record Findings(String title, List<List<String>> groups, List<String> facts, String caution) {
    static final List<String> COLUMNS = List.of("Group", "n", "Mean ± SEM", "Median", "Quartiles");

    /** The selected test, or else the first of the measure, or else the groups without a test. */
    static Findings of(MeasureSelection selection) {
        StudyResult study = Focus.on(selection);
        Measure measure = study.measures().get(0);
        Optional<Comparison> test = study.comparisons().stream().filter(one -> selection.contrast()
                .map(contrast -> contrast.name().equals(one.contrast().name())).orElse(true)).findFirst();
        Subjects subjects = new Subjects(study);
        List<Sample> samples = test.map(Comparison::samples)
                .orElseGet(() -> subjects.groups().stream().map(arm -> subjects.sample(measure, arm)).toList());
        return new Findings(measure.title() + (measure.unit().isEmpty() ? "" : " (" + measure.unit() + ")"),
                samples.stream().filter(sample -> !sample.points().isEmpty()).map(Findings::row).toList(),
                test.map(one -> facts(one, study.protocol())).orElse(List.of("This measure was not tested.")),
                measure.caution().isEmpty() ? "" : "† Doubtful: " + Wording.plain(measure.caution()) + ".");
    }

    private static List<String> row(Sample sample) {
        Summary of = Summary.of(sample.values());
        return List.of(sample.name().isEmpty() ? "all" : sample.name(), Integer.toString(of.n()),
                number(of.mean()) + (of.n() < 2 ? "" : " ± " + Numbers.rounded(of.sem(), 2)), number(of.median()),
                number(of.q1()) + " to " + number(of.q3()));
    }

    private static String number(double value) {
        return Numbers.rounded(value, 4);
    }

    private static List<String> facts(Comparison test, Protocol protocol) {
        List<String> facts = new ArrayList<>();
        facts.add(test.contrast().name() + ": " + PValues.describe(test));
        if (test.result() instanceof TestResult.Tested tested) {
            String name = protocol.tests().stream().filter(method -> method.id().equals(test.test())).findFirst()
                    .map(Method::name).orElse(test.test());
            facts.add(name + " (" + tested.method() + "): " + tested.symbol() + " = "
                    + Numbers.brief(tested.statistic()));
            facts.add("Correction: " + protocol.correction().name());
            facts.add("Effect: " + tested.effectName() + " = " + Sheets.decimals(tested.effect()));
        }
        test.auc().ifPresent(auc -> facts.add("AUC = " + Sheets.decimals(auc.value()) + ", 95% interval "
                + Sheets.decimals(auc.low()) + " to " + Sheets.decimals(auc.high())));
        if (test.contrast().comparesChanges()) {
            facts.add("The values are each subject's change between the conditions.");
        }
        return facts;
    }

    /** All of it, for pasting elsewhere. */
    String text() {
        return Stream.of(Stream.of(title, String.join("\t", COLUMNS)),
                groups.stream().map(row -> String.join("\t", row)), facts.stream(), Stream.of(caution))
                .flatMap(lines -> lines).collect(Collectors.joining("\n")).strip();
    }
}
