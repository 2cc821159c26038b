package org.intrica.contract;

import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** A view of the workbench. Its class is loaded but never run, so no display is needed. */
record View(IConfigurationElement element) {
    private static final String VIEW_PART = "org.eclipse.ui.IViewPart";

    /** Those of the running product; none without OSGi. */
    static List<View> all() {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        return registry == null ? List.of()
                : Arrays.stream(registry.getConfigurationElementsFor("org.eclipse.ui.views"))
                .filter(element -> element.getName().equals("view")).map(View::new)
                .filter(view -> !view.plugin().startsWith("org.eclipse.")).sorted(Comparator.comparing(View::id))
                .toList();
    }

    String id() {
        return Objects.toString(element.getAttribute("id"), "");
    }

    String plugin() {
        return element.getContributor().getName();
    }

    /** Returns what holds, or throws a breach. */
    String verify() {
        Breach.unless(!id().isBlank() && element.getAttribute("name") != null, "it lacks an id or a name",
                "Give its entry both.");
        String name = Objects.toString(element.getAttribute("class"), "").replaceFirst(":.*", "").strip();
        try {
            Class<?> type = ContributorFactoryOSGi.resolve(element.getContributor()).loadClass(name);
            Breach.unless(isViewPart(type), name + " is not a view", "Extend SelectionView or ViewPart.");
            Breach.unless(Modifier.isPublic(type.getModifiers()) && !Modifier.isAbstract(type.getModifiers()),
                    name + " is abstract or not public", "Name a public class that can be made.");
            type.getConstructor();
            return "its class loads and is a view";
        } catch (ClassNotFoundException e) {
            throw new Breach("its class '" + name + "' is not in the jar", "Correct the name in plugin.xml.");
        } catch (NoSuchMethodException e) {
            throw new Breach(name + " has no public constructor without arguments", "Add one.");
        }
    }

    /** By name, since nothing below the workbench may depend on it. */
    private static boolean isViewPart(Class<?> type) {
        return type != null && (type.getName().equals(VIEW_PART) || isViewPart(type.getSuperclass())
                || Arrays.stream(type.getInterfaces()).anyMatch(View::isViewPart));
    }
}
