package org.intrica.contract;

import java.time.Duration;
import java.util.Optional;
import org.intrica.study.measure.Patience;

/**
 * How long the checks take.
 *
 * @param limit after which a call counts as hanging
 * @param networkLimit the same for a model on recordings, which may have to start a runtime and train a network
 * @param race for which calls are made to overlap, at least
 */
record Pace(Duration limit, Duration networkLimit, Duration race) {
    private static final Duration USUAL_LIMIT = Duration.ofSeconds(10);
    private static final Duration USUAL_NETWORK_LIMIT = Duration.ofSeconds(120);
    private static final int RACE_MILLIS_IN_ALL = 3000;
    private static final int LEAST_RACE_MILLIS = 40;
    private static final int MOST_RACE_MILLIS = 1000;

    /**
     * For a run over so many extensions, which share the time for races.
     *
     * @throws InputException if the user's limit is no number
     */
    static Pace forExtensions(int count) {
        Optional<Duration> given = Patience.ofEnvironment().given().stream()
                .mapToObj(seconds -> Duration.ofNanos((long) (seconds * 1e9))).findFirst();
        return new Pace(given.orElse(USUAL_LIMIT), given.orElse(USUAL_NETWORK_LIMIT), Duration.ofMillis(
                Math.max(LEAST_RACE_MILLIS, Math.min(MOST_RACE_MILLIS, RACE_MILLIS_IN_ALL / Math.max(1, count)))));
    }

    Pace forNetworks() {
        return new Pace(networkLimit, networkLimit, race);
    }
}
