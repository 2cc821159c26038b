package org.intrica.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.intrica.api.InputException;
import org.intrica.core.Catalogue;
import org.intrica.core.Home;
import org.intrica.core.settings.Suggestions;
import org.intrica.study.Phrases;
import org.intrica.study.measure.CacheFolder;
import org.intrica.study.measure.CacheLimit;
import org.intrica.study.output.Json;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code intrica cache}. */
public final class CacheCommand extends ParsedCommand {
    public CacheCommand() {
        super("cache", Options::new);
    }

    private static final class Options implements Invocation {
        private static final List<String> ACTIONS = List.of("info", "clear", "limit");

        @Parameters(index = "0", arity = "0..1", paramLabel = "info|clear|limit",
                description = "What to do (default: info).")
        private String action = "info";

        @Parameters(index = "1", arity = "0..1", paramLabel = "SIZE",
                description = "The new limit, such as 500MB or 20GB. " + CacheLimit.VARIABLE + " overrides it.")
        private String size;

        @Option(names = "--json", description = "Show the cache as JSON.")
        private boolean json;

        @Override
        public int run(Catalogue catalogue, Console console) {
            if (!ACTIONS.contains(action)) {
                throw new InputException("there is no 'cache " + action + "'", Suggestions.remedy(action, ACTIONS));
            }
            if (size != null && !action.equals("limit")) {
                throw new InputException("'cache " + action + "' takes no '" + size + "'", "Leave it out.");
            }
            Path folder = Home.current().cache();
            if (action.equals("clear")) {
                (json ? console.err() : console.out())
                        .println("Deleted " + inWords(CacheFolder.clear(folder)) + " from " + folder);
            } else if (size != null) {
                limit(folder, console);
            }
            if (json || !action.equals("clear")) {
                show(folder, console);
            }
            return DONE;
        }

        private void limit(Path folder, Console console) {
            CacheLimit limit = CacheLimit.parse(size, "cache limit");
            limit.save();
            CacheLimit.fromVariable().filter(other -> !other.equals(limit)).ifPresent(other -> console.warn(
                    "The limit is saved, but " + CacheLimit.VARIABLE + " overrides it for as long as it is set."));
            CacheFolder.trim(folder, Instant.now(), console::warn);
        }

        private void show(Path folder, Console console) {
            CacheFolder.Usage usage = CacheFolder.usage(folder);
            CacheLimit limit = CacheLimit.current();
            if (!json) {
                console.out().println("Folder  " + folder);
                console.out().println("Holds   " + inWords(usage));
                console.out().println("Limit   " + limit);
                return;
            }
            console.write(out -> Json.write(out, document -> {
                document.writeStartObject();
                document.writeStringField("folder", folder.toString());
                document.writeNumberField("entries", usage.entries());
                document.writeNumberField("bytes", usage.bytes());
                document.writeNumberField("limit_bytes", limit.bytes());
                document.writeEndObject();
            }));
        }

        private static String inWords(CacheFolder.Usage usage) {
            return Phrases.count(usage.entries(), "result") + " (" + CacheLimit.inWords(usage.bytes()) + ")";
        }
    }
}
