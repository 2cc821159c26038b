package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the built product to the baseline of the last release, or with INTRICA_BASELINE=renew renews that. */
class CompatibilityTest {
    private static final Map<String, Surface> CURRENT = new TreeMap<>();
    private static JavaSurfaces java;

    @BeforeAll
    static void readTheApi() {
        java = new JavaSurfaces(ProductJars.CLASS_PATH);
        ProductJars.lastingPackages().forEach((name, version) -> CURRENT.put(name, java.of(name, version)));
    }

    @Test
    void whatWasReleasedGoesOnWorking(@TempDir Path scratch) throws IOException {
        Map<String, Surface> surfaces = new TreeMap<>(CURRENT);
        surfaces.put("schemas", SchemaSurface.of(Product.CHECKOUT.resolve("bundles/org.intrica.api")));
        try (LoadedProduct product = new LoadedProduct()) {
            NameSurfaces names = new NameSurfaces(product);
            surfaces.put("commands", names.commands());
            surfaces.put("extensions", names.extensions());
            surfaces.put("tables", names.tables(scratch));
        }
        Baseline baseline = new Baseline(Product.CHECKOUT.resolve("releng/baseline"));
        List<String> faults = "renew".equals(System.getenv("INTRICA_BASELINE")) ? baseline.renew(surfaces)
                : baseline.faultsOf(surfaces);
        assertTrue(faults.isEmpty(), () -> "See docs/compatibility.md.\n" + String.join("\n", faults) + "\n");
        assertTrue(Files.exists(baseline.folder().resolve("org.intrica.api.txt")), "The baseline is missing.");
    }

    @Test
    void theApiNamesNoTypeThatMayChange() {
        assertEquals(List.of(), java.leaksBeyond(CURRENT.keySet()));
    }
}
