package org.intrica.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.estimate.ChannelEstimator;
import org.intrica.api.estimate.Epoch;
import org.intrica.api.estimate.Estimator;
import org.intrica.api.estimate.MultichannelEpoch;
import org.intrica.api.estimate.MultichannelEstimator;
import org.intrica.api.estimate.Results;
import org.intrica.api.signal.Recording;
import org.intrica.api.study.Feature;
import org.intrica.study.measure.Estimation;
import org.intrica.study.measure.Job;
import org.intrica.study.measure.Workers;

/**
 * An estimator is called directly on what the host lets through, and through the host on what that screens.
 *
 * @param outputs the declared ones
 * @param asDeclared whether the settings are those that the declared outputs are meant for
 */
record EstimatorContract<P extends Record>(Estimator<P> estimator, P settings, List<String> outputs,
        boolean asDeclared) implements Contract {
    private static final int[] SECONDS = {4, 8, 60};
    private static final int[] CHANNELS = {4, Scene.SCALP_CHANNELS, Scene.SCALP_CHANNELS};
    private static final double[] OTHER_RATES = {100, 173.61, 1000};
    private static final int MOST_SAMPLES = 2_000_000;

    @Override
    public int sizes() {
        return SECONDS.length;
    }

    @Override
    public String remedy() {
        return Estimates.REMEDY;
    }

    @Override
    public String lack() {
        return "it needs more than the " + MOST_SAMPLES + " samples that are simulated";
    }

    @Override
    public List<Call> ordinary(int size) {
        if (minimum(Scene.RATE) > MOST_SAMPLES) {
            return List.of();
        }
        int length = length(size, Scene.RATE);
        return Stream.of(Scene.of(Signal.EEG, channels(size), length, Scene.RATE, 1),
                Scene.of(Signal.EEG, channels(size), length, Scene.RATE, 2),
                Scene.of(Signal.EEG, channels(size), length + length / 4 + 1, Scene.RATE, 3),
                Scene.of(Signal.EEG, channels(size), length, 200, 4))
                .filter(this::reachesIt).map(scene -> direct(scene.sized(), asDeclared)).toList();
    }

    @Override
    public List<Hardship> hardships(int size) {
        if (minimum(Scene.RATE) > MOST_SAMPLES) {
            return Stream.of(Check.FLAT, Check.SHORT, Check.NON_FINITE, Check.AWKWARD)
                    .map(check -> Hardship.notApplicable(check, lack())).toList();
        }
        return List.of(flat(size), tooShort(size), new Hardship(Check.NON_FINITE,
                Stream.of(Signal.WITH_NAN, Signal.WITH_INFINITY)
                        .map(signal -> hosted(scene(Signal.EEG, size).withFirst(signal))).toList(),
                "the host keeps such samples from it"), awkward(size));
    }

    private Hardship flat(int size) {
        List<Call> calls = new ArrayList<>();
        Signal.NEARLY_FLAT.forEach(signal -> calls.add(direct(scene(signal, size), false)));
        boolean accepts = estimator instanceof MultichannelEstimator<?> whole && whole.acceptsFlatChannels();
        Stream.of(scene(Signal.FLAT, size), scene(Signal.ZERO, size), scene(Signal.EEG, size).withFirst(Signal.FLAT))
                .forEach(scene -> calls.add(accepts ? direct(scene, false) : hosted(scene)));
        return new Hardship(Check.FLAT, calls,
                accepts ? "it asks for flat channels" : "the host keeps wholly flat ones from it");
    }

    private Hardship tooShort(int size) {
        List<Scene> scenes = new ArrayList<>();
        int least = minimum(Scene.RATE);
        IntStream.rangeClosed(least, least + 2)
                .forEach(length -> scenes.add(Scene.of(Signal.EEG, channels(size), length, Scene.RATE, length % 7)));
        scenes.add(Scene.of(Signal.RAMP, channels(size), least, Scene.RATE, 0));
        Arrays.stream(OTHER_RATES).filter(rate -> minimum(rate) <= MOST_SAMPLES)
                .forEach(rate -> scenes.add(Scene.of(Signal.EEG, channels(size), minimum(rate), rate, 1)));
        return new Hardship(Check.SHORT, Stream.concat(scenes.stream().map(scene -> direct(scene.sized(), false)),
                IntStream.of(0, least - 1).mapToObj(length ->
                        hosted(Scene.of(Signal.EEG, channels(size), length, Scene.RATE, 1).sized()))).toList(),
                "the host keeps fewer than " + least + " samples from it");
    }

    private Hardship awkward(int size) {
        List<Scene> scenes = new ArrayList<>(Signal.AWKWARD.stream().map(signal -> scene(signal, size)).toList());
        Arrays.stream(OTHER_RATES).filter(rate -> minimum(rate) <= MOST_SAMPLES).forEach(rate -> scenes.add(
                Scene.of(Signal.EEG, channels(size), Math.max(minimum(rate), length(size, Scene.RATE)), rate, 1)
                        .sized()));
        List<Call> calls = new ArrayList<>(scenes.stream().filter(this::reachesIt).map(scene -> direct(scene, false))
                .toList());
        int length = length(size, Scene.RATE);
        calls.add(hosted(Scene.of(Signal.EEG, channels(size), 5 * length / 2, Scene.RATE, 1).withGaps()));
        if (estimator instanceof MultichannelEstimator<?>) {
            calls.add(direct(Scene.of(Signal.EEG, 1, length, Scene.RATE, 1).named("a single channel"), false));
            calls.add(direct(scene(Signal.EEG, size).withTwins(), false));
            calls.add(hosted(scene(Signal.EEG, size).withMixedRates()));
        }
        return new Hardship(Check.AWKWARD, calls);
    }

    private boolean reachesIt(Scene scene) {
        double rate = scene.channels().get(0).rate();
        return scene.samples().stream()
                .allMatch(samples -> samples.length >= minimum(rate) && !Epoch.of(samples, rate).isFlat());
    }

    private Scene scene(Signal signal, int size) {
        return Scene.of(signal, channels(size), length(size, Scene.RATE), Scene.RATE, 0);
    }

    private int channels(int size) {
        return estimator instanceof MultichannelEstimator<?> ? CHANNELS[size] : 1;
    }

    private int length(int size, double rate) {
        return (int) Math.max(SECONDS[size] * rate, 1.25 * minimum(rate));
    }

    private int minimum(double rate) {
        return Math.max(2, estimator.minimumSamples(settings, rate));
    }

    private Call direct(Scene scene, boolean judgeOutputs) {
        return Call.refusable(scene.name(), loan -> {
            Results results = estimate(scene, loan);
            return new Returned(() -> Estimates.answer(results, outputs), () -> {
                results.outputs().forEach(output -> Estimates.requireSound(output, results.get(output)));
                if (judgeOutputs) {
                    Estimates.requireAsDeclared(results, outputs);
                }
            });
        });
    }

    /** The host calls {@code combine} even for one epoch. */
    private Results estimate(Scene scene, Loan loan) {
        if (estimator instanceof MultichannelEstimator<P> whole) {
            return whole.combine(List.of(MultichannelEpoch.of(scene.lend(loan), scene.segments().get(0))), settings);
        }
        return ((ChannelEstimator<P>) estimator)
                .combine(List.of(Epoch.of(loan.of(scene.samples().get(0)), scene.channels().get(0))), settings);
    }

    private Call hosted(Scene scene) {
        return new Call(scene.name(), loan -> {
            Results results = throughHost(new Job("checked", estimator, settings, outputs, OptionalDouble.empty(),
                    List.of(), false, ""), scene.lend(loan));
            return new Returned(() -> Estimates.answer(results, outputs),
                    () -> results.outputs().forEach(output -> Estimates.requireSound(output, results.get(output))));
        });
    }

    /**
     * What a user gets for a recording as a whole.
     *
     * @throws Breach if the estimator crashed
     */
    static Results throughHost(Job job, Recording recording) {
        Estimation estimation = new Estimation(recording);
        Results results = Results.empty();
        for (Feature feature : estimation.run(List.of(job), new Workers(1, () -> false)).get(job)) {
            if (Feature.isOverall(feature.channel())) {
                results = results.with(feature.output(), feature.estimate());
            }
        }
        estimation.crash(job).ifPresent(crash -> {
            throw new Breach("it threw " + crash, Estimates.REMEDY);
        });
        return results;
    }
}
