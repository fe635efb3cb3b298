package org.graunt.core.simulation;

import java.util.Arrays;

/**
 * One strand's rates on a block of paths, as the bits of floats, with each cell's range. It is filled from position 0,
 * and used again for the next block.
 */
final class PathBlock {
    private final int[][] bits;
    private final int[] lows;
    private final int[] highs;

    PathBlock(int paths, int cells) {
        bits = new int[paths][cells];
        lows = new int[cells];
        highs = new int[cells];
    }

    /** Sets a path's rates; false if one is negative, not a number or beyond a float. */
    boolean set(int position, double[] rates) {
        if (position == 0) {
            Arrays.fill(lows, Integer.MAX_VALUE);
            Arrays.fill(highs, 0);
        }
        return convert(rates, bits[position], lows, highs);
    }

    private static boolean convert(double[] rates, int[] path, int[] lows, int[] highs) {
        int signs = 0;
        for (int i = 0; i < path.length; i++) {
            // Adding zero turns a negative zero positive.
            int rate = Float.floatToRawIntBits((float) rates[i] + 0f);
            path[i] = rate;
            // An exponent of all ones, which marks infinity and NaN, carries into the sign bit.
            signs |= rate | (rate + 0x00800000);
            // One less, modulo 2^31, puts a zero above every positive rate.
            lows[i] = Math.min(lows[i], (rate - 1) & Integer.MAX_VALUE);
            highs[i] = Math.max(highs[i], rate);
        }
        return signs >= 0;
    }

    int[] bits(int position) {
        return bits[position];
    }

    int lowestPositive(int cell) {
        return lows[cell] + 1;
    }

    int highest(int cell) {
        return highs[cell];
    }
}
