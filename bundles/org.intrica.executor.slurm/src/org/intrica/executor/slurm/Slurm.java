package org.intrica.executor.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.execute.Batch;
import org.intrica.api.execute.Executor;
import org.intrica.api.execute.Task;

/** Runs a batch as one job array, so that the cap on parallel tasks holds for all of it. */
public final class Slurm implements Executor<SlurmSettings> {
    private static final Pattern LIMIT = Pattern.compile("(?m)(?:^MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
    private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;.*)?$");
    private static final int USUAL_LIMIT = 1001;

    private final Commands commands;

    /** With the programs on the PATH. */
    public Slurm() {
        this(Commands.INSTALLED);
    }

    Slurm(Commands commands) {
        this.commands = commands;
    }

    @Override
    public Class<SlurmSettings> settingsType() {
        return SlurmSettings.class;
    }

    /** Indices begin at 0, so the site's bound on them is also the most tasks. */
    @Override
    public int mostTasks(SlurmSettings settings) {
        Commands.Reply config = commands.run(List.of("scontrol", "show", "config"), "");
        if (config.code() != 0) {
            throw new InputException("Slurm does not answer (" + config.complaint() + ")",
                    "Check with 'sinfo' that this machine reaches the cluster.");
        }
        int most = LIMIT.matcher(config.out()).results().mapToInt(found -> Integer.parseInt(found.group(1))).min()
                .orElse(USUAL_LIMIT);
        if (most == 0) {
            throw new InputException("this cluster allows no job arrays", "Submit jobs of your own with --shard.");
        }
        return most;
    }

    @Override
    public void run(Batch batch, SlurmSettings settings) throws InterruptedException {
        try {
            String job = submit(batch, settings);
            batch.tell("Submitted as Slurm job " + job + ".");
            new JobArray(commands, job, batch).follow();
        } catch (InterruptedException | RuntimeException e) {
            if (cancel(batch) && e instanceof InterruptedException) {
                batch.tell("Slurm's jobs are cancelled.");
            }
            throw e;
        }
    }

    private String submit(Batch batch, SlurmSettings settings) {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable", "--job-name=" + batch.name(),
                "--array=0-" + (batch.tasks().size() - 1) + (settings.parallel().isPresent()
                        ? "%" + settings.parallel().getAsInt() : ""),
                "--nodes=1", "--ntasks=1", "--cpus-per-task=" + batch.cpus(), "--output=/dev/null"));
        command.addAll(settings.resources());
        Commands.Reply reply = commands.run(command, script(batch, settings));
        Matcher id = JOB_ID.matcher(reply.out());
        if (reply.code() != 0 || !id.find()) {
            throw new InputException("Slurm refuses the job (" + reply.complaint() + ")",
                    "'sinfo' shows the partitions "
                    + "and their limits, and 'intrica describe slurm' the settings, such as 'tasks' for fewer jobs.");
        }
        return id.group(1);
    }

    private static String script(Batch batch, SlurmSettings settings) {
        List<String> lines = new ArrayList<>(List.of("#!/bin/sh"));
        // Where no cgroup holds a task to its memory, Java would size its heap by the whole node.
        settings.megabytes().ifPresent(size -> lines.add("export JAVA_OPTS=\"-Xmx" + size / 2 + "m ${JAVA_OPTS:-}\""));
        lines.add("case $SLURM_ARRAY_TASK_ID in");
        List<Task> tasks = batch.tasks();
        IntStream.range(0, tasks.size()).forEach(i -> lines.add(i + ") exec " + tasks.get(i).commandLine() + " ;;"));
        lines.add("esac\n");
        return String.join("\n", lines);
    }

    /** By name, since Ctrl-C also ends an sbatch that has submitted the job and not yet printed its id. */
    private boolean cancel(Batch batch) {
        Commands.Reply reply = commands.run(List.of("scancel", "--name=" + batch.name()), "");
        if (reply.code() != 0) {
            batch.tell("Slurm's jobs could not be cancelled (" + reply.complaint() + "). Run 'scancel --name="
                    + batch.name() + "'.");
        }
        return reply.code() == 0;
    }
}
