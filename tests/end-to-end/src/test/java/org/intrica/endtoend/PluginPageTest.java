package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.intrica.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/plug-ins.md: it runs each block of commands, and writes each other block to the file named above it. */
class PluginPageTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)(?:`([^`\\s]+)`:\n\n)?```(\\w+)\n(.*?)```");

    @Test
    void thePageLeadsFromNothingToAMeasureInAReport(@TempDir Path folder) throws IOException {
        Product product = new Product(folder).with("PATH", Product.LAUNCHER.getParent() + ":" + System.getenv("PATH"))
                .with("JAVA_OPTS", RunningProduct.QUICK_START);
        String page = Files.readString(Product.CHECKOUT.resolve("docs/plug-ins.md"));
        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            if (block.group(2).equals("sh")) {
                product.shell(block.group(3)).expecting(0);
            } else {
                Path file = folder.resolve(block.group(1));
                assertTrue(Files.exists(file), "the template has " + file);
                Files.writeString(file, block.group(3));
            }
        }
        assertTrue(Files.readString(folder.resolve("results/report.html")).contains("Line length"));

        // Steps of 3, 1 and 3 uV in 3 s, of which the floor drops the second.
        Files.writeString(folder.resolve("steps.csv"), "Cz\n0\n3\n4\n1\n");
        assertEquals("2", Tables.only(product.run("measure steps.csv --rate 1 -e line-length:floor=2").expecting(0)
                .rows(), "channel=Cz").get("value"));
    }
}
