package org.graunt.plugin.ensemble.reconciliation;

import java.util.Arrays;

/** Shares out the gap between an all-cause forecast and the sum of the causes, at one age in one year. */
@FunctionalInterface
interface Reconciliation {
    /** The causes close the whole gap, in proportion. */
    Reconciliation TOP_DOWN = inProportion(1);

    /** The causes and the total each close half. */
    Reconciliation HALF_WAY = inProportion(0.5);

    /**
     * How far each log rate moves for a gap of 1 in the logs: the causes', and last the total's.
     *
     * @param shares the causes' shares of their sum
     */
    double[] moves(double[] shares);

    private static Reconciliation inProportion(double closedByCauses) {
        return shares -> {
            double[] moves = new double[shares.length + 1];
            Arrays.fill(moves, closedByCauses);
            moves[shares.length] = closedByCauses - 1;
            return moves;
        };
    }
}
