package org.intrica.kit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.core.jars.ClassFile;
import org.intrica.core.jars.Clauses;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** Completes the headers that an author wrote, which all stay, with those that follow from the code. */
final class BundleManifest {
    private static final String ENVIRONMENT = "Bundle-RequiredExecutionEnvironment";
    private static final Set<String> JDK_PACKAGES = ModuleFinder.ofSystem().findAll().stream()
            .flatMap(module -> module.descriptor().packages().stream()).collect(Collectors.toSet());

    private final Project project;
    private final Platform platform;
    private final List<ClassFile> own;
    private final List<Library> libraries;
    private final Manifest manifest;
    private final Attributes headers;

    private BundleManifest(Project project, Platform platform, List<ClassFile> own, List<Library> libraries)
            throws IOException {
        this.project = project;
        this.platform = platform;
        this.own = own;
        this.libraries = libraries;
        manifest = project.manifest();
        headers = manifest.getMainAttributes();
    }

    /**
     * The manifest's file.
     *
     * @throws InputException if a written header is wrong, or the code uses what is not API
     */
    static byte[] of(Project project, Platform platform, List<ClassFile> own, List<Library> libraries) {
        try {
            return new BundleManifest(project, platform, own, libraries).complete();
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(project.manifestFile(), "the manifest is faulty: " + e.getMessage(),
                    "Write a header on each line, such as 'Bundle-Version: 1.2.0'.");
        }
    }

    private byte[] complete() throws IOException {
        unlessWritten("Manifest-Version", "1.0");
        unlessWritten(Constants.BUNDLE_MANIFESTVERSION, "2");
        name();
        unlessWritten(Constants.BUNDLE_VERSION, "1.0.0");
        Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION));
        unlessWritten(ENVIRONMENT, "JavaSE-" + libraries.stream().mapToInt(Library::java)
                .reduce(Javac.RELEASE, Math::max));
        if (!libraries.isEmpty()) {
            add(Constants.BUNDLE_CLASSPATH, Stream.concat(Stream.of("."), libraries.stream().map(Library::path))
                    .toList(), path -> path.matches("[\\w./-]+") ? path : '"' + path + '"');
        }
        wire();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        return bytes.toByteArray();
    }

    private void name() throws IOException {
        own.stream().map(file -> ClassFile.packageOf(file.name())).filter(name -> !name.isEmpty()).sorted().findFirst()
                .ifPresent(name -> unlessWritten(Constants.BUNDLE_SYMBOLICNAME, name));
        String name = Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "").strip();
        if (!name.matches("[\\w-]+(\\.[\\w-]+)*\\s*(;.*)?")) {
            throw new IOException("it needs a " + Constants.BUNDLE_SYMBOLICNAME + " such as org.example.lab");
        }
        // The registry reads the plugin.xml of singletons alone.
        if (project.resources().containsKey(Project.PLUGIN_XML) && !name.contains("singleton:=")) {
            headers.putValue(Constants.BUNDLE_SYMBOLICNAME, name + ";singleton:=true");
        }
    }

    /** A package that the plug-in holds is never imported, so that it gets its own version of a library. */
    private void wire() throws IOException {
        List<ClassFile> all = Stream.concat(own.stream(), libraries.stream().flatMap(each -> each.classes().stream()))
                .toList();
        Set<String> held = all.stream().map(file -> ClassFile.packageOf(file.name())).collect(Collectors.toSet());
        Set<String> usedByOwn = packagesOf(own.stream().map(ClassFile::mentioned));
        Set<String> written = Clauses.of(manifest, Constants.IMPORT_PACKAGE).keySet();
        Map<String, String> imports = new TreeMap<>();
        boolean needsWorkbench = project.hasUserInterface();
        for (String name : packagesOf(all.stream().flatMap(file -> Stream.of(file.mentioned(), file.reflected())))) {
            Optional<Platform.Offer> offer = platform.offerOf(name);
            if (held.contains(name) || written.contains(name) || name.startsWith("java.")) {
                continue;
            }
            if (JDK_PACKAGES.contains(name)) {
                imports.put(name, usedByOwn.contains(name) ? "" : ";resolution:=optional");
            } else if (offer.isPresent() && offer.get().inWorkbench()) {
                needsWorkbench |= usedByOwn.contains(name);
            } else if (offer.isPresent()) {
                imports.put(name, consumerRange(offer.get().packages().get(name)));
            } else if (usedByOwn.contains(name)) {
                throw new InputException(project.folder(), "it uses the package " + name + ", which is not part of "
                        + "the API", "Do without it, or put a library that has it in lib/.");
            }
        }
        add(Constants.IMPORT_PACKAGE, imports.keySet(), name -> name + imports.get(name));
        add(Constants.REQUIRE_BUNDLE, needsWorkbench ? Platform.WORKBENCH : List.of(), name -> name);
    }

    private static Set<String> packagesOf(Stream<Set<String>> classes) {
        return classes.flatMap(Set::stream).map(ClassFile::packageOf).collect(Collectors.toCollection(TreeSet::new));
    }

    /** From this minor version up to the next major one. */
    private static String consumerRange(Version version) {
        String range = "[" + version.getMajor() + "." + version.getMinor() + "," + (version.getMajor() + 1) + ")";
        return version.equals(Version.emptyVersion) ? "" : ";version=\"" + range + "\"";
    }

    private void unlessWritten(String header, String value) {
        headers.putIfAbsent(new Attributes.Name(header), value);
    }

    /** Adds to a header a clause for each name that it lacks. */
    private void add(String header, Collection<String> names, UnaryOperator<String> clause) throws IOException {
        Set<String> written = Clauses.of(manifest, header).keySet();
        String value = Stream.concat(written.isEmpty() ? Stream.empty() : Stream.of(headers.getValue(header)),
                names.stream().filter(name -> !written.contains(name)).map(clause)).collect(Collectors.joining(","));
        if (!value.isEmpty()) {
            headers.putValue(header, value);
        }
    }
}
