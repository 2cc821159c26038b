package org.intrica.executor.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.execute.Batch;
import org.intrica.api.execute.Task;
import org.intrica.core.settings.Settings;
import org.intrica.executor.slurm.Commands.Reply;
import org.junit.jupiter.api.Test;

/** What a real cluster seldom does, from replies that are written out here. The end-to-end tests use a real one. */
class SlurmTest {
    private static final SlurmSettings PLAIN = Settings.defaults(SlurmSettings.class);

    private final List<String> asked = new ArrayList<>();
    private final List<String> heard = new ArrayList<>();
    private final Batch batch = new Batch() {
        @Override
        public String name() {
            return "intrica-1";
        }

        @Override
        public List<Task> tasks() {
            return IntStream.of(7, 8, 9).mapToObj(i -> new Task(i, Path.of("/it's/" + i))).toList();
        }

        @Override
        public int cpus() {
            return 2;
        }

        @Override
        public void tell(String sentence) {
            heard.add(sentence);
        }

        @Override
        public void ended(Task task, Ending ending, String detail) {
            heard.add(task.number() + " " + ending + " " + detail);
        }
    };

    private Slurm replying(Reply... replies) {
        Iterator<Reply> next = List.of(replies).iterator();
        return new Slurm((command, input) -> {
            asked.add(String.join(" ", command) + (input.isEmpty() ? "" : "\n" + input));
            return command.get(0).equals("scancel") ? ok("") : next.next();
        });
    }

    private static Reply ok(String out) {
        return new Reply(0, out, "");
    }

    @Test
    void theSettingsReachSbatchAndTheTasksItsScript() throws InterruptedException {
        replying(ok("41;alpha\n"), ok("")).run(batch, Settings.parse(SlurmSettings.class,
                "partition=a,b,time=2h,memory=1.5GB,parallel=5,account=lab,options=--constraint=avx2"));
        assertEquals("""
                sbatch --parsable --job-name=intrica-1 --array=0-2%5 --nodes=1 --ntasks=1 --cpus-per-task=2 \
                --output=/dev/null --partition=a,b --time=2:00:00 --mem=1536M --account=lab --constraint=avx2
                #!/bin/sh
                export JAVA_OPTS="-Xmx768m ${JAVA_OPTS:-}"
                case $SLURM_ARRAY_TASK_ID in
                0) exec sh '/it'\\''s/7' ;;
                1) exec sh '/it'\\''s/8' ;;
                2) exec sh '/it'\\''s/9' ;;
                esac
                """, asked.get(0));
        assertEquals("Submitted as Slurm job 41.", heard.get(0));
    }

    @Test
    void settingsThatSlurmWouldMisreadAreRefused() {
        for (String settings : List.of("time=soon", "time=1.5h", "memory=4", "memory=lots", "parallel=0",
                "options=-w", "options=--array=1-9", "options=script.sh")) {
            assertThrows(InputException.class, () -> Settings.parse(SlurmSettings.class, settings), settings);
        }
    }

    @Test
    void theLeastOfTheSitesLimitsHolds() {
        assertEquals(1001, replying(ok("MaxArraySize            = 1001\n")).mostTasks(PLAIN));
        assertEquals(50, replying(ok("MaxArraySize = 100001\nSchedulerParameters = defer,max_array_tasks=50\n"))
                .mostTasks(PLAIN));
        assertTrue(assertThrows(InputException.class, () -> replying(ok("MaxArraySize = 0\n")).mostTasks(PLAIN))
                .remedy().contains("--shard"));
    }

    @Test
    void aSilentControllerARequeueAHeldTaskAndAForgottenJobAreAllOutlasted() throws InterruptedException {
        replying(ok("41\n"), new Reply(1, "", "Socket timed out\n"),
                ok("0|NODE_FAIL|0|NodeDown|\n1|PENDING|1|BeginTime|\n2|PENDING|0|launch failed requeued held|\n"),
                ok("1|PENDING|1|QOSMaxJobsPerUserLimit|\n"), new Reply(1, "", "error: Invalid job id specified"))
                .run(batch, PLAIN);
        assertEquals(List.of("Submitted as Slurm job 41.", "Slurm does not answer (Socket timed out); waiting.",
                "7 PREEMPTED Slurm job 41_0, NODE_FAIL",
                "Task 8 (Slurm job 41_1) was pre-empted, and Slurm runs it again.",
                "9 FAILED Slurm job 41_2, launch failed requeued held", "Slurm job 41 waits: QOSMaxJobsPerUserLimit.",
                "8 UNKNOWN Slurm job 41_1 has left the queue"), heard);
        assertEquals(List.of("scancel 41_2"), asked.stream().filter(line -> line.startsWith("scancel")).toList());
    }

    @Test
    void noJobIsLeftBehindWhenAnAnswerIsNotUnderstood() {
        assertThrows(InputException.class, () -> replying(ok("41\n"), ok("0  RUNNING  0  None\n")).run(batch, PLAIN));
        assertEquals("scancel --name=intrica-1", asked.get(2));
    }
}
