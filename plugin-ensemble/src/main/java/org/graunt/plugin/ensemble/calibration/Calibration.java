package org.graunt.plugin.ensemble.calibration;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.ensemble.scoring.PastForecast;
import org.graunt.plugin.ensemble.scoring.Surprise;

/**
 * Factors on the paths' distance from the centre, at which 90% intervals would have held 90% of what happened.
 *
 * <p>With ε a cause's deviation in log rate and s its share of deaths, the causes together move by Δ = Σ s w ε. A path
 * scales them to a total with a spread of its own, taken here as κ Δ, so that a cause moves by w ε + b (κ − 1) Δ, where b is the
 * slope of its w ε on Δ. The factor w
 * of each cause is set by its own errors, given the κ that the errors of all causes together ask for.
 */
public final class Calibration {
    /** Past errors overlap in age and time, so the model's claim of 1 weighs as much as this many in each age group. */
    private static final double CLAIM_WEIGHT = 20;

    /** The share of a cause's evidence that comes from the other causes' errors and its own alike. */
    private static final double POOLED_SHARE = 0.5;

    /** An error counts by this factor less than one of a year later. */
    private static final double MEMORY = 0.9;

    /** A widening holds in full for so many years ahead, which is as far as backtests have tried it. */
    private static final int HOLDS_FOR = 20;

    /** w and κ depend on each other, and are set in turn so many times. */
    private static final int TURNS = 8;

    private final double[][] correlation;
    private final double[] ofCause;
    private double ofTotal = 1;

    /** From each cause's past forecasts; with none, all factors are 1. */
    public Calibration(List<List<PastForecast>> past, double[][] correlation, int groups) {
        this.correlation = correlation;
        ofCause = new double[past.size()];
        Arrays.fill(ofCause, 1);
        Map<PastForecast.Target, Cell> cells = new LinkedHashMap<>();
        for (int cause = 0; cause < past.size(); cause++) {
            for (PastForecast forecast : past.get(cause)) {
                cells.computeIfAbsent(forecast.target(), target -> new Cell(target, past.size()))
                        .set(cause, forecast);
            }
        }
        for (int turn = 0; turn < TURNS; turn++) {
            calibrateCauses(cells.values(), CLAIM_WEIGHT * groups);
            if (past.size() > 1) {
                calibrateTotal(cells.values(), CLAIM_WEIGHT * groups);
            }
        }
    }

    private Calibration(double[][] correlation, double[] ofCause) {
        this.correlation = correlation;
        this.ofCause = ofCause;
    }

    /** With each cause's factor multiplied by another. */
    public Calibration times(double[] factors) {
        return new Calibration(correlation, Vectors.of(ofCause.length, cause -> factors[cause] * ofCause[cause]));
    }

    /** w, so many years ahead; in the long run a widening, which often comes of one change of coding, wears off. */
    public double ofCause(int cause, int horizon) {
        return Math.min(ofCause[cause], 1 + (ofCause[cause] - 1) * Math.min(1, (double) HOLDS_FOR / horizon));
    }

    private void calibrateCauses(Collection<Cell> cells, double claimWeight) {
        List<Coverage> own =
                Stream.generate(Coverage::new).limit(ofCause.length).toList();
        for (Cell cell : cells) {
            double[] withTotal = covariancesWithTotal(cell);
            double total = cell.shareWeighted(withTotal);
            for (int cause = 0; cause < ofCause.length; cause++) {
                if (cell.forecast[cause] > 0) {
                    double variance = Math.pow(ofCause[cause] * cell.deviation[cause], 2)
                            + (ofTotal * ofTotal - 1) * withTotal[cause] * withTotal[cause] / total;
                    double unscaled = variance / (ofCause[cause] * ofCause[cause]);
                    own.get(cause).add(Surprise.of(cell.deaths[cause], cell.forecast[cause], unscaled), cell.weight);
                }
            }
        }
        Coverage pooled = new Coverage();
        own.forEach(coverage -> pooled.add(coverage, 1.0 / own.size()));
        for (int cause = 0; cause < ofCause.length; cause++) {
            Coverage mixed = new Coverage();
            mixed.add(own.get(cause), 1 - POOLED_SHARE);
            mixed.add(pooled, POOLED_SHARE);
            ofCause[cause] = mixed.factor(claimWeight);
        }
    }

    private void calibrateTotal(Collection<Cell> cells, double claimWeight) {
        Coverage coverage = new Coverage();
        for (Cell cell : cells) {
            double variance = cell.shareWeighted(covariancesWithTotal(cell));
            coverage.add(Surprise.of(Arrays.stream(cell.deaths).sum(), cell.totalForecast, variance), cell.weight);
        }
        ofTotal = coverage.factor(claimWeight);
    }

    /** The covariance of each w ε with Δ. */
    private double[] covariancesWithTotal(Cell cell) {
        double[] covariances = new double[ofCause.length];
        for (int cause = 0; cause < covariances.length; cause++) {
            for (int other = 0; other < covariances.length; other++) {
                covariances[cause] +=
                        correlation[cause][other] * ofCause[other] * cell.deviation[other] * cell.forecast[other];
            }
            covariances[cause] *= ofCause[cause] * cell.deviation[cause] / cell.totalForecast;
        }
        return covariances;
    }

    /** All causes' forecasts of one target; 0 for a cause that has none. */
    private static final class Cell {
        private final double weight;
        private final double[] deaths;
        private final double[] forecast;
        private final double[] deviation;
        private double totalForecast;

        Cell(PastForecast.Target target, int causes) {
            weight = Math.pow(MEMORY, target.yearsAgo());
            deaths = new double[causes];
            forecast = new double[causes];
            deviation = new double[causes];
        }

        void set(int cause, PastForecast past) {
            deaths[cause] = past.deaths();
            forecast[cause] = past.forecast();
            deviation[cause] = Math.sqrt(past.variance());
            totalForecast += past.forecast();
        }

        double shareWeighted(double[] byCause) {
            return Vectors.dot(byCause, forecast) / totalForecast;
        }
    }
}
