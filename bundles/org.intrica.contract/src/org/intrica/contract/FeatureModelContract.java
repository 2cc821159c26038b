package org.intrica.contract;

import java.util.List;
import java.util.SplittableRandom;
import org.intrica.api.estimate.Epoch;
import org.intrica.api.model.FeatureModel;

/** A model on features gets tables that are scaled as the host scales them. */
record FeatureModelContract(Fitting<double[]> fitting) implements Contract {
    /** Makes a cell from a normal deviate. */
    @FunctionalInterface
    private interface Cells {
        double of(int row, int column, double noise);
    }

    static <P extends Record> FeatureModelContract of(FeatureModel<P> model, P settings) {
        return new FeatureModelContract(new Fitting<>(training -> model.fit(training, settings),
                weights -> model.restore(weights, settings), (loan, row) -> loan.of(row)));
    }

    @Override
    public String remedy() {
        return Fitting.REMEDY;
    }

    @Override
    public List<Call> ordinary(int size) {
        return List.of(call("40 rows of 2 classes", 40, 4, 2, (row, column, noise) -> noise + row % 2),
                call("40 other rows", 40, 4, 2, (row, column, noise) -> noise * noise - row % 2 * column),
                call("30 rows of 3 classes", 30, 3, 3, (row, column, noise) -> noise + (row % 3 == column ? 2 : 0)));
    }

    @Override
    public List<Hardship> hardships(int size) {
        return List.of(new Hardship(Check.FLAT, List.of(
                        call("a constant feature", 20, 3, 2, (row, column, noise) -> column * (noise + row % 2)),
                        call("features that are all constant", 8, 2, 2, (row, column, noise) -> 0),
                        call("features that are constant in each class", 8, 2, 2, (row, column, noise) -> row % 2))),
                new Hardship(Check.SHORT, List.of(call("2 rows a class", 4, 2, 2, (row, column, noise) -> noise),
                        call("a class of one row", 3, 2, 2, (row, column, noise) -> noise),
                        call("a single feature", 12, 1, 2, (row, column, noise) -> noise + row % 2))),
                Hardship.notApplicable(Check.NON_FINITE, "the host hands over finite features only"),
                new Hardship(Check.AWKWARD, List.of(
                        call("collinear features", 20, 3, 2, (row, column, noise) -> Math.sin(row) * (column + 1)),
                        call("more features than rows", 10, 60, 2, (row, column, noise) -> noise + row % 2),
                        call("classes that lie far apart", 20, 2, 2, (row, column, noise) -> noise + row % 2 * 1e3),
                        call("an outlier", 20, 2, 2, (row, column, noise) -> row == 0 ? 1e6 : noise))));
    }

    private Call call(String input, int rows, int columns, int classCount, Cells cells) {
        SplittableRandom random = new SplittableRandom(input.hashCode());
        double[][] table = new double[rows][columns];
        for (int column = 0; column < columns; column++) {
            double[] values = new double[rows];
            for (int row = 0; row < rows; row++) {
                values[row] = cells.of(row, column, random.nextGaussian());
            }
            Epoch spread = Epoch.of(values, 1);
            for (int row = 0; row < rows && !spread.isFlat(); row++) {
                table[row][column] = (values[row] - spread.mean()) / spread.populationSd();
            }
        }
        return fitting.call(input, List.of(table), classCount);
    }
}
