package org.graunt.plugin.ensemble.reconciliation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.Members;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.ensemble.scoring.Holdout;
import org.graunt.plugin.ensemble.scoring.Surprise;

/**
 * Minimum-trace reconciliation (Wickramasuriya, Athanasopoulos and Hyndman 2019) on log rates, which keeps rates
 * positive. With W the covariance of the log errors of the causes and the total, and u = (shares, −1) the constraint that
 * they agree, a gap g moves the logs by g W u / (u′ W u).
 */
final class MinT implements Reconciliation {
    private final double[][] covariance;

    MinT(double[][] covariance) {
        this.covariance = covariance;
    }

    /**
     * Takes W from past forecasts, the causes' first and the total's second, over all ages by their deaths. Shrinking
     * keeps it invertible: the total's error is nearly a weighted sum of the causes'. Empty if the total has no errors.
     */
    static Optional<MinT> learn(List<Holdout> holdouts, double shrinkage) {
        if (holdouts.isEmpty()) {
            return Optional.empty();
        }
        int size = holdouts.get(0).actual().grid().causeCount() + 1;
        double[][] sums = new double[size][size];
        double deaths = holdouts.stream()
                .mapToDouble(holdout -> addProducts(holdout, sums))
                .sum();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                sums[i][j] *= (i == j ? 1 : 1 - shrinkage) / deaths;
            }
        }
        return sums[size - 1][size - 1] > 0 ? Optional.of(new MinT(sums)) : Optional.empty();
    }

    /** Adds each age and year's products of errors, times its deaths; returns the sum of the deaths. */
    private static double addProducts(Holdout holdout, double[][] sums) {
        Experience actual = holdout.actual();
        Experience all = Reconciled.allCauses(actual);
        int causes = actual.grid().causeCount();
        double[] errors = new double[causes + 1];
        for (int year = 0; year < actual.grid().yearCount(); year++) {
            for (int age = 0; age < actual.grid().ageCount(); age++) {
                for (int cause = 0; cause < causes; cause++) {
                    errors[cause] = error(
                            actual, holdout.forecasts().get(0), actual.grid().index(cause, age, year));
                }
                errors[causes] =
                        error(all, holdout.forecasts().get(1), all.grid().index(0, age, year));
                Matrices.addOuter(sums, all.deaths().get(0, age, year), errors, errors);
            }
        }
        return Arrays.stream(all.deaths().toArray()).sum();
    }

    private static double error(Experience actual, Surface forecast, int cell) {
        return Surprise.of(actual.deaths().get(cell), actual.exposure().get(cell) * forecast.get(cell), 0)
                .error();
    }

    @Override
    public double[] moves(double[] shares) {
        int total = shares.length;
        double[] moves = new double[total + 1];
        double scale = 0;
        for (int i = 0; i <= total; i++) {
            moves[i] = Vectors.dot(shares, covariance[i]) - covariance[i][total];
            scale += (i < total ? shares[i] : -1) * moves[i];
        }
        for (int i = 0; i <= total; i++) {
            moves[i] /= scale;
        }
        return moves;
    }

    /** Adds the parameter {@code past-error}: the root of W's diagonal. */
    void report(Members pool, int member, Findings.Builder findings) {
        List<String> causes = pool.causes();
        for (int i = 0; i < covariance.length; i++) {
            String cause = i < causes.size() ? causes.get(i) : Grid.TOTAL;
            findings.parameter(
                    Label.of("past-error").withCause(pool.name(member, cause)).is(Math.sqrt(covariance[i][i])));
        }
    }
}
