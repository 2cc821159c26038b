package org.intrica.ui.classify;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.Numbers;
import org.intrica.api.model.Verdict;
import org.intrica.core.Catalogue;
import org.intrica.study.marks.RecordingMarks;
import org.intrica.study.measure.Input;
import org.intrica.study.saved.Predictor;
import org.intrica.study.saved.SavedModel;
import org.intrica.ui.kit.Dialogs;
import org.intrica.ui.kit.Wording;
import org.intrica.ui.widgets.form.Tally;

/** What a saved model makes of a recording, if one is open. It is answered as {@code intrica predict} does. */
record Question(Path model, Optional<Clip> clip) {
    private static final double SURE = 0.999;

    /**
     * A recording to classify.
     *
     * @param rate the one that it was opened with, if it states none
     * @param inCohort whether it belongs to the open cohort
     */
    record Clip(Path file, RecordingMarks marks, OptionalDouble rate, boolean inCohort) { }

    /**
     * Measures and classifies, off the UI thread.
     *
     * @throws InputException if the model cannot be used
     */
    List<Paragraph> answer(BooleanSupplier cancelled) {
        List<String> warnings = new ArrayList<>();
        Predictor predictor = load(warnings);
        SavedModel saved = predictor.model();
        List<Paragraph> answer = new ArrayList<>(clip.map(given -> classify(predictor, given, cancelled))
                .orElse(List.of(Paragraph.plain("Open a recording to classify it."))));
        answer.add(Paragraph.heading("The model, " + model.getFileName()));
        answer.add(saved.validation().isEmpty() ? Paragraph.caution(saved.model().extension().name() + " for "
                + String.join(" vs ", saved.classes()) + " was never tested on subjects that it had not seen.")
                : Paragraph.plain(saved.validation()));
        warnings.forEach(warning -> answer.add(Paragraph.caution(Wording.plain(warning))));
        return answer;
    }

    private Predictor load(List<String> warnings) {
        try {
            return new Predictor(model, Catalogue.installed(), warnings::add);
        } catch (InputException e) {
            throw Files.exists(model) && !e.remedy().contains("'intrica train'") ? e
                    : new InputException(model, e.problem(), "Choose another model, or train one.");
        }
    }

    private static List<Paragraph> classify(Predictor predictor, Clip clip, BooleanSupplier cancelled) {
        String name = clip.file().getFileName().toString();
        // Being left out of a study is no reason to refuse it here.
        RecordingMarks spans = RecordingMarks.NONE.withBad(clip.marks().bad()).withSegments(clip.marks().segments());
        Predictor.Prediction prediction = predictor.predict(List.of(new Input(name, clip.file(), spans)), clip.rate(),
                new Tally("").engine(cancelled)).get(0);
        List<Paragraph> said = new ArrayList<>(List.of(Paragraph.aside(name
                + (spans.segments().isEmpty() ? "" : ", the spans marked to analyse")
                + (spans.bad().isEmpty() ? "" : ", without the bad spans"))));
        if (prediction instanceof Predictor.Scored scored) {
            said.addAll(verdict(scored.verdict(), predictor.model().classes()));
            scored.doubts().forEach(doubt -> said.add(Paragraph.caution("In doubt: "
                    + Wording.plain(doubt).replaceFirst("\\.?$", "."))));
            if (clip.inCohort()) {
                said.add(Paragraph.caution("This recording is in the open cohort. If the model learnt from it, a right "
                        + "answer proves nothing."));
            }
        } else {
            InputException reason = ((Predictor.Refused) prediction).reason();
            said.add(new Paragraph(Paragraph.Tone.HEADLINE, "Not classified"));
            said.add(Paragraph.caution(Dialogs.explain(new InputException(reason.problem(), reason.remedy()))));
        }
        return said;
    }

    private static List<Paragraph> verdict(Verdict verdict, List<String> classes) {
        return List.of(new Paragraph(Paragraph.Tone.HEADLINE, "Classified as " + classes.get(verdict.predicted())),
                Paragraph.plain(IntStream.range(0, classes.size()).boxed()
                        .sorted(Comparator.comparing(i -> i != verdict.predicted()))
                        .map(i -> classes.get(i) + ": score " + Numbers.brief(verdict.scores()[i])
                                + (verdict.probabilities().length == 0 ? ""
                                        : ", probability " + probability(verdict.probabilities()[i])))
                        .collect(Collectors.joining("\n"))));
    }

    /** No model is certain, whatever rounding makes of its number. */
    private static String probability(double value) {
        return value > SURE ? "over 0.999" : value < 1 - SURE ? "under 0.001" : Numbers.rounded(value, 3);
    }
}
