package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Presses Tab in real shells, on a product with a drop-in. */
class CompletionTest {
    /** What is typed, and the last word after one Tab. */
    private static final List<String[]> CASES = """
            mea                                                | measure
            --ver                                              | --version
            help work                                          | workbench
            study --cova                                       | --covariates
            ctm gen                                            | generate
            ctm generate --sam                                 | --sample
            completion fi                                      | fish
            cache cl                                           | clear
            plugin --json ins                                  | install
            plugin new esti                                    | estimator
            plugin remove org.exa                              | org.example.lab
            plugin install rec                                 | recording one.edf
            list analy                                         | analyses
            describe bandpa                                    | bandpass
            measure rec                                        | recording one.edf
            measure --json rec                                 | recording one.edf
            measure --seed rec                                 | rec
            measure --seed 1 rec                               | recording one.edf
            measure -e hig                                     | higuchi
            measure -e rough                                   | roughness
            measure --estimator=hig                            | --estimator=higuchi
            measure -e lz76 katz:as=k hig                      | higuchi
            measure -e lz76 recordi                            | recording one.edf
            measure -e lz76 a.edf hig                          | hig
            measure -e lz76 --step bandpa                      | bandpass
            measure --step hig                                 | highpass
            measure -e higuchi:km                              | higuchi:kmax=
            measure -e roughness:la                            | roughness:lag=
            measure -e sample-entropy:m=3,r-u                  | sample-entropy:m=3,r-unit=
            measure -e sample-entropy:m=3,r-unit=mi            | sample-entropy:m=3,r-unit=microvolts
            measure --step=bandpass:above-nyquist=s            | --step=bandpass:above-nyquist=skip
            measure -e nothing:rec                             | nothing:rec
            study --recipe over                                | overview
            study --recipe ow                                  | own.yaml
            study --out ow                                     | own.yaml
            study --model logi                                 | logistic
            study --correction bonf                            | bonferroni
            study --executor slu                               | slurm
            study --cv kf                                      | kfold:
            study --length wh                                  | whole
            workbench rec                                      | recording one.edf
            """.lines().map(line -> ("intrica " + line).split(" +\\| ")).toList();

    @TempDir
    private static Path folder;

    @BeforeAll
    static void installADropInAndMakeFiles() throws IOException {
        LabJar.build(Files.createDirectory(folder.resolve(".lab")), new Product(folder).dropIns().resolve("lab.jar"));
        Files.write(folder.resolve("typed"), CASES.stream().map(each -> each[0]).toList());
        Files.createFile(folder.resolve("recording one.edf"));
        Files.createFile(folder.resolve("own.yaml"));
    }

    @Test
    void withoutDropInsTheWorkbenchIsOfferedToo(@TempDir Path empty) {
        assertTrue(new Product(empty).run("completion bash").expecting(0).out().contains(" workbench "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bash", "zsh", "fish"})
    void tabCompletesCommandsOptionsIdsSettingsAndFiles(String shell) throws IOException {
        Product product = new Product(folder).with("XDG_CONFIG_HOME", folder.resolve(".config").toString())
                .with("XDG_DATA_HOME", folder.resolve(".data").toString());
        assumeTrue(shell.equals("bash") || product.shell("command -v " + shell).code() == 0,
                shell + " is not installed");
        Files.writeString(folder.resolve("script." + shell), product.run("completion " + shell).expecting(0).out());
        try (InputStream driver = getClass().getResourceAsStream("/tab." + shell)) {
            Files.copy(driver, folder.resolve("tab." + shell));
        }
        Product.Run run = product.shell(shell + " tab." + shell).expecting(0);
        List<String> words = run.out().lines().toList();
        assertEquals(CASES.size(), words.size(), run.out() + run.err());
        assertEquals(List.of(), IntStream.range(0, CASES.size()).filter(i -> !CASES.get(i)[1].equals(words.get(i)))
                .mapToObj(i -> CASES.get(i)[0] + " gave " + words.get(i)).toList());
    }
}
