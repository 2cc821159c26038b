package org.intrica.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.intrica.ui.kit.Wording;
import org.junit.jupiter.api.Test;

class WordingTest {
    private static void assertWorded(String message, String expected) {
        assertEquals(expected, Wording.plain(message));
        assertEquals(expected, Wording.plain(expected));
    }

    @Test
    void anOptionBecomesItsControlAndThePartOfTheRecipeThatHoldsIt() {
        assertWorded("Give it with --rate HZ.", "Give it with “Rate”. See Recipe > Signals.");
        assertWorded("Name them with --group or --contrast.",
                "Name them with “Group” or “Contrasts”. See Recipe > Comparisons.");
        assertWorded("Add --paired if they pair, or --shuffles gives it",
                "Add “Paired” if they pair, or “Shuffles” gives it (see Recipe > Comparisons and Recipe > Validation)");
    }

    @Test
    void aValueStaysWithItsControl() {
        assertWorded("Choose one with --where task=a$1, or --group task --paired.",
                "Choose one with “Where: task=a$1”, or “Group: task” and “Paired”. See Recipe > Comparisons.");
        assertWorded("So --rate 173.61 is not used.", "So “Rate: 173.61” is not used. See Recipe > Signals.");
        assertWorded("--cv lpo gives an AUC.", "“Cross-validation: lpo” gives an AUC. See Recipe > Validation.");
        assertWorded("Add --step resample:rate=HZ.", "Add the step “resample”.");
    }

    @Test
    void aCommandBecomesItsMenuAndTheRestStays() {
        assertWorded("Add one; 'intrica list estimators' shows them.", "Add one; Recipe > Add shows them.");
        assertWorded("a--rate.edf is cut off.", "a--rate.edf is cut off.");
    }
}
