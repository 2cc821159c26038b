package org.intrica.core;

import java.util.List;
import java.util.function.Function;
import org.intrica.api.analysis.Analysis;
import org.intrica.api.command.Command;
import org.intrica.api.estimate.ChannelEstimator;
import org.intrica.api.estimate.Estimator;
import org.intrica.api.estimate.MultichannelEstimator;
import org.intrica.api.execute.Executor;
import org.intrica.api.figure.FigureMaker;
import org.intrica.api.io.CohortSource;
import org.intrica.api.io.RecordingReader;
import org.intrica.api.io.RecordingWriter;
import org.intrica.api.io.SidecarReader;
import org.intrica.api.model.FeatureModel;
import org.intrica.api.model.Model;
import org.intrica.api.model.RecordingModel;
import org.intrica.api.stats.Correction;
import org.intrica.api.stats.GroupTest;
import org.intrica.api.step.Step;

/**
 * A kind of extension: one element of one extension point.
 *
 * @param <T> what its class implements
 */
public final class Kind<T> {
    public static final Kind<RecordingReader> READER = new Kind<>("readers", "reader", RecordingReader.class::cast);
    public static final Kind<CohortSource> COHORT = new Kind<>("readers", "cohort", CohortSource.class::cast);
    public static final Kind<SidecarReader> SIDECAR = new Kind<>("readers", "sidecar", SidecarReader.class::cast);
    public static final Kind<RecordingWriter> WRITER = new Kind<>("writers", "writer", RecordingWriter.class::cast);
    public static final Kind<Step<?>> STEP = new Kind<>("steps", "step", made -> (Step<?>) made);
    public static final Kind<Estimator<?>> ESTIMATOR = new Kind<>("estimators", "estimator",
            made -> made instanceof MultichannelEstimator<?> whole ? whole : (ChannelEstimator<?>) made);
    public static final Kind<GroupTest<?>> TEST = new Kind<>("tests", "test", made -> (GroupTest<?>) made);
    public static final Kind<Correction> CORRECTION = new Kind<>("tests", "correction", Correction.class::cast);
    public static final Kind<Model<?>> MODEL = new Kind<>("models", "model",
            made -> made instanceof RecordingModel<?> whole ? whole : (FeatureModel<?>) made);
    public static final Kind<Analysis<?>> ANALYSIS = new Kind<>("analyses", "analysis", made -> (Analysis<?>) made);
    public static final Kind<FigureMaker> FIGURE = new Kind<>("figures", "figure", FigureMaker.class::cast);
    /** A recipe's instance is its YAML text. */
    public static final Kind<String> RECIPE = new Kind<>("recipes", "recipe", String.class::cast);
    public static final Kind<Executor<?>> EXECUTOR = new Kind<>("executors", "executor", made -> (Executor<?>) made);
    public static final Kind<Command> COMMAND = new Kind<>("commands", "command", Command.class::cast);

    /** Every kind, in the order of the data's way. */
    public static final List<Kind<?>> ALL = List.of(READER, COHORT, SIDECAR, WRITER, STEP, ESTIMATOR, TEST, CORRECTION,
            MODEL, ANALYSIS, FIGURE, RECIPE, EXECUTOR, COMMAND);

    private final String point;
    private final String name;
    private final Function<Object, T> cast;

    private Kind(String point, String name, Function<Object, T> cast) {
        this.point = "org.intrica.api." + point;
        this.name = name;
        this.cast = cast;
    }

    /** The id of its extension point. */
    public String point() {
        return point;
    }

    /** Its name, which is also its element in plugin.xml. */
    public String name() {
        return name;
    }

    /** Its name in the plural. */
    public String plural() {
        return name.endsWith("is") ? name.replaceFirst("is$", "es") : name + "s";
    }

    T cast(Object made) {
        return cast.apply(made);
    }

    @Override
    public String toString() {
        return name;
    }
}
