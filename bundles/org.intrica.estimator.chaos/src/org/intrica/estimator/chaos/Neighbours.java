package org.intrica.estimator.chaos;

import java.util.Arrays;

/** Each state's nearest neighbour that is not identical to it: the earliest, if several are as near. */
final class Neighbours {
    private static final int NONE = -1;
    /** Quantised samples tie, and their rounding must not choose: it would change with the unit and the offset. */
    private static final double NEARER = 1 - 1e-9;

    private final States states;
    private final double identical;
    private final int[] nearest;
    private final double[] toBeat;

    /** Searches among the first {@code count} states. */
    Neighbours(States states, int count) {
        this.states = states;
        identical = States.IDENTICAL * states.variance();
        nearest = new int[count];
        toBeat = new double[count];
        Arrays.fill(nearest, NONE);
        Arrays.fill(toBeat, Double.POSITIVE_INFINITY);
        states.compare(count, this::row);
    }

    /** Every state meets its partners in the order of time, so a tie leaves the earlier one in place. */
    private void row(int state, int first, double[] squares, int from, int to) {
        for (int i = from; i < to; i++) {
            offer(state, first + i - from, squares[i]);
            offer(first + i - from, state, squares[i]);
        }
    }

    private void offer(int state, int partner, double square) {
        if (square < toBeat[state] && square >= identical) {
            toBeat[state] = NEARER * square;
            nearest[state] = partner;
        }
    }

    /** The mean log distance in SDs, so many steps later, of the pairs that differ then; NaN if none do. */
    double divergence(int steps) {
        double sd = Math.sqrt(states.variance());
        // One logarithm of the product, whose exponent is kept apart, spares one for every pair.
        double product = 1;
        long exponent = 0;
        int pairs = 0;
        for (int state = 0; state < nearest.length; state++) {
            double distance = nearest[state] == NONE ? 0 : states.distance(state + steps, nearest[state] + steps);
            if (distance * distance >= identical) {
                product *= distance;
                pairs++;
                if (product < 0x1p-500 || product > 0x1p500) {
                    exponent += Math.getExponent(product);
                    product = Math.scalb(product, -Math.getExponent(product));
                }
            }
        }
        return (StrictMath.log(product) + exponent * StrictMath.log(2)) / pairs - StrictMath.log(sd);
    }
}
