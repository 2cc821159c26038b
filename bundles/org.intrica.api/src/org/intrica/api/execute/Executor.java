package org.intrica.api.execute;

import org.intrica.api.Configurable;

/**
 * Runs scripts on other machines, which share the user's files. The host cuts the work into tasks, writes the scripts,
 * checks what they leave, and runs again what is missing.
 *
 * @param <P> its settings
 */
public interface Executor<P extends Record> extends Configurable<P> {
    /**
     * The most tasks that a batch may have at this site. It is asked once, before any work.
     *
     * @throws org.intrica.api.InputException if the scheduler cannot be used
     */
    default int mostTasks(P settings) {
        return Integer.MAX_VALUE;
    }

    /**
     * Runs every task once, and reports each to {@link Batch#ended}. However it returns, no task may be left running.
     *
     * @throws InterruptedException if the user stopped the run, once the tasks are cancelled
     * @throws org.intrica.api.InputException if the scheduler refuses the batch
     */
    void run(Batch batch, P settings) throws InterruptedException;
}
