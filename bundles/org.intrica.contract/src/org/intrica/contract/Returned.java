package org.intrica.contract;

import java.util.function.Supplier;
import org.intrica.api.InputException;

/**
 * What a call returned, such as results, a lazy recording or a classifier.
 *
 * @param look reads all of it anew, which must give the same however much later
 * @param verify throws a {@link Breach} if it is not what the API promises
 * @param release frees what it holds
 */
record Returned(Supplier<Answer> look, Runnable verify, Runnable release) {
    /** One that holds nothing open. */
    Returned(Supplier<Answer> look, Runnable verify) {
        this(look, verify, () -> { });
    }

    /** The call declined its input in a way that the API allows. */
    static Returned declined(String reason) {
        return new Returned(() -> Answer.none(reason), () -> { });
    }

    /** The call refused its input with a message for the user. */
    static Returned refused(InputException refusal) {
        return new Returned(() -> Answer.none(refusal.problem()), () -> Breach.unless(
                !refusal.problem().isBlank() && !refusal.remedy().isBlank(),
                "it refused without a cause or without a remedy", "Give the InputException both."));
    }
}
