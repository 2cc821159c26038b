package org.intrica.ui.signal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.intrica.api.InputException;
import org.intrica.api.signal.Annotation;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Segment;
import org.intrica.core.Catalogue;
import org.intrica.study.marks.RecordingMarks;
import org.intrica.ui.kit.Background;
import org.intrica.ui.kit.Dialogs;
import org.intrica.ui.kit.Wording;
import org.intrica.ui.session.Session;
import org.intrica.ui.signal.page.Band;
import org.intrica.ui.signal.page.Bands;

/** What is known of an open recording: its marks, annotations and preprocessed form. It follows the session. */
final class Sources {
    private final Path file;
    private final Opened opened;
    private final Background cleaning;
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private RecordingMarks marks = RecordingMarks.NONE;
    private Optional<Throwable> marksFailure = Optional.empty();
    private List<Annotation> annotations = List.of();
    private Optional<Cleaned.Request> request = Optional.empty();
    private Optional<Cleaned> cleaned = Optional.empty();
    private Optional<Throwable> failure = Optional.empty();
    private List<Band> bands = List.of();

    /** Starts the slow work, which ends with the owner. */
    Sources(Path file, Opened opened, Control owner) {
        this.file = file;
        this.opened = opened;
        cleaning = new Background("Preprocessing a recording", owner);
        new Background("Reading annotations", owner).start(cancelled -> raw().annotations(), read -> {
            annotations = read;
            changed();
        }, fault -> {
            faults.add("The annotations cannot be read. " + Dialogs.explain(fault));
            changed();
        });
        Session.current().listen(owner, this::follow);
        follow(Session.Change.COHORT);
    }

    private void follow(Session.Change change) {
        Session session = Session.current();
        boolean marked = change == Session.Change.COHORT || change == Session.Change.MARKS;
        if (marked) {
            readMarks();
        }
        Optional<Cleaned.Request> wanted = Optional.of(new Cleaned.Request(raw(), session.recipe().signals(),
                session.recipe().steps(), marks.bad(),
                session.participant(file).flatMap(row -> session.checks().variables()), Catalogue.installed()));
        if (!wanted.equals(request)) {
            request = wanted;
            cleaning.start(wanted.get()::clean, done -> finish(Optional.of(done), Optional.empty()),
                    fault -> finish(Optional.empty(), Optional.of(fault)));
            changed();
        } else if (marked) {
            changed();
        }
    }

    private void readMarks() {
        try {
            marks = Session.current().marksOf(file);
            marksFailure = Optional.empty();
        } catch (InputException e) {
            marks = RecordingMarks.NONE;
            marksFailure = Optional.of(e);
        }
    }

    private void finish(Optional<Cleaned> result, Optional<Throwable> fault) {
        cleaned = result;
        failure = fault;
        changed();
    }

    private void changed() {
        bands = Stream.of(Bands.gaps(raw().segments(), List.of(new Segment(0, opened.end(), 0)), "Gap"),
                cleaned.map(Cleaned::bands).orElseGet(() -> Bands.rejections(raw().rejections())),
                Bands.annotations(annotations), Bands.marks(marks))
                .flatMap(List::stream).sorted(Comparator.comparing(Band::kind)).toList();
        listeners.forEach(Runnable::run);
    }

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    Recording raw() {
        return opened.raw();
    }

    /** The recording to show. Raw stands in until there is a preprocessed one, and that until the next is ready. */
    Recording shown(Mode mode) {
        return mode == Mode.RAW ? raw() : cleaned.map(Cleaned::recording).orElse(raw());
    }

    boolean isCleaning() {
        return cleaning.isBusy();
    }

    /** Why there is no preprocessed recording. */
    Optional<Throwable> failure() {
        return failure;
    }

    RecordingMarks marks() {
        return marks;
    }

    List<Annotation> annotations() {
        return annotations;
    }

    /** In the order of their kinds. */
    List<Band> bands() {
        return bands;
    }

    /** The reasons of the bad channels, by label. */
    Map<String, String> badChannels() {
        Map<String, String> bad = new HashMap<>();
        Stream.concat(raw().channels().stream(), shown(Mode.PREPROCESSED).channels().stream())
                .forEach(channel -> channel.badBecause().ifPresent(reason -> bad.put(channel.label(), reason)));
        return bad;
    }

    /** What the user should know, as paragraphs. */
    List<String> warnings() {
        return Stream.of(marksFailure.map(Dialogs::explain).stream(), faults.stream(), opened.warnings().stream(),
                cleaned.stream().flatMap(done -> done.warnings().stream())).flatMap(each -> each).map(Wording::plain)
                .toList();
    }
}
