package org.intrica.kit;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.core.files.AtomicFiles;
import org.intrica.core.files.PlainFiles;
import org.intrica.core.jars.Archive;
import org.intrica.core.jars.ClassFile;

/** Makes a plug-in's jar of its project. The same files and the same JDK give the same bytes. */
public final class PluginBuilder {
    private PluginBuilder() { }

    /**
     * Builds the jar.
     *
     * @param messages takes what the compiler says
     * @throws InputException if that fails; an earlier jar is then as it was
     */
    public static void build(Path folder, Path jar, Platform platform, PrintStream messages) {
        Project project = new Project(folder);
        if (!jar.toString().toLowerCase(Locale.ROOT).endsWith(".jar") || Files.isDirectory(jar)) {
            throw new InputException(jar, "this is not the name of a jar", "Give --out a file that ends in .jar.");
        }
        if (project.takesIn(jar)) {
            throw new InputException(jar, "the next build would put this jar into itself",
                    "Give --out a file outside the project's sources and lib/.");
        }
        List<Library> libraries = project.libraries();
        Archive bundle = new Archive(Javac.compile(project, Stream.concat(libraries.stream().map(Library::file),
                platform.offers().stream().map(Platform.Offer::jar)).toList(), messages));
        try {
            List<ClassFile> classes = bundle.classes();
            byte[] manifest = BundleManifest.of(project, platform, classes, libraries);
            PluginXmlCheck.run(project, classes, libraries);
            project.resources().forEach((path, file) -> bundle.files().put(path, PlainFiles.read(file)));
            libraries.forEach(library -> bundle.files().put(library.path(), PlainFiles.read(library.file())));
            bundle.files().put(JarFile.MANIFEST_NAME, manifest);
            AtomicFiles.write(jar, out -> out.write(bundle.toBytes()));
        } catch (IOException e) {
            throw InputException.unwritable(jar, e);
        }
    }
}
