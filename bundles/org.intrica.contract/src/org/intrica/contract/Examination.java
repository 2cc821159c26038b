package org.intrica.contract;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Takes one extension through its contract. */
final class Examination {
    private static final List<Check> ON_ORDINARY_INPUT = List.of(Check.OUTPUTS, Check.REPEATABLE, Check.THREAD_SAFE);
    private static final String KEEP_NO_STATE = "Keep nothing from one call to the next, return new arrays each time, "
            + "and seed any random numbers within the call.";

    private final Contract contract;
    private final Callable<Contract> ofNewInstance;
    private final Pace pace;
    private final Deadline deadline;
    private final Map<Check, Finding> findings = new EnumMap<>(Check.class);
    private final List<Made> firsts = new ArrayList<>();
    private int size;
    private int loans;
    private boolean hung;

    private record Made(Call call, Returned returned, Answer answer) { }

    private Examination(Contract contract, Callable<Contract> ofNewInstance, Pace pace, Deadline deadline) {
        this.contract = contract;
        this.ofNewInstance = ofNewInstance;
        this.pace = pace;
        this.deadline = deadline;
    }

    /**
     * A finding for each check of the contract.
     *
     * @param ofNewInstance the same contract for an instance that has seen no input
     */
    static List<Finding> of(Contract contract, Callable<Contract> ofNewInstance, Pace pace) {
        try (Deadline deadline = new Deadline(pace.limit())) {
            return new Examination(contract, ofNewInstance, pace, deadline).run();
        }
    }

    private List<Finding> run() {
        List<Hardship> hardships;
        try {
            Optional<String> lack = makeOrdinaryCalls();
            hardships = watched(() -> contract.hardships(size));
            lack.ifPresentOrElse(reason -> ON_ORDINARY_INPUT.forEach(check -> skip(check, reason)),
                    this::checkOrdinaryCalls);
        } catch (Breach e) {
            findings.put(Check.OUTPUTS, Finding.failed(Check.OUTPUTS, e));
            skip(Check.BEHAVIOUR, "the other checks need it to work on ordinary input");
            return List.copyOf(findings.values());
        }
        hardships.forEach(this::endure);
        if (hasPassed(Check.REPEATABLE) && hasPassed(Check.THREAD_SAFE) && !hung) {
            check(Check.REPEATABLE, () -> {
                repeat(firsts.get(0).call(), firsts.get(0), "after difficult input");
                return findings.get(Check.REPEATABLE).detail();
            });
        }
        if (!hung) {
            firsts.forEach(first -> release(first.returned()));
        }
        findings.putIfAbsent(Check.INPUT_UNCHANGED, loans == 0
                ? Finding.notApplicable(Check.INPUT_UNCHANGED, "no call ended")
                : Finding.passed(Check.INPUT_UNCHANGED, "after each of " + loans + " calls"));
        return List.copyOf(findings.values());
    }

    /** Returns why there is no result to compare, if so. */
    private Optional<String> makeOrdinaryCalls() {
        for (size = 0; true; size++) {
            firsts.clear();
            watched(() -> contract.ordinary(size)).forEach(call -> firsts.add(make(call)));
            if (firsts.stream().anyMatch(first -> first.answer().emptyBecause().isEmpty())) {
                return Optional.empty();
            }
            if (size + 1 == contract.sizes()) {
                return Optional.of(firsts.isEmpty() ? contract.lack() : "it gives no result on "
                        + firsts.get(0).call().input() + " (" + firsts.get(0).answer().emptyBecause().orElse("") + ")");
            }
        }
    }

    private void checkOrdinaryCalls() {
        check(Check.REPEATABLE, this::repeatAll);
        if (hasPassed(Check.REPEATABLE)) {
            check(Check.THREAD_SAFE, this::race);
        } else {
            skip(Check.THREAD_SAFE, "it is not repeatable even on one thread");
        }
        check(Check.OUTPUTS, () -> {
            // A race that was lost may have spoilt what the first calls returned.
            firsts.forEach(first -> verify(first.call()));
            return "on " + inputs(firsts.stream().map(Made::call).toList());
        });
    }

