package org.intrica.ui.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.intrica.api.Configurable;
import org.intrica.api.InputException;
import org.intrica.core.Catalogue;
import org.intrica.core.Extension;
import org.intrica.core.Kind;
import org.intrica.core.Output;
import org.intrica.core.settings.Spec;
import org.intrica.study.Phrases;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.recipe.Variables;

/** A list of plug-ins of one kind, each with its settings. */
record PluginSection<T extends Configurable<?>>(Kind<T> kind, Function<Recipe, List<Spec>> getter,
        BiFunction<Recipe, List<Spec>, Recipe> wither, String purpose) implements Section.Listing {

    @Override
    public String title() {
        return Phrases.capitalised(kind.plural());
    }

    @Override
    public String noun() {
        return kind.name();
    }

    private List<Spec> specs(Sheet sheet) {
        return getter.apply(sheet.recipe());
    }

    private Sheet with(Sheet sheet, List<Spec> specs) {
        return sheet.with(wither.apply(sheet.recipe(), specs));
    }

    @Override
    public boolean canShow(Sheet sheet) {
        return specs(sheet).stream().allMatch(spec -> Catalogue.installed().find(kind, spec.id())
                .filter(extension -> extension.problem().isEmpty()).isPresent());
    }

    @Override
    public List<Entry> entries(Sheet sheet) {
        List<Spec> specs = specs(sheet);
        return specs.stream().map(spec -> new Entry(label(spec, specs), !isValid(spec))).toList();
    }

    /** Namesakes are told apart by the name that the recipe gives them, or else by their settings. */
    private String label(Spec spec, List<Spec> all) {
        String name = Catalogue.installed().require(kind, spec.id()).name();
        Optional<String> given = Stream.of("as", "label").map(spec.settings()::get).filter(Objects::nonNull)
                .findFirst();
        if (given.isPresent()) {
            return given.get() + ": " + name;
        }
        boolean alone = all.stream().filter(other -> other.id().equals(spec.id())).count() == 1;
        return alone || spec.settings().isEmpty() ? name
                : name + " (" + String.join(", ", spec.settings().values()) + ")";
    }

    private void check(Spec spec) {
        Catalogue.installed().configure(kind, Variables.NOMINAL.resolve(spec));
    }

    private boolean isValid(Spec spec) {
        try {
            check(spec);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    @Override
    public Optional<Sheet> append(Shell shell, Sheet sheet) {
        return new AddDialog(shell, kind).choose().map(id -> with(sheet,
                Stream.concat(specs(sheet).stream(), Stream.of(new Spec(id, Map.of()))).toList()));
    }

    @Override
    public Sheet arranged(Sheet sheet, List<Integer> order) {
        return with(sheet, order.stream().map(specs(sheet)::get).toList());
    }

    @Override
    public void fill(Page page, Place place) {
        if (place.isEntry()) {
            fillEntry(page, place.index());
            return;
        }
        page.heading(title());
        page.note(purpose);
        page.addButton(this);
        for (Spec spec : specs(page.sheet())) {
            Extension<T> extension = Catalogue.installed().require(kind, spec.id());
            page.subheading(extension.name());
            page.paragraph(extension.definition());
        }
    }

    private void fillEntry(Page page, int index) {
        Spec spec = specs(page.sheet()).get(index);
        Extension<T> extension = Catalogue.installed().require(kind, spec.id());
        page.heading(extension.name());
        page.paragraph(extension.definition());
        page.subheading("Settings");
        if (extension.settings().isEmpty()) {
            page.note("This " + noun() + " has none.");
        } else {
            page.form(extension.settings(), spec.settings(), key -> Offers.of(key, page.sheet().recipe()),
                    texts -> check(new Spec(spec.id(), texts)), (sheet, texts) -> {
                        List<Spec> specs = new ArrayList<>(specs(sheet));
                        specs.set(index, new Spec(spec.id(), texts));
                        return with(sheet, specs);
                    });
        }
        if (spec.settings().values().stream().anyMatch(text -> text.contains("$"))) {
            page.note("Values that begin with $ come from the cohort: $common-rate is the sampling rate that nine in "
                    + "ten recordings reach, and $highest-frequency is 45% of that. $common-length(20) is 20 s, or "
                    + "less if the recordings are too short for that.");
        }
        page.list("Outputs", extension.outputs().stream().map(PluginSection::describe).toList());
        page.list("References", extension.citations().stream()
                .map(work -> work.text() + (work.doi().isEmpty() ? "" : " doi:" + work.doi())).toList());
    }

    private static String describe(Output output) {
        return output.name() + (output.unit().isEmpty() || output.unit().equals("1") ? "" : " (" + output.unit() + ")")
                + (output.meaning().isEmpty() ? "" : ": " + output.meaning());
    }
}
