package org.graunt.plugin.multinomial.coda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.graunt.api.PeriodIndex;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.checks.Percent;
import org.graunt.numerics.checks.WorstChecks;

/** Takes components out of centred log-ratios, by singular value decomposition of what is left. Not thread-safe. */
final class CodaComponents {
    /** The mark of the survivors' parameters, which have no cause or age. */
    private static final String SURVIVORS = "-survivors";

    /** Yearly steps of this size, in logs, compound over 30 years to a factor of about 100 at the edge of a 90% interval. */
    private static final double RESTLESS = 0.3;

    private final Grid grid;
    private final int[] years;
    private final List<CodaFit.Component> signs;
    private final double[] weights;
    private final double[] alpha;
    private final RealMatrix left;
    private final double totalSquares;
    private final List<CodaFit.Component> components = new ArrayList<>();
    private final Findings.Builder found = Findings.builder();
    private final WorstChecks swings = new WorstChecks();
    private int freeParameters;

    /**
     * Centres each year's logs on their weighted mean, and takes out α, each part's mean over the years.
     *
     * @param years the positions of the years with data
     * @param logs by such year and then part
     * @param weights by part, with a sum of 1
     * @param signs components for the new ones to agree with in sign; if empty, each index ends above its start
     */
    CodaComponents(Grid grid, int[] years, double[][] logs, double[] weights, List<CodaFit.Component> signs) {
        double[][] logRatios = Arrays.stream(logs)
                .map(year -> {
                    double centre = MathArrays.linearCombination(weights, year);
                    return Arrays.stream(year).map(log -> log - centre).toArray();
                })
                .toArray(double[][]::new);
        this.weights = weights;
        this.grid = grid;
        this.years = years;
        this.signs = signs;
        this.alpha = new double[logRatios[0].length];
        this.left = MatrixUtils.createRealMatrix(years.length, alpha.length);
        for (int part = 0; part < alpha.length; part++) {
            for (double[] year : logRatios) {
                alpha[part] += year[part] / years.length;
            }
            for (int t = 0; t < years.length; t++) {
                left.setEntry(t, part, logRatios[t][part] - alpha[part]);
            }
            found.parameter(label("alpha", part).is(alpha[part]));
        }
        this.totalSquares = squaresLeft();
        this.freeParameters = alpha.length - 1;
    }

    /** The first step: indices that move all parts. */
    void extractCommon(int rank) {

        for (int k = 0; k < rank; k++) {
            String number = k == 0 ? "" : "-" + (k + 1);
            extract(Label.of("common-kappa" + number), "common-beta" + number, 0, alpha.length);
        }
        freeParameters += rank * (alpha.length - 1 + years.length - 1 - rank);
        reportExplained("explained-by-common");
    }

    /** The second step: one index for each cause, and one for the survivors. */
    void extractByCause() {
        int ages = grid.ageCount();
        int freeYears = years.length - 1 - components.size();
        for (int cause = 0; cause < grid.causeCount(); cause++) {

            extract(Label.of("kappa").withCause(grid.causes().get(cause)), "beta", cause * ages, ages);
        }
        extract(Label.of("kappa" + SURVIVORS), "beta", alpha.length - 1, 1);
        freeParameters += grid.causeCount() * (ages - 1 + freeYears) + freeYears;
        reportExplained("explained");
    }

    /** The index is the leading singular vector of the weighted parts; each part's loading is its slope on that. */
    private void extract(Label indexLabel, String loadingName, int firstPart, int parts) {
        double[] course = new SingularValueDecomposition(weighted(firstPart, parts))
                .getU()
                .getColumn(0);
        double[] slopes = left.getSubMatrix(0, years.length - 1, firstPart, firstPart + parts - 1)
                .preMultiply(course);
        double length = MathArrays.safeNorm(slopes);
        double[] direction = length > 0 ? MathArrays.scale(1 / length, slopes) : slopes;
        double[] scores = MathArrays.scale(length, course);
        double agreement = signs.isEmpty()
                ? scores[scores.length - 1] - scores[0]
                : MathArrays.linearCombination(
                        direction, signs.get(components.size()).loadings());
        double sign = agreement < 0 ? -1 : 1;
        double[] loadings = MathArrays.scale(sign, direction);
        double stepSize = Math.sqrt(StatUtils.variance(IntStream.range(1, years.length)
                .mapToDouble(t -> scores[t] - scores[t - 1])
                .toArray()));
        for (int k = 0; k < loadings.length; k++) {
            found.parameter(label(loadingName, firstPart + k).is(loadings[k]));
            if (firstPart + k < alpha.length - 1) {
                checkSwing(label("", firstPart + k), Math.abs(loadings[k]) * stepSize);
            }
        }
        double[] values = new double[grid.yearCount()];
        Arrays.fill(values, Double.NaN);
        for (int t = 0; t < years.length; t++) {
            values[years[t]] = sign * scores[t];
            found.parameter(indexLabel.withYear(grid.years().first() + years[t]).is(values[years[t]]));
            for (int k = 0; k < loadings.length; k++) {
                left.addToEntry(t, firstPart + k, -direction[k] * scores[t]);
            }
        }
        components.add(
                new CodaFit.Component(PeriodIndex.copyOf(indexLabel, grid.years(), values), firstPart, loadings));
    }

    /** What is left of these parts, each times the root of its weight. */
    private RealMatrix weighted(int firstPart, int parts) {
        RealMatrix block = left.getSubMatrix(0, years.length - 1, firstPart, firstPart + parts - 1);
        for (int k = 0; k < parts; k++) {
            block.setColumn(k, MathArrays.scale(Math.sqrt(weights[firstPart + k]), block.getColumn(k)));
        }
        return block;
    }

    private double squaresLeft() {
        return Math.pow(weighted(0, alpha.length).getFrobeniusNorm(), 2);
    }

    private Label label(String name, int part) {
        return part == alpha.length - 1
                ? Label.of(name + SURVIVORS)
                : new Label(
                        name,
                        grid.causes().get(part / grid.ageCount()),
                        grid.ages().get(part % grid.ageCount()),
                        null);
    }

    /** The share of the weighted variation around α that the components so far account for. */
    private void reportExplained(String name) {
        found.statistic(name, Grid.TOTAL, totalSquares > 0 ? 1 - squaresLeft() / totalSquares : 1);
    }

    double[] alpha() {
        return alpha;
    }

    List<CodaFit.Component> components() {
        return List.copyOf(components);
    }

    private void checkSwing(Label series, double step) {
        swings.add(
                String.valueOf(series.cause()),
                Check.atMost(
                        "index-swing",
                        step,
                        RESTLESS,
                        "coda's indices move the deaths at age " + series.age() + " by " + Percent.of(step) + " a year",
                        "noise in a few deaths or a pandemic does that, and on random paths one series can grow until it takes"
                                + " all deaths: sum ages with data.bands, narrow data.ages, merge causes, exclude shock years,"
                                + " or try form: common-trend with weights: deaths"));
    }

    void report(Findings.Builder findings) {
        swings.reportTo(findings);
        findings.include(found.build())
                .estimation(Grid.TOTAL, Math.min(freeParameters, (alpha.length - 1) * years.length), 1, true);
    }
}
