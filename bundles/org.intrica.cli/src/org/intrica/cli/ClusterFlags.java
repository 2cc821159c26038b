package org.intrica.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.command.Command;
import org.intrica.api.execute.Executor;
import org.intrica.core.Catalogue;
import org.intrica.core.Configured;
import org.intrica.core.Division;
import org.intrica.core.Home;
import org.intrica.core.Kind;
import org.intrica.core.settings.Spec;
import org.intrica.study.Study;
import org.intrica.study.cluster.ClusterRun;
import org.intrica.study.cluster.Shard;
import org.intrica.study.cluster.StudyCall;
import org.intrica.study.cluster.TaskRun;
import org.intrica.study.measure.Engine;
import org.intrica.study.measure.Patience;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that share a study among machines. None changes a result. */
final class ClusterFlags {
    private static final String LOCAL = "local";

    @Option(names = "--executor", paramLabel = "SPEC", description = "Where the work is done: local (the default), "
            + "or such as slurm:partition=cpu,time=2h,memory=4G,parallel=50.")
    private String executor = LOCAL;

    @Option(names = "--shard", paramLabel = "I/N", description = "Only put part I of N into the cache. The same "
            + "command without --shard then writes the results.")
    private String shard;

    @Option(names = StudyCall.TASK_OPTION, hidden = true)
    private Path order;

    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandSpec command;

    /**
     * Does this process's part of a study.
     *
     * @param whole runs all of it on an engine, and writes the results
     */
    int run(Study study, RunFlags running, Catalogue catalogue, Console console, ToIntFunction<Engine> whole) {
        if (order != null) {
            TaskRun task = new TaskRun(order);
            task.doPartOf(study, running.engine(console, task.threads(), Optional.of(task)));
            return Command.DONE;
        }
        if (shard != null) {
            return runShard(study, running, console);
        }
        if (executor.equals(LOCAL)) {
            return whole.applyAsInt(running.engine(console));
        }
        Configured<Executor<?>> chosen = catalogue.configure(Kind.EXECUTOR, Spec.parse(executor));
        ClusterRun cluster = new ClusterRun(chosen.instance(), chosen.settings(), chosen.hosted(Division.class),
                call(), Home.current().folder().resolve("runs"), console::tell);
        return cluster.during(() -> whole.applyAsInt(running.engine(console, cluster)));
    }

    private int runShard(Study study, RunFlags running, Console console) {
        if (!executor.equals(LOCAL)) {
            throw new InputException("--shard does not go with --executor", "Give one of them.");
        }
        if (running.noCache()) {
            throw new InputException("--shard does not go with --no-cache, since a shard's work is kept in the cache",
                    "Leave out --no-cache.");
        }
        Shard part = new Shard(shard);
        Shard.Done done = part.doPartOf(study, running.engine(console, part));
        done.problems().forEach(console::error);
        console.tell("Shard " + part + " is in the cache. When all have ended, run the same command without --shard."
                + (done.foldsLeft() ? " To share out the models' folds too, first run every shard once more." : ""));
        return done.problems().isEmpty() ? Command.DONE : Command.PARTLY_DONE;
    }

    private StudyCall call() {
        String launcher = System.getProperty("intrica.launcher");
        if (launcher == null) {
            throw new InputException("--executor needs the product's launcher, which its tasks run",
                    "Start the study with 'intrica'.");
        }
        Map<String, String> environment = new HashMap<>();
        environment.put("INTRICA_HOME", Home.current().folder().toString());
        Stream.of("INTRICA_NATIVES", Patience.VARIABLE).filter(name -> System.getenv(name) != null)
                .forEach(name -> environment.put(name, System.getenv(name)));
        return new StudyCall(List.of(launcher, "study"), command.commandLine().getParseResult().originalArgs(),
                Path.of("").toAbsolutePath(), environment);
    }
}
