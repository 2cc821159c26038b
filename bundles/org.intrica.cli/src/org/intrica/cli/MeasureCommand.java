package org.intrica.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.intrica.api.InputException;
import org.intrica.api.estimate.Estimator;
import org.intrica.api.study.Feature;
import org.intrica.core.Catalogue;
import org.intrica.core.Configured;
import org.intrica.study.measure.Engine;
import org.intrica.study.measure.Input;
import org.intrica.study.measure.Job;
import org.intrica.study.measure.Outcome;
import org.intrica.study.measure.Pipeline;
import org.intrica.study.output.FeatureRows;
import org.intrica.study.output.Table;
import org.intrica.study.recipe.Toolset;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code intrica measure}. */
public final class MeasureCommand extends ParsedCommand {
    public MeasureCommand() {
        super("measure", Options::new);
    }

    private static final class Options implements Invocation {
        @Parameters(arity = "1..*", paramLabel = "FILE", description = "Recordings.")
        private List<String> files = new ArrayList<>();

        @Mixin
        private EstimatorFlags estimators;

        @Mixin
        private StepFlags steps;

        @Option(names = "--json", description = "Print JSON instead of TSV.")
        private boolean json;

        @Mixin
        private SignalFlags signals;

        @Mixin
        private MarksFlags marks;

        @Mixin
        private RunFlags running;

        @Override
        public int run(Catalogue catalogue, Console console) {
            if (estimators.specs().isEmpty()) {
                throw new InputException("no estimator is named",
                        "Give one with -e or --estimator; 'intrica list estimators' shows them.").at("measure");
            }
            Pipeline unseeded = signals.pipeline(catalogue, steps.specs());
            Pipeline pipeline = new Pipeline(catalogue, running.applyTo(unseeded.options()), unseeded.steps());
            List<Configured<Estimator<?>>> chosen = Toolset.estimators(estimators.specs(), catalogue);
            List<Job> jobs = chosen.stream().map(each -> Job.of(Toolset.labelOf(each, chosen), each)).toList();
            List<Input> inputs = files.stream().distinct()
                    .map(file -> new Input(file, Path.of(file), marks.of(Path.of(file), console))).toList();
            Engine engine = running.engine(console);
            List<Outcome> outcomes = engine.thenTrim(() -> engine.run("Measuring", inputs, pipeline, jobs));
            Map<String, List<Feature>> features = new LinkedHashMap<>();
            boolean faultless = true;
            for (int i = 0; i < inputs.size(); i++) {
                Input input = inputs.get(i);
                if (outcomes.get(i) instanceof Outcome.Measured measured) {
                    measured.survey().quality().warnings().forEach(console.about(input.path())::warn);
                    features.put(input.name(), measured.features());
                }
                List<String> problems = outcomes.get(i).problems(input);
                problems.forEach(console::error);
                faultless &= problems.isEmpty();
            }
            if (features.isEmpty()) {
                return FAILED;
            }
            console.write(new Table(FeatureRows.COLUMNS, () -> features.entrySet().stream().flatMap(file ->
                    file.getValue().stream().flatMap(feature -> FeatureRows.of(file.getKey(), feature, "")))), json);
            return faultless ? DONE : PARTLY_DONE;
        }
    }
}
