package org.intrica.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.core.Catalogue;
import org.intrica.core.DropInFolder;
import org.intrica.core.Extension;
import org.intrica.core.Home;
import org.intrica.core.Plugin;
import org.intrica.core.settings.Suggestions;
import org.intrica.kit.NewProject;
import org.intrica.kit.Platform;
import org.intrica.kit.PluginBuilder;
import org.intrica.kit.Sdk;
import org.intrica.study.output.Table;
import org.intrica.study.output.Table.Cell;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code intrica plugin}. */
public final class PluginCommand extends ParsedCommand {
    private static final List<Usage> USAGES = List.of(
            new Usage("new", String.join("|", NewProject.KINDS) + " ID --out DIR", 2, 2),
            new Usage("build", "DIR --out JAR", 1, 1), new Usage("check", "[JAR|NAME|SPEC]", 0, 1),
            new Usage("install", "JAR", 1, 1), new Usage("remove", "NAME", 1, 1),
            new Usage("list", "", 0, 0), new Usage("refresh", "DIR", 1, 1));

    /** An action, with what follows it and the least and most arguments in that. */
    private record Usage(String action, String form, int least, int most) { }

    public PluginCommand() {
        super("plugin", Options::new);
    }

    private static final class Options implements Invocation {
        @Parameters(index = "0", paramLabel = "new|build|check|install|remove|list|refresh", description = {
            "new KIND ID --out DIR: write a working project; KIND is estimator, reader, step, test, model or view.",
            "build DIR --out JAR: compile a project and pack it with the jars in its lib/.",
            "check [JAR|NAME|SPEC]: run the contract tests.",
            "install JAR: add a plug-in, or replace it.",
            "remove NAME: delete one, by its name, its jar's name or an extension's id.",
            "list: show the plug-ins, and why any is disabled.",
            "refresh DIR: point a project's pom.xml to this product and to its lib/."})
        private String action;

        @Parameters(index = "1..*", paramLabel = "ARGUMENT", description = "What the action works on.")
        private List<String> arguments = new ArrayList<>();

        @Option(names = "--out", paramLabel = "DIR|JAR", description = "What 'new' or 'build' writes.")
        private Path out;

        @Option(names = "--json", description = "List or check as JSON.")
        private boolean json;

        @Override
        public int run(Catalogue catalogue, Console console) {
            checkUsage();
            switch (action) {
                case "new" -> start(catalogue, console);
                case "build" -> {
                    PluginBuilder.build(Path.of(arguments.get(0)), out, Platform.running(), console.err());
                    console.out().println("Built " + out);
                }
                case "check" -> {
                    return PluginCheck.run(arguments.stream().findFirst(), json, catalogue, console);
                }
                case "refresh" ->
                    console.out().println("Wrote " + Sdk.refresh(Path.of(arguments.get(0)), Platform.running()));
                case "install" -> install(console);
                case "remove" ->
                    DropInFolder.remove(arguments.get(0)).forEach(jar -> console.out().println("Removed " + jar));
                default -> list(catalogue, console);
            }
            return DONE;
        }

        private void checkUsage() {
            Usage usage = USAGES.stream().filter(each -> each.action().equals(action)).findAny().orElseThrow(
                    () -> new InputException("there is no 'plugin " + action + "'",
                            Suggestions.remedy(action, USAGES.stream().map(Usage::action).toList())));
            String remedy = "Write 'intrica plugin " + (action + " " + usage.form()).strip() + "'.";
            if (arguments.size() < usage.least() || arguments.size() > usage.most()) {
                throw new InputException("'plugin " + action + "' has too "
                        + (arguments.size() < usage.least() ? "few" : "many") + " arguments", remedy);
            }
            if (usage.form().contains("--out") == (out == null)) {
                throw new InputException("'plugin " + action + (out == null ? "' needs" : "' has no") + " --out",
                        remedy);
            }
        }

        private void start(Catalogue catalogue, Console console) {
            NewProject project = new NewProject(arguments.get(0), arguments.get(1), catalogue);
            project.write(out, Platform.running());
            console.out().println("Wrote a working " + arguments.get(0) + " in " + out + ". Its code is "
                    + project.source() + ", and README.md says how to build and use it.");
        }

        private void install(Console console) {
            Plugin plugin = DropInFolder.install(Path.of(arguments.get(0)));
            String contents = contents(Catalogue.installed(), plugin);
            console.out().println("Installed " + plugin.name() + " " + plugin.version()
                    + (contents.isEmpty() ? "" : ": " + contents));
            console.err().println("A plug-in runs with your rights: it can read, change and send your files. Keep it "
                    + "only if you trust its author.");
        }

        private void list(Catalogue catalogue, Console console) {
            if (json) {
                console.write(new Table(List.of("name", "version", "origin", "status", "extensions", "problems"),
                        () -> catalogue.plugins().stream().map(plugin -> Cell.texts(plugin.name(), plugin.version(),
                                plugin.jar().map(Path::toString).orElse("built in"), catalogue.statusOf(plugin),
                                contents(catalogue, plugin), String.join("; ", catalogue.problemsOf(plugin))))), true);
                return;
            }
            PrintStream out = console.out();
            out.println("Built in");
            Columns.print(out, "  ", catalogue.plugins().stream().filter(plugin -> plugin.jar().isEmpty())
                    .map(plugin -> List.of(plugin.name(), catalogue.statusOf(plugin), String.join("; ",
                            Stream.concat(Stream.of(contents(catalogue, plugin)), catalogue.problemsOf(plugin).stream())
                                    .toList()))).toList());
            List<Plugin> dropIns = catalogue.plugins().stream().filter(plugin -> plugin.jar().isPresent()).toList();
            out.println("Drop-ins in " + Home.current().dropIns() + (dropIns.isEmpty() ? ": none" : ""));
            for (Plugin plugin : dropIns) {
                out.println("  " + plugin.jar().orElseThrow().getFileName() + "  "
                        + (plugin.version().isEmpty() ? "" : plugin.name() + " " + plugin.version() + "  ")
                        + catalogue.statusOf(plugin) + ": " + String.join("; ", Stream.concat(
                                Stream.of(contents(catalogue, plugin)), catalogue.problemsOf(plugin).stream())
                                .filter(part -> !part.isEmpty()).toList()));
            }
        }

        private static String contents(Catalogue catalogue, Plugin plugin) {
            Stream<String> views = plugin.jar().stream().flatMap(jar -> catalogue.viewsOf(plugin).stream());
            return Stream.concat(catalogue.extensionsOf(plugin).stream().filter(each -> each.problem().isEmpty())
                    .map(Extension::toString), views.map(id -> "view " + id)).collect(Collectors.joining(", "));
        }
    }
}
