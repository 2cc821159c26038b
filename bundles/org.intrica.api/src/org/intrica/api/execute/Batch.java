package org.intrica.api.execute;

import java.util.List;

/** Tasks that may run in any order and side by side. The host implements this, and takes calls from any thread. */
public interface Batch {
    /** How a task ended. */
    enum Ending {
        /** Its script exited with code 0. */
        COMPLETED,
        /** It failed, ran out of time or memory, or was cancelled. */
        FAILED,
        /** The cluster took its machine away, which is no fault of the task. */
        PREEMPTED,
        /** It is over, and the scheduler does not say how. */
        UNKNOWN
    }

    /** A name of letters, digits and hyphens that no other batch has. */
    String name();

    /** At least one. */
    List<Task> tasks();

    /** The cores that each task uses. */
    int cpus();

    /** Shows the user a whole sentence, such as one with the scheduler's id of the batch. */
    void tell(String sentence);

    /**
     * A task is over.
     *
     * @param detail the scheduler's own words, such as the job's id and state
     */
    void ended(Task task, Ending ending, String detail);
}
