package org.graunt.plugin.multinomial.estimation;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.RealDistribution;
import org.graunt.api.result.Findings;
import org.graunt.numerics.glm.Precision;

/** A formula estimated by one of the two methods. */
public interface Estimation {
    DesignMatrix regressors();

    /** Of the orthonormal basis. */
    double[] coefficients();

    /** Their inverse covariance, but for the factor {@link #variance()}. */
    Precision precision();

    /** What multiplies the covariance in the standard errors. */
    double variance();

    /** A draw of the coefficients' sampling error, for a random path. */
    double[] drawError(RandomGenerator random);

    double aic();

    /** The law of a coefficient over its standard error, where it is truly 0. */
    RealDistribution nullLaw();

    /** A cell's residual, scaled to a variance near 1 if the model holds; NaN if it has none. */
    double residual(int row, int cause);

    /** Adds the method's statistics and warnings. */
    void report(Findings.Builder findings);

    /** Adds the test of this formula against a smaller one inside it. */
    void test(Estimation smaller, Findings.Builder findings);

    /** The deviance or the residual sum of squares. */
    double loss();

    default int parameterCount() {
        return regressors().design().parameterCount();
    }

    default int degreesOfFreedom() {
        return regressors().outcomes().observations() - parameterCount();
    }

    /** The fitted log-odds of each cause in a row. */
    default double[] fitted(int row) {
        return regressors().design().predict(row, coefficients());
    }
}
