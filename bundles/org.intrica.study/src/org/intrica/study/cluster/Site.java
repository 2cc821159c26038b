package org.intrica.study.cluster;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.intrica.api.execute.Task;
import org.intrica.core.files.AtomicFiles;

/** What the rounds of one run share: its folder, the numbers of its tasks and the logs that are to stay. */
final class Site {
    private final RunFolder folder;
    private final StudyCall call;
    private final int cpus;
    private final Consumer<String> news;
    private final Set<Integer> failed = ConcurrentHashMap.newKeySet();
    private int tasks;

    Site(RunFolder folder, StudyCall call, int cpus, Consumer<String> news) {
        this.folder = folder;
        this.call = call;
        this.cpus = cpus;
        this.news = news;
    }

    RunFolder folder() {
        return folder;
    }

    int cpus() {
        return cpus;
    }

    void tell(String sentence) {
        news.accept(sentence);
    }

    /** Writes the order and the script of a new task. */
    Task taskFor(String stage, List<Integer> places) {
        int number = ++tasks;
        new Order(number, stage, cpus, places).writeTo(folder.order(number));
        AtomicFiles.writeText(folder.script(number),
                out -> out.write(call.script(folder.order(number), folder.log(number))));
        return new Task(number, folder.script(number));
    }

    /** Keeps a failed task's log, and says where it is and how it ends. */
    String logOf(Task task) {
        failed.add(task.number());
        Path log = folder.log(task.number());
        if (!folder.has(log)) {
            return "It left no log: it never started, or its machine does not see " + folder.path().getParent() + ".";
        }
        try {
            return "Its log is " + log + new String(Files.readAllBytes(log), StandardCharsets.UTF_8).lines()
                    .filter(line -> line.matches("(?i)error.*|.*(not found|can't cd).*")).findFirst()
                    .map(line -> ", which says: " + line.replaceFirst("(?i)^error: ", "")).orElse(".");
        } catch (IOException e) {
            return "Its log is " + log + ".";
        }
    }

    void clear() {
        folder.clear(failed);
    }
}
