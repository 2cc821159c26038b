package org.intrica.study.saved;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.intrica.api.InputException;
import org.intrica.api.Numbers;
import org.intrica.core.Catalogue;
import org.intrica.core.Configured;
import org.intrica.core.Extension;
import org.intrica.core.Kind;
import org.intrica.core.files.AtomicFiles;
import org.intrica.core.files.StoredFormat;
import org.intrica.study.output.Json;
import org.intrica.study.plan.Measurement;
import org.intrica.study.recipe.RecipeWriter;

/** Writes a model as JSON, which holds text and numbers and nothing that could run. */
public final class ModelWriter {
    static final StoredFormat FORMAT = new StoredFormat("the model has", 1);
    static final String KIND = "Intrica model";

    private ModelWriter() { }

    /**
     * Finds out, before the training, whether the file could be written without loss.
     *
     * @throws InputException if it could not, or something other than a model that this release reads is there
     */
    public static void checkWritable(Path file) {
        boolean occupied = Files.isDirectory(file) || file.toFile().length() > 0;
        if (occupied && !ModelReader.isModel(file)) {
            throw new InputException(file, "this exists and is no model, so it is not replaced",
                    "Give --out the name of a new file, such as model.json.");
        }
        if (occupied) {
            ModelReader.field(file, "format").filter(FORMAT::isNewer).ifPresent(version -> {
                InputException newer = FORMAT.refusal(version);
                throw new InputException(file, newer.problem(), newer.remedy() + " Or give the new one another name.");
            });
        }
        AtomicFiles.checkReplaceable(file);
        AtomicFiles.checkFolder(file.toAbsolutePath().getParent());
    }

    /** Writes the file whole or not at all. */
    public static void write(SavedModel saved, Path file) {
        checkWritable(file);
        AtomicFiles.writeText(file, out -> Json.write(out, json -> {
            json.writeStartObject();
            json.writeStringField("kind", KIND);
            json.writeNumberField("format", FORMAT.newest());
            json.writeStringField("software", saved.software());
            dropIns(json, saved);
            plugin(json, "model", saved.model());
            Json.strings(json, "classes", saved.classes());
            json.writeStringField("validation", saved.validation());
            write(saved.preparation(), json);
            json.writeObjectFieldStart("weights");
            for (String name : saved.weights().names()) {
                numbers(json, name, saved.weights().get(name));
            }
            json.writeEndObject();
            json.writeEndObject();
        }));
    }

    private static void write(Preparation preparation, JsonGenerator json) throws IOException {
        Json.strings(json, "recipe", RecipeWriter.toYaml(preparation.recipe()).lines().toList());
        json.writeArrayFieldStart("measurements");
        for (Measurement measurement : preparation.measurements()) {
            json.writeStartObject();
            json.writeStringField("label", measurement.label());
            plugin(json, "estimator", measurement.estimator());
            numbers(json, "window", measurement.window().stream().toArray());
            Json.strings(json, "channels", measurement.channels());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("inputs");
        for (Preparation.Needed need : preparation.needs()) {
            json.writeStartObject();
            json.writeStringField("estimator", need.estimator());
            json.writeStringField("output", need.output());
            json.writeStringField("channel", need.channel());
            Json.number(json, "mean", need.mean());
            Json.number(json, "sd", need.sd());
            json.writeEndObject();
        }
        json.writeEndArray();
        Preparation.Seen seen = preparation.seen();
        numbers(json, "rate", seen.rate().least(), seen.rate().most());
        numbers(json, "file_rate", seen.fileRate().least(), seen.fileRate().most());
        numbers(json, "seconds", seen.seconds().least(), seen.seconds().most());
    }

    /** So that whoever lacks one is told which plug-in to ask for. */
    private static void dropIns(JsonGenerator json, SavedModel saved) throws IOException {
        List<Extension<?>> used = new ArrayList<>(List.of(saved.model().extension()));
        saved.preparation().recipe().steps()
                .forEach(step -> Catalogue.installed().find(Kind.STEP, step.id()).ifPresent(used::add));
        saved.preparation().measurements().forEach(measurement -> used.add(measurement.estimator().extension()));
        used.removeIf(extension -> extension.plugin().jar().isEmpty());
        if (used.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("plugins");
        for (Extension<?> extension : new LinkedHashSet<>(used)) {
            json.writeStartObject();
            json.writeStringField("kind", extension.kind().name());
            json.writeStringField("id", extension.id());
            json.writeStringField("bundle", extension.plugin().name());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void plugin(JsonGenerator json, String field, Configured<?> plugin) throws IOException {
        json.writeObjectFieldStart(field);
        json.writeStringField("id", plugin.extension().id());
        json.writeStringField("revision", plugin.extension().revision());
        Json.texts(json, "settings", plugin.fullSpec().settings());
        json.writeEndObject();
    }

    /** On one line, since a network has many. */
    private static void numbers(JsonGenerator json, String field, double... values) throws IOException {
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new InputException("the training gave numbers that are not finite in '" + field + "'",
                    "Change the model's settings, or tell its authors.");
        }
        json.writeFieldName(field);
        json.writeRawValue(Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(", ", "[", "]")));
    }
}
