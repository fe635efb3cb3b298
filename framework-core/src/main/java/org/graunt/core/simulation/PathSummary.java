package org.graunt.core.simulation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** What is kept of a range of paths: summaries of their rates and cash flows, and all of their figures. */
public final class PathSummary implements Serializable {
    private static final long serialVersionUID = 1L;

    final int firstPath;
    final RateHistograms[] histograms;
    final Moments[] moments;

    /** By strand, figure and path. */
    final double[][][] figures;

    PathSummary(int firstPath, int paths, List<Cells> cells, int[] figureCounts) {
        this.firstPath = firstPath;
        this.histograms =
                cells.stream().map(each -> new RateHistograms(each.size())).toArray(RateHistograms[]::new);
        this.moments = Moments.none(cells);
        this.figures = Arrays.stream(figureCounts)
                .mapToObj(count -> new double[count][paths])
                .toArray(double[][][]::new);
    }

    /** A strand's figures, by figure and path. */
    public double[][] figures(int strand) {
        return figures[strand];
    }

    void merge(PathSummary part) {
        for (int s = 0; s < histograms.length; s++) {
            histograms[s].merge(part.histograms[s]);
            moments[s].add(part.moments[s]);
        }
        for (int s = 0; s < figures.length; s++) {
            for (int f = 0; f < figures[s].length; f++) {
                System.arraycopy(
                        part.figures[s][f], 0, figures[s][f], part.firstPath - firstPath, part.figures[s][f].length);
            }
        }
    }
}
