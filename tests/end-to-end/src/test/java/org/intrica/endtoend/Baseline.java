package org.intrica.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The surfaces of the last release, each in a text file of its name. */
record Baseline(Path folder) {
    private static final String SUFFIX = ".txt";

    /** What the current surfaces break, or add without a higher version. */
    List<String> faultsOf(Map<String, Surface> current) throws IOException {
        return judge(current, SurfaceChange::faults);
    }

    /** Makes the current surfaces the released ones, unless something stands in the way, which it returns. */
    List<String> renew(Map<String, Surface> current) throws IOException {
        List<String> obstacles = judge(current, SurfaceChange::obstaclesToRelease);
        if (obstacles.isEmpty()) {
            for (Map.Entry<String, Surface> each : current.entrySet()) {
                Files.writeString(folder.resolve(each.getKey() + SUFFIX), each.getValue().text());
            }
        }
        return obstacles;
    }

    private List<String> judge(Map<String, Surface> current, Function<SurfaceChange, List<String>> rule)
            throws IOException {
        List<String> faults = new ArrayList<>();
        for (Path file : ProductJars.filesIn(folder, SUFFIX)) {
            String name = file.getFileName().toString().replace(SUFFIX, "");
            if (current.containsKey(name)) {
                rule.apply(new SurfaceChange(Surface.parse(Files.readString(file)), current.get(name)))
                        .forEach(fault -> faults.add(name + ": " + fault));
            } else {
                faults.add(name + " is no longer exported to all. What was released must go on working.");
            }
        }
        return faults;
    }
}
