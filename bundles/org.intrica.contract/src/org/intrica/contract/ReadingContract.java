package org.intrica.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.io.ReadOptions;
import org.intrica.api.io.RecordingReader;
import org.intrica.api.io.RecordingReader.Match;

/**
 * A reader gets its samples, the same cut off, and files of other formats.
 *
 * @param suffixes those that it declares
 * @param samples files of its format, which are only copied
 * @param scratch a folder for the copies
 */
record ReadingContract(RecordingReader reader, List<String> suffixes, List<Path> samples, Path scratch)
        implements Contract {
    private static final int HEAD_BYTES = 4096;
    private static final int CUTS = 8;
    private static final ReadOptions OPTIONS = ReadOptions.NONE.withRate(Scene.RATE);

    /** Why a file is given to the reader. */
    private enum Role { SAMPLE, DAMAGED, FOREIGN }

    @Override
    public boolean sharesReturned() {
        return true;
    }

    @Override
    public String remedy() {
        return "Check the length and the header before using them, and throw InputException with the cause and the "
                + "remedy.";
    }

    @Override
    public String lack() {
        return "there is no file of its format; put a small one in the jar's folder " + Samples.FOLDER + "/";
    }

    @Override
    public List<Call> ordinary(int size) throws IOException {
        List<Call> calls = new ArrayList<>();
        for (Path sample : samples) {
            calls.add(call(sample.getFileName().toString(), contents(sample), Role.SAMPLE));
        }
        if (samples.size() == 1) {
            calls.add(altered(samples.get(0)));
        }
        return calls;
    }

    /**
     * State shows only between different files. Changing digits near the end gives other samples in most formats, of
     * text or not; where it breaks the file instead, that is not held against the reader.
     */
    private Call altered(Path sample) throws IOException {
        Map<Path, byte[]> files = contents(sample);
        byte[] largest = Collections.max(files.values(), Comparator.comparingInt(content -> content.length));
        for (int i = largest.length - largest.length / 4; i < largest.length; i++) {
            largest[i] ^= largest[i] >= '2' && largest[i] <= '9' ? 1 : 0;
        }
        Call call = call("an altered copy of " + sample.getFileName(), files, Role.DAMAGED);
        return new Call(call.input(), loan -> {
            try {
                Answer answer = call.answer();
                return new Returned(() -> answer, () -> { });
            } catch (RuntimeException e) {
                return Returned.declined(e.getClass().getName());
            }
        });
    }

    @Override
    public List<Hardship> hardships(int size) throws IOException {
        List<Call> cut = new ArrayList<>();
        for (Path sample : samples) {
            Map<Path, byte[]> whole = contents(sample);
            for (Map.Entry<Path, byte[]> file : whole.entrySet()) {
                for (int length : cuts(file.getValue().length)) {
                    Map<Path, byte[]> files = new LinkedHashMap<>(whole);
                    files.put(file.getKey(), Arrays.copyOf(file.getValue(), length));
                    cut.add(call(file.getKey() + " cut off after byte " + length, files, Role.DAMAGED));
                }
            }
        }
        List<Call> foreign = new ArrayList<>();
        for (Map.Entry<String, byte[]> content : foreignContents().entrySet()) {
            foreign.add(call(content.getKey(), Map.of(Path.of("foreign.unknown"), content.getValue()), Role.FOREIGN));
            for (String suffix : suffixes) {
                foreign.add(call(content.getKey() + " named ." + suffix,
                        Map.of(Path.of("foreign." + suffix), content.getValue()), Role.DAMAGED));
            }
        }
        return List.of(new Hardship(Check.SHORT, cut, cut.isEmpty() ? lack() : "the host refuses an empty file itself"),
                new Hardship(Check.FOREIGN, foreign));
    }

    /** Within the header, which may be of any size, and within the samples. */
    private static int[] cuts(int length) {
        return IntStream.concat(IntStream.iterate(1, at -> at < length, at -> 2 * at + 1), IntStream.concat(
                IntStream.range(1, CUTS).map(part -> (int) ((long) length * part / CUTS)), IntStream.of(length - 1)))
                .filter(at -> at > 0).distinct().sorted().toArray();
    }

    private static Map<String, byte[]> foreignContents() {
        byte[] noise = new byte[5000];
        new SplittableRandom(1).nextBytes(noise);
        Map<String, byte[]> contents = new LinkedHashMap<>();
        contents.put("random bytes", noise);
        contents.put("a file of one byte", new byte[] {'\n'});
        contents.put("a file of zeros", new byte[5000]);
        contents.put("prose", "These are notes on the session,\nand no recording.\n".repeat(20)
                .getBytes(StandardCharsets.UTF_8));
        return contents;
    }

    /** A sample and then its companions, by their paths from its folder. */
    private Map<Path, byte[]> contents(Path sample) throws IOException {
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        contents.put(sample.getFileName(), Files.readAllBytes(sample));
        for (Path companion : reader.companions(sample)) {
            if (companion.normalize().startsWith(sample.getParent()) && Files.isRegularFile(companion)) {
                contents.put(sample.getParent().relativize(companion.normalize()), Files.readAllBytes(companion));
            }
        }
        return contents;
    }

    /** Writes the files to a folder of their own; the first is the one to open. */
    private Call call(String input, Map<Path, byte[]> files, Role role) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "files");
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        Map.Entry<Path, byte[]> main = files.entrySet().iterator().next();
        return new Call(input, loan -> {
            files.forEach((name, content) -> loan.watch(folder.resolve(name), content));
            return open(folder.resolve(main.getKey()),
                    Arrays.copyOf(main.getValue(), Math.min(HEAD_BYTES, main.getValue().length)), role);
        });
    }

    private Returned open(Path file, byte[] head, Role role) throws IOException {
        Match match = reader.recognise(file, head);
        Breach.unless(match != null, "'recognise' returned null", "Return Match.NO for a file of another format.");
        Breach.unless(role != Role.FOREIGN || match != Match.CERTAIN, "it is certain that this is its format",
                "Be certain only of the format's signature, or it takes other readers' files.");
        if (role == Role.FOREIGN && match == Match.NO) {
            return Returned.declined("it is of another format");
        }
        try {
            return Readings.returned(reader.open(file, OPTIONS), recording -> { });
        } catch (InputException | IOException | UncheckedIOException e) {
            Breach.unless(role != Role.SAMPLE, "it refused its own sample (" + e.getMessage() + ")",
                    "Mend the reader or the sample.");
            // The host words a failure to read for the user, as when a file ends too soon.
            return e instanceof InputException refusal ? Returned.refused(refusal) : Returned.declined(e.toString());
        }
    }
}
