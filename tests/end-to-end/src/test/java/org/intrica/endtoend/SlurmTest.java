package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Studies on the one-node Slurm of {@code .ci/slurm}. No other cluster is ever used. */
class SlurmTest {
    private static final String CONFIGURATION = System.getenv("INTRICA_TEST_SLURM");
    /** Each of these characters means something to a shell or to sbatch. */
    private static final String AWKWARD = "it's $(touch pwned) `touch pwned` \"%j\" ; #";
    /** Takes the place of a task's sh: the first task 1 stalls, and the first task 2 is killed. */
    private static final String UNLUCKY_SHELL = """
            #!/bin/sh
            case ${SLURM_ARRAY_TASK_ID:-} in
            1) mkdir "$LUCK/stalled" 2>/dev/null && exec sleep 600 ;;
            2) mkdir "$LUCK/killed" 2>/dev/null && kill -KILL $$ ;;
            esac
            exec /bin/sh "$@"
            """;

    @TempDir
    private Path folder;
    private Product product;
    private Path cohort;

    @BeforeEach
    void writeACohort() throws IOException {
        assumeTrue(CONFIGURATION != null, "INTRICA_TEST_SLURM is not set; .ci/run starts a Slurm and sets it");
        product = new Product(folder).with("SLURM_CONF", CONFIGURATION)
                .with("INTRICA_HOME", folder.resolve("home " + AWKWARD).toString());
        cohort = Files.createDirectory(folder.resolve(AWKWARD));
        List<String> table = new ArrayList<>(List.of("file\tsubject\tgroup"));
        for (int i = 0; i < 8; i++) {
            Files.write(cohort.resolve("r " + i + ".txt"),
                    new Random(i).doubles(500).mapToObj(Double::toString).toList());
            table.add("r " + i + ".txt\ts" + i + "\t" + (i < 4 ? "it's $HOME" : "b; `id`"));
        }
        Files.write(cohort.resolve("participants.tsv"), table);
    }

    @AfterEach
    void emptyTheQueue() {
        if (product != null) {
            product.shell("scancel --me");
        }
    }

    private Product.Started study(String out, String... more) {
        return product.start("study -e lz76 --rate 100 --model lda --out " + out, Stream.concat(Stream.of(
                cohort.getFileName(), "--contrast", "it's $HOME vs b; `id`"), Stream.of(more)).toArray());
    }

    private List<String> queue(String options) {
        return product.shell("squeue --noheader --array " + options).expecting(0).out().lines().toList();
    }

    private static void await(Product.Started run, Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            assertFalse(run.process().waitFor(200, TimeUnit.MILLISECONDS), () -> run.end().err());
        }
    }

    @Test
    @Timeout(600)
    void aStudyOutlastsAKilledAndAPreemptedTaskAndEqualsTheLocalOne() throws Exception {
        Path shims = Files.createDirectory(folder.resolve("shims"));
        assertTrue(Files.writeString(shims.resolve("sh"), UNLUCKY_SHELL).toFile().setExecutable(true));
        product.with("LUCK", shims.toString()).with("PATH", shims + ":" + System.getenv("PATH"));
        Product.Started run = study("slurm", "--executor",
                "slurm:partition=main,time=20m,memory=1G,parallel=3,tasks=9");
        await(run, () -> Files.exists(shims.resolve("stalled")) && queue("").size() == 1);
        assertEquals(List.of("main 20:00 1G"), queue("--format='%P %l %m'"));
        assertTrue(product.shell("scontrol show job $(squeue --noheader --format=%i)").out()
                .contains("ArrayTaskThrottle=3"));
        product.shell("sbatch --partition=urgent --cpus-per-task=4 --output=/dev/null --wrap=true").expecting(0);
        String news = run.end().expecting(0).err();

        assertEquals(List.of("Measuring: 8 recordings in 4 tasks.", "Measuring: 4 recordings in 4 tasks.",
                "Fitting: 72 fits in 4 tasks."), news.lines().filter(line -> line.endsWith("tasks.")).toList(),
                "the site allows four to an array");
        assertTrue(Pattern.compile("Task 2 was pre-empted \\(Slurm job \\d+_1, PREEMPTED\\)\\. It had r \\d.txt and r")
                .matcher(news).find(), news);
        assertTrue(Pattern.compile("Task 3 failed \\(Slurm job \\d+_2, FAILED\\)").matcher(news).find(), news);
        study("local", "--no-cache").end().expecting(0);
        product.shell("diff -r local slurm >&2; test -s slurm/classification.tsv").expecting(0);
        assertEquals("", product.shell("find . -name pwned").out());
    }

    @Test
    @Timeout(600)
    void anInterruptCancelsTheJobs() throws Exception {
        Product.Started run = study("slurm", "--executor", "slurm:partition=closed");
        await(run, () -> queue("--partition=closed").size() == 2);
        run.process().destroy();
        assertTrue(run.end().code() > 2);
        assertEquals(List.of(), queue("--partition=closed"));
        assertFalse(Files.exists(folder.resolve("slurm/report.html")));
    }

    @Test
    void whatSlurmRefusesIsPassedOn() {
        assertTrue(study("slurm", "--executor", "slurm:partition=absent").end().expecting(2).err()
                .matches("(?is).*error: Slurm refuses the job \\(.*invalid partition.*"));
    }
}
