package org.intrica.estimator.spectrogramlzw;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.intrica.api.InputException;
import org.intrica.api.Numbers;
import org.intrica.api.Param;
import org.intrica.api.analysis.Analysis;
import org.intrica.api.analysis.AnalysisContext;
import org.intrica.api.analysis.Findings;
import org.intrica.api.estimate.MultichannelEpoch;
import org.intrica.api.figure.Axis.Range;
import org.intrica.api.figure.Chart;
import org.intrica.api.figure.Figure;
import org.intrica.api.figure.Layer;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Recordings;
import org.intrica.api.study.Quality;
import org.intrica.api.study.RecordingResult;
import org.intrica.api.study.StudyResult;
import org.intrica.figure.kit.Album;
import org.intrica.figure.kit.Charts;
import org.intrica.figure.kit.Ranges;
import org.intrica.frames.FrameStack;
import org.intrica.frames.Shuffle;
import org.intrica.frames.StackPlan;
import org.intrica.frames.StackShape;
import org.intrica.stats.Summary;

/** Shows what the shuffles do to one real frame. */
public final class ShuffledFrame implements Analysis<ShuffledFrame.Settings> {
    /** The settings. */
    public record Settings(
            @Param(help = "The chapter", byDefault = "Shuffled frames") String title,
            @Param(help = "A name such as Figure 8, for the titles and files") Optional<String> label,
            @Param(help = "The recording, as the participants table names it; else the first that holds a frame")
            Optional<String> file,
            @Param(help = "The channel; else the first") Optional<String> channel,
            @Param(help = "Length of a frame", unit = "s", byDefault = "20", min = 1, max = 3600) int frameSeconds,
            @Param(help = "Lowest frequency", unit = "Hz", byDefault = "1", min = 1) int low,
            @Param(help = "Highest frequency", unit = "Hz", byDefault = "50", min = 1) int high) {
        /** Refuses an empty range. */
        public Settings {
            StackShape.checkRange(low, high);
        }
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Findings analyse(StudyResult study, Settings settings, AnalysisContext context) {
        List<RecordingResult> candidates = study.recordings().stream()
                .filter(each -> each.quality().status() == Quality.Status.USED)
                .filter(each -> settings.file().map(each.participant().file()::equals).orElse(true)).toList();
        if (candidates.isEmpty()) {
            throw new InputException("no measured recording is called '" + settings.file().orElse("") + "'",
                    "Set file to an entry of the participants table.");
        }
        for (RecordingResult candidate : candidates) {
            Optional<FrameStack> frame = candidate.quality().secondsUsed() < settings.frameSeconds() - 1
                    ? Optional.empty() : context.read(candidate.participant(), clean -> firstFrame(clean, settings));
            if (frame.isPresent()) {
                return pictures(frame.get(), Album.subtitle(study, candidate.participant().file()), settings,
                        context.seed());
            }
        }
        double usual = Summary.of(candidates.stream().mapToDouble(each -> each.quality().secondsUsed()).toArray())
                .median();
        return Findings.titled(settings.title()).withOmission("No spectrogram frame could be cut, since "
                + settings.file().map(file -> file + " lacks").orElse("every recording lacks") + " a clean stretch of "
                + settings.frameSeconds() + " s; the usual clean length is " + Numbers.rounded(usual, 3) + " s in all. "
                + "For shorter frames, lower every frame-seconds in the recipe, say to "
                + Math.max(1, (int) Math.min(usual, settings.frameSeconds()) / 2)
                + ". A study saves its recipe as recipe.yaml.");
    }

    private static Optional<FrameStack> firstFrame(Recording clean, Settings settings) {
        Recording analysed = Recordings.only(clean, Recordings.analysed(clean));
        if (analysed.channels().isEmpty() || clean.usable().isEmpty()) {
            return Optional.empty();
        }
        StackPlan plan = StackPlan.of(
                clean.usable().stream().map(segment -> MultichannelEpoch.of(analysed, segment)).toList(),
                new StackShape(OptionalInt.of(1), settings.frameSeconds(), settings.low(), settings.high(),
                        List.of(settings.channel().orElse(analysed.channels().get(0).label()))));
        if (plan.frames() == 0) {
            return Optional.empty();
        }
        plan.whyUnfit().ifPresent(reason -> {
            throw new InputException(reason, "Change its settings.");
        });
        return Optional.of(plan.read());
    }

    private static Findings pictures(FrameStack frame, String source, Settings settings, long seed) {
        double[] decibels = Arrays.stream(frame.cells(0, 0)).map(density -> 10 * Math.log10(density)).toArray();
        int width = frame.segments();
        Findings findings = Findings.titled(settings.title());
        for (Shuffle shuffle : Shuffle.values()) {
            int[] sources = shuffle.sources(frame.frequencies(), width, new Random(seed));
            double[][] rows = new double[frame.frequencies()][];
            Arrays.setAll(rows, bin -> Arrays.stream(sources, bin * width, (bin + 1) * width)
                    .mapToDouble(cell -> decibels[cell]).toArray());
            // Segments are centred on 0.5 s, 1 s and so on.
            Chart chart = Charts.raster("Time (s)", "Frequency (Hz)", new Layer.Raster("Power density (dB µV²/Hz)",
                    rows, new Range(0.25, settings.frameSeconds() - 0.25),
                    new Range(frame.low() - 0.5, frame.high() + 0.5), Ranges.over(rows)));
            findings = findings.with(Figure.of("shuffled-frame " + settings.label().orElse("") + " " + shuffle,
                    findings.section(), settings.label().map(label -> label + ". ").orElse("") + title(shuffle), chart)
                    .withSubtitle(source + ", " + frame.channels().get(0).label()).withWidth(Figure.Width.HALF)
                    .withCaption("One frame as recorded; with its segments in a random order; with its frequencies in "
                            + "a random order; and with another order of the frequencies in every segment."));
        }
        return findings;
    }

    private static String title(Shuffle shuffle) {
        return switch (shuffle) {
            case NONE -> "A frame as recorded";
            case TIME -> "Time shuffled";
            case FREQUENCY -> "Frequencies shuffled";
            case FULL -> "Fully shuffled";
        };
    }
}
