package org.intrica.ui.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.Numbers;
import org.intrica.api.study.Participant;
import org.intrica.api.study.Quality;
import org.intrica.study.Phrases;
import org.intrica.study.cohort.Cohort;
import org.intrica.study.marks.RecordingMarks;
import org.intrica.study.measure.Outcome;
import org.intrica.ui.kit.Dialogs;
import org.intrica.ui.kit.Wording;

/**
 * One recording with all that is known of it.
 *
 * @param selected whether it meets the recipe's {@code where}
 */
record Row(Participant participant, String group, String condition, RecordingMarks marks, boolean selected,
        Optional<Outcome> outcome) {
    /** Below this share of usable time a recording deserves a look. */
    private static final double WORTH_A_LOOK = 0.8;

    enum Status {
        CHECKING("Checking", "waiting"), READY("Ready", "ready"), LOOK("Check", "look"), FAILED("Failed", "failed"),
        UNUSABLE("Unusable", "failed"), LEFT_OUT("Left out", "out"), NOT_SELECTED("Filtered", "out");

        private final String text;
        private final String icon;

        Status(String text, String icon) {
            this.text = text;
            this.icon = icon;
        }

        String text() {
            return text;
        }

        String icon() {
            return icon;
        }

        boolean counts() {
            return this == CHECKING || this == READY || this == LOOK;
        }
    }

    Optional<Quality> quality() {
        return outcome.filter(Outcome.Measured.class::isInstance)
                .map(measured -> ((Outcome.Measured) measured).survey().quality());
    }

    Status status() {
        if (marks.leftOut() || !selected) {
            return marks.leftOut() ? Status.LEFT_OUT : Status.NOT_SELECTED;
        }
        return quality().map(quality -> {
            if (quality.status() != Quality.Status.USED) {
                return Status.UNUSABLE;
            }
            boolean clean = quality.badChannels().isEmpty() && quality.warnings().isEmpty()
                    && cleanShare(quality) >= WORTH_A_LOOK;
            return clean ? Status.READY : Status.LOOK;
        }).orElse(outcome.isPresent() ? Status.FAILED : Status.CHECKING);
    }

    private static double cleanShare(Quality quality) {
        return quality.secondsUsed() == 0 ? 0
                : quality.secondsUsed() / (quality.secondsUsed() + quality.secondsRejected());
    }

    String subject() {
        // Where files stand for subjects, their folder only repeats the group.
        return participant.subject().substring(participant.subject().lastIndexOf('/') + 1);
    }

    String duration() {
        return quality().map(quality -> {
            long seconds = Math.round(quality.secondsRecorded());
            return seconds < 3600 ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
                    : String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }).orElse("");
    }

    String channels() {
        return quality().map(quality -> String.valueOf(quality.channels())).orElse("");
    }

    String clean() {
        return quality().map(quality -> (int) (100 * cleanShare(quality) + 1e-9) + "%").orElse("");
    }

    /** Sentences on its state. */
    String details() {
        List<String> parts = new ArrayList<>(List.of(participant.file() + ": " + switch (status()) {
            case LEFT_OUT -> "left out by you.";
            case NOT_SELECTED -> "filtered out by the recipe's “where”.";
            case LOOK -> "usable, but worth a look.";
            default -> status().text().toLowerCase(Locale.ROOT) + ".";
        }));
        if (outcome.orElse(null) instanceof Outcome.Failed failed) {
            parts.add(Dialogs.explain(new InputException(failed.fault().problem(), failed.fault().remedy())));
        }
        quality().ifPresent(quality -> {
            parts.add(Phrases.seconds(quality.secondsUsed()) + " of " + Phrases.seconds(quality.secondsRecorded())
                    + " usable, at " + Numbers.brief(quality.rate()) + " Hz"
                    + (marks.segments().isEmpty() ? "." : ", in the segment that you chose."));
            listed(parts, "Rejected: ", quality.rejected().stream()
                    .map(each -> Phrases.seconds(each.seconds()) + " " + each.reason()));
            listed(parts, "Bad channels: ", quality.badChannels().stream()
                    .map(each -> each.label() + " (" + each.reason() + ")"));
            quality.warnings().stream().map(Wording::plain).forEach(parts::add);
        });
        listed(parts, "Edited: ", marks.cells().keySet().stream());
        return String.join(" ", parts);
    }

    private static void listed(List<String> parts, String title, Stream<String> items) {
        List<String> all = items.toList();
        if (!all.isEmpty()) {
            parts.add(title + Phrases.list(all) + ".");
        }
    }

    boolean matches(String filter) {
        return Cohort.fold(String.join(" ", participant.file(), participant.subject(), group, condition, status()
                .text()))
                .contains(Cohort.fold(filter));
    }
}
