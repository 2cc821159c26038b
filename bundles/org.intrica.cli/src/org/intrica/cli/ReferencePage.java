package org.intrica.cli;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.intrica.core.Extension;
import org.intrica.core.Kind;
import org.intrica.core.settings.Setting;
import org.intrica.study.Phrases;

/** The reference page of some extensions. It holds nothing that differs between machines or builds. */
final class ReferencePage {
    private final Markdown page = new Markdown();

    private ReferencePage() { }

    /** The page in Markdown; it names the command that prints it. */
    static String of(List<Extension<?>> extensions, String command) {
        return new ReferencePage().write(extensions.stream().sorted(Comparator.comparing(Extension::id)).toList(),
                command);
    }

    private String write(List<Extension<?>> extensions, String command) {
        page.block("# Plug-in reference");
        page.block("`" + command + "` prints this page from the plug-ins' declarations, so change those and not this "
                + "text.\n`intrica describe ID` shows one entry, and a recipe's YAML.");
        List<Kind<?>> kinds = Kind.ALL.stream().filter(kind -> !ofKind(extensions, kind).isEmpty()).toList();
        page.block("| Kind | Ids |\n|---|---|" + kinds.stream()
                .map(kind -> "\n| " + Phrases.capitalised(kind.plural()) + " | "
                + ofKind(extensions, kind).stream()
                .map(each -> "[`" + each.id() + "`](#" + kind + "-" + each.id() + ")")
                        .collect(Collectors.joining(", ")) + " |").collect(Collectors.joining()));
        kinds.forEach(kind -> section(kind, ofKind(extensions, kind)));
        return page.toString();
    }

    private void section(Kind<?> kind, List<Extension<?>> extensions) {
        page.block("## " + Phrases.capitalised(kind.plural()));
        List<Setting> common = extensions.stream().map(ReferencePage::hostSettings)
                .max(Comparator.comparingInt(List::size)).orElseThrow();
        if (!common.isEmpty()) {
            page.block("### Common settings of " + kind.plural());
            page.paragraph("Intrica adds these where an entry says so, unless it has its own setting of that name.");
            Description.lay(common, page);
        }
        extensions.forEach(this::entry);
    }

    private void entry(Extension<?> extension) {
        Kind<?> kind = extension.kind();
        page.block("### " + Phrases.capitalised(kind.name()) + " `" + extension.id() + "`");
        page.block("**" + Markdown.escaped(extension.name()) + "**, " + Markdown.escaped(Description.origin(extension))
                + "." + (hostSettings(extension).isEmpty() ? ""
                        : " It takes the [common settings](#common-settings-of-" + kind.plural() + ")."));
        Description.lay(extension, isCommand(extension) ? List.of() : extension.ownSettings(), page);
    }

    private static List<Setting> hostSettings(Extension<?> extension) {
        return isCommand(extension) ? List.of() : extension.hostSettings();
    }

    /** A command has no settings, and asking for them would start its bundle, which may be the workbench. */
    private static boolean isCommand(Extension<?> extension) {
        return extension.kind() == Kind.COMMAND;
    }

    private static List<Extension<?>> ofKind(List<Extension<?>> extensions, Kind<?> kind) {
        return extensions.stream().filter(extension -> extension.kind() == kind).toList();
    }
}
