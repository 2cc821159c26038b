package org.intrica.core.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intrica.core.jars.Linkage;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;

/** Puts Equinox's report on a bundle that does not resolve into a reason and a remedy. */
final class UnmetNeeds {
    private static final String UNRESOLVED = "Unresolved requirement: ";
    private static final Pattern NAMED =
            Pattern.compile("(Import-Package|Require-Bundle): ([\\w.-]+)(?:.*?version=\"([^\"]+)\")?");

    private UnmetNeeds() { }

    static String explain(String report, Bundle[] bundles) {
        String need = report.lines()
                .filter(line -> line.contains(UNRESOLVED) && !line.contains("resolution:=\"optional\""))
                .map(line -> line.replaceFirst(".*" + UNRESOLVED, "").strip()).findFirst()
                .orElse(report.replaceAll("\\s+", " "));
        if (need.contains("osgi.ee")) {
            return Linkage.tooNew("it", need.replaceFirst(".*version>?=([\\d.]+?)(\\.0)*\\).*", "$1"));
        }
        Matcher named = NAMED.matcher(need);
        if (!named.find()) {
            return "it needs what neither the product nor another drop-in has (" + need + ")";
        }
        boolean isPackage = named.group(1).equals("Import-Package");
        String name = named.group(2);
        String what = (isPackage ? "the package " : "the bundle ") + name;
        Optional<String> present = Optional.ofNullable(named.group(3)).flatMap(range -> versionOf(name, isPackage,
                bundles));
        if (present.isPresent()) {
            return "it was built for an incompatible API: it needs version " + named.group(3) + " of " + what
                    + ", and this release has " + present.get()
                    + "; build it again with this release, or use the release that it was built for";
        }
        return "it needs " + what + ", which neither the product nor another drop-in has; "
                + (name.startsWith("org.intrica.") ? "use the release of Intrica that it was built for"
                        : "install the plug-in that has it first, or put its library in lib/ and build again");
    }

    private static Optional<String> versionOf(String name, boolean isPackage, Bundle[] bundles) {
        String namespace = isPackage ? BundleRevision.PACKAGE_NAMESPACE : BundleRevision.BUNDLE_NAMESPACE;
        return Arrays.stream(bundles).filter(bundle -> bundle.getState() > Bundle.INSTALLED)
                .flatMap(bundle -> bundle.adapt(BundleRevision.class).getDeclaredCapabilities(namespace).stream())
                .filter(offer -> name.equals(offer.getAttributes().get(namespace)))
                .map(offer -> String.valueOf(offer.getAttributes().get(isPackage ? "version" : "bundle-version")))
                .findFirst();
    }
}
