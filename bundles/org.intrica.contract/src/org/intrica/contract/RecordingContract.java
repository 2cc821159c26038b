package org.intrica.contract;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.Warnings;
import org.intrica.api.io.RecordingWriter;
import org.intrica.api.signal.Recording;
import org.intrica.api.step.Step;

/** For the kinds that take a whole recording just as it was read: steps and writers. */
record RecordingContract(Use use, boolean sharesReturned) implements Contract {
    private static final int[] SECONDS = {4, 60};
    private static final int[] CHANNELS = {4, Scene.LABELS.size()};

    /** Hands a recording to the plug-in. */
    @FunctionalInterface
    interface Use {
        Returned on(Recording recording, boolean finite) throws IOException;
    }

    static <P extends Record> RecordingContract of(Step<P> step, P settings) {
        return new RecordingContract((recording, finite) -> Readings.returned(
                step.apply(recording, settings, Warnings.IGNORE), finite ? Readings::requireFinite : any -> { }), true);
    }

    static RecordingContract of(RecordingWriter writer) {
        return new RecordingContract((recording, finite) -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            writer.write(recording, out, Warnings.IGNORE);
            byte[] bytes = out.toByteArray();
            return new Returned(() -> new Answer().with("the file's bytes",
                    IntStream.range(0, bytes.length).mapToDouble(i -> bytes[i] & 0xff).toArray()),
                    () -> Breach.unless(bytes.length > 0 || recording.usable().isEmpty(), "it wrote nothing",
                            "Flush whatever wraps the stream."));
        }, false);
    }

    @Override
    public int sizes() {
        return SECONDS.length;
    }

    @Override
    public String remedy() {
        return "Throw InputException, with the cause and the remedy, for a recording that it cannot take.";
    }

    @Override
    public List<Call> ordinary(int size) {
        return calls(Stream.of(scene(Signal.EEG, size, Scene.RATE, 1), scene(Signal.EEG, size, Scene.RATE, 2),
                scene(Signal.EEG, size, 200, 3)).map(Scene::sized));
    }

    @Override
    public List<Hardship> hardships(int size) {
        Function<Signal, Scene> scene = signal -> scene(signal, size, Scene.RATE, 0);
        Scene eeg = scene.apply(Signal.EEG);
        return List.of(
                new Hardship(Check.FLAT, calls(Stream.concat(
                        Stream.of(scene.apply(Signal.FLAT), scene.apply(Signal.ZERO), eeg.withFirst(Signal.FLAT)),
                        Signal.NEARLY_FLAT.stream().map(eeg::withFirst)))),
                new Hardship(Check.SHORT, calls(IntStream.of(1, 2, 3, 10, 100, 0)
                        .mapToObj(length -> Scene.of(Signal.EEG, CHANNELS[size], length, Scene.RATE, 1).sized()))),
                new Hardship(Check.NON_FINITE,
                        calls(Stream.of(Signal.WITH_NAN, Signal.WITH_INFINITY).map(eeg::withFirst))),
                new Hardship(Check.AWKWARD, calls(Stream.concat(Signal.AWKWARD.stream().map(scene), Stream.of(
                        eeg.withGaps(), eeg.withMixedRates(), eeg.withTwins(),
                        Scene.of(Signal.EEG, 1, eeg.samples().get(0).length, Scene.RATE, 1).named("a single channel"),
                        scene(Signal.EEG, size, 173.61, 1).sized(), scene(Signal.EEG, size, 32, 1).sized())))));
    }

    private static Scene scene(Signal signal, int size, double rate, int seed) {
        return Scene.of(signal, CHANNELS[size], (int) (SECONDS[size] * rate), rate, seed);
    }

    private List<Call> calls(Stream<Scene> scenes) {
        return scenes.map(scene -> {
            boolean finite = scene.samples().stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
            return Call.refusable(scene.name(), loan -> use.on(scene.lend(loan), finite));
        }).toList();
    }
}
