package org.intrica.ui.results;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.intrica.api.study.Quality;
import org.intrica.api.study.StudyResult;
import org.intrica.study.FinishedStudy;
import org.intrica.study.Phrases;
import org.intrica.ui.kit.Wording;

/** What a reader of a run's results must be told. */
final class Review {
    private Review() { }

    /** How many recordings were used, and what became of the rest. */
    static String census(StudyResult study) {
        long failed = count(study, Quality.Status.FAILED);
        long leftOut = count(study, Quality.Status.LEFT_OUT);
        return (study.simulated() ? "Simulated data. " : "") + "Used " + count(study, Quality.Status.USED) + " of "
                + Phrases.count(study.recordings().size(), "recording") + (failed > 0 ? "; " + failed + " failed" : "")
                + (leftOut > 0 ? "; " + leftOut + " left out" : "") + ".";
    }

    private static long count(StudyResult study, Quality.Status status) {
        return study.recordings().stream().filter(recording -> recording.quality().status() == status).count();
    }

    /** The failures, the cautions, what analyses omitted, and why recordings lack some measures. */
    static List<String> cautions(FinishedStudy study, List<String> warnings) {
        String folder = study.cohort().folder() + File.separator;
        List<String> partial = study.result().recordings().stream()
                .filter(each -> each.quality().status() == Quality.Status.USED && !each.quality().reason().isEmpty())
                .map(each -> each.participant().file() + ": " + each.quality().reason()).toList();
        return Stream.of(study.problems(), study.result().cautions(), study.interpretation().omissions(), warnings,
                partial).flatMap(List::stream).distinct().map(text -> Wording.plain(text.replace(folder, ""))).toList();
    }
}
