package org.intrica.contract;

import java.io.IOException;
import org.intrica.api.InputException;

/**
 * One use of a plug-in, which can be made any number of times and from any thread.
 *
 * @param input words for what it is given, such as {@code a ramp}
 */
record Call(String input, Work work) {
    /** Hands the plug-in its input, all of it through the loan. */
    @FunctionalInterface
    interface Work {
        Returned run(Loan loan) throws IOException;
    }

    /** One that the plug-in may refuse with an {@link InputException}. */
    static Call refusable(String input, Work work) {
        return new Call(input, loan -> {
            try {
                return work.run(loan);
            } catch (InputException e) {
                return Returned.refused(e);
            }
        });
    }

    /** Makes the call and reads what it returned. */
    Answer answer() throws IOException {
        Returned returned = work.run(new Loan());
        try {
            return returned.look().get();
        } finally {
            returned.release().run();
        }
    }
}
