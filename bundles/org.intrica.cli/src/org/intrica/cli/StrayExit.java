package org.intrica.cli;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.Optional;
import org.intrica.api.command.Command;
import org.intrica.core.files.OnExit;

/** Java cannot forbid a plug-in to call {@code System.exit}, but the command must not then pass for done. */
final class StrayExit {
    private StrayExit() { }

    /** Until this is withdrawn, such a call is named and fails the process. A signal ends it as usual. */
    static OnExit watch(PrintStream err) {
        return new OnExit(() -> Thread.getAllStackTraces().values().stream().map(StrayExit::callerOfExit)
                .flatMap(Optional::stream).findFirst().ifPresent(caller -> {
                    err.println("error: a plug-in called System.exit in " + caller.getClassName() + "."
                            + caller.getMethodName() + ", so the command did not finish. Leave that plug-in out,"
                            + " and ask its author to throw an exception instead.");
                    Runtime.getRuntime().halt(Command.FAILED);
                }));
    }

    private static Optional<StackTraceElement> callerOfExit(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .dropWhile(frame -> !frame.getClassName().equals(Runtime.class.getName())
                        || !frame.getMethodName().equals("exit"))
                .filter(frame -> !"java.base".equals(frame.getModuleName())).findFirst();
    }
}
