package org.intrica.ui.classify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.intrica.api.InputException;
import org.intrica.ui.kit.Dialogs;
import org.intrica.ui.kit.Palette;
import org.intrica.ui.kit.Wording;
import org.intrica.ui.selection.SelectionView;
import org.intrica.ui.selection.SignalSelection;
import org.intrica.ui.session.Recent;
import org.intrica.ui.session.Session;
import org.intrica.ui.widgets.form.Controls;
import org.intrica.ui.widgets.linked.GivenRate;
import org.intrica.ui.widgets.linked.LatestWork;

/** Classifies the recording in front with a saved model, which is remembered for the next start. */
public final class ClassifyView extends SelectionView {
    static final String ID = "org.intrica.ui.classify.view";
    private static final String MODEL = "model";

    private Optional<Path> model = Optional.ofNullable(Recent.preferences().get(MODEL, null)).map(Path::of);
    private List<String> trainingCautions = List.of();
    private Optional<SignalSelection> signal = Optional.empty();
    private TrainingBar training;
    private Statement statement;
    private LatestWork work;

    public ClassifyView() {
        super(SignalSelection.class);
    }

    @Override
    protected void createContent(Composite parent) {
        Composite page = Controls.page(parent);
        Composite buttons = Controls.bar(page, 2);
        Controls.command(buttons, "Choose Model…", "Classify with a model that was saved earlier", ModelCommands.OPEN);
        Controls.command(buttons, "Train…", "Train a model on the open cohort, and save it", ModelCommands.TRAIN);
        training = new TrainingBar(page);
        statement = new Statement(page);
        Composite foot = Controls.bar(page, 1);
        foot.setBackground(Palette.PANEL);
        Controls.say(Controls.text(foot, Palette.INK), "This is research software, and makes no diagnosis.");
        work = new LatestWork("Classifying", page);
        Session.current().listen(page, change -> {
            if (change == Session.Change.MARKS || change == Session.Change.CATALOGUE
                    || change == Session.Change.COHORT) {
                classify();
            }
        });
        classify();
    }

    void train(Lesson lesson, Path file) {
        training.start(lesson, file, cautions -> use(file, cautions));
    }

    /** Takes a model, with what there was to say of its training if that has just ended. */
    void use(Path file, List<String> cautions) {
        model = Optional.of(file.toAbsolutePath());
        trainingCautions = cautions;
        Recent.preferences().put(MODEL, model.get().toString());
        classify();
    }

    /** The page and the selected span do not matter, but a file that is opened anew may have another rate. */
    @Override
    protected void show(Optional<Object> selection) {
        Optional<SignalSelection> before = signal;
        signal = selection.map(SignalSelection.class::cast);
        if (!before.map(SignalSelection::recording).equals(signal.map(SignalSelection::recording))) {
            classify();
        }
    }

    private void classify() {
        work.cancel();
        if (model.isEmpty()) {
            statement.show(List.of(Paragraph.aside("Choose a saved model to classify the recording on view."),
                    Paragraph.aside("If you have none, open a cohort and train one on its groups.")));
            return;
        }
        try {
            Question question = new Question(model.get(), signal.map(SignalSelection::file).map(ClassifyView::clip));
            statement.show(List.of(Paragraph.aside("Classifying…")));
            work.start(question::answer, this::showAnswer, this::showFault);
        } catch (InputException e) {
            showFault(Dialogs.explain(e));
        }
    }

    private static Question.Clip clip(Path file) {
        Session session = Session.current();
        return new Question.Clip(file, session.marksOf(file), GivenRate.of(file),
                session.participant(file).isPresent());
    }

    private void showAnswer(List<Paragraph> answer) {
        List<Paragraph> all = new ArrayList<>(answer);
        if (!trainingCautions.isEmpty()) {
            all.add(Paragraph.heading("From its training"));
            trainingCautions.forEach(caution -> all.add(Paragraph.aside(Wording.plain(caution))));
        }
        statement.show(all);
    }

    private void showFault(String reason) {
        statement.show(List.of(Paragraph.heading("Nothing was classified"), Paragraph.caution(reason)));
    }
}
