package org.intrica.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.intrica.api.InputException;
import org.intrica.core.Catalogue;
import org.intrica.core.settings.Suggestions;
import picocli.CommandLine.Parameters;

/** {@code intrica completion}. The script holds all that it offers, so the Tab key starts no Java. */
public final class CompletionCommand extends ParsedCommand {
    private static final List<String> SHELLS = List.of("bash", "zsh", "fish");
    private static final String SHARED = "# The shared part goes here.\n";
    private static final String TABLE = "        # The table goes here.\n";

    public CompletionCommand() {
        super("completion", Options::new);
    }

    private static final class Options implements Invocation {
        @Parameters(paramLabel = "bash|zsh|fish", description = "The shell. Save the script, load it from the shell's "
                + "start-up file, and save it again after installing a plug-in.")
        private String shell;

        @Override
        public int run(Catalogue catalogue, Console console) {
            if (!SHELLS.contains(shell)) {
                throw new InputException("there is no completion for '" + shell + "'",
                        Suggestions.remedy(shell, SHELLS));
            }
            console.out().print(script(shell, new Offers(catalogue).table()));
            return DONE;
        }
    }

    /** Bash and zsh share the part that finds the offers. */
    private static String script(String shell, Map<String, Offers.Offer> table) {
        String row = shell.equals("fish") ? "        case '%s'; printf '%%s\\n' %s %s\n"
                : "        '%s') mode=%s offers='%s' ;;\n";
        return text(shell).replace(SHARED, text("sh")).replace(TABLE, table.entrySet().stream()
                .map(each -> String.format(Locale.ROOT, row, each.getKey(), each.getValue().mode(),
                        String.join(" ", each.getValue().words()))).collect(Collectors.joining()));
    }

    private static String text(String suffix) {
        try (InputStream in = CompletionCommand.class.getResourceAsStream("completion." + suffix)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
