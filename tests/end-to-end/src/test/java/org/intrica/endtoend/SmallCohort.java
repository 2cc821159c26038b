package org.intrica.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Eight short recordings at 128 Hz in two arms, with one flat channel and labels that trip up careless readers. */
final class SmallCohort {
    static final String FIRST = "s0.csv";
    static final List<String> SUBJECTS = List.of("007", "07", "7", "1e3", "010", "11", "12", "13");
    static final List<String> SITES = List.of("St Mary's", "ward #2", "5\" disk", "Zürich 北", "NA", "-ve", "a\\b", "F");

    private SmallCohort() { }

    static Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        StringBuilder table = new StringBuilder("file\tsubject\tarm\tsite\n");
        for (int subject = 0; subject < SUBJECTS.size(); subject++) {
            Random random = new Random(subject);
            StringBuilder samples = new StringBuilder("Fp1,Fp2,O1\n");
            double slow = 0;
            for (int i = 0; i < 1280; i++) {
                slow = (subject % 2 == 0 ? 0.3 : 0.9) * slow + 10 * random.nextGaussian();
                samples.append(slow).append(',').append(slow + 10 * random.nextGaussian()).append(',')
                        .append(subject == 1 ? 0 : 10 * random.nextGaussian()).append('\n');
            }
            Files.writeString(folder.resolve("s" + subject + ".csv"), samples);
            table.append(String.join("\t", "s" + subject + ".csv", SUBJECTS.get(subject),
                    subject % 2 == 0 ? "control" : "patient", '"' + SITES.get(subject).replace("\"", "\"\"") + '"'))
                    .append('\n');
        }
        Files.writeString(folder.resolve("participants.tsv"), table);
        return folder;
    }
}
