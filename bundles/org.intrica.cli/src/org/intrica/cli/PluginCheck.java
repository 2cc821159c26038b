package org.intrica.cli;

import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.command.Command;
import org.intrica.contract.Checked;
import org.intrica.contract.Contracts;
import org.intrica.contract.Finding;
import org.intrica.contract.Finding.Result;
import org.intrica.core.Catalogue;
import org.intrica.core.DropInFolder;
import org.intrica.study.output.Table;
import org.intrica.study.output.Table.Cell;

/** {@code intrica plugin check}. */
final class PluginCheck {
    private static final List<String> COLUMNS = List.of("plugin", "kind", "id", "check", "result", "detail", "remedy");

    private PluginCheck() { }

    /**
     * Checks a jar, an installed plug-in or an extension; without a target, all that is installed.
     *
     * @throws InputException if there is no such thing, or the jar cannot be loaded
     */
    static int run(Optional<String> target, boolean json, Catalogue catalogue, Console console) {
        if (target.isEmpty()) {
            return report(Contracts.ofAll(catalogue), json, console);
        }
        String name = target.get();
        if (!isJar(name, catalogue)) {
            return report(Contracts.named(name, catalogue), json, console);
        }
        return DropInFolder.trying(Path.of(name), (trial, plugin) -> {
            plugin.refusal().ifPresent(reason -> {
                throw new InputException(Path.of(name), "cannot be checked, as " + reason.replaceFirst("\\.$", ""),
                        "Mend that and build it again.");
            });
            return report(Contracts.of(plugin, trial), json, console);
        });
    }

    /** A SPEC may name a file in a setting, and a stray file may be called like an id. */
    private static boolean isJar(String name, Catalogue catalogue) {
        String id = name.replaceFirst(":.*", "");
        return catalogue.everything().stream().noneMatch(extension -> extension.id().equals(id))
                && (name.toLowerCase(Locale.ROOT).endsWith(".jar") || new File(name).isFile());
    }

    private static int report(Contracts contracts, boolean json, Console console) {
        List<Checked> all = new ArrayList<>();
        contracts.check(checked -> {
            all.add(checked);
            if (!json) {
                print(checked, console.out());
            }
        });
        List<Result> results = all.stream().flatMap(each -> each.findings().stream()).map(Finding::result).toList();
        if (json) {
            console.write(new Table(COLUMNS, () -> all.stream().flatMap(PluginCheck::rows)), true);
        } else {
            console.out().println(Arrays.stream(Result.values()).filter(results::contains)
                    .map(result -> Collections.frequency(results, result) + " " + result)
                    .collect(Collectors.joining(", ", "Checks: ", ".")));
        }
        return results.contains(Result.FAILED) ? Command.PARTLY_DONE : Command.DONE;
    }

    private static Stream<List<Cell>> rows(Checked checked) {
        return checked.findings().stream().map(finding -> Cell.texts(checked.plugin(), checked.kind(), checked.id(),
                finding.check().toString(), finding.result().toString(), finding.detail(), finding.remedy()));
    }

    /** No line is wrapped, so that each can be searched for. */
    private static void print(Checked checked, PrintStream out) {
        for (Finding finding : checked.findings()) {
            String words = finding.detail() + (finding.remedy().isEmpty() ? "" : ". " + finding.remedy());
            out.printf(Locale.ROOT, "%s %s  %-15s  %-14s  %s%n", checked.kind(), checked.id(), finding.check(),
                    finding.result(), words.replaceAll("\\s+", " "));
        }
        out.println();
        out.flush();
    }
}
