package org.intrica.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.intrica.contract.Finding.Result;

/** The findings on one made-up plug-in. */
record Outcomes(List<Finding> findings) {
    private static final Duration NEVER = Duration.ofMinutes(2);
    /** For a plug-in whose fault, if any, needs no race. */
    static final Pace QUICK = new Pace(NEVER, NEVER, Duration.ofMillis(10));
    /** A race ends as soon as it is lost, so its length costs nothing where there is a fault to find. */
    static final Pace RACING = new Pace(NEVER, NEVER, Duration.ofSeconds(20));
    static final Pace IMPATIENT = new Pace(Duration.ofSeconds(2), NEVER, Duration.ofMillis(10));

    /** @param contract makes a new instance of the plug-in each time */
    static Outcomes of(Supplier<Contract> contract, Pace pace) {
        return new Outcomes(Examination.of(contract.get(), contract::get, pace));
    }

    /** Waits until the checks give up on this thread. */
    static void hang() {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }

    /** Asserts that these checks failed and no other, and that every finding explains itself. */
    Outcomes failedOnly(Check... checks) {
        assertEquals(List.of(checks), findings.stream().filter(finding -> finding.result() == Result.FAILED)
                .map(Finding::check).toList(), findings.toString());
        for (Finding finding : findings) {
            assertFalse(finding.detail().isBlank(), finding.toString());
            assertEquals(finding.result() == Result.FAILED, !finding.remedy().isBlank(), finding.toString());
        }
        return this;
    }

    Outcomes failed(Check check, String words) {
        return has(check, Result.FAILED, words);
    }

    /** Asserts that nothing failed, and that the checks on ordinary input were really made. */
    Outcomes sound() {
        List.of(Check.OUTPUTS, Check.REPEATABLE, Check.THREAD_SAFE, Check.INPUT_UNCHANGED)
                .forEach(check -> has(check, Result.PASSED, ""));
        return failedOnly();
    }

    Outcomes has(Check check, Result result, String words) {
        assertTrue(findings.stream().anyMatch(finding -> finding.check() == check && finding.result() == result
                && finding.detail().contains(words)), findings.toString());
        return this;
    }
}
