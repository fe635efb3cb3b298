package org.graunt.plugin.leecarter.jump;

import java.util.List;
import org.graunt.api.IndexFit;
import org.graunt.api.PeriodIndex;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.numerics.terms.AgePeriodFit;

/**
 * A fitted {@link JumpModel}. Its indices are free of jumps, so any index projector serves it too.
 *
 * @param walks the estimated dynamics of each index
 */
record JumpFit(Experience experience, AgePeriodFit base, List<Walk> walks, JumpTerms jumps) implements IndexFit {
    double[] theta() {
        return base.estimates(double[].class);
    }

    /** This fit under other future jumps, with no weight on the jump years, so that no jump-off starts from one. */
    JumpFit toProjectWith(JumpTerms future) {
        return new JumpFit(
                experience.without((cause, age, year) -> jumps.posterior()[year] >= JumpTerms.LIKELY),
                base,
                walks,
                future);
    }

    @Override
    public Surface fitted() {
        return base.fitted();
    }

    @Override
    public Findings findings() {
        return base.findings();
    }

    @Override
    public List<PeriodIndex> indices() {
        return base.indices();
    }

    @Override
    public Surface rates(double[][] future) {
        return base.rates(future);
    }

    @Override
    public Surface rates(double[][] future, Randomness random) {
        return base.rates(future, jumps, random);
    }

    /** A random walk's yearly drift and standard deviation. */
    record Walk(double drift, double volatility) {}
}
