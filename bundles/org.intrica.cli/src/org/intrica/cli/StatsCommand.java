package org.intrica.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.intrica.core.Catalogue;
import org.intrica.core.settings.Setting;
import org.intrica.study.FinishedStudy;
import org.intrica.study.TableStudy;
import org.intrica.study.output.Figures;
import org.intrica.study.output.StudyFiles;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.recipe.RecipeReader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code intrica stats}. */
public final class StatsCommand extends ParsedCommand {
    public StatsCommand() {
        super("stats", Options::new);
    }

    private static final class Options implements Invocation {
        @Parameters(paramLabel = "TABLE", description = "A TSV, CSV or xlsx table with a column for each measure, or a "
                + "study's features-wide.tsv or features.tsv.")
        private Path table;

        @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
        private Path out;

        @Option(names = "--columns", paramLabel = "A,B", description = "The measures (default: a study's own, or else "
                + "every column of numbers that has no other role).")
        private List<String> columns = new ArrayList<>();

        @Option(names = "--recipe", paramLabel = "NAME|FILE",
                description = "Takes a recipe's comparisons, analyses and models; the other options override it.")
        private String recipeName;

        @Mixin
        private ComparisonFlags comparing;

        @Mixin
        private ModelFlags models;

        @Mixin
        private RunFlags running;

        @Override
        public int run(Catalogue catalogue, Console console) {
            Recipe base = recipeName == null ? Recipe.blank() : RecipeReader.load(recipeName, catalogue);
            TableStudy study = new TableStudy(table, Setting.split(String.join(",", columns)),
                    models.applyTo(comparing.applyTo(base)).withSignals(running.applyTo(base.signals())), catalogue);
            comparing.checkTests(study.contrasts(), study.tools());
            StudyFiles.checkWritable(out, List.of(table));
            FinishedStudy finished = study.run(running.engine(console));
            finished.problems().forEach(console::error);
            finished.result().cautions().forEach(console::warn);
            finished.interpretation().omissions().forEach(console::warn);
            StudyFiles.write(finished, Figures.of(finished, catalogue, console::warn), out).forEach(console::warn);
            console.err().println(study.choice());
            if (finished.cohort().subjectColumn().isEmpty()) {
                console.err().println("No column names the subjects, so each row counts as a different person. If some "
                        + "are repeats, give their column with --subject.");
            }
            console.out().println(out.toAbsolutePath().normalize().resolve(StudyFiles.REPORT));
            return finished.problems().isEmpty() ? DONE : PARTLY_DONE;
        }
    }
}
