package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.intrica.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnrulyPluginTest {
    @TempDir
    private Path folder;

    @Test
    void aLabsEstimatorOrReaderThatLoopsOnOneRecordingCostsThatResultAlone() throws IOException {
        Product product = new Product(folder);
        LabJar.variant(folder, product.dropIns(), "looping",
                "double sum = 0;", "double sum = 0; while (epoch.at(0) == 2) { sum++; }",
                "byte[] bytes =", "while (file.endsWith(\"3.lab\")) { Thread.onSpinWait(); } byte[] bytes =");
        for (int i = 1; i <= 3; i++) {
            LabJar.writeRecording(folder.resolve(i + ".lab"), i, -i, i, -i, i, -i);
        }
        Product.Run run = product.run("measure 1.lab 2.lab 3.lab -e looping -e lz76 --timeout 3 --threads 3")
                .expecting(1);
        assertEquals("2", Tables.only(run.rows(), "file=1.lab", "estimator=looping", "channel=Cz").get("value"));
        assertEquals("the estimator failed: it gave no answer in 3 s",
                Tables.only(run.rows(), "file=2.lab", "estimator=looping", "channel=Cz").get("note"));
        assertEquals("3", Tables.only(run.rows(), "file=2.lab", "output=phrases", "channel=Cz").get("value"));
        assertTrue(run.err().contains("3.lab: its reader or a step gave no answer in 3 s"), run.err());
    }

    @Test
    void whatAPluginPrintsStaysOutOfTheResultsAndItsExitFailsTheCommand() throws IOException {
        Product product = new Product(folder);
        LabJar.variant(folder, product.dropIns(), "rude", "double sum = 0;",
                "System.out.println(\"chatter\"); if (epoch.at(0) == 2) { System.exit(0); } double sum = 0;");
        for (int i = 1; i <= 2; i++) {
            LabJar.writeRecording(folder.resolve(i + ".lab"), i, -i, i, -i, i, -i);
        }
        Product.Run printing = product.run("measure 1.lab -e rude").expecting(0);
        assertEquals("2", Tables.only(printing.rows(), "channel=Cz").get("value"));
        assertFalse(printing.out().contains("chatter"), printing.out());
        assertTrue(printing.err().contains("chatter"), printing.err());

        String error = product.run("measure 2.lab -e rude").expecting(2).err();
        assertTrue(error.matches("(?s).*a plug-in called System.exit in org\\.example\\.\\S+\\.estimate, .*"), error);
    }
}
