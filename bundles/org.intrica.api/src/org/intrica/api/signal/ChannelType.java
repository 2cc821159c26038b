package org.intrica.api.signal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a channel records. */
public enum ChannelType {
    /** The brain's activity. These channels are the ones analysed by default. */
    EEG,
    /** The heart's activity. */
    ECG,
    /** Movements of the eyes. */
    EOG,
    /** A muscle's activity. */
    EMG,
    /** A reference, such as the voltage between the ears. */
    REFERENCE,
    /** Triggers and device status. */
    STATUS,
    /** Anything else, such as breathing or movement. */
    OTHER;

    private static final List<Rule> RULES = List.of(
            new Rule(ECG, "e[ck]g[a-z]?"),
            new Rule(EOG, "[hvlr]?eog[a-z]?|loc|roc"),
            new Rule(EMG, "emg[a-z]*|chin|leg"),
            new Rule(STATUS, "status|stim?|d?trig(ger)?s?|events?|markers?|annotations?|dig"),
            new Rule(OTHER, "resp[a-z]*|temp(erature)?|s[ap]o|pleth|ppg|gsr|eda|acc(el)?[xyz]?|gyro[xyz]?|aux|misc"
                    + "|exg|photic|airflow|flow|snore|thor[a-z]*|abd[a-z]*|erg|plet|counter|battery|time(stamps?)?"));
    private static final Pattern BETWEEN_EARS = Pattern.compile("[AM][12]-[AM][12]|REF|REF_EEG.*|GND");

    /** Guesses the type from a label. A label that says nothing else is EEG. */
    public static ChannelType guess(String label) {
        String lower = label.toLowerCase(Locale.ROOT).strip();
        for (Rule rule : RULES) {
            if (rule.words().matcher(lower).find()) {
                return rule.type();
            }
        }
        if (BETWEEN_EARS.matcher(ChannelNames.key(label)).matches()) {
            return REFERENCE;
        }
        // Nihon Kohden prefixes every input outside its main montage, extra electrodes too.
        return lower.startsWith("pol ") && !ChannelNames.isScalpPosition(label) ? OTHER : EEG;
    }

    private record Rule(ChannelType type, Pattern words) {
        Rule(ChannelType type, String words) {
            this(type, Pattern.compile("(?<![a-z])(" + words + ")(?![a-z])"));
        }
    }
}
