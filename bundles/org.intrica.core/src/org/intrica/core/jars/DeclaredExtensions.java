package org.intrica.core.jars;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.intrica.core.Kind;
import org.intrica.core.internal.Element;
import org.intrica.core.internal.ExtensionSource;
import org.intrica.core.internal.PluginXml;
import org.intrica.core.settings.Suggestions;

/** What a plugin.xml declares, and the slips in it that Equinox would pass over in silence. */
public final class DeclaredExtensions {
    private static final List<String> POINTS = Kind.ALL.stream().map(Kind::point).distinct().toList();
    private static final Set<String> ROOTS = Set.of("plugin", "fragment");

    private final List<String> slips = new ArrayList<>();
    private final List<String> classes = new ArrayList<>();
    private boolean takesEffect;

    /**
     * Reads the file.
     *
     * @throws IOException if it is not a plugin.xml, or extends a point of the API that this release lacks
     */
    public DeclaredExtensions(InputStream in) throws IOException {
        Element root = PluginXml.root(in);
        if (!ROOTS.contains(root.name())) {
            throw new IOException("its plugin.xml starts with <" + root.name() + ">, but all must lie within <plugin>");
        }
        List<String> ownPoints = root.children("extension-point").stream().map(point -> point.attribute("id", ""))
                .toList();
        takesEffect = !ownPoints.isEmpty();
        for (Element child : root.children()) {
            if (child.name().equals("extension")) {
                read(child, ownPoints);
            } else if (!child.name().equals("extension-point")) {
                slips.add("its plugin.xml has <" + child.name() + "> where <extension point=\"...\"> belongs");
            }
        }
    }

    private void read(Element extension, List<String> ownPoints) throws IOException {
        String point = extension.attribute("point", "");
        if (point.isEmpty()) {
            slips.add("its plugin.xml has an <extension> without point=\"...\"");
        } else if (POINTS.contains(point) || point.equals(ExtensionSource.VIEWS)) {
            readEntries(extension, point);
        } else if (point.startsWith(ExtensionSource.POINT_PREFIX)) {
            throw new IOException(unknown(point));
        } else if (point.startsWith("org.intrica.") || !point.contains(".") && !ownPoints.contains(point)) {
            slips.add(unknown(point));
        } else {
            takesEffect = true;
        }
    }

    private void readEntries(Element extension, String point) {
        List<String> known = Kind.ALL.stream().filter(kind -> kind.point().equals(point)).map(Kind::name).toList();
        for (Element entry : extension.children()) {
            takesEffect = true;
            if (!known.isEmpty() && !known.contains(entry.name())) {
                slips.add("its plugin.xml has <" + entry.name() + "> in " + point + ", which takes <"
                        + String.join(">, <", known) + ">");
            }
            // Eclipse lets data follow a class's name, after a colon.
            String className = entry.attribute("class", "").replaceFirst(":.*", "");
            if (!className.isEmpty()) {
                classes.add(className);
            }
        }
    }

    private static String unknown(String point) {
        String inFull = ExtensionSource.POINT_PREFIX + point.substring(point.lastIndexOf('.') + 1);
        String guess = Suggestions.guess(inFull, POINTS).strip();
        return "this release has no extension point '" + point + "'" + (guess.isEmpty() ? "" : " (" + guess + ")");
    }

    /** The first part of the file that would have no effect. */
    public Optional<String> slip() {
        return slips.stream().findFirst();
    }

    /** Whether any of the file reaches an extension point, or offers one. */
    public boolean takesEffect() {
        return takesEffect;
    }

    /** The classes of its views and of its extensions of the API. */
    public List<String> classes() {
        return List.copyOf(classes);
    }
}
