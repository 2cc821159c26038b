package org.intrica.ui.classify;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.figure.Figure;
import org.intrica.api.model.FeatureModel;
import org.intrica.core.Catalogue;
import org.intrica.core.Kind;
import org.intrica.study.Trainer;
import org.intrica.study.cohort.Cohort;
import org.intrica.study.measure.Engine;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.recipe.ValidationOptions;
import org.intrica.study.saved.ModelWriter;
import org.intrica.ui.kit.Wording;

/** The training of a recipe's one model on its one contrast. */
record Lesson(Cohort cohort, Recipe recipe, Catalogue catalogue) {
    String suggestedName() {
        return Figure.safeId(cohort.title() + "-" + recipe.models().get(0).id()) + ".json";
    }

    /** Trains, tests and saves it, off the UI thread. Returns what the user should know, as paragraphs. */
    List<String> teach(Path file, Engine engine) {
        try {
            ModelWriter.checkWritable(file);
        } catch (InputException e) {
            throw new InputException(file, e.problem(), "Choose another name or folder.");
        }
        Trainer.Trained trained = Trainer.train(cohort, tested(), catalogue, engine);
        engine.workers().checkCancelled();
        ModelWriter.write(trained.model(), file);
        return Stream.of(trained.study().problems(), trained.study().result().cautions(), trained.cautions())
                .flatMap(List::stream).map(Wording::plain).toList();
    }

    /** The trainer tests a model of whole recordings only if it is given a split. A study takes this one. */
    private Recipe tested() {
        ValidationOptions options = recipe.validation();
        return options.cv().isPresent()
                || catalogue.require(Kind.MODEL, recipe.models().get(0).id()).instance() instanceof FeatureModel<?>
                ? recipe : recipe.withValidation(new ValidationOptions(Optional.of("kfold"), options.shuffles()));
    }
}
