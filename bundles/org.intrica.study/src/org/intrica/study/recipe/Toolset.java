package org.intrica.study.recipe;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intrica.api.Configurable;
import org.intrica.api.InputException;
import org.intrica.api.analysis.Analysis;
import org.intrica.api.estimate.Estimator;
import org.intrica.api.model.Model;
import org.intrica.api.stats.Correction;
import org.intrica.api.stats.Design;
import org.intrica.api.stats.GroupTest;
import org.intrica.api.step.Step;
import org.intrica.core.Catalogue;
import org.intrica.core.Configured;
import org.intrica.core.Extension;
import org.intrica.core.Kind;
import org.intrica.core.Scope;
import org.intrica.core.settings.Setting;
import org.intrica.core.settings.Settings;
import org.intrica.core.settings.Spec;

/**
 * The plug-ins that a recipe names, with their settings checked.
 *
 * @param absentModels the ids of its optional models that are not installed
 */
public record Toolset(List<Configured<Step<?>>> steps, List<Configured<Estimator<?>>> estimators,
        Map<Design, Configured<GroupTest<?>>> tests, Extension<Correction> correction,
        List<Configured<Analysis<?>>> analyses, List<Configured<Model<?>>> models, List<String> absentModels) {

    /**
     * Looks up everything that a recipe names. An estimator that is named twice with equal settings counts once.
     *
     * @throws InputException at the first wrong id or setting
     */
    public static Toolset of(Recipe recipe, Catalogue catalogue, Variables ofCohort) {
        Variables variables = ofCohort.withSeed(recipe.signals().seed());
        return new Toolset(configure(Kind.STEP, recipe.steps(), catalogue, variables),
                estimators(recipe.estimators().stream().map(variables::resolve).toList(), catalogue),
                tests(recipe, catalogue),
                recipe.comparisons().correction().map(id -> catalogue.require(Kind.CORRECTION, id))
                        .orElseGet(() -> catalogue.working(Kind.CORRECTION).get(0)),
                analyses(recipe, catalogue, variables),
                configure(Kind.MODEL, recipe.models(), catalogue, variables).stream().distinct().toList(),
                recipe.optionalModels().stream().filter(id -> catalogue.find(Kind.MODEL, id).isEmpty()).toList());
    }

    /**
     * The distinct estimators of these SPECs.
     *
     * @throws InputException if one is wrong, or two would give results of one name
     */
    public static List<Configured<Estimator<?>>> estimators(List<Spec> specs, Catalogue catalogue) {
        List<Configured<Estimator<?>>> all = List.copyOf(specs.stream()
                .map(spec -> catalogue.configure(Kind.ESTIMATOR, spec))
                .collect(Collectors.toMap(Toolset::withoutHalves, each -> each,
                        (first, again) -> first.hosted(Scope.class).halves() ? first : again, LinkedHashMap::new))
                .values());
        Set<String> labels = new HashSet<>();
        for (Configured<Estimator<?>> each : all) {
            if (!labels.add(labelOf(each, all).toLowerCase(Locale.ROOT))) {
                throw new InputException("two estimators are called '" + labelOf(each, all) + "'",
                        "Give one of them another name with the setting 'as'.");
            }
        }
        return all;
    }

    /** Halves only add outputs, so they make no other estimator of it and change no name. */
    private static Configured<Estimator<?>> withoutHalves(Configured<Estimator<?>> estimator) {
        return new Configured<>(estimator.extension(), estimator.settings(),
                estimator.hosted(Scope.class).withoutHalves());
    }

    private static List<Configured<Analysis<?>>> analyses(Recipe recipe, Catalogue catalogue, Variables variables) {
        Stream<Spec> automatic = catalogue.all(Kind.ANALYSIS).stream()
                .filter(each -> each.attribute("automatic", "").equals("true") && each.problem().isEmpty()
                        && recipe.analyses().stream().noneMatch(named -> named.id().equals(each.id())))
                .map(each -> Spec.parse(each.id()));
        return configure(Kind.ANALYSIS, Stream.concat(recipe.analyses().stream(), automatic).toList(), catalogue,
                variables).stream().distinct().toList();
    }

    private static <T extends Configurable<?>> List<Configured<T>> configure(Kind<T> kind, List<Spec> specs,
            Catalogue catalogue, Variables variables) {
        return specs.stream().map(spec -> catalogue.configure(kind, variables.resolve(spec))).toList();
    }

    private static Map<Design, Configured<GroupTest<?>>> tests(Recipe recipe, Catalogue catalogue) {
        Map<Design, Configured<GroupTest<?>>> tests = new EnumMap<>(Design.class);
        for (Configured<GroupTest<?>> test : configure(Kind.TEST, recipe.tests(), catalogue, Variables.NOMINAL)) {
            Design design = designOf(test.extension()).orElseThrow(() -> new InputException(
                    "the " + test.extension() + " declares no known design", "Replace or remove that plug-in."));
            Configured<GroupTest<?>> earlier = tests.put(design, test);
            if (earlier != null) {
                throw new InputException("the " + earlier.extension() + " and the " + test.extension()
                        + " are for the same design", "Name one of them.");
            }
        }
        for (Extension<GroupTest<?>> test : catalogue.working(Kind.TEST)) {
            designOf(test).ifPresent(design -> tests.computeIfAbsent(design,
                    unnamed -> catalogue.configure(Kind.TEST, Spec.parse(test.id()))));
        }
        return tests;
    }

    /** The design that a test declares; none if it names no known one. */
    public static Optional<Design> designOf(Extension<?> test) {
        return Arrays.stream(Design.values())
                .filter(design -> Setting.kebab(design.name()).equals(test.attribute("design", ""))).findAny();
    }

    /** The recipe with every default filled in. */
    public Recipe complete(Recipe recipe) {
        return recipe.withSteps(fullSpecs(steps)).withEstimators(fullSpecs(estimators))
                .withTests(fullSpecs(tests.values())).withModels(fullSpecs(models))
                .withAnalyses(fullSpecs(analyses.stream().filter(each -> recipe.analyses().stream()
                        .anyMatch(named -> named.id().equals(each.extension().id()))).toList()))
                .withComparisons(Settings.with(recipe.comparisons(), ComparisonOptions.class,
                        Map.of("correction", correction.id())));
    }

    private static List<Spec> fullSpecs(Collection<? extends Configured<?>> configured) {
        return configured.stream().map(Configured::fullSpec).toList();
    }

    /** An estimator's name in results: the one given it, or its id, with its settings where others have that too. */
    public static String labelOf(Configured<Estimator<?>> estimator, List<Configured<Estimator<?>>> all) {
        long namesakes = all.stream().filter(other -> other.extension().equals(estimator.extension())
                && other.hosted(Scope.class).as().isEmpty()).count();
        return estimator.hosted(Scope.class).as()
                .orElseGet(() -> namesakes == 1 ? estimator.extension().id()
                        : withoutHalves(estimator).shortSpec().toString());
    }
}
