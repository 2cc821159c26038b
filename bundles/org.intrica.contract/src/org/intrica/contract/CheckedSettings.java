package org.intrica.contract;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.intrica.api.InputException;
import org.intrica.api.Numbers;
import org.intrica.core.settings.Setting;
import org.intrica.core.settings.Settings;
import org.intrica.core.settings.Spec;

/**
 * The settings with which an extension is checked.
 *
 * @param values empty if a setting without a default has no value
 * @param origin a clause that says which they are, or why there are none
 */
record CheckedSettings(Optional<Record> values, String origin) {
    /** The attribute of an entry that holds its settings for the checks. */
    static final String ATTRIBUTE = "checkWith";

    /**
     * The user's settings, then those of the entry, then the defaults. A number, flag or choice without any of these
     * is made up.
     *
     * @throws InputException if the settings are refused, bar made-up ones
     */
    static CheckedSettings of(Class<? extends Record> type, String ofEntry, Map<String, String> ofUser) {
        Map<String, String> given = new LinkedHashMap<>(Spec.parse("settings:" + ofEntry).settings());
        given.putAll(ofUser);
        List<Setting> open = Settings.of(type).stream()
                .filter(setting -> setting.required() && !given.containsKey(setting.key())).toList();
        if (open.isEmpty()) {
            return new CheckedSettings(Optional.of(Settings.parse(type, given)),
                    given.isEmpty() ? "checked with its defaults" : "checked only with " + text(given));
        }
        Settings.checkKeys(Settings.of(type), given.keySet());
        String lacking = "there is no default for "
                + open.stream().map(setting -> "'" + setting.key() + "'").collect(Collectors.joining(", "));
        open.forEach(setting -> given.put(setting.key(), madeUp(setting)));
        try {
            return new CheckedSettings(Optional.of(Settings.parse(type, given)),
                    lacking + ", so it is checked with the made-up " + text(given));
        } catch (InputException e) {
            return new CheckedSettings(Optional.empty(), lacking + "; give a value in its entry's attribute '"
                    + ATTRIBUTE + "', or install it and check ID:key=value");
        }
    }

    private static String madeUp(Setting setting) {
        double number = Math.max(setting.param().min(), Math.min(setting.param().max(), 2));
        return switch (setting.type()) {
            case NUMBER -> Numbers.exact(number);
            case WHOLE_NUMBER -> Numbers.exact(Math.ceil(number));
            case FLAG -> "false";
            case CHOICE -> setting.choices().stream().findFirst().orElse("");
            case TEXT, FILE -> "";
        };
    }

    private static String text(Map<String, String> settings) {
        return settings.entrySet().stream().map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(","));
    }
}
