package org.intrica.kit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.core.files.PlainFiles;
import org.intrica.core.jars.ClassFile;
import org.intrica.core.jars.Clauses;
import org.intrica.core.jars.DeclaredExtensions;
import org.intrica.core.settings.Suggestions;
import org.osgi.framework.Constants;

/** Holds a project's plugin.xml against its code, so that the author hears of a slip before the lab does. */
final class PluginXmlCheck {
    /** With one of these written, a class may come from where the build cannot look. */
    private static final List<String> OTHER_SOURCES = List.of(Constants.REQUIRE_BUNDLE, Constants.BUNDLE_CLASSPATH,
            Constants.DYNAMICIMPORT_PACKAGE);

    private PluginXmlCheck() { }

    /**
     * Checks the file, if the project has one.
     *
     * @throws InputException if part of it would have no effect
     */
    static void run(Project project, List<ClassFile> own, List<Library> libraries) {
        if (!project.resources().containsKey(Project.PLUGIN_XML)) {
            return;
        }
        try {
            DeclaredExtensions declared = new DeclaredExtensions(
                    new ByteArrayInputStream(PlainFiles.read(project.resources().get(Project.PLUGIN_XML))));
            Optional<String> slip = declared.slip();
            if (slip.isPresent()) {
                throw new IOException(slip.get());
            }
            List<String> held = Stream.concat(own.stream(), libraries.stream().flatMap(each -> each.classes().stream()))
                    .map(file -> file.name().replace('/', '.')).toList();
            for (String name : declared.classes()) {
                if (!held.contains(name) && !mayLieElsewhere(name, project.manifest())) {
                    throw new InputException(project.folder(), "its plugin.xml names the class '" + name
                            + "', which is neither in its sources nor in lib/",
                            Suggestions.guess(name, held) + "Give the class's name with its package.");
                }
            }
        } catch (IOException e) {
            throw new InputException(project.folder(), e.getMessage(), "Correct plugin.xml.");
        }
    }

    private static boolean mayLieElsewhere(String className, Manifest written) throws IOException {
        // The workbench has factories that stand in for a view's class.
        return className.startsWith("org.eclipse.")
                || OTHER_SOURCES.stream().anyMatch(header -> written.getMainAttributes().getValue(header) != null)
                || Clauses.of(written, Constants.IMPORT_PACKAGE)
                        .containsKey(ClassFile.packageOf(className.replace('.', '/')));
    }
}
