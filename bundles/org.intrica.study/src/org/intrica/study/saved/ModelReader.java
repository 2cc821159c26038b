package org.intrica.study.saved;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.intrica.api.Configurable;
import org.intrica.api.InputException;
import org.intrica.api.Numbers;
import org.intrica.api.Warnings;
import org.intrica.api.model.Weights;
import org.intrica.core.Catalogue;
import org.intrica.core.Configured;
import org.intrica.core.Kind;
import org.intrica.core.settings.Spec;
import org.intrica.study.plan.Measurement;
import org.intrica.study.recipe.RecipeReader;

/** Reads what {@link ModelWriter} wrote, in this release or an earlier one. */
public final class ModelReader {
    private ModelReader() { }

    /** Whether a file calls itself a model, in whatever order and encoding an editor left its fields. */
    public static boolean isModel(Path file) {
        return field(file, "kind").filter(ModelWriter.KIND::equals).isPresent();
    }

    /** The text of one field, without reading on. */
    static Optional<String> field(Path file, String name) {
        try (InputStream in = Files.newInputStream(file); JsonParser json = new JsonFactory().createParser(in)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return Optional.empty();
            }
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = json.currentName().equals(name);
                json.nextToken();
                if (wanted) {
                    return Optional.of(json.getText());
                }
                json.skipChildren();
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /**
     * The model in a file.
     *
     * @param warnings takes a sentence on each estimator or model that has been corrected since the training
     * @throws InputException if it is no model, is damaged or newer, or needs a plug-in that is missing
     */
    public static SavedModel read(Path file, Catalogue catalogue, Warnings warnings) {
        try (InputStream in = Files.newInputStream(file)) {
            if (!isModel(file)) {
                throw new InputException("this is not a saved model",
                        "Give first the file that 'intrica train' wrote.");
            }
            return model(JsonValue.read(in), catalogue, warnings);
        } catch (JacksonException e) {
            throw damaged(file, "it is cut off or not valid JSON");
        } catch (IllegalArgumentException e) {
            throw damaged(file, e.getMessage());
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        } catch (InputException e) {
            throw new InputException(file, (e.place().isEmpty() ? "" : e.place() + ": ") + e.problem(), e.remedy());
        }
    }

    static InputException damaged(Path file, String how) {
        return new InputException(file, "the model is damaged: " + how, "Copy it again, or train it anew.");
    }

    private static SavedModel model(JsonValue json, Catalogue catalogue, Warnings warnings) {
        ModelWriter.FORMAT.require(Numbers.brief(json.field("format").number()));
        if (json.names().contains("plugins")) {
            json.field("plugins").items().forEach(needed -> require(needed, catalogue));
        }
        Weights weights = Weights.NONE;
        for (String name : json.field("weights").names()) {
            weights = weights.with(name, json.field("weights").field(name).numbers());
        }
        Preparation preparation = new Preparation(
                RecipeReader.parse(String.join("\n", json.field("recipe").texts()), "its recipe", catalogue),
                json.field("measurements").items().stream().map(each -> measurement(each, catalogue, warnings))
                .toList(),
                json.field("inputs").items().stream().map(each -> new Preparation.Needed(each.field("estimator").text(),
                        each.field("output").text(), each.field("channel").text(), each.field("mean").number(),
                        each.field("sd").number())).toList(),
                new Preparation.Seen(extent(json.field("rate")), extent(json.field("file_rate")),
                        extent(json.field("seconds"))));
        for (Preparation.Needed need : preparation.needs()) {
            if (preparation.measurements().stream().noneMatch(each -> each.label().equals(need.estimator()))) {
                throw new IllegalArgumentException("none of its measurements gives its input " + need);
            }
        }
        return new SavedModel(json.field("software").text(),
                plugin(Kind.MODEL, json.field("model"), catalogue, warnings), json.field("classes").texts(),
                json.field("validation").text(), preparation, weights);
    }

    private static void require(JsonValue needed, Catalogue catalogue) {
        Kind.ALL.stream().filter(kind -> kind.name().equals(needed.field("kind").text())).forEach(
                kind -> catalogue.require(kind, needed.field("id").text(), needed.field("bundle").text()));
    }

    private static Measurement measurement(JsonValue json, Catalogue catalogue, Warnings warnings) {
        return new Measurement(json.field("label").text(),
                plugin(Kind.ESTIMATOR, json.field("estimator"), catalogue, warnings),
                Arrays.stream(json.field("window").numbers()).findFirst(), json.field("channels").texts());
    }

    private static <T extends Configurable<?>> Configured<T> plugin(Kind<T> kind, JsonValue json, Catalogue catalogue,
            Warnings warnings) {
        Configured<T> plugin = catalogue.configure(kind, spec(json));
        String revision = json.field("revision").text();
        if (!revision.equals(plugin.extension().revision())) {
            warnings.warn("The model was trained with revision " + revision + " of the " + plugin.extension()
                    + ", and this is revision " + plugin.extension().revision() + ", whose results differ. "
                    + "Train it anew.");
        }
        return plugin;
    }

    private static Spec spec(JsonValue json) {
        JsonValue settings = json.field("settings");
        return new Spec(json.field("id").text(), settings.names().stream()
                .collect(Collectors.toMap(key -> key, key -> settings.field(key).text())));
    }

    private static Preparation.Extent extent(JsonValue json) {
        double[] ends = json.numbers();
        if (ends.length != 2) {
            throw json.unexpected("two numbers");
        }
        return new Preparation.Extent(ends[0], ends[1]);
    }
}
