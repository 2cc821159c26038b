package org.intrica.cli;

import java.nio.file.Path;
import org.intrica.api.InputException;
import org.intrica.core.Catalogue;
import org.intrica.study.Trainer;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.saved.ModelWriter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code intrica train}. */
public final class TrainCommand extends ParsedCommand {
    public TrainCommand() {
        super("train", Options::new);
    }

    private static final class Options implements Invocation {
        @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file for the model.")
        private Path out;

        @Mixin
        private StudyFlags study;

        @Override
        public int run(Catalogue catalogue, Console console) {
            if (study.modelCount() > 1) {
                throw new InputException("a file holds one model", "Give --model once.").at("train");
            }
            Recipe recipe = study.recipe(catalogue);
            ModelWriter.checkWritable(out);
            Trainer.Trained trained =
                    Trainer.train(study.cohort(catalogue, console), recipe, catalogue, study.running().engine(console));
            trained.study().problems().forEach(console::error);
            StudyCommand.warn(trained.study().result(), console);
            trained.cautions().forEach(console::warn);
            ModelWriter.write(trained.model(), out);
            console.err().println(trained.model().validation().isEmpty()
                    ? "The model is not tested; --cv tests it on subjects that it has not seen."
                    : trained.model().validation());
            console.out().println(out.toAbsolutePath().normalize());
            return trained.study().problems().isEmpty() ? DONE : PARTLY_DONE;
        }
    }
}
