package org.graunt.plugin.leecarter.period;

import java.util.List;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Findings;
import org.graunt.plugin.leecarter.terms.AgePeriodFit;
import org.graunt.plugin.leecarter.terms.DataSufficiency;
import org.graunt.plugin.leecarter.terms.ParameterRows;
import org.graunt.plugin.leecarter.terms.PoissonEngine;
import org.graunt.plugin.leecarter.terms.SideTerms;
import org.jspecify.annotations.Nullable;

/** ln μ = α_{x,c} + φ_c β_x κ_t (Russolillo, Giordano and Haberman 2011), by Poisson likelihood. */
public final class ThreeWay implements AgeLevelModel {
    @Override
    public AgePeriodFit fitFrom(Experience experience, AgePeriodFit.@Nullable Start start) {
        Grid grid = experience.grid();
        Findings.Builder findings = Findings.builder();
        SharedTrend trend = SharedTrend.fit(
                experience, true, start == null ? null : start.vectors().get(0), findings);
        AgePeriodFit.Builder fit = new AgePeriodFit.Builder(experience, findings);
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            fit.level(cause, trend.alpha()[cause]);
            DataSufficiency.warnOfNoDeaths(experience, cause, findings);
            trend.warnOfRestraint(experience, cause, findings);
        }
        fit.sharedTerm("kappa", cause -> trend.phi()[cause], trend.term());
        ParameterRows.byAge(findings, "beta", null, grid, trend.term().beta());
        ParameterRows.byCause(findings, "phi", grid, trend.phi());
        PoissonEngine.Solution solution = trend.solution();
        findings.estimation(Grid.TOTAL, trend.parameters(), solution.iterations(), solution.converged());
        return fit.build(SideTerms.NONE, new AgePeriodFit.Start(List.of(), List.of(solution.theta())));
    }
}
