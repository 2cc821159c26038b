package org.intrica.contract;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.signal.Annotation;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Recordings;
import org.intrica.api.signal.Segment;

/** Reads and judges a recording that a reader or a step returned. */
final class Readings {
    /** Of each channel, so that a long sample file does not slow the checks. */
    private static final int MOST_SAMPLES = 100_000;
    private static final int RANGES = 3;
    /** Relative to a channel's largest sample: a filter that starts at another place may round differently. */
    private static final double ROUNDING = 1e-9;
    private static final double UNTOUCHED = -12345;

    private Readings() { }

    /** It is read when it is looked at, and may then still refuse. */
    static Returned returned(Recording recording, Consumer<Recording> furtherDemands) {
        Breach.unless(recording != null, "it returned null", "Return a recording, or throw InputException.");
        return new Returned(() -> {
            try {
                return answer(recording);
            } catch (InputException e) {
                return Answer.none(e.problem());
            }
        }, () -> {
            try {
                requireCoherent(recording);
                furtherDemands.accept(recording);
            } catch (InputException e) {
                Returned.refused(e).verify().run();
            }
        }, recording::close);
    }

    private static Answer answer(Recording recording) {
        Answer answer = new Answer().with("the segments", recording.segments().toString())
                .with("the rejections", recording.rejections().toString())
                .with("the annotations", recording.annotations().toString());
        List<Channel> channels = recording.channels();
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            answer.with("the description of " + channel,
                    channel.rate() + " Hz, " + channel.unit() + ", " + (channel.analysed() ? "analysed" : "left out"));
            answer.with("channel " + channel, head(recording, i));
        }
        return answer;
    }

    private static double[] head(Recording recording, int channel) {
        return recording.read(channel, 0, (int) Math.min(MOST_SAMPLES, recording.channels().get(channel).samples()));
    }

    private static void requireCoherent(Recording recording) {
        double end = Double.NEGATIVE_INFINITY;
        for (Segment segment : recording.segments()) {
            Breach.unless(segment.onset() >= end - ROUNDING && segment.duration() >= 0,
                    "its segments overlap or are out of order at " + segment, "List them in order of time.");
            end = segment.end();
            for (Channel channel : recording.channels()) {
                long first = segment.firstSample(channel.rate());
                Breach.unless(first >= 0 && first + segment.sampleCount(channel.rate()) <= channel.samples(),
                        segment + " lies outside the " + channel.samples() + " samples of " + channel,
                        "Keep the segments and the channels' lengths in step.");
            }
        }
        List<Double> onsets = recording.annotations().stream().map(Annotation::onset).toList();
        Breach.unless(onsets.equals(onsets.stream().sorted().toList()), "its annotations are out of order",
                "Sort them by onset.");
        IntStream.range(0, recording.channels().size()).forEach(channel -> requireRanges(recording, channel));
    }

    /** The host reads in pieces, in any order, and into the middle of its own arrays. */
    private static void requireRanges(Recording recording, int channel) {
        double[] whole = head(recording, channel);
        double slack = ROUNDING * Arrays.stream(whole).filter(Double::isFinite).map(Math::abs).max().orElse(0);
        SplittableRandom random = new SplittableRandom(channel);
        for (int range = 0; range < RANGES && whole.length > 0; range++) {
            int first = random.nextInt(whole.length);
            int count = 1 + random.nextInt(whole.length - first);
            double[] part = new double[count + 2];
            Arrays.fill(part, UNTOUCHED);
            recording.read(channel, first, part, 1, count);
            Breach.unless(part[0] == UNTOUCHED && part[count + 1] == UNTOUCHED && IntStream.range(0, count).allMatch(
                    i -> Double.compare(part[i + 1], whole[first + i]) == 0
                            || Math.abs(part[i + 1] - whole[first + i]) <= slack),
                    "reading " + count + " samples of " + recording.channels().get(channel) + " from " + first
                            + " gave others than reading them all",
                    "Heed 'first' and 'offset', and let no sample depend on the range that is asked for.");
        }
        long samples = recording.channels().get(channel).samples();
        if (samples > whole.length) {
            recording.read(channel, samples - 1, 1);
        }
    }

    /** Throws a breach if an estimator would get a sample that is not finite. */
    static void requireFinite(Recording recording) {
        for (int channel : Recordings.analysed(recording)) {
            for (Segment segment : recording.usable()) {
                Breach.unless(Arrays.stream(recording.read(channel, segment)).allMatch(Double::isFinite),
                        "it turned finite samples of " + recording.channels().get(channel) + " into NaN or infinity",
                        "Leave such samples as they are, mark the channel as bad, or throw InputException.");
            }
        }
    }
}
