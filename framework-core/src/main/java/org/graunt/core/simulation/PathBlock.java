package org.graunt.core.simulation;

import java.util.Arrays;

/**
 * Some cells' values on a block of paths, as floats, with room for each cell's range. It is used again for the next block.
 */
final class PathBlock {
    private final float[][] values;
    private final float[] lows;
    private final float[] highs;

    PathBlock(int paths, int cells) {
        values = new float[paths][cells];
        lows = new float[cells];
        highs = new float[cells];
    }

    void set(int position, double[] path) {
        float[] into = values[position];
        for (int i = 0; i < into.length; i++) {
            into[i] = (float) path[i];
        }
    }

    /**
     * Finds the ranges of some cells on the first paths. Returns the position of a path with a value that is negative, not a
     * number or beyond a float, or -1 if there is none.
     */
    int findRanges(int from, int to, int paths) {
        Arrays.fill(lows, from, to, Float.POSITIVE_INFINITY);
        Arrays.fill(highs, from, to, 0);
        for (int position = 0; position < paths; position++) {
            widen(values[position], lows, highs, from, to);
        }
        for (int cell = from; cell < to; cell++) {
            if (!(isValid(lows[cell]) && isValid(highs[cell]))) {
                int position = 0;
                while (isValid(values[position][cell])) {
                    position++;
                }
                return position;
            }
        }
        return -1;
    }

    private static void widen(float[] path, float[] lows, float[] highs, int from, int to) {
        for (int i = from; i < to; i++) {
            lows[i] = Math.min(lows[i], path[i]);
            highs[i] = Math.max(highs[i], path[i]);
        }
    }

    private static boolean isValid(float value) {
        return value >= 0 && value < Float.POSITIVE_INFINITY;
    }

    float[] values(int position) {
        return values[position];
    }

    /** The least value above zero among the first paths. */
    float lowestPositive(int cell, int paths) {
        if (lows[cell] > 0) {
            return lows[cell];
        }
        float lowest = highs[cell];
        for (int position = 0; position < paths; position++) {
            if (values[position][cell] > 0) {
                lowest = Math.min(lowest, values[position][cell]);
            }
        }
        return lowest;
    }

    float highest(int cell) {
        return highs[cell];
    }
}
