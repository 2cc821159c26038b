package org.intrica.api.command;

import java.io.PrintStream;
import java.util.List;

/** A subcommand of {@code intrica}. An {@link org.intrica.api.InputException} ends it with {@link #FAILED}. */
public interface Command {
    /** The exit code when all was done. */
    int DONE = 0;
    /** The exit code when some recordings failed and the rest are written. */
    int PARTLY_DONE = 1;
    /** The exit code when nothing could be done. */
    int FAILED = 2;

    /**
     * Runs the command and returns its exit code.
     *
     * @param arguments what follows the command's name; {@code --help} asks for its usage
     * @param out for results; {@code System.out} leads to standard error
     * @param err for progress and warnings
     */
    int run(List<String> arguments, PrintStream out, PrintStream err);
}
