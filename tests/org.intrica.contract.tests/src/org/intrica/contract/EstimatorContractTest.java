package org.intrica.contract;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.intrica.api.NoSettings;
import org.intrica.api.estimate.Epoch;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.estimate.Estimator;
import org.intrica.api.estimate.MultichannelEpoch;
import org.intrica.api.estimate.Results;
import org.intrica.contract.Finding.Result;
import org.intrica.testing.MadeEstimators.OfChannel;
import org.intrica.testing.MadeEstimators.OfChannels;
import org.junit.jupiter.api.Test;

class EstimatorContractTest {
    private static Outcomes check(Supplier<Estimator<NoSettings>> made, Pace pace) {
        return Outcomes.of(() -> new EstimatorContract<>(made.get(), new NoSettings(), List.of("value"), true), pace);
    }

    private static Outcomes results(Function<Epoch, Results> work) {
        return check(() -> new OfChannel(2, work), Outcomes.QUICK);
    }

    private static Outcomes value(ToDoubleFunction<Epoch> work) {
        return results(epoch -> Results.of(work.applyAsDouble(epoch)));
    }

    /** The median, by way of an array that is used again. */
    private static Results median(Epoch epoch, double[] scratch) {
        epoch.copy(0, scratch, 0, epoch.length());
        Arrays.sort(scratch, 0, epoch.length());
        return Results.of(scratch[epoch.length() / 2]);
    }

    @Test
    void soundEstimatorsPassHoweverTheyGuardTheirScratch() {
        value(epoch -> epoch.mean() / epoch.populationSd()).sound().has(Check.FLAT, Result.PASSED, "the host keeps")
                .has(Check.NON_FINITE, Result.PASSED, "2 of these gave a reason");
        double[] shared = new double[5000];
        results(epoch -> {
            synchronized (shared) {
                return median(epoch, shared);
            }
        }).sound();
        ThreadLocal<double[]> own = ThreadLocal.withInitial(() -> new double[5000]);
        results(epoch -> median(epoch, own.get())).sound();
        results(epoch -> Results.empty().with("value",
                new Estimate.Curve("Lag", new double[] {1, 2}, new double[] {epoch.mean(), Double.NaN}))).sound();
    }

    @Test
    void catchesRandomResultsAndState() {
        Random random = new Random(1);
        value(epoch -> random.nextDouble()).failedOnly(Check.REPEATABLE).failed(Check.REPEATABLE, "a second time")
                .has(Check.THREAD_SAFE, Result.NOT_APPLICABLE, "not repeatable");
        double[] stale = new double[5000];
        value(epoch -> {
            epoch.copy(0, stale, 0, epoch.length());
            return Arrays.stream(stale).sum();
        }).failedOnly(Check.REPEATABLE).failed(Check.REPEATABLE, "after other input");
    }

    @Test
    void catchesWhatAnInstanceKeepsOfItsFirstInput() {
        check(() -> {
            AtomicReference<Double> rate = new AtomicReference<>();
            return new OfChannel(2, epoch -> {
                rate.compareAndSet(null, epoch.rate());
                return Results.of(epoch.mean() * rate.get());
            });
        }, Outcomes.QUICK).failedOnly(Check.REPEATABLE).failed(Check.REPEATABLE, "new instance");
    }

    @Test
    void catchesStateThatOnlyDifficultInputSets() {
        AtomicBoolean sawShort = new AtomicBoolean();
        value(epoch -> {
            sawShort.compareAndSet(false, epoch.length() < 5);
            return sawShort.get() ? 0 : epoch.mean();
        }).failedOnly(Check.REPEATABLE).failed(Check.REPEATABLE, "after difficult input");
    }

    @Test
    void catchesACurveThatTheNextCallOverwrites() {
        double[] values = new double[1];
        results(epoch -> {
            values[0] = epoch.mean();
            return Results.empty().with("value", new Estimate.Curve("Lag", new double[1], values));
        }).failedOnly(Check.REPEATABLE).failed(Check.REPEATABLE, "read again");
    }

    @Test
    void catchesASharedScratchArray() {
        double[] shared = new double[5000];
        check(() -> new OfChannel(2, epoch -> median(epoch, shared)), Outcomes.RACING)
                .failedOnly(Check.THREAD_SAFE).failed(Check.THREAD_SAFE, "beside other calls");
    }

    @Test
    void catchesASharedSum() {
        double[] sum = new double[1];
        check(() -> new OfChannels(false, epoch -> {
            sum[0] = 0;
            IntStream.range(0, epoch.channels().size()).forEach(i -> sum[0] += epoch.channel(i).populationSd());
            return sum[0];
        }), Outcomes.RACING).failedOnly(Check.THREAD_SAFE);
    }

