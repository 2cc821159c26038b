package org.intrica.study.classify;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.intrica.api.model.Weights;
import org.intrica.core.Hashes;
import org.intrica.study.measure.Engine;
import org.intrica.validation.Adjusted;
import org.intrica.validation.Cases;
import org.intrica.validation.FeatureLearner;
import org.intrica.validation.Fold;
import org.intrica.validation.FoldResult;
import org.intrica.validation.Folds;
import org.intrica.validation.Learner;
import org.intrica.validation.Permutations;
import org.intrica.validation.RecordingLearner;
import org.intrica.validation.Scheme;
import org.intrica.validation.Seeds;
import org.intrica.validation.Selection;

/** Cuts the validation of one setup into fits. The cuts depend on neither the threads nor the cluster. */
final class Fits {
    private static final int MOST_QUICK_FITS = 64;

    private final Setup setup;
    private final Cases cases;
    private final long seed;
    private final String key;

    Fits(Setup setup, long seed) {
        this.setup = setup;
        this.cases = setup.problem().cases();
        this.seed = seed;
        this.key = Hashes.of(bytes -> {
            DataOutputStream out = new DataOutputStream(bytes);
            out.writeChars(String.join("\n", setup.model().fingerprint(), Arrays.toString(cases.classes()),
                    Arrays.toString(cases.subjects()), Long.toString(seed)));
            writeData(setup.learner(), out);
        });
    }

    /** Runs of folds, which give their results in order. */
    List<Fit<List<FoldResult>>> folds(Scheme scheme, List<Fold> folds) {
        return runs(folds.size()).stream().map(run -> folds(scheme, folds, run, true)).toList();
    }

    /** All folds at once, without scores of the training rows. */
    Fit<List<FoldResult>> combination(Scheme scheme, List<Fold> folds) {
        return folds(scheme, folds, new Run(0, folds.size()), false);
    }

    private Fit<List<FoldResult>> folds(Scheme scheme, List<Fold> folds, Run run, boolean scoreTraining) {
        return new Fit<>(run.of("fold") + " of " + setup.title(), run.size(), effort() * run.size(),
                String.join(" ", key, scheme.toString(), run.of("fold"), Boolean.toString(scoreTraining)),
                () -> run.numbers().mapToObj(i ->
                        FoldResult.of(setup.learner(), cases, folds.get(i), Seeds.of(seed, i), scoreTraining)).toList(),
                FoldNumbers::pack, FoldNumbers::unpack);
    }

    /** Runs of shuffles, which give their AUCs in order. */
    List<Fit<double[]>> shuffles(Permutations test) {
        int folds = Folds.of(test.scheme(), cases, seed).size();
        return runs(test.count() + 1).stream().map(run -> new Fit<double[]>(run.of("shuffle") + " of " + setup.title(),
                run.size(), effort() * folds * run.size(), String.join(" ", key, test.toString(), run.of("shuffle")),
                () -> run.numbers().mapToDouble(i -> test.run(i, setup.learner(), cases, seed)).toArray(),
                aucs -> Weights.NONE.with("auc", aucs), kept -> kept.get("auc"))).toList();
    }

    /** The fit to all rows, which gives its weights. */
    Fit<Weights> whole() {
        return new Fit<>("the whole fit of " + setup.title(), 1, effort(), key + " all",
                () -> setup.learner().fit(cases, IntStream.range(0, cases.size()).toArray(), seed).weights(),
                weights -> weights, weights -> weights);
    }

    private double effort() {
        return setup.learner().effort(cases.size());
    }

    private List<Run> runs(int count) {
        int runs = Double.isInfinite(effort()) ? count : Math.min(count, MOST_QUICK_FITS);
        return IntStream.range(0, runs).mapToObj(i ->
                new Run((int) ((long) count * i / runs), (int) ((long) count * (i + 1) / runs))).toList();
    }

    private record Run(int from, int to) {
        int size() {
            return to - from;
        }

        IntStream numbers() {
            return IntStream.range(from, to);
        }

        String of(String unit) {
            return size() == 1 ? unit + " " + to : unit + "s " + (from + 1) + " to " + to;
        }
    }

    /** All that a learner learns from. Its settings are in the model's fingerprint. */
    private static void writeData(Learner learner, DataOutputStream out) throws IOException {
        out.writeUTF(learner.getClass().getSimpleName());
        if (learner instanceof RecordingLearner<?> onRecordings) {
            out.writeChars(onRecordings.inputs().stream().map(Engine::hash).toList().toString());
        } else if (learner instanceof Selection selection) {
            writeData(selection.learner(), out);
        } else if (learner instanceof Adjusted adjusted) {
            out.writeChars(Arrays.deepToString(adjusted.covariates()));
            writeData(adjusted.learnerOn().apply(adjusted.table()), out);
        } else {
            FeatureLearner<?> onFeatures = (FeatureLearner<?>) learner;
            out.writeChars(Arrays.toString(onFeatures.features()));
            for (double[] row : onFeatures.table()) {
                for (int feature : onFeatures.features()) {
                    out.writeDouble(row[feature]);
                }
            }
        }
    }
}
