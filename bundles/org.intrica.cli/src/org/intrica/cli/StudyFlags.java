package org.intrica.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.intrica.core.Catalogue;
import org.intrica.study.Study;
import org.intrica.study.cohort.Cohort;
import org.intrica.study.cohort.Cohorts;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.recipe.RecipeReader;
import org.intrica.study.recipe.SignalOptions;
import org.intrica.study.recipe.Toolset;
import org.intrica.study.recipe.Variables;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The cohort and the options that make up a recipe for it. */
final class StudyFlags {
    @Parameters(paramLabel = "SOURCE", description = "A folder with a participants.tsv, such a table, or a folder "
            + "with a subfolder per group.")
    private Path source;

    @Option(names = "--recipe", paramLabel = "NAME|FILE",
            description = "What to do (default: " + Recipe.DEFAULT + "). -e and --step add to it, and the "
                    + "other options override it. Without it, -e runs alone on whole recordings.")
    private String recipeName;

    @Mixin
    private EstimatorFlags estimators;

    @Mixin
    private StepFlags steps;

    @Mixin
    private ComparisonFlags comparing;

    @Mixin
    private ModelFlags models;

    @Option(names = "--length", paramLabel = "equal|whole|SECONDS",
            description = "The length at which length-dependent measures are compared.")
    private String length;

    @Option(names = "--bandwidth", paramLabel = "HZ",
            description = "The highest frequency that the recordings hold; bands beyond it are flagged.")
    private String bandwidth;

    @Option(names = "--marks", paramLabel = "FILE", description =
            "Marks in place of those that the workbench saved.")
    private Path marksFile;

    @Mixin
    private SignalFlags signals;

    @Mixin
    private MarksFlags marks;

    @Mixin
    private RunFlags running;

    Recipe recipe(Catalogue catalogue) {
        Recipe base = recipeName == null && !(estimators.specs().isEmpty() && models.specs().isEmpty())
                ? Recipe.blank()
                : RecipeReader.load(recipeName == null ? Recipe.DEFAULT : recipeName, catalogue);
        return models.applyTo(comparing.applyTo(base))
                .withSteps(Stream.concat(base.steps().stream(), steps.specs().stream()).toList())
                .withEstimators(Stream.concat(base.estimators().stream(), estimators.specs().stream()).toList())
                .withSignals(new Overrides().put("length", length).put("bandwidth", bandwidth)
                        .applyTo(running.applyTo(signals.applyTo(base.signals())), SignalOptions.class));
    }

    Cohort cohort(Catalogue catalogue, Console console) {
        return marks.applyTo(Cohorts.load(source, catalogue), Optional.ofNullable(marksFile), console);
    }

    /** The study, with the tests that were asked for checked against it. */
    Study study(Catalogue catalogue, Console console) {
        Recipe recipe = recipe(catalogue);
        Study study = new Study(cohort(catalogue, console), recipe, catalogue);
        comparing.checkTests(study.contrasts(), Toolset.of(recipe, catalogue, Variables.NOMINAL));
        return study;
    }

    int modelCount() {
        return models.specs().size();
    }

    RunFlags running() {
        return running;
    }
}
