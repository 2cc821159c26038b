package org.intrica.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.intrica.testing.Tables;

/** What a command line gave. */
record Run(int code, String out, String err) {
    /** Runs a line in which {@code @} stands for a scratch folder. */
    static Run of(Path folder, String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Cli.run(Arrays.stream(line.split(" ")).map(word -> word.replace("@", folder + "/")).toList(),
                new PrintStream(out, true, StandardCharsets.UTF_8), new PrintStream(err, true, StandardCharsets.UTF_8));
        return new Run(code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    Run expecting(int wanted) {
        assertEquals(wanted, code, err);
        return this;
    }

    List<Map<String, String>> rows() {
        return Tables.parse(out.lines().toList());
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
