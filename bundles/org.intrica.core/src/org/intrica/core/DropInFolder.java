package org.intrica.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.core.files.AtomicFiles;
import org.intrica.core.files.PlainFiles;
import org.intrica.core.internal.DropInJar;

/** Puts jars into the user's drop-in folder and takes them out, with effect in the running product. */
public final class DropInFolder {
    private DropInFolder() { }

    /**
     * Loads a jar as if it were installed, in place of any other jar of the same plug-in, for as long as the work
     * takes. The folder is not touched. {@link Catalogue#problemsOf} tells the work what is wrong with the jar.
     *
     * @throws InputException if there is no such file, or the product runs without OSGi
     */
    public static synchronized <T> T trying(Path jar, BiFunction<Catalogue, Plugin, T> work) {
        if (!Files.isRegularFile(jar)) {
            throw new InputException(jar, "there is no such file", "Name a plug-in's jar.");
        }
        try {
            Catalogue catalogue = Catalogue.reload(Optional.of(DropInJar.inspect(jar)));
            return work.apply(catalogue, catalogue.plugins().stream()
                    .filter(plugin -> plugin.jar().equals(Optional.of(jar))).findAny()
                    .orElseThrow(() -> new InputException(jar, "drop-ins need OSGi", "Use the 'intrica' launcher.")));
        } finally {
            Catalogue.reload();
        }
    }

    /**
     * Copies a jar in, in place of any other jar of the same plug-in.
     *
     * @throws InputException if any of it does not work, or it would break another drop-in; the folder is then as it
     * was
     */
    public static synchronized Plugin install(Path jar) {
        Catalogue before = Catalogue.reload();
        List<Plugin> sound = dropIns(before).filter(plugin -> before.problemsOf(plugin).isEmpty()).toList();
        String name = trying(jar, (catalogue, offered) -> {
            refuseIfAny(jar, catalogue.problemsOf(offered));
            refuseIfAny(jar, dropIns(catalogue)
                    .filter(other -> sound.stream().anyMatch(each -> each.jar().equals(other.jar())))
                    .flatMap(other -> catalogue.problemsOf(other).stream()
                            .map(problem -> "it would break " + other.name() + ", for which " + problem)).toList());
            return offered.name();
        });
        List<Path> replaced = jarsOf(plugin -> plugin.name().equals(name));
        Path target = placeFor(name, replaced);
        byte[] content = PlainFiles.read(jar);
        AtomicFiles.write(target, out -> out.write(content));
        replaced.stream().filter(old -> !old.equals(target)).forEach(DropInFolder::delete);
        return dropIns(Catalogue.reload()).filter(plugin -> plugin.jar().equals(Optional.of(target))).findAny()
                .orElseThrow();
    }

    /** A file of the plug-in's name, unless another plug-in's jar has that. */
    private static Path placeFor(String name, List<Path> replaced) {
        String stem = name.replaceAll("^\\.|[^\\w.-]", "_");
        return Stream.iterate(1, copy -> copy + 1)
                .map(copy -> Home.current().dropIns().resolve(stem + (copy == 1 ? "" : "-" + copy) + ".jar"))
                .filter(file -> replaced.contains(file) || !Files.exists(file)).findFirst().orElseThrow();
    }

    /**
     * Deletes the jars of a drop-in, and returns them.
     *
     * @param name its symbolic name, the name of its file, or the id of one of its extensions or views
     * @throws InputException if there is none, or the id is that of several
     */
    public static synchronized List<Path> remove(String name) {
        List<Path> named = jarsOf(plugin -> plugin.name().equals(name)
                || plugin.jar().orElseThrow().getFileName().toString().equals(name));
        List<Path> jars = named.isEmpty() ? jarsOf(ownerOf(name)) : named;
        jars.forEach(DropInFolder::delete);
        Catalogue.reload();
        return jars;
    }

    private static Predicate<Plugin> ownerOf(String id) {
        Catalogue catalogue = Catalogue.installed();
        // The file that was installed has another name in the folder, so it is known by what it holds.
        String inFile = id.endsWith(".jar") ? DropInJar.inspect(Path.of(id)).name() : "";
        Predicate<Plugin> brings = plugin -> plugin.name().equals(inFile) || catalogue.viewsOf(plugin).contains(id)
                || catalogue.extensionsOf(plugin).stream().anyMatch(extension -> extension.id().equals(id))
                || plugin.refusal().isPresent() && Kind.ALL.stream()
                        .anyMatch(kind -> DropInJar.declares(plugin.jar().orElseThrow(), kind, id));
        List<String> owners = dropIns(catalogue).filter(brings).map(Plugin::name).distinct().toList();
        if (owners.size() > 1) {
            throw new InputException("'" + id + "' is an id in several drop-ins",
                    "Name one of " + String.join(", ", owners) + ".");
        }
        if (owners.isEmpty()) {
            boolean builtIn = catalogue.plugins().stream().anyMatch(brings.or(plugin -> plugin.name().equals(id)));
            throw new InputException(builtIn ? "'" + id + "' is built in and cannot be removed"
                    : "there is no drop-in '" + id + "'", "'intrica plugin list' shows the drop-ins.");
        }
        return plugin -> owners.contains(plugin.name());
    }

    private static Stream<Plugin> dropIns(Catalogue catalogue) {
        return catalogue.plugins().stream().filter(plugin -> plugin.jar().isPresent());
    }

    private static List<Path> jarsOf(Predicate<Plugin> wanted) {
        return dropIns(Catalogue.installed()).filter(wanted).flatMap(plugin -> plugin.jar().stream())
                .filter(Files::exists).toList();
    }

    private static void refuseIfAny(Path jar, List<String> problems) {
        if (!problems.isEmpty()) {
            throw new InputException(jar, "not installed, as " + String.join("; ", problems).replaceFirst("\\.$", ""),
                    "If the plug-in is not yours, tell its author.");
        }
    }

    private static void delete(Path jar) {
        try {
            Files.deleteIfExists(jar);
        } catch (IOException e) {
            throw InputException.unwritable(jar, e);
        }
    }
}
