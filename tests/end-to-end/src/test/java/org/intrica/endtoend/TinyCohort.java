package org.intrica.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Simulated recordings whose bytes are the same on every Java. The stored samples were made from them. */
final class TinyCohort {
    static final int SIZE = 8;

    private static final int RATE = 128;
    private static final int SECONDS = 12;

    private TinyCohort() { }

    /** Writes r0.csv to r7.csv and their table, and returns the folder. */
    static Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        StringBuilder table = new StringBuilder("file\tsubject\tgroup\tage\tsimulated\n");
        for (int i = 0; i < SIZE; i++) {
            record(folder.resolve("r" + i + ".csv"), i);
            table.append("r" + i + ".csv\ts" + i + "\t" + (i % 2 == 0 ? "control" : "slow") + "\t" + (60 + i)
                    + "\tyes\n");
        }
        Files.writeString(folder.resolve("participants.tsv"), table);
        return folder;
    }

    /** Four channels of noise, with a wave of 10 Hz for an even number and of 5 Hz for an odd one. */
    static Path record(Path file, int number) throws IOException {
        Random random = new Random(number);
        StringBuilder text = new StringBuilder("time,C3,C4,O1,O2\n");
        for (int i = 0; i < RATE * SECONDS; i++) {
            double wave = 20 * StrictMath.sin(2 * Math.PI * (number % 2 == 0 ? 10 : 5) * i / RATE);
            text.append(i / (double) RATE);
            for (int channel = 0; channel < 4; channel++) {
                text.append(',').append(Math.round(wave + 10 * random.nextGaussian()));
            }
            text.append('\n');
        }
        return Files.writeString(file, text);
    }
}
