package org.intrica.core.internal;

import java.util.List;
import java.util.Optional;
import org.intrica.core.Plugin;

/** Where the catalogue gets its entries. */
public interface ExtensionSource {
    /** How the ids of the API's extension points begin. */
    String POINT_PREFIX = "org.intrica.api.";
    /** The workbench's extension point for views. */
    String VIEWS = "org.eclipse.ui.views";

    /** Every contribution to the API's extension points, and every view. */
    List<Entry> entries();

    /** Every jar of the drop-in folder, the refused ones too. */
    List<Plugin> dropIns();

    /** Why the code of a drop-in that is installed would fail to load, which reads all of it. */
    default Optional<String> faultInCodeOf(Plugin dropIn) {
        return Optional.empty();
    }
}
