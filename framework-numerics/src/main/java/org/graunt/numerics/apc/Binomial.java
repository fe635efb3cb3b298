package org.graunt.numerics.apc;

import org.apache.commons.math3.special.Gamma;
import org.graunt.api.result.Findings;
import org.graunt.numerics.rates.PoissonLikelihood;

/** The likelihood under the logit link. Deaths from other causes count as withdrawals, so each cause has its own lives. */
final class Binomial {
    private Binomial() {}

    /** The initial exposure E + D/2, and no fewer lives than died. */
    static double lives(double deaths, double centralExposure) {
        return Math.max(centralExposure + deaths / 2, deaths);
    }

    static double probability(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    /** ln(1 + e^logit), which is −ln(1 − q). */
    static double force(double logit) {
        return Math.max(logit, 0) + Math.log1p(Math.exp(-Math.abs(logit)));
    }

    /** Reports one cause's deviance and log-likelihood, and the cells with more deaths than lives. */
    static void report(WeightedCells cells, double[] logits, Findings.Builder findings) {
        double deviance = 0;
        double likelihood = 0;
        int overfull = 0;
        for (int cell = 0; cell < logits.length; cell++) {
            double deaths = cells.deaths[cell];
            double lives = lives(deaths, cells.exposure[cell]);
            deviance += PoissonLikelihood.deviance(deaths, lives * probability(logits[cell]))
                    + PoissonLikelihood.deviance(lives - deaths, lives * probability(-logits[cell]));
            likelihood += deaths * logits[cell]
                    - lives * force(logits[cell])
                    + Gamma.logGamma(lives + 1)
                    - Gamma.logGamma(deaths + 1)
                    - Gamma.logGamma(lives - deaths + 1);
            overfull += deaths > 2 * cells.exposure[cell] ? 1 : 0;
        }
        String cause = cells.grid.causes().get(0);
        findings.statistic("deviance", cause, Math.max(0, deviance));
        findings.statistic("log-likelihood", cause, likelihood);
        if (overfull > 0) {
            findings.warning(cause + " has a rate above 2 in " + overfull + " cells, which the logit link takes as a"
                    + " probability of 1; end data.ages earlier, or use the log link");
        }
    }
}
