package org.graunt.core.simulation;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A histogram of {@value #BINS} bins for each cell, whose contents do not depend on the order of the values.
 *
 * <p>A rate is binned by the leading bits of its {@code float} form, which is close to a logarithmic scale. A cell's
 * bins are the narrowest, in powers of two, that span its values; when a value falls outside, neighbours are merged. A
 * quantile is off by less than one bin: at most 1/64 of the distance between the logs of the cell's smallest and
 * largest positive values, plus 2e-7 for rounding. Zeros are counted apart.
 */
final class RateHistograms implements Serializable {
    static final int BINS = 256;

    private static final long serialVersionUID = 1L;
    private static final int BINS_IN_A_CACHE_LINE = 32;
    private static final int MASK = BINS - 1;
    private static final int STRIPE = 128;

    private final Stripe[] stripes;

    RateHistograms(int cells) {
        this.stripes = new Stripe[(cells + STRIPE - 1) / STRIPE];
        Arrays.setAll(stripes, s -> new Stripe(Math.min(STRIPE, cells - s * STRIPE)));
    }

    /** Adds the first {@code paths} paths of a block. Threads may add at once. Returns what {@link PathBlock#findRanges} does. */
    int add(PathBlock block, int paths) {
        for (int s = 0; s < stripes.length; s++) {
            int invalid = block.findRanges(s * STRIPE, s * STRIPE + stripes[s].width, paths);
            if (invalid >= 0) {
                return invalid;
            }
            stripes[s].add(block, paths, s * STRIPE);
        }
        return -1;
    }

    void merge(RateHistograms other) {
        for (int s = 0; s < stripes.length; s++) {
            stripes[s].merge(other.stripes[s]);
        }
    }

    /** A cell's quantiles of type 7 at rising probabilities, with the values in a bin taken as evenly spread. */
    void quantiles(int cell, int paths, double[] probabilities, double[] into) {
        Ranks ranks = ranks(cell, paths);
        for (int q = 0; q < probabilities.length; q++) {
            into[q] = ranks.quantile(paths, probabilities[q]);
        }
    }

    /** A cell's values in order, for one thread. */
    Ranks ranks(int cell, int paths) {
        return stripes[cell / STRIPE].new Walk(cell % STRIPE, paths);
    }

    /** A sample's values in rising order. */
    interface Ranks {
        double orderStatistic(int rank);

        /** The quantile of type 7 of so many values. */
        default double quantile(int count, double probability) {
            double rank = (count - 1) * probability;
            int below = (int) rank;
            double low = orderStatistic(below);
            return rank == below ? low : low + (rank - below) * (orderStatistic(below + 1) - low);
        }
    }

    /** Neighbouring cells under one lock, few enough for their bins to stay in the processor's cache. */
    private static final class Stripe implements Serializable {
        private static final long serialVersionUID = 1L;

        /** Empty while there are only zeros, as in the premiums of a pension. */
        private char[] counts = new char[0];

        /** The counts' upper 16 bits, empty until one needs them. Short counts halve the traffic to memory. */
        private char[] carries = new char[0];

        private final int width;
        private final int[] zeros;
        private final int[] shift;
        private final int[] min;
        private final int[] max;

        /** Of no meaning; see {@link #fetch}. */
        @SuppressWarnings("UnusedVariable")
        private int fetched;

        Stripe(int width) {
            this.width = width;
            zeros = new int[width];
            shift = new int[width];
            min = new int[width];
            max = new int[width];
            Arrays.fill(min, Integer.MAX_VALUE);
        }

        synchronized void add(PathBlock block, int paths, int offset) {
            fetch();
            for (int c = 0; c < width; c++) {
                if (block.highest(offset + c) > 0) {
                    cover(
                            c,
                            Float.floatToRawIntBits(block.lowestPositive(offset + c, paths)),
                            Float.floatToRawIntBits(block.highest(offset + c)));
                }
            }
            int p = 0;
            for (; p + 4 <= paths; p += 4) {
                countFour(block.values(p), block.values(p + 1), block.values(p + 2), block.values(p + 3), offset);
            }
            for (; p < paths; p++) {
                for (int c = 0; c < width; c++) {
                    count(c, shift[c], Float.floatToRawIntBits(block.values(p)[offset + c]));
                }
            }
        }

        /** Reads the bins in order, which brings them into the cache far sooner than counting into them at random would. */
        private void fetch() {
            int sum = 0;
            for (int bin = 0; bin < counts.length; bin += BINS_IN_A_CACHE_LINE) {
                sum += counts[bin];
            }
            fetched = sum;
        }

        /** All four values are read before any is counted, so that the processor can work on them side by side. */
        private void countFour(float[] first, float[] second, float[] third, float[] fourth, int offset) {
            for (int c = 0; c < width; c++) {
                int one = Float.floatToRawIntBits(first[offset + c]);
                int two = Float.floatToRawIntBits(second[offset + c]);
                int three = Float.floatToRawIntBits(third[offset + c]);
                int four = Float.floatToRawIntBits(fourth[offset + c]);
                int own = shift[c];
                count(c, own, one);
                count(c, own, two);
                count(c, own, three);
                count(c, own, four);
            }
        }

        private void count(int c, int ownShift, int bits) {
            int bin = c * BINS + ((bits >> ownShift) & MASK);
            if (bits <= 0) {
                zeros[c]++;
            } else if (++counts[bin] == 0) {
                carry(bin);
            }
        }

        private void carry(int bin) {
            set(bin, get(bin) + (1 << Character.SIZE));
        }

        private int get(int bin) {
            return carries.length == 0 ? counts[bin] : carries[bin] << Character.SIZE | counts[bin];
        }

        private void set(int bin, int count) {
            if (count > Character.MAX_VALUE && carries.length == 0) {
                carries = new char[counts.length];
            }
            counts[bin] = (char) count;
            if (carries.length > 0) {
                carries[bin] = (char) (count >>> Character.SIZE);
            }
        }

        private void raise(int c, int bin, int count) {
            int at = c * BINS + (bin & MASK);
            set(at, get(at) + count);
        }

        /** Widens a cell's bins until they span these values too. Bins lie on a ring, so none has to move otherwise. */
        private void cover(int c, int low, int high) {
            if (counts.length == 0) {
                counts = new char[width * BINS];
            }
            int newMin = Math.min(min[c], low);
            int newMax = Math.max(max[c], high);
            int newShift = shift[c];
            while ((newMax >> newShift) - (newMin >> newShift) >= BINS) {
                newShift++;
            }
            if (newShift > shift[c] && max[c] > 0) {
                int[] old = new int[BINS];
                for (int bin = 0; bin < BINS; bin++) {
                    old[bin] = get(c * BINS + bin);
                    set(c * BINS + bin, 0);
                }
                for (int bin = min[c] >> shift[c]; bin <= max[c] >> shift[c]; bin++) {
                    raise(c, bin >> (newShift - shift[c]), old[bin & MASK]);
                }
            }
            min[c] = newMin;
            max[c] = newMax;
            shift[c] = newShift;
        }

        synchronized void merge(Stripe other) {
            for (int c = 0; c < width; c++) {
                zeros[c] += other.zeros[c];
                if (other.max[c] > 0) {
                    cover(c, other.min[c], other.max[c]);
                    for (int bin = other.min[c] >> other.shift[c]; bin <= other.max[c] >> other.shift[c]; bin++) {
                        raise(c, bin >> (shift[c] - other.shift[c]), other.get(c * BINS + (bin & MASK)));
                    }
                }
            }
        }

        /** A place in one cell's bins, which moves to each rank asked for. */
        final class Walk implements Ranks {
            private final int c;
            private final int paths;
            private int bin;
            private int before;

            Walk(int c, int paths) {
                this.c = c;
                this.paths = paths;
                this.bin = min[c] >> shift[c];
                this.before = zeros[c];
            }

            @Override
            public double orderStatistic(int rank) {
                if (rank < zeros[c]) {
                    return 0;
                }
                if (rank == zeros[c] || rank == paths - 1) {
                    return Float.intBitsToFloat(rank == zeros[c] ? min[c] : max[c]);
                }
                while (rank < before) {
                    before -= count(--bin);
                }
                while (rank >= before + count(bin)) {
                    before += count(bin++);
                }
                double low = Float.intBitsToFloat(Math.max(bin << shift[c], min[c]));
                double high = Float.intBitsToFloat(Math.min(((bin + 1) << shift[c]) - 1, max[c]));
                return low + (high - low) * (rank - before + 0.5) / count(bin);
            }

            private int count(int at) {
                return get(c * BINS + (at & MASK));
            }
        }
    }
}
