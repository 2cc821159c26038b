package org.intrica.study.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.study.Study;
import org.intrica.study.measure.Engine;
import org.intrica.study.measure.Spread;
import org.intrica.study.measure.Stage;

/**
 * One task on a cluster. It goes the way of the whole study with the results of the earlier stages, does its own pieces
 * of its stage, and stops there.
 */
public final class TaskRun implements Spread {
    private final RunFolder folder;
    private final Order order;

    /** From the file that the run wrote for it. */
    public TaskRun(Path orderFile) {
        this.folder = new RunFolder(orderFile.toAbsolutePath().getParent());
        this.order = Order.read(orderFile);
    }

    /** The threads that it was given. */
    public int threads() {
        return order.threads();
    }

    /**
     * Does its part, with an engine that spreads through it.
     *
     * @throws InputException if the study is no longer the one that was submitted
     */
    public void doPartOf(Study study, Engine engine) {
        try {
            study.spreadFits(engine);
        } catch (ShareDone done) {
            return;
        }
        throw changed();
    }

    @Override
    public <R> List<R> run(Stage<R> stage, Engine engine) {
        String identity = stage.identity();
        if (!identity.equals(order.stage())) {
            return List.copyOf(RunFolder.read(folder.resultsOfStage(identity), stage.packing())
                    .orElseThrow(TaskRun::changed).values());
        }
        List<R> made = engine.runHere(stage.only(order.places()));
        RunFolder.write(folder.results(order.task()), IntStream.range(0, made.size()).boxed()
                .collect(Collectors.toMap(order.places()::get, made::get)), stage.packing());
        throw new ShareDone();
    }

    private static InputException changed() {
        return new InputException("the study is not the one that was submitted", "Check that this machine sees "
                + "the same files, and leave the recordings, the participants table, the marks, the recipe and the "
                + "plug-ins as they are while the study runs.");
    }
}
