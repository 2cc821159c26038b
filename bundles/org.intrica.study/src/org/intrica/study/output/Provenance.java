package org.intrica.study.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.study.Protocol;
import org.intrica.core.Configured;
import org.intrica.core.Extension;
import org.intrica.core.Hashes;
import org.intrica.core.files.StoredFormat;
import org.intrica.study.FinishedStudy;
import org.intrica.study.measure.Input;
import org.intrica.study.recipe.Toolset;

/** provenance.json: what was read, with which code and settings, and what was written. */
final class Provenance {
    private static final StoredFormat FORMAT = new StoredFormat("the results here have", 1);
    private static final String FAILURE = "failure";
    private static final String HASHES = "outputs_sha256";

    /**
     * What an earlier study says that it wrote.
     *
     * @param failed whether it gave no value
     */
    record Written(Map<String, String> hashes, boolean failed) {
        static final Written NOTHING = new Written(Map.of(), false);

        boolean hasResults() {
            return !hashes.isEmpty() && !failed;
        }

        boolean isAsWritten(Path folder, String name) {
            return hashes.containsKey(name) && Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)
                    && hashes.get(name).equals(Hashes.ofFile(folder.resolve(name)));
        }
    }

    private Provenance() { }

    static void write(FinishedStudy study, Map<String, String> outputs, Writer out) throws IOException {
        Protocol protocol = study.result().protocol();
        Json.write(out, json -> {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT.newest());
            json.writeStringField("software", protocol.software());
            json.writeStringField("java", Runtime.version().toString());
            json.writeStringField("source", study.cohort().source().toAbsolutePath().normalize().toString());
            json.writeBooleanField("simulated", study.result().simulated());
            json.writeStringField("recipe", protocol.recipeName());
            json.writeNumberField("seed", study.recipe().signals().seed());
            writePlugins(json, study);
            writeInputs(json, study);
            Json.strings(json, "choices", protocol.choices());
            Json.strings(json, "cautions", study.result().cautions());
            if (study.whyEmpty().isPresent()) {
                json.writeStringField(FAILURE, study.whyEmpty().get().problem());
            }
            Json.strings(json, "outputs", List.copyOf(outputs.keySet()));
            Json.texts(json, HASHES, outputs);
            json.writeEndObject();
        });
    }

    private static void writePlugins(JsonGenerator json, FinishedStudy study) throws IOException {
        Toolset tools = study.tools();
        json.writeArrayFieldStart("plugins");
        Collection<Input.Identity> inputs = study.inputs().values();
        for (Extension<?> reader : Stream.<Extension<?>>concat(inputs.stream().map(Input.Identity::reader),
                inputs.stream().flatMap(input -> input.sidecarReaders().stream())).distinct().toList()) {
            writePlugin(json, reader, Map.of());
        }
        List<Configured<?>> configured = new ArrayList<>(tools.steps());
        configured.addAll(tools.estimators());
        configured.addAll(tools.tests().values());
        configured.addAll(study.interpretation().modelInputs());
        configured.addAll(tools.models());
        configured.addAll(tools.analyses());
        for (Configured<?> each : configured) {
            writePlugin(json, each.extension(), each.fullSpec().settings());
        }
        writePlugin(json, tools.correction(), Map.of());
        json.writeEndArray();
    }

    private static void writePlugin(JsonGenerator json, Extension<?> extension, Map<String, String> settings)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("kind", extension.kind().name());
        json.writeStringField("id", extension.id());
        json.writeStringField("revision", extension.revision());
        json.writeStringField("bundle", extension.plugin().name());
        json.writeStringField("version", extension.plugin().version());
        if (extension.plugin().jar().isPresent()) {
            json.writeStringField("sha256", extension.plugin().build());
        }
        Json.texts(json, "settings", settings);
        json.writeEndObject();
    }

    private static void writeInputs(JsonGenerator json, FinishedStudy study) throws IOException {
        if (study.cohort().sourceSha256().isPresent()) {
            json.writeStringField("source_sha256", study.cohort().sourceSha256().get());
        }
        json.writeArrayFieldStart("inputs");
        for (Map.Entry<String, Input.Identity> input : study.inputs().entrySet()) {
            json.writeStartObject();
            json.writeStringField("file", input.getKey());
            json.writeStringField("sha256", input.getValue().sha256());
            json.writeStringField("reader", input.getValue().reader().id());
            if (!input.getValue().companions().isEmpty()) {
                Json.strings(json, "companions_sha256", input.getValue().companions());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /**
     * Reads an earlier study's record. One that is missing or damaged says that nothing was written.
     *
     * @throws InputException if it is from a later release, whose results this one must not replace
     */
    static Written read(Path file) {
        if (!Files.isRegularFile(file)) {
            return Written.NOTHING;
        }
        Map<String, String> hashes = new HashMap<>();
        boolean failed = false;
        try (InputStream in = Files.newInputStream(file); JsonParser json = new JsonFactory().createParser(in)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String field = json.currentName();
                json.nextToken();
                if (field.equals("format") && FORMAT.isNewer(json.getText())) {
                    InputException newer = FORMAT.refusal(json.getText());
                    throw new InputException(file, newer.problem(),
                            newer.remedy() + " Or give the new results another folder.");
                }
                failed |= field.equals(FAILURE);
                while (field.equals(HASHES) && json.nextToken() == JsonToken.FIELD_NAME) {
                    hashes.put(json.currentName(), String.valueOf(json.nextTextValue()));
                }
                json.skipChildren();
            }
            hashes.keySet().removeIf(name -> !OutputNames.includes(name));
            return new Written(hashes, failed);
        } catch (IOException e) {
            return Written.NOTHING;
        }
    }
}
