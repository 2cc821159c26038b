package org.intrica.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intrica.api.Configurable;
import org.intrica.api.InputException;
import org.intrica.core.internal.ClassPathSource;
import org.intrica.core.internal.DropInJar;
import org.intrica.core.internal.Entry;
import org.intrica.core.internal.ExtensionSource;
import org.intrica.core.internal.RegistrySource;
import org.intrica.core.settings.Setting;
import org.intrica.core.settings.Settings;
import org.intrica.core.settings.Spec;
import org.intrica.core.settings.Suggestions;

/** Every extension of the product and of the drop-ins. */
public final class Catalogue {
    private static final Pattern ID = Pattern.compile("[a-z0-9]+([-._][a-z0-9]+)*");
    private static final String INSTALL = "'intrica plugin install JAR'.";
    private static Catalogue installed;

    private final ExtensionSource source;
    private final List<Plugin> dropIns;
    private final Map<String, Plugin> views = new TreeMap<>();
    private final Map<Plugin, Optional<String>> faultsInCode = new ConcurrentHashMap<>();
    private final Map<Kind<?>, Map<String, Declaration>> declarations = new HashMap<>();
    private final Map<Plugin, List<String>> refusedEntries = new HashMap<>();

    private Catalogue(ExtensionSource source, Optional<Plugin> onTrial) {
        this.source = source;
        dropIns = source.dropIns();
        // The product's own come first and a jar on trial last, so that a newcomer cannot take an id.
        Comparator<Entry> order = Comparator.comparing(entry -> entry.contributor().plugin().jar().isPresent());
        source.entries().stream()
                .sorted(order.thenComparing(entry -> onTrial.equals(Optional.of(entry.contributor().plugin())))
                        .thenComparing(entry -> entry.contributor().plugin().name()))
                .forEach(entry -> {
                    if (!entry.point().equals(ExtensionSource.VIEWS)) {
                        admit(entry);
                    } else if (entry.element().name().equals("view")) {
                        admitView(entry);
                    }
                });
    }

    /** The catalogue of this process: Equinox's registry and the drop-ins, or without OSGi the class path's bundles. */
    public static synchronized Catalogue installed() {
        return installed == null ? reload() : installed;
    }

    /** Brings the running product in line with the drop-in folder, and returns the new catalogue. */
    public static Catalogue reload() {
        return reload(Optional.empty());
    }

    /** The same, as if a further jar were in the folder, in place of any other of its plug-in. */
    static synchronized Catalogue reload(Optional<Plugin> onTrial) {
        ClassLoader loader = Catalogue.class.getClassLoader();
        installed = new Catalogue(loader.getClass().getName().startsWith("org.eclipse.osgi.")
                ? new RegistrySource(Home.current().dropIns(), onTrial) : new ClassPathSource(loader), onTrial);
        return installed;
    }

    private void admit(Entry entry) {
        String name = entry.element().name();
        String id = entry.element().attribute("id", "");
        Optional<Kind<?>> kind = Kind.ALL.stream()
                .filter(each -> each.point().equals(entry.point()) && each.name().equals(name)).findAny();
        Optional<Plugin> owner = kind.flatMap(each -> find(each, id)).map(Extension::plugin);
        if (kind.isEmpty()) {
            refuse(entry, "this release has no element <" + name + "> in " + entry.point());
        } else if (!isLegalId(id)) {
            refuse(entry, "the " + name + " id '" + id + "' is not lower-case words joined by hyphens");
        } else if (owner.isPresent()) {
            refuseAsTaken(entry, owner.get());
        } else {
            declarations.computeIfAbsent(kind.get(), each -> new HashMap<>()).put(id, new Declaration(entry));
        }
    }

    private void admitView(Entry entry) {
        Plugin plugin = entry.contributor().plugin();
        Plugin owner = views.putIfAbsent(entry.element().attribute("id", ""), plugin);
        if (owner != null) {
            refuseAsTaken(entry, owner);
        } else if (plugin.jar().isPresent()) {
            // Loading a view's class would start the workbench's bundles, so only its file is looked for.
            String className = entry.element().attribute("class", "").replaceFirst(":.*", "");
            if (!entry.contributor().hasClass(className)) {
                refuse(entry, "the class '" + className + "' of its view is not in the jar");
            }
        }
    }

    private void refuseAsTaken(Entry entry, Plugin owner) {
        refuse(entry, "the " + entry.element().name() + " id '" + entry.element().attribute("id", "")
                + "' is taken by " + owner.name() + "; choose another id in plugin.xml"
                + (owner.jar().isPresent() ? ", or remove that plug-in" : ""));
    }

    /** Whether a text may be an extension's id: lower-case words or numbers, joined by hyphens, dots or underscores. */
    public static boolean isLegalId(String id) {
        return ID.matcher(id).matches();
    }

    private void refuse(Entry entry, String reason) {
        refusedEntries.computeIfAbsent(entry.contributor().plugin(), plugin -> new ArrayList<>()).add(reason);
    }

    /** The extensions of a kind, by priority and then by id. */
    public <T> List<Extension<T>> all(Kind<T> kind) {
        Comparator<Extension<T>> byPriority = Comparator.comparingInt(extension -> -extension.priority());
        return declarations.getOrDefault(kind, Map.of()).values().stream()
                .map(declared -> new Extension<>(kind, declared)).sorted(byPriority.thenComparing(Extension::id))
                .toList();
    }