    /** An epoch gives out copies only, so it takes reflection to change one. */
    @Test
    void catchesAChangedEpoch() throws NoSuchFieldException {
        Field samples = Epoch.class.getDeclaredField("samples");
        samples.setAccessible(true);
        value(epoch -> {
            try {
                Arrays.sort((double[]) samples.get(epoch));
                return epoch.at(0);
            } catch (IllegalAccessException e) {
                throw new AssertionError(e);
            }
        }).failedOnly(Check.INPUT_UNCHANGED);
    }

    @Test
    void catchesNaNAndInfinityOnInputThatTheHostLetsThrough() {
        value(epoch -> Math.log(Math.abs(epoch.at(1) - epoch.at(0)))).failed(Check.FLAT, "NaN or infinite")
                .has(Check.OUTPUTS, Result.PASSED, "");
        value(epoch -> Math.exp(epoch.populationSd() / 1e3)).failedOnly(Check.AWKWARD)
                .failed(Check.AWKWARD, "times 1e9");
        value(epoch -> Double.NaN).failed(Check.OUTPUTS, "NaN or infinite");
        results(epoch -> Results.empty().with("value",
                new Estimate.Curve("Lag", new double[1], new double[] {1.0 / (epoch.length() - 2)})))
                .failedOnly(Check.SHORT).failed(Check.SHORT, "an infinity");
    }

    @Test
    void catchesAMinimumThatIsTooLow() {
        Function<Epoch, Results> tenth = epoch -> Results.of(epoch.at(9));
        check(() -> new OfChannel(9, tenth), Outcomes.QUICK).failedOnly(Check.SHORT)
                .failed(Check.SHORT, "on 9 samples").failed(Check.SHORT, "at EstimatorContractTest.java:");
        check(() -> new OfChannel(10, tenth), Outcomes.QUICK).sound();
    }

    @Test
    void catchesAnExceptionAtAnotherRateOrOnAllInput() {
        value(epoch -> Map.of(256.0, 1, 200.0, 2).get(epoch.rate())).failed(Check.AWKWARD, "at 100 Hz");
        value(epoch -> {
            throw new StackOverflowError();
        }).failedOnly(Check.OUTPUTS).has(Check.BEHAVIOUR, Result.NOT_APPLICABLE, "ordinary input");
        results(epoch -> null).failed(Check.OUTPUTS, "returned null");
    }

    @Test
    void flatChannelsAreHandedOnlyToOneThatAsksForThem() {
        ToDoubleFunction<MultichannelEpoch> inverse = epoch -> 1 / epoch.channel(0).populationSd();
        check(() -> new OfChannels(false, inverse), Outcomes.QUICK).sound();
        check(() -> new OfChannels(true, inverse), Outcomes.QUICK).failedOnly(Check.FLAT);
        check(() -> new OfChannels(false, epoch -> epoch.channel(1).mean()), Outcomes.QUICK)
                .failed(Check.AWKWARD, "a single channel");
    }

    @Test
    void catchesOutputsThatAreNotAsDeclared() {
        results(epoch -> Results.of(1).with("extra", 2)).failedOnly(Check.OUTPUTS).failed(Check.OUTPUTS, "'extra'");
        results(epoch -> Results.empty()).failedOnly(Check.OUTPUTS).failed(Check.OUTPUTS, "did not give");
    }

    @Test
    void oneWithoutAnyResultDoesNotPassForRepeatable() {
        results(epoch -> Results.undefined("no spindle")).failedOnly()
                .has(Check.REPEATABLE, Result.NOT_APPLICABLE, "no spindle");
        results(epoch -> epoch.length() < 10_000 ? Results.undefined("too few") : Results.of(epoch.mean())).sound();
    }

    @Test
    void aHangIsReportedAndTheChecksEnd() {
        check(() -> new OfChannel(2, epoch -> {
            if (epoch.length() == 2) {
                Outcomes.hang();
            }
            return Results.of(1);
        }), Outcomes.IMPATIENT).failedOnly(Check.SHORT).failed(Check.SHORT, "it hangs")
                .has(Check.AWKWARD, Result.NOT_APPLICABLE, "an earlier call hangs");
    }

    @Test
    void aHangBesideOtherCallsIsReported() {
        AtomicInteger inside = new AtomicInteger();
        check(() -> new OfChannel(2, epoch -> {
            if (inside.incrementAndGet() > 1) {
                Outcomes.hang();
            }
            Thread.yield();
            inside.decrementAndGet();
            return Results.of(1);
        }), Outcomes.IMPATIENT).failedOnly(Check.THREAD_SAFE).failed(Check.THREAD_SAFE, "it hangs");
    }
}
