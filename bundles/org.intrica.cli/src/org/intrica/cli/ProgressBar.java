package org.intrica.cli;

import java.util.Locale;
import org.intrica.study.Progress;
import org.intrica.study.StageCount;
import org.intrica.study.measure.Engine;

/** Progress on standard error: redrawn in place on a terminal, and a line per quarter in a log. */
final class ProgressBar implements Progress {
    /** Java 17 cannot tell whether standard error is a terminal, so the launcher script says. */
    static final boolean TERMINAL = Boolean.getBoolean("intrica.terminal");
    static final String ERASE_LINE = "\r\u001b[K";

    private static final int CELLS = 24;
    private static final int LINES_IN_LOG = 4;

    private final Console console;
    private StageCount count;

    ProgressBar(Console console) {
        this.console = console;
    }

    @Override
    public synchronized void begin(String name, int total, String unit) {
        count = StageCount.begin(name, total, unit);
        if (TERMINAL && count.total() > 1) {
            console.err().print(ERASE_LINE + line());
        }
    }

    @Override
    public synchronized void advance(String file) {
        int linesBefore = count.partsDone(LINES_IN_LOG);
        count = count.advanced();
        if (TERMINAL && count.total() > 1) {
            console.err().print(ERASE_LINE + (count.done() < count.total() ? line() : ""));
        } else if (count.total() > LINES_IN_LOG && count.partsDone(LINES_IN_LOG) > linesBefore
                && (count.unit().equals(Engine.RECORDING) || count.slow())) {
            console.err().println(line());
        }
    }

    @Override
    public synchronized void warn(String message) {
        console.err().print(TERMINAL ? ERASE_LINE : "");
        console.warn(message);
    }

    private String line() {
        int filled = count.partsDone(CELLS);
        return String.format(Locale.ROOT, "%-9s [%s%s] %s", count.stage(), "#".repeat(filled),
                "-".repeat(CELLS - filled), count.text());
    }
}