    /** The extensions of a kind whose classes load. */
    public <T> List<Extension<T>> working(Kind<T> kind) {
        return all(kind).stream().filter(extension -> extension.problem().isEmpty()).toList();
    }

    /** Every extension, kind by kind. */
    public List<Extension<?>> everything() {
        return Kind.ALL.stream().<Extension<?>>flatMap(kind -> all(kind).stream()).toList();
    }

    /** The extension with this id, in any letter case. */
    public <T> Optional<Extension<T>> find(Kind<T> kind, String id) {
        String wanted = id.strip().toLowerCase(Locale.ROOT);
        return Optional.ofNullable(declarations.getOrDefault(kind, Map.of()).get(wanted))
                .map(declared -> new Extension<>(kind, declared));
    }

    /**
     * The extension with this id.
     *
     * @throws InputException if there is none
     */
    public <T> Extension<T> require(Kind<T> kind, String id) {
        return find(kind, id).orElseThrow(() -> new InputException("there is no " + kind + " '" + id + "'",
                whyDisabled(kind, id).orElseGet(() -> Suggestions.remedy(id, all(kind).stream().map(Extension::id)
                        .toList()) + (kind == Kind.COMMAND ? "" : " If it is a plug-in's, add that with " + INSTALL)
                        + (dropIns.stream().anyMatch(plugin -> plugin.refusal().isPresent())
                                ? " A drop-in is disabled; 'intrica plugin list' says why." : ""))));
    }

    /**
     * The extension with this id, for a file that records which bundle brought it.
     *
     * @throws InputException if there is none
     */
    public <T> Extension<T> require(Kind<T> kind, String id, String bundle) {
        return find(kind, id).orElseThrow(() -> new InputException("it needs the " + kind + " '" + id
                + "' of the plug-in " + bundle, whyDisabled(kind, id).orElse("Add that plug-in with " + INSTALL)));
    }

    private Optional<String> whyDisabled(Kind<?> kind, String id) {
        return dropIns.stream().filter(plugin -> plugin.refusal().isPresent()
                        && DropInJar.declares(plugin.jar().orElseThrow(), kind, id)).findFirst()
                .map(plugin -> "Its plug-in " + plugin.name() + " is disabled, as " + plugin.refusal().orElseThrow()
                        + ".");
    }

    /**
     * The extension that a SPEC names, with its settings checked.
     *
     * @throws InputException if the id or a setting is wrong
     */
    public <T extends Configurable<?>> Configured<T> configure(Kind<T> kind, Spec spec) {
        Extension<T> extension = require(kind, spec.id());
        Class<? extends Record> type = extension.instance().settingsType();
        try {
            Settings.checkKeys(extension.settings(), spec.settings().keySet());
            Map<String, String> own = new LinkedHashMap<>(spec.settings());
            Map<String, String> hosted = new LinkedHashMap<>();
            extension.hostSettings().stream().map(Setting::key).filter(own::containsKey)
                    .forEach(key -> hosted.put(key, own.remove(key)));
            return new Configured<>(extension, Settings.parse(type, own),
                    Settings.parse(extension.hostSettingsType(), hosted));
        } catch (InputException e) {
            throw e.at(extension.toString());
        }
    }

    /** The bundles of the product that bring extensions, and then every jar of the drop-in folder. */
    public List<Plugin> plugins() {
        return Stream.concat(everything().stream().map(Extension::plugin).filter(plugin -> plugin.jar().isEmpty())
                .distinct().sorted(Comparator.comparing(Plugin::name)), dropIns.stream()).toList();
    }

    /** The extensions that a plug-in brings. */
    public List<Extension<?>> extensionsOf(Plugin plugin) {
        return everything().stream().filter(extension -> extension.plugin().equals(plugin)).toList();
    }

    /** The plug-in of each of the workbench's views, by the view's id. */
    public Map<String, Plugin> views() {
        return Collections.unmodifiableMap(views);
    }

    /** The ids of the views that a plug-in brings. */
    public List<String> viewsOf(Plugin plugin) {
        return views.keySet().stream().filter(id -> views.get(id).equals(plugin)).toList();
    }

    /** What is wrong with a plug-in or its extensions, which loads their classes. */
    public List<String> problemsOf(Plugin plugin) {
        List<String> problems = new ArrayList<>(plugin.refusal().stream().toList());
        problems.addAll(refusedEntries.getOrDefault(plugin, List.of()));
        Optional<String> faultInCode = plugin.jar().isEmpty() || plugin.refusal().isPresent() ? Optional.empty()
                : faultsInCode.computeIfAbsent(plugin, source::faultInCodeOf);
        faultInCode.ifPresentOrElse(problems::add, () -> extensionsOf(plugin).forEach(extension ->
                extension.problem().ifPresent(problem -> problems.add(extension + ": " + problem))));
        return problems;
    }

    /** How a plug-in fares: {@code active}, {@code partly disabled} or {@code disabled}. */
    public String statusOf(Plugin plugin) {
        if (problemsOf(plugin).isEmpty()) {
            return "active";
        }
        return extensionsOf(plugin).stream().anyMatch(extension -> extension.problem().isEmpty()) ? "partly disabled"
                : "disabled";
    }

    /** The product's name and version. */
    public String software() {
        return "Intrica " + plugins().stream().filter(plugin -> plugin.jar().isEmpty()).findFirst()
                .map(plugin -> plugin.version().replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1")).orElse("");
    }
}
