package org.intrica.contract;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.Numbers;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Recordings;
import org.intrica.api.signal.Segment;

/**
 * A made-up recording.
 *
 * @param name words for it in a message
 */
record Scene(String name, List<Channel> channels, List<double[]> samples, List<Segment> segments) {
    static final double RATE = 256;
    /** The 10-20 system and the ears, in an order that gives a few channels a pair from each side. */
    static final List<String> LABELS = List.of("C3", "C4", "O1", "O2", "Fp1", "Fp2", "F3", "F4", "P3", "P4", "F7", "F8",
            "T7", "T8", "P7", "P8", "Fz", "Cz", "Pz", "A1", "A2");
    static final int SCALP_CHANNELS = 19;

    /** A continuous one with this signal on every channel. */
    static Scene of(Signal signal, int channels, int length, double rate, int seed) {
        return new Scene(signal.name(),
                LABELS.stream().limit(channels).map(label -> Channel.of(label, rate, length)).toList(),
                IntStream.range(0, channels).mapToObj(i -> signal.shape().of(length, rate, seed * LABELS.size() + i))
                        .toList(), length == 0 ? List.of() : List.of(new Segment(0, length / rate, 0)));
    }

    Scene named(String other) {
        return new Scene(other, channels, samples, segments);
    }

    /** With its length and rate in its name. */
    Scene sized() {
        long length = channels.get(0).samples();
        return named(length + (length == 1 ? " sample of " : " samples of ") + name + " at "
                + Numbers.brief(channels.get(0).rate()) + " Hz");
    }

    /** With another signal on its first channel. */
    Scene withFirst(Signal signal) {
        Channel first = channels.get(0);
        return withFirst(signal.name() + (channels.size() > 1 ? " in one channel" : ""), first,
                signal.shape().of(samples.get(0).length, first.rate(), 0));
    }

    /** With its first channel at twice the rate of the others. */
    Scene withMixedRates() {
        Channel first = channels.get(0).withRate(2 * channels.get(0).rate(), 2 * channels.get(0).samples());
        return withFirst("channels of different rates", first,
                Signal.EEG.shape().of(2 * samples.get(0).length, first.rate(), 0));
    }

    /** With its first channel a copy of the last. */
    Scene withTwins() {
        return withFirst("two equal channels", channels.get(0), samples.get(samples.size() - 1));
    }

    private Scene withFirst(String other, Channel channel, double[] signal) {
        return new Scene(other, Stream.concat(Stream.of(channel), channels.stream().skip(1)).toList(),
                Stream.concat(Stream.of(signal), samples.stream().skip(1)).toList(), segments);
    }

    /** Cut into two long stretches, and between them one of a single sample. */
    Scene withGaps() {
        double sample = 1 / channels.get(0).rate();
        double whole = segments.get(0).duration();
        double first = Math.floor(0.45 * whole / sample) * sample;
        return new Scene("a recording with gaps", channels, samples, List.of(new Segment(0, first, 0),
                new Segment(first + 1, sample, first),
                new Segment(first + 2, whole - first - sample, first + sample)));
    }

    /** The recording, over copies of the samples. */
    Recording lend(Loan loan) {
        return Recordings.withSegments(Recordings.of("Made up", channels, loan.of(samples).toArray(double[][]::new)),
                segments);
    }
}