    private String repeatAll() {
        Made last = firsts.get(firsts.size() - 1);
        repeat(last.call(), last, "a second time");
        for (Made first : firsts) {
            during("on " + first.call().input() + ", when its result was read again after other calls", () -> {
                first.returned().look().get().requireSameAs(first.answer(), KEEP_NO_STATE);
                return first;
            });
            repeat(first.call(), first, "after other input");
        }
        // What an instance remembers of its very first input shows only beside one that began with another.
        repeat(watched(() -> ofNewInstance.call().ordinary(size)).get(firsts.size() - 1), last, "with a new instance");
        return "the same bits at once, after other input and from a new instance";
    }

    private void repeat(Call call, Made first, String when) {
        during("on " + call.input() + " " + when, () -> {
            call.answer().requireSameAs(first.answer(), KEEP_NO_STATE);
            return first;
        });
    }

    private String race() {
        List<Race.Lap> calls = firsts.stream()
                .map(first -> new Race.Lap(first.call().input(), first.call()::answer, first.answer())).toList();
        long overlaps = Race.run(calls, pace);
        if (contract.sharesReturned()) {
            Made first = firsts.stream().filter(each -> each.answer().emptyBecause().isEmpty()).findFirst()
                    .orElseThrow();
            overlaps += Race.run(List.of(new Race.Lap("one view of " + first.call().input(),
                    first.returned().look()::get, first.answer())), pace);
        }
        return "the same bits in " + overlaps + " overlapping calls on " + Race.THREADS + " threads";
    }

    private void endure(Hardship hardship) {
        if (hardship.calls().isEmpty()) {
            skip(hardship.check(), hardship.remark());
            return;
        }
        check(hardship.check(), () -> {
            long declined = hardship.calls().stream().map(this::verify).filter(each -> each.emptyBecause().isPresent())
                    .count();
            return "on " + inputs(hardship.calls())
                    + (declined == 0 ? "" : "; " + declined + " of these gave a reason in place of a result")
                    + (hardship.remark().isEmpty() ? "" : "; " + hardship.remark());
        });
    }

    private Answer verify(Call call) {
        Made made = make(call);
        return during("on " + call.input(), () -> {
            try {
                made.returned().verify().run();
                return made.answer();
            } finally {
                made.returned().release().run();
            }
        });
    }

    private Made make(Call call) {
        Loan loan = new Loan();
        Made made = during("on " + call.input(), () -> {
            Returned returned = call.work().run(loan);
            return new Made(call, returned, returned.look().get());
        });
        loans++;
        loan.change().ifPresent(change -> findings.putIfAbsent(Check.INPUT_UNCHANGED, Finding.failed(
                Check.INPUT_UNCHANGED, new Breach(change, "Work on a copy: others use the same input.")
                        .when("on " + call.input()))));
        return made;
    }

    private void release(Returned returned) {
        try {
            watched(Executors.callable(returned.release()));
        } catch (Breach e) {
            findings.put(Check.OUTPUTS, Finding.failed(Check.OUTPUTS, e.when("as it was closed")));
        }
    }

    private <T> T during(String circumstance, Callable<T> work) {
        try {
            return watched(work);
        } catch (Breach e) {
            throw e.when(circumstance);
        }
    }

    private <T> T watched(Callable<T> work) {
        return deadline.get(work, contract.remedy());
    }

    /** Runs a check, which returns what it tried. */
    private void check(Check check, Supplier<String> work) {
        if (hung) {
            skip(check, "an earlier call hangs and cannot be stopped");
            return;
        }
        try {
            findings.put(check, Finding.passed(check, work.get()));
        } catch (Breach e) {
            hung = e.isHang();
            findings.put(check, Finding.failed(check, e));
        }
    }

    private void skip(Check check, String reason) {
        findings.put(check, Finding.notApplicable(check, reason));
    }

    private boolean hasPassed(Check check) {
        return findings.get(check).result() == Finding.Result.PASSED;
    }

    private static String inputs(List<Call> calls) {
        List<String> inputs = calls.stream().map(Call::input).distinct().toList();
        return inputs.size() <= 2 ? String.join(" and ", inputs)
                : inputs.get(0) + " and " + (calls.size() - 1) + " other inputs";
    }
}
