package org.intrica.study.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.analysis.DataTable;
import org.intrica.api.analysis.Findings;
import org.intrica.api.figure.Figure;
import org.intrica.api.study.Method;
import org.intrica.api.study.StudyResult;
import org.intrica.figure.kit.Album;
import org.intrica.stats.PValues;
import org.intrica.study.Phrases;
import org.intrica.validation.Merit;
import org.intrica.validation.Scheme;

/** The report's chapter on the models. */
public final class ClassificationFindings {
    private static final String TITLE = "Classification";

    private ClassificationFindings() { }

    /** The chapter, which is empty without models. */
    public static Findings of(Classifications classifications, List<Method> methods, StudyResult study) {
        Findings findings = Findings.titled(TITLE);
        List<Classification> main = classifications.all().stream().filter(each -> each.setup().main()).toList();
        if (!main.isEmpty()) {
            findings = findings.withHeadline(headline(main.get(0)));
        }
        List<String> unused = classifications.all().stream().map(each -> each.setup().problem()).distinct()
                .flatMap(problem -> problem.unused().stream()).distinct().toList();
        if (!unused.isEmpty()) {
            findings = findings.withCaution("Left out of some models, for want of a value or of the subject's other "
                    + "condition: " + Phrases.list(unused) + ".");
        }
        for (String note : notes(classifications.all(), main)) {
            findings = findings.withNote(note);
        }
        for (String omission : classifications.omissions()) {
            findings = findings.withOmission(omission);
        }
        for (DataTable table : MeritTables.of(classifications.all())) {
            findings = findings.with(table);
        }
        for (Figure figure : Stream.concat(ClassificationFigures.of(main, findings.section()).stream(),
                FrameTables.scans(classifications.all(), findings.section()).stream()).toList()) {
            findings = findings.with(figure.withSubtitle(Album.subtitle(study, figure.subtitle())));
        }
        for (Method method : methods) {
            findings = findings.with(method);
        }
        return findings;
    }

    /** Says that a recipe's optional models with these ids are not installed. */
    public static Findings ofAbsent(List<String> ids) {
        return Findings.titled(TITLE).withOmission("The recipe ran without " + Phrases.list(ids)
                + ", which this installation of Intrica lacks. 'intrica list models' shows what it has.");
    }

    private static List<String> notes(List<Classification> all, List<Classification> main) {
        List<String> notes = new ArrayList<>();
        if (all.stream().anyMatch(each -> each.validation().scheme().type() == Scheme.Type.LOO
                && !each.validation().cases().paired())) {
            notes.add("An AUC pooled over leave-one-out folds is biased low: leaving a subject out weakens its own "
                    + "class in that fold, so with no true difference the AUC falls well below 0.5. --cv lpo gives an "
                    + "AUC without this bias.");
        }
        if (all.stream().anyMatch(each -> each.validation().scheme().type() == Scheme.Type.LPO
                && each.validation().cases().paired())) {
            notes.add("In a paired design the pair left out is one subject's conditions, so the AUC is the share of "
                    + "subjects whose conditions were put in the right order. That is easier than telling the "
                    + "condition of one measurement alone, which the accuracy measures.");
        }
        if (main.stream().map(each -> each.setup().problem().contrast().name()).distinct().count() < main.size()) {
            notes.add("Several models were tried on the same subjects and their p-values are not corrected, so the "
                    + "best of them looks better than it would on new subjects.");
        }
        return notes;
    }

    /** One sentence on a result. */
    public static String headline(Classification first) {
        int[][] confusion = first.validation().confusion();
        Merit merit = first.merit();
        return first.setup().model().extension().name() + " classified "
                + IntStream.range(0, confusion.length).map(own -> confusion[own][own]).sum() + " of "
                + first.validation().tested().length + " rightly in " + first.setup().problem().contrast().name()
                + ", each by a model that had not seen its subject (balanced accuracy "
                + Math.round(100 * merit.balancedAccuracy().value()) + "% where chance gives "
                + Math.round(100.0 / confusion.length) + "%, AUC " + String.format(Locale.ROOT,
                        "%.2f with a 95%% interval of %.2f to %.2f", merit.auc().value(), merit.auc().low(),
                        merit.auc().high())
                + first.chance().map(chance -> ", permutation p " + PValues.text(chance.p())).orElse("") + ").";
    }
}
