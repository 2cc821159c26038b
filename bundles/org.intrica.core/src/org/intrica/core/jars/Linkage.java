package org.intrica.core.jars;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.intrica.core.jars.ClassFile.Use;
import org.osgi.framework.Constants;

/**
 * Finds a class that a plug-in would fail to load in the middle of a study. All of its own code counts. Of an embedded
 * library only the methods that this code leads to do, since libraries mention much that they can do without.
 */
public final class Linkage {
    private static final String OWN = ".";

    private record Held(ClassFile file, String library) { }

    private record Need(Use use, Held user) { }

    private final Predicate<String> provided;
    private final Map<String, Held> held = new HashMap<>();
    private final Set<String> optionalPackages = new HashSet<>();
    private final Set<Use> seen = new HashSet<>();
    private final Deque<Need> open = new ArrayDeque<>();

    private Linkage(Predicate<String> provided) {
        this.provided = provided;
    }

    /**
     * The first fault of a bundle's code, with its remedy.
     *
     * @param provided whether the bundle can load a class, named as in a jar, from elsewhere
     */
    public static Optional<String> faultOf(Path jar, Predicate<String> provided) {
        try {
            new Linkage(provided).check(Archive.of(Files.readAllBytes(jar)));
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** The reason to refuse what was made for a later Java. */
    public static String tooNew(String what, String needed) {
        return what + " needs a newer Java (" + needed + ") than this one, " + Runtime.version().feature()
                + "; point JAVA_HOME to that Java, or use a build for Java 17";
    }

    private void check(Archive bundle) throws IOException {
        List<ClassFile> own = add(bundle, OWN);
        for (String path : Clauses.of(bundle.manifest(), Constants.BUNDLE_CLASSPATH).keySet()) {
            if (path.endsWith(".jar")) {
                addLibrary(path, bundle.files().get(path.replaceFirst("^\\.?/", "")));
            }
        }
        for (ClassFile file : own) {
            Held user = held.get(file.name());
            file.mentioned().forEach(name -> need(new Use(name, ""), user));
            file.methods().values().forEach(uses -> uses.forEach(use -> need(use, user)));
        }
        while (!open.isEmpty()) {
            follow(open.remove());
        }
    }

    private void addLibrary(String path, byte[] content) throws IOException {
        if (content == null) {
            throw new IOException("its library " + path + " is not in the jar; put it in lib/ and build again");
        }
        List<ClassFile> classes;
        try {
            classes = add(Archive.of(content), path);
        } catch (IOException e) {
            throw new IOException("its library " + path + " cannot be read (" + e.getMessage() + "); replace it", e);
        }
        requireJava("its library " + path, classes.stream().mapToInt(ClassFile::java).min().orElse(0));
    }

    private List<ClassFile> add(Archive archive, String library) throws IOException {
        Clauses.of(archive.manifest(), Constants.IMPORT_PACKAGE).forEach((name, clause) -> {
            if (Constants.RESOLUTION_OPTIONAL.equals(clause.getDirective(Constants.RESOLUTION_DIRECTIVE))) {
                optionalPackages.add(name);
            }
        });
        List<ClassFile> classes = archive.classes();
        classes.forEach(file -> held.putIfAbsent(file.name(), new Held(file, library)));
        return classes;
    }

    private void need(Use use, Held user) {
        if (seen.add(use)) {
            open.add(new Need(use, user));
        }
    }

    private void follow(Need need) throws IOException {
        String name = need.use().owner();
        String member = need.use().member();
        Held found = held.get(name);
        if (found == null) {
            if (!optionalPackages.contains(ClassFile.packageOf(name)) && !provided.test(name)) {
                throw new IOException(describe(need.user()) + " needs the class " + name.replace('/', '.')
                        + ", which is neither in the jar nor imported; put the library that has it in lib/ and build "
                        + "again with this release");
            }
            return;
        }
        ClassFile file = found.file();
        requireJava(describe(found), file.java());
        boolean inherited = !member.isEmpty() && !file.methods().containsKey(member);
        file.parents().forEach(parent -> need(new Use(parent, inherited ? member : ""), found));
        if (!member.isEmpty()) {
            String lambdas = "lambda$" + member.replaceFirst("\\(.*", "") + "$";
            file.methods().forEach((method, uses) -> {
                if (method.equals(member) || method.startsWith("<clinit>") || method.startsWith(lambdas)) {
                    uses.forEach(use -> need(use, found));
                }
            });
        }
    }

    private static String describe(Held user) {
        return user.library().equals(OWN) ? "its class " + user.file().name().replace('/', '.')
                : "its library " + user.library();
    }

    private static void requireJava(String what, int java) throws IOException {
        if (java > Runtime.version().feature()) {
            throw new IOException(tooNew(what, Integer.toString(java)));
        }
    }
}
