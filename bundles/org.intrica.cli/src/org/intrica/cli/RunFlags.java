package org.intrica.cli;

import java.util.Optional;
import org.intrica.api.InputException;
import org.intrica.core.Home;
import org.intrica.study.measure.Engine;
import org.intrica.study.measure.Patience;
import org.intrica.study.measure.Spread;
import org.intrica.study.recipe.SignalOptions;
import picocli.CommandLine.Option;

/** The options that say how work is done. Only the seed can change a result. */
final class RunFlags {
    @Option(names = "--seed", paramLabel = "N", description = "The seed of everything random (default: 1).")
    private Long seed;

    @Option(names = "--threads", paramLabel = "N", description = "The number of threads (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--no-cache", description = "Neither use nor keep finished work.")
    private boolean noCache;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long one call of a reader, step or "
            + "estimator may take (default: for a lab's plug-ins, a minute more than the recording lasts).")
    private String timeout;

    boolean noCache() {
        return noCache;
    }

    SignalOptions applyTo(SignalOptions options) {
        return new Overrides().put("seed", seed).applyTo(options, SignalOptions.class);
    }

    Engine engine(Console console) {
        return engine(console, threads, Optional.empty());
    }

    Engine engine(Console console, Spread spread) {
        return engine(console, threads, Optional.of(spread));
    }

    Engine engine(Console console, int count, Optional<Spread> spread) {
        if (count < 1) {
            throw new InputException("--threads cannot be " + count, "Give 1 or more.");
        }
        return new Engine(count, noCache ? Optional.empty() : Optional.of(Home.current().cache()),
                new ProgressBar(console),
                timeout == null ? Patience.ofEnvironment() : Patience.of(timeout, "--timeout"), spread);
    }
}
