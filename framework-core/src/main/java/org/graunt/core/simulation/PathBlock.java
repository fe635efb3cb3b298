package org.graunt.core.simulation;

import java.util.Arrays;

/**
 * Some cells' values on a block of paths, as floats, with each cell's range. It is filled from position 0, and used again
 * for the next block.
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
        if (position == 0) {
            Arrays.fill(lows, Float.POSITIVE_INFINITY);
            Arrays.fill(highs, 0);
        }
        narrow(path, values[position]);
        widenRanges(values[position], lows, highs);
    }

    private static void narrow(double[] path, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = (float) path[i];
        }
    }

    private static void widenRanges(float[] path, float[] lows, float[] highs) {
        for (int i = 0; i < path.length; i++) {
            lows[i] = Math.min(lows[i], path[i]);
            highs[i] = Math.max(highs[i], path[i]);
        }
    }

    /** The position of a path with a value that is negative, not a number or beyond a float; -1 if there is none. */
    int invalidPath() {
        for (int cell = 0; cell < lows.length; cell++) {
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
