package org.intrica.api.execute;

import java.nio.file.Path;

/**
 * A part of a study.
 *
 * @param number what messages call it
 * @param script an absolute path for {@code sh}; the script sets its own folder and writes its own log
 */
public record Task(int number, Path script) {
    /** The line of a shell script that runs it. */
    public String commandLine() {
        return "sh " + quoted(script.toString());
    }

    /** Any text as one word of a POSIX shell. */
    public static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
