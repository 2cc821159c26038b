package org.intrica.contract;

import java.util.List;

/**
 * Calls on difficult input of one sort, each of which must end in a sound result or a proper refusal.
 *
 * @param remark what the host does about such input; without calls, why there are none
 */
record Hardship(Check check, List<Call> calls, String remark) {
    Hardship(Check check, List<Call> calls) {
        this(check, calls, "");
    }

    static Hardship notApplicable(Check check, String reason) {
        return new Hardship(check, List.of(), reason);
    }
}
