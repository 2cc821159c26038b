package org.intrica.core.jars;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.Manifest;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;

/** Reads the OSGi headers of a manifest. */
public final class Clauses {
    private Clauses() { }

    /** The packages, bundles or paths that a header lists, each with its attributes and directives. */
    public static Map<String, ManifestElement> of(Manifest manifest, String header) throws IOException {
        Map<String, ManifestElement> clauses = new LinkedHashMap<>();
        String value = manifest.getMainAttributes().getValue(header);
        if (value == null || value.isBlank()) {
            return clauses;
        }
        try {
            for (ManifestElement clause : ManifestElement.parseHeader(header, value)) {
                Arrays.stream(clause.getValueComponents()).forEach(name -> clauses.put(name, clause));
            }
        } catch (BundleException e) {
            throw new IOException("its " + header + " is malformed", e);
        }
        return clauses;
    }
}
