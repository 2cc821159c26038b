package org.intrica.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.io.ReadOptions;
import org.intrica.api.io.RecordingReader;
import org.intrica.api.io.RecordingReader.Match;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.ForwardingRecording;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Recordings;
import org.intrica.contract.Finding.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The format is the letter M, the number of samples in two bytes, and a byte for each. */
class ReadingContractTest {
    private static final int SAMPLES = 3000;
    private static final byte[] CONTENT = content();

    @TempDir
    private Path folder;

    private interface Opening {
        Recording open(Path file) throws IOException;
    }

    private record MadeReader(Match ofOthers, Opening opening) implements RecordingReader {
        @Override
        public Match recognise(Path file, byte[] head) {
            return head[0] == 'M' ? Match.CERTAIN : ofOthers;
        }

        @Override
        public Recording open(Path file, ReadOptions options) throws IOException {
            return opening.open(file);
        }
    }

    private static byte[] content() {
        byte[] samples = new byte[SAMPLES];
        new Random(1).nextBytes(samples);
        return ByteBuffer.allocate(3 + SAMPLES).put((byte) 'M').putShort((short) SAMPLES).put(samples).array();
    }

    private static Recording of(double... samples) {
        return Recordings.of("Made", List.of(Channel.of("Cz", 100, samples.length)), samples);
    }

    private static Recording sound(Path file) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
        if (in.readByte() != 'M') {
            throw new InputException(file, "it does not begin with M", "Export it again.");
        }
        double[] samples = new double[in.readUnsignedShort()];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = in.readByte();
        }
        return of(samples);
    }

    private Outcomes check(Match ofOthers, Opening opening, Pace pace) throws IOException {
        List<Path> samples = List.of(Files.write(folder.resolve("sample.made"), CONTENT));
        return Outcomes.of(() -> new ReadingContract(new MadeReader(ofOthers, opening), List.of("made"), samples,
                folder), pace);
    }

    private Outcomes check(Opening opening) throws IOException {
        return check(Match.NO, opening, Outcomes.QUICK);
    }

    @Test
    void aSoundReaderPassesAndOneWithoutASampleIsToldSo() throws IOException {
        check(ReadingContractTest::sound).sound().has(Check.SHORT, Result.PASSED, "cut off");
        Outcomes.of(() -> new ReadingContract(new MadeReader(Match.NO, ReadingContractTest::sound), List.of("made"),
                List.of(), folder), Outcomes.QUICK).failedOnly().has(Check.FOREIGN, Result.PASSED, "")
                .has(Check.REPEATABLE, Result.NOT_APPLICABLE, "samples/")
                .has(Check.SHORT, Result.NOT_APPLICABLE, "samples/");
    }

    @Test
    void catchesAReaderThatTrustsTheFile() throws IOException {
        check(file -> {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
            return of(IntStream.range(0, bytes.getShort(1)).mapToDouble(i -> bytes.get(3 + i)).toArray());
        }).failedOnly(Check.SHORT, Check.FOREIGN).failed(Check.SHORT, "IndexOutOfBounds");
    }

    @Test
    void catchesAReaderThatClaimsEveryFileOrRefusesItsSample() throws IOException {
        check(Match.CERTAIN, ReadingContractTest::sound, Outcomes.QUICK).failedOnly(Check.FOREIGN);
        check(file -> {
            throw new InputException("it is faulty", "Export it again.");
        }).failed(Check.OUTPUTS, "refused its own sample");
    }

    @Test
    void catchesAChangedFileAndSparesTheOriginal() throws IOException {
        check(file -> {
            Recording recording = sound(file);
            Files.write(file, new byte[1], StandardOpenOption.APPEND);
            return recording;
        }).failedOnly(Check.INPUT_UNCHANGED).failed(Check.INPUT_UNCHANGED, "sample.made");
        assertArrayEquals(CONTENT, Files.readAllBytes(folder.resolve("sample.made")));
    }

    @Test
    void catchesABufferThatFilesShareEvenWithOneSample() throws IOException {
        double[] shared = new double[SAMPLES];
        check(file -> {
            sound(file).read(0, 0, shared, 0, SAMPLES);
            return of(shared);
        }).failed(Check.REPEATABLE, "read again");
    }

    @Test
    void catchesAPositionThatThreadsShare() throws IOException {
        check(Match.NO, file -> new ForwardingRecording(sound(file)) {
            private volatile long position;

            @Override
            public void read(int channel, long first, double[] into, int offset, int count) {
                position = first;
                for (int i = 0; i < count; i++) {
                    source().read(channel, position++, into, offset + i, 1);
                }
            }
        }, new Pace(Outcomes.RACING.limit(), Outcomes.RACING.limit(), Duration.ofSeconds(1)))
                .failedOnly(Check.THREAD_SAFE);
    }

    @Test
    void catchesAReaderThatWaitsForTheRestOfAFile() throws IOException {
        check(Match.NO, file -> {
            if (Files.size(file) < CONTENT.length) {
                Outcomes.hang();
            }
            return sound(file);
        }, Outcomes.IMPATIENT).failedOnly(Check.SHORT).failed(Check.SHORT, "it hangs");
    }
}
