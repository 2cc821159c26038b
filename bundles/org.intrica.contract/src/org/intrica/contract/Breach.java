package org.intrica.contract;

import java.time.Duration;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.intrica.api.Numbers;
import org.intrica.study.measure.Patience;

/** A broken promise: what was seen, as a clause, and what the author can do. */
final class Breach extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Pattern NOT_THE_PLUG_IN = Pattern.compile("(javax?|jdk|sun|org\\.intrica\\.api)\\..*");

    private final String remedy;
    private final boolean hang;

    Breach(String seen, String remedy) {
        this(seen, remedy, false);
    }

    private Breach(String seen, String remedy, boolean hang) {
        super(seen);
        this.remedy = remedy;
        this.hang = hang;
    }

    static void unless(boolean kept, String seen, String remedy) {
        if (!kept) {
            throw new Breach(seen, remedy);
        }
    }

    /** Whatever a call threw, with the line that threw it. */
    static Breach of(Throwable thrown, String remedy) {
        return thrown instanceof Breach breach ? breach
                : new Breach("it threw " + thrown + where(thrown.getStackTrace()), remedy);
    }

    /** A call that is still running on this thread. */
    static Breach hang(Thread thread, Duration limit) {
        return new Breach("it hangs: there was no answer within " + Numbers.brief(limit.toMillis() / 1000.0) + " s"
                + where(thread.getStackTrace()), "Make sure that every loop and wait ends. If it is only slow, give "
                + "quicker settings in its entry's 'checkWith', or set " + Patience.VARIABLE + " to more seconds.",
                true);
    }

    private static String where(StackTraceElement[] frames) {
        return Arrays.stream(frames).filter(frame -> !NOT_THE_PLUG_IN.matcher(frame.getClassName()).matches())
                .findFirst().filter(frame -> frame.getFileName() != null && frame.getLineNumber() > 0)
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber()).orElse("");
    }

    /** The same, after words that say when it was seen. */
    Breach when(String circumstance) {
        return new Breach(circumstance + ", " + getMessage(), remedy, hang);
    }

    String remedy() {
        return remedy;
    }

    boolean isHang() {
        return hang;
    }
}
