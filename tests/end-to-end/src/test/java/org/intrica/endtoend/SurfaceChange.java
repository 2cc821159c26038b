package org.intrica.endtoend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.intrica.endtoend.Surface.Item;
import org.intrica.endtoend.Surface.Restriction;

/** How a surface differs from the released one, and whether its version says so. */
final class SurfaceChange {
    private final Surface released;
    private final Surface current;
    private final List<String> breaks = new ArrayList<>();
    private final List<String> additions = new ArrayList<>();

    SurfaceChange(Surface released, Surface current) {
        this.released = released;
        this.current = current;
        released.items().keySet().stream().filter(item -> isNews(item, current))
                .forEach(item -> breaks.add(item + " is gone"));
        current.items().forEach((item, restrictions) -> {
            if (released.items().containsKey(item)) {
                compare(item, released.items().get(item), restrictions);
            } else if (isNews(item, released)) {
                boolean demanded = !item.member().isEmpty() && binding(item, restrictions).stream()
                        .anyMatch(Set.of(Restriction.ABSTRACT, Restriction.REQUIRED)::contains);
                (demanded ? breaks : additions).add(item + (demanded ? " is new and must be supplied" : " is new"));
            }
        });
    }

    /** Whether the other side lacks it. The members of an owner that it lacks go without saying. */
    private static boolean isNews(Item item, Surface other) {
        return !other.items().containsKey(item)
                && (item.member().isEmpty() || other.items().containsKey(item.ownerItem()));
    }

    private void compare(Item item, Set<Restriction> before, Set<Restriction> after) {
        binding(item, after).stream().filter(each -> !before.contains(each))
                .forEach(each -> breaks.add(item + " has become " + each));
        before.stream().filter(each -> !after.contains(each))
                .forEach(each -> additions.add(item + " is no longer " + each));
    }

    /** Nobody has implemented a type that was final, so what it now asks of subtypes harms nobody. */
    private Set<Restriction> binding(Item item, Set<Restriction> restrictions) {
        Set<Restriction> binding = new HashSet<>(restrictions);
        boolean method = item.member().contains("(");
        if (method && released.items().get(item.ownerItem()).contains(Restriction.FINAL)) {
            binding.removeAll(Set.of(Restriction.ABSTRACT, Restriction.FINAL));
        }
        return binding;
    }

    List<String> breaks() {
        return breaks;
    }

    List<String> additions() {
        return additions;
    }

    /** What keeps a build from passing. A break does so until a major release renews the baseline. */
    List<String> faults() {
        List<String> faults = new ArrayList<>(obstaclesToRelease());
        if (faults.isEmpty()) {
            breaks.forEach(each -> faults.add(each + ". Only a major release, which renews the baseline, may do so."));
        }
        return faults;
    }

    /** What keeps the current surface from becoming the baseline. */
    List<String> obstaclesToRelease() {
        if (released.version().isEmpty() || current.version().isEmpty()) {
            return breaks.stream().map(each -> each + ". What was released must go on working.").toList();
        }
        int[] old = numbers(released.version());
        if (!breaks.isEmpty()) {
            return demand(breaks, "Undo that, or in a major release raise", old[0] + 1, 0, 0);
        }
        return additions.isEmpty() ? demand(List.of("the version has fallen"), "Raise", old)
                : demand(additions, "Raise", old[0], old[1] + 1, 0);
    }

    private List<String> demand(List<String> reasons, String advice, int... least) {
        return Arrays.compare(numbers(current.version()), least) >= 0 ? List.of() : reasons.stream().map(reason ->
                reason + ". " + advice + " the package's version to " + least[0] + "." + least[1] + "." + least[2]
                        + ".").toList();
    }

    private static int[] numbers(String version) {
        return Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
    }
}
