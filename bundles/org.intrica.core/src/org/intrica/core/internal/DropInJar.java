package org.intrica.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.intrica.api.InputException;
import org.intrica.core.Hashes;
import org.intrica.core.Kind;
import org.intrica.core.Plugin;
import org.intrica.core.jars.DeclaredExtensions;

/** Finds the faults of a jar that Equinox would pass over in silence. */
public final class DropInJar {
    private static final String SYMBOLIC_NAME = "Bundle-SymbolicName";

    private DropInJar() { }

    /** Describes a jar, with the reason to refuse it if there is one. */
    public static Plugin inspect(Path file) {
        Plugin plugin = new Plugin(file.getFileName().toString(), "", Optional.of(file), "", Optional.empty());
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Attributes headers = jar.getManifest() == null ? new Attributes() : jar.getManifest().getMainAttributes();
            if (symbolicName(headers).isEmpty()) {
                return plugin.refused("it is not an OSGi bundle: its manifest has no " + SYMBOLIC_NAME
                        + "; make it with 'intrica plugin build'");
            }
            plugin = new Plugin(symbolicName(headers), version(headers), Optional.of(file), Hashes.ofFile(file),
                    Optional.empty());
            checkExtensions(jar, headers);
            return plugin;
        } catch (ZipException e) {
            return plugin.refused("it is not a jar, or it is cut short; copy it again");
        } catch (IOException e) {
            return plugin.refused(String.valueOf(e.getMessage()));
        } catch (InputException e) {
            return plugin.refused("it " + e.problem());
        }
    }

    private static void checkExtensions(JarFile jar, Attributes headers) throws IOException {
        ZipEntry xml = jar.getEntry("plugin.xml");
        if (xml == null) {
            return;
        }
        if (!headers.getValue(SYMBOLIC_NAME).replaceAll("[\\s\"]", "").contains("singleton:=true")) {
            throw new IOException("it has a plugin.xml, so its " + SYMBOLIC_NAME + " needs ';singleton:=true'");
        }
        try (InputStream in = jar.getInputStream(xml)) {
            DeclaredExtensions declared = new DeclaredExtensions(in);
            // A jar of which a part works must go on working, so only the build refuses every slip.
            if (!declared.takesEffect() && declared.slip().isPresent()) {
                throw new IOException(declared.slip().get());
            }
        }
    }

    /** Whether a jar's plugin.xml has this extension, even if the jar is refused. */
    public static boolean declares(Path file, Kind<?> kind, String id) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            ZipEntry xml = jar.getEntry("plugin.xml");
            return xml != null && PluginXml.extensions(jar.getInputStream(xml)).stream()
                    .flatMap(extension -> extension.children(kind.name()).stream())
                    .anyMatch(element -> element.attribute("id", "").equals(id));
        } catch (IOException e) {
            return false;
        }
    }

    static String symbolicName(Attributes headers) {
        return Objects.toString(headers.getValue(SYMBOLIC_NAME), "").replaceFirst(";.*", "").strip();
    }

    static String version(Attributes headers) {
        return Objects.toString(headers.getValue("Bundle-Version"), "0.0.0").strip();
    }
}
