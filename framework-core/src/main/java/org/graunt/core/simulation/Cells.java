package org.graunt.core.simulation;

/** Some numbers of each path, of which only moments and histograms are kept. */
interface Cells {
    /** How many histograms they need. */
    int size();

    /** How many moments they need, which is at least their {@link #size()}. */
    int momentCount();

    /** Notes a path at a position in a block. */
    void note(PathSource.Path path, Scratch scratch, PathBlock block, int position, Moments moments);

    /** One thread's arrays to work in, each as long as any cells' moments. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Scratch(double[] values, double[] spare) {}
}
