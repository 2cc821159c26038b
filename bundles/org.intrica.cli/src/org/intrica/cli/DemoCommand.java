package org.intrica.cli;

import java.nio.file.Path;
import org.intrica.core.Catalogue;
import org.intrica.demo.SimulatedCohort;
import org.intrica.study.Study;
import org.intrica.study.cohort.Cohorts;
import org.intrica.study.measure.Engine;
import org.intrica.study.output.StudyFiles;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.recipe.RecipeReader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code intrica demo}. */
public final class DemoCommand extends ParsedCommand {
    public DemoCommand() {
        super("demo", Options::new);
    }

    private static final class Options implements Invocation {
        @Option(names = "--out", paramLabel = "DIR",
                description = "The folder for the cohort and the results (default: intrica-demo).")
        private Path out = Path.of("intrica-demo");

        @Mixin
        private RunFlags running;

        @Override
        public int run(Catalogue catalogue, Console console) {
            Recipe overview = RecipeReader.load(Recipe.DEFAULT, catalogue);
            Recipe recipe = overview.withSignals(running.applyTo(overview.signals()));
            Engine engine = running.engine(console);
            StudyFiles.checkWritable(out);
            Path cohort = out.resolve(SimulatedCohort.FOLDER);
            console.err().println("Simulating a cohort in " + cohort + ". These are not recordings of people.");
            SimulatedCohort.write(cohort, recipe.signals().seed(), catalogue).forEach(console::warn);
            return StudyCommand.run(new Study(Cohorts.load(cohort, catalogue), recipe, catalogue), out, engine,
                    catalogue, console);
        }
    }
}
