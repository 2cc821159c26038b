package org.intrica.contract;

import java.util.Locale;

/**
 * The result of one check.
 *
 * @param detail what was tried, what was seen, or why it does not apply, as a clause
 * @param remedy whole sentences; empty unless it failed
 */
public record Finding(Check check, Result result, String detail, String remedy) {
    /** How a check ended. */
    public enum Result {
        PASSED, FAILED, NOT_APPLICABLE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    static Finding passed(Check check, String tried) {
        return new Finding(check, Result.PASSED, tried, "");
    }

    static Finding failed(Check check, Breach breach) {
        return new Finding(check, Result.FAILED, breach.getMessage(), breach.remedy());
    }

    static Finding notApplicable(Check check, String reason) {
        return new Finding(check, Result.NOT_APPLICABLE, reason, "");
    }
}
