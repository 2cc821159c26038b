package org.intrica.core.files;

/** Work that is done if the process is told to end, as by Ctrl-C, before this is withdrawn. */
public final class OnExit {
    private final Thread hook;

    /** Registers the work. Other threads go on while it runs. */
    public OnExit(Runnable work) {
        hook = new Thread(work);
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The process is ending already. The next run clears up, as it does after a kill.
        }
    }

    /** The work is no longer needed. */
    public void withdraw() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // It has begun.
        }
    }
}
