package org.intrica.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.intrica.api.InputException;
import org.intrica.api.Param;
import org.junit.jupiter.api.Test;

/** Public, since settings must be. */
public class CheckedSettingsTest {
    /** One setting has no default. */
    public record Window(@Param(help = "Length", min = 16) int length,
            @Param(help = "Overlap", byDefault = "0.5") double overlap) { }

    /** No file can be made up. */
    public record Lookup(@Param(help = "Table") Path table) { }

    @Test
    void theUserComesBeforeTheEntryAndThatBeforeTheDefaults() {
        assertEquals(new CheckedSettings(Optional.of(new Window(64, 0.25)), "checked only with length=64,overlap=0.25"),
                CheckedSettings.of(Window.class, "length=32,overlap=0.25", Map.of("length", "64")));
        assertThrows(InputException.class, () -> CheckedSettings.of(Window.class, "length=3", Map.of()));
        assertThrows(InputException.class, () -> CheckedSettings.of(Window.class, "lenght=32", Map.of()));
    }

    @Test
    void aNumberIsMadeUpWithinItsBoundsAndAFileIsAskedFor() {
        CheckedSettings madeUp = CheckedSettings.of(Window.class, "", Map.of());
        assertEquals(Optional.of(new Window(16, 0.5)), madeUp.values());
        assertTrue(madeUp.origin().contains("made-up length=16"), madeUp.origin());
        CheckedSettings lacking = CheckedSettings.of(Lookup.class, "", Map.of());
        assertEquals(Optional.empty(), lacking.values());
        assertTrue(lacking.origin().contains("'table'") && lacking.origin().contains("checkWith"), lacking.origin());
    }
}
