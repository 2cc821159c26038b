package org.intrica.cli;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.intrica.api.InputException;
import org.intrica.core.Catalogue;
import org.intrica.core.Extension;
import org.intrica.core.Kind;
import org.intrica.core.settings.Setting;
import org.intrica.core.settings.Suggestions;
import picocli.CommandLine.Parameters;

/** {@code intrica describe}. */
public final class DescribeCommand extends ParsedCommand {
    public DescribeCommand() {
        super("describe", Options::new);
    }

    private static final class Options implements Invocation {
        @Parameters(paramLabel = "ID", description = "An id that 'intrica list' shows.")
        private String id;

        @Override
        public int run(Catalogue catalogue, Console console) {
            List<Extension<?>> found = catalogue.everything().stream().filter(each -> each.id().equalsIgnoreCase(id))
                    .toList();
            if (found.isEmpty()) {
                throw new InputException("nothing has the id '" + id + "'", Suggestions.guess(id,
                        catalogue.everything().stream().map(Extension::id).toList()) + "'intrica list' shows all ids.");
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            found.forEach(extension -> describe(extension, new PrintStream(bytes, true, StandardCharsets.UTF_8)));
            // As comments, so that what is printed of a recipe can be saved and run.
            Optional<Extension<String>> recipe = catalogue.find(Kind.RECIPE, id);
            bytes.toString(StandardCharsets.UTF_8).lines().forEach(line ->
                    console.out().println(recipe.isEmpty() ? line : ("# " + line).strip()));
            recipe.ifPresent(yaml -> console.out().println(yaml.instance()));
            return DONE;
        }

        private static void describe(Extension<?> extension, PrintStream out) {
            List<Setting> settings = extension.settings();
            out.println(extension.id() + ": " + extension.name());
            out.println(extension.kind() + ", " + Description.origin(extension) + " " + extension.plugin().version());
            Description.lay(extension, settings, new Terminal(out));
            out.println();
        }
    }

    private record Terminal(PrintStream out) implements Description.Layout {
        @Override
        public void paragraph(String text) {
            out.println();
            Columns.wrap(out, "", text);
        }

        @Override
        public void list(String title, List<String> entries) {
            terms(title, entries.stream().map(entry -> new Description.Term("-", entry)).toList());
        }

        @Override
        public void terms(String title, List<Description.Term> terms) {
            paragraph(title);
            Columns.print(out, "  ", terms.stream().map(term -> List.of(term.key(), term.meaning())).toList());
        }
    }
}
