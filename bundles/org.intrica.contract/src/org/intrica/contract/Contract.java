package org.intrica.contract;

import java.io.IOException;
import java.util.List;

/** The calls by which one instance of an extension is checked. */
interface Contract {
    /**
     * Calls on different ordinary inputs, some of one size and some of another.
     *
     * @param size from 0 to below {@link #sizes}; the first at which there are results is used
     */
    List<Call> ordinary(int size) throws IOException;

    /** Calls on difficult input. */
    List<Hardship> hardships(int size) throws IOException;

    /** What to do in place of throwing an exception, in whole sentences. */
    String remedy();

    /** How many ever larger inputs there are to try. */
    default int sizes() {
        return 1;
    }

    /** Whether the host reads what one call returned from several threads, as it does a recording. */
    default boolean sharesReturned() {
        return false;
    }

    /** Why there are no ordinary calls, where that can happen. */
    default String lack() {
        return "there is no input for it";
    }
}
