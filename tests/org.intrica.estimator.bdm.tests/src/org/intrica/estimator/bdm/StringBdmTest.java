package org.intrica.estimator.bdm;

import static org.intrica.testing.Close.assertClose;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.intrica.api.InputException;
import org.intrica.api.estimate.Epoch;
import org.intrica.api.estimate.Results;
import org.intrica.core.settings.Settings;
import org.intrica.ctm.BlockShape;
import org.intrica.ctm.CtmTable;
import org.intrica.symbols.Bits;
import org.intrica.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StringBdmTest {
    private static Results bdm(String settings, double... samples) {
        return new StringBdm().estimate(Epoch.of(samples, 256), Settings.parse(StringBdm.Settings.class, settings));
    }

    private static double complexity(String block) {
        return CtmTable.builtIn(BlockShape.STRING).complexity(Bits.parse(block));
    }

    @Test
    void matchesPybdm() {
        for (Reference.Entry entry : Reference.entries("bdm_1d")) {
            String partition = entry.parameters().get("partition").asText();
            String settings = "table=" + Reference.path("reference/ctm/K-1d-12.csv")
                    + (partition.startsWith("sliding") ? ",step=1" : "") + ",remainder="
                    + partition.startsWith("recursive");
            assertClose(entry.value().asDouble(), bdm(settings, entry.series()).value(Results.VALUE), entry);
        }
    }

    @Test
    void matchesMilsGivenItsValueForTheTwoUnseenStrings(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("mils.csv"), Files.readString(Reference.path(
                "reference/ctm/K-1d-12.csv")) + "000110100111,40.0641988031379\n111001011000,40.0641988031379\n");
        for (Reference.Entry entry : Reference.entries("bdm_1d_mils")) {
            assertClose(entry.value().asDouble(), bdm("merge-complements=true,remainder=true,table=" + table,
                    entry.series()).value(Results.VALUE), entry);
        }
    }

    @Test
    void aBlockAndItsComplementCanCountAsOne() {
        double[] samples = {0, 1, 1, 0, 1, 0, 0, 1};
        assertClose(2 * complexity("0110"), bdm("block=4", samples).value(Results.VALUE), "apart");
        assertClose(complexity("0110") + 1, bdm("block=4,merge-complements=true", samples).value(Results.VALUE), "one");
        assertThrows(InputException.class, () -> bdm("merge-complements=true,normalise=true", samples));
    }

    @Test
    void splitsAtTheMedianAndDropsOrKeepsTheRemainder() {
        double[] samples = {1, 9, 8, 2, 3, 7, 6, 4, 0, 10};
        assertClose(complexity("0110") + 1, bdm("block=4", samples).value(Results.VALUE), "dropped");
        Results kept = bdm("block=4,remainder=true", samples);
        assertClose(complexity("0110") + 1 + complexity("01"), kept.value(Results.VALUE), "kept");
        assertTrue(kept.note(Results.VALUE).contains("Intrica's CTM table"));
    }

    @Test
    void bascACutsAtTheGap() {
        assertClose(complexity("001000"), bdm("block=6,binarise=basc-a", 1, 2, 50, 3, 4, 5).value(Results.VALUE), "");
    }

    @Test
    void refusesSettingsThatContradictEachOther() {
        assertThrows(InputException.class, () -> bdm("block=4,step=5"));
        assertThrows(InputException.class, () -> bdm("step=1,remainder=true"));
    }

    @Test
    void refusesATableOfSquareBlocks() {
        // Within assertThrows, the skip for want of reference data would count as a failure.
        String settings = "table=" + Reference.path("reference/ctm/K-3x3.csv");
        assertTrue(assertThrows(InputException.class, () -> bdm(settings)).getMessage().contains("holds 3×3 blocks"));
    }
}
