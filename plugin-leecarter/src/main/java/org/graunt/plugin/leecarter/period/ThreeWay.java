package org.graunt.plugin.leecarter.period;

import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Findings;
import org.graunt.numerics.apc.SharedTrend;
import org.graunt.numerics.terms.AgePeriodFit;
import org.graunt.numerics.terms.DataSufficiency;
import org.graunt.numerics.terms.ParameterRows;
import org.graunt.numerics.terms.SideTerms;
import org.jspecify.annotations.Nullable;

/** ln μ = α_{x,c} + φ_c β_x κ_t (Russolillo, Giordano and Haberman 2011), by Poisson likelihood. */
public final class ThreeWay implements AgeLevelModel {
    @Override
    public AgePeriodFit fitFrom(Experience experience, @Nullable AgePeriodFit start) {
        Grid grid = experience.grid();
        Findings.Builder findings = Findings.builder();
        SharedTrend trend = SharedTrend.weightedByCause(
                experience, start == null ? null : start.estimates(SharedTrend.class), findings);
        AgePeriodFit.Builder fit = AgePeriodFit.builder(experience, findings);
        for (int c = 0; c < grid.causeCount(); c++) {
            int cause = c;
            fit.level(cause, trend.alpha(cause));
            DataSufficiency.warnOfNoDeaths(experience, cause, findings);
            DataSufficiency.warnOfRestraint(experience, cause, age -> trend.isRestrained(cause, age), findings);
        }
        fit.sharedTerm("kappa", cause -> trend.phi()[cause], trend.term());
        ParameterRows.byAge(findings, "beta", null, grid, trend.term().beta());
        ParameterRows.byCause(findings, "phi", grid, trend.phi());
        findings.estimation(Grid.TOTAL, trend.parameters(), trend.iterations(), trend.converged());
        return fit.build(SideTerms.NONE, trend);
    }
}
