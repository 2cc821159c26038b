package org.intrica.executor.slurm;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intrica.api.InputException;
import org.intrica.api.execute.Batch;
import org.intrica.api.execute.Task;

/** Follows a submitted array with squeue, which unlike sacct works at every site. */
final class JobArray {
    private static final Set<String> FAILURES = Set.of("FAILED", "CANCELLED", "TIMEOUT", "OUT_OF_MEMORY", "DEADLINE",
            "SPECIAL_EXIT", "REVOKED");
    private static final Set<String> LOST_NODE = Set.of("PREEMPTED", "NODE_FAIL", "BOOT_FAIL");
    private static final Set<String> USUAL_WAITS = Set.of("None", "Priority", "Resources", "JobArrayTaskLimit",
            "BeginTime", "Prolog", "Cleaning");
    private static final Pattern ROW = Pattern.compile("(?m)^\\s*(\\d{1,9})\\|(\\w+)\\|(\\d{1,9})\\|(.*?)\\|\\s*$");
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(300);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
    private static final Duration LONGEST_SILENCE = Duration.ofHours(1);

    private final Commands commands;
    private final String job;
    private final Batch batch;
    private final Map<Integer, Task> open = new TreeMap<>();
    private final Set<String> told = new HashSet<>();

    private record Row(int index, String state, int restarts, String reason) { }

    JobArray(Commands commands, String job, Batch batch) {
        this.commands = commands;
        this.job = job;
        this.batch = batch;
        batch.tasks().forEach(task -> open.put(open.size(), task));
    }

    /** Returns when every task is over. The pauses grow, to spare a busy controller. */
    void follow() throws InterruptedException {
        long start = System.nanoTime();
        long answered = start;
        while (!open.isEmpty()) {
            Thread.sleep(Math.max(SHORTEST_PAUSE.toMillis(), Math.min(LONGEST_PAUSE.toMillis(),
                    Duration.ofNanos(System.nanoTime() - start).dividedBy(20).toMillis())));
            Commands.Reply reply = commands.run(List.of("squeue", "--noheader", "--array", "--all", "--states=all",
                    "--jobs=" + job, "--Format=ArrayTaskID:0|,State:0|,RestartCnt:0|,Reason:0|"), "");
            if (reply.code() == 0 || reply.err().contains("Invalid job id")) {
                answered = System.nanoTime();
                update(reply.out());
            } else if (System.nanoTime() - answered > LONGEST_SILENCE.toNanos()) {
                throw new InputException("Slurm has not answered for an hour (" + reply.complaint() + ")",
                        "Run the same command when it is back; finished work is in the cache.");
            } else if (!Thread.currentThread().isInterrupted() && !reply.err().isBlank()) {
                tellOnce("Slurm does not answer (" + reply.complaint() + "); waiting.");
            }
        }
    }

    private void update(String listing) {
        Map<Integer, Row> rows = ROW.matcher(listing).results().map(row -> new Row(Integer.parseInt(row.group(1)),
                row.group(2), Integer.parseInt(row.group(3)), row.group(4)))
                .collect(Collectors.toMap(Row::index, row -> row, (first, second) -> first));
        // Tasks that were cancelled before they began may be listed as a range.
        if (rows.isEmpty() && !listing.isBlank() && !listing.contains("|CANCELLED|")) {
            throw new InputException("squeue's answer is not understood (" + listing.lines().findFirst().orElse("")
                    + ")", "Use Slurm 20.11 or later, or --shard.");
        }
        for (int index : List.copyOf(open.keySet())) {
            Row row = rows.get(index);
            String name = "Slurm job " + job + "_" + index;
            if (row == null) {
                batch.ended(open.remove(index), Batch.Ending.UNKNOWN, name + " has left the queue");
            } else {
                endingOf(row).ifPresentOrElse(ending -> batch.ended(open.remove(index), ending, name + ", "
                        + (row.state().equals("PENDING") ? row.reason() : row.state())), () -> explain(row, name));
            }
        }
    }

    private Optional<Batch.Ending> endingOf(Row row) {
        if (row.state().equals("PENDING") && row.reason().matches("(?i).*requeued.held.*")) {
            // Slurm would hold it until someone released it.
            commands.run(List.of("scancel", job + "_" + row.index()), "");
            return Optional.of(Batch.Ending.FAILED);
        }
        if (LOST_NODE.contains(row.state())) {
            return Optional.of(Batch.Ending.PREEMPTED);
        }
        return row.state().equals("COMPLETED") ? Optional.of(Batch.Ending.COMPLETED)
                : Optional.of(Batch.Ending.FAILED).filter(failed -> FAILURES.contains(row.state()));
    }

    private void explain(Row row, String name) {
        if (row.restarts() > 0) {
            tellOnce("Task " + open.get(row.index()).number() + " (" + name + ") was pre-empted, and Slurm runs it "
                    + "again.");
        }
        if (row.state().equals("PENDING") && !USUAL_WAITS.contains(row.reason())) {
            tellOnce("Slurm job " + job + " waits: " + row.reason() + ".");
        }
    }

    private void tellOnce(String sentence) {
        if (told.add(sentence)) {
            batch.tell(sentence);
        }
    }
}
