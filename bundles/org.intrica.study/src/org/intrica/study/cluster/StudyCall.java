package org.intrica.study.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intrica.api.execute.Task;

/**
 * How a study was started, so that its tasks can start the same one.
 *
 * @param command the launcher and the command, after which a task adds its own option
 * @param arguments what the user gave after those
 * @param environment the variables that a task needs even where a scheduler passes none on
 */
public record StudyCall(List<String> command, List<String> arguments, Path folder, Map<String, String> environment) {
    /** The option by which a process learns that it is a task. */
    public static final String TASK_OPTION = "--task";

    /** Every word is quoted, so no path or label can act as a command. */
    String script(Path order, Path log) {
        List<String> lines = new ArrayList<>(List.of("#!/bin/sh", "exec >>" + Task.quoted(log.toString()) + " 2>&1",
                "echo \"Started on $(uname -n) at $(date)\"", "cd " + Task.quoted(folder.toString()) + " || exit 2"));
        new TreeMap<>(environment).forEach((name, value) -> lines.add("export " + name + "=" + Task.quoted(value)));
        String java = Task.quoted(System.getProperty("java.home"));
        lines.add("if [ -x " + java + "/bin/java ]; then export JAVA_HOME=" + java + "; fi");
        lines.add(Stream.of(command, List.of(TASK_OPTION + "=" + order), arguments).flatMap(List::stream)
                .map(Task::quoted).collect(Collectors.joining(" ", "exec ", "\n")));
        return String.join("\n", lines);
    }
}
