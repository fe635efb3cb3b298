package org.graunt.core.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.core.forecast.Forecast;
import org.graunt.core.manifest.Case;

/** The checks of a fit and its central projections, before any closure or scenario. */
public final class ForecastChecks {
    private ForecastChecks() {}

    /**
     * Adds them to each member's list, with what model and projectors report.
     *
     * @param central the forecast's central crude rates, by projector and member
     * @param members as they were fitted
     */
    public static void judge(
            Case spec,
            Forecast forecast,
            List<List<Surface>> central,
            List<Experience> members,
            Randomness random,
            List<Checklist> lists) {
        Map<String, Findings> findings = forecast.findingsByScenario();
        boolean hasTrends = members.get(0).grid().causeCount() > 1
                && members.stream().allMatch(Forecast::hasWeight)
                && !spec.modelIs(Model.Trait.NO_TREND);
        AllCauseForecast total = hasTrends ? new AllCauseForecast(spec, members, random.branch("all-causes")) : null;
        for (int member = 0; member < members.size(); member++) {
            Checklist list = lists.get(member);
            Grid data = members.get(member).grid();
            Surface rates = central.get(0).get(member);
            list.add(forecast.convergence());
            Surface weights = forecast.fittedExposure(member);
            FitChecks fit = new FitChecks(members.get(member).without((c, a, y) -> weights.get(c, a, y) == 0), rates);
            fit.addTo(list);
            Surface fitted = forecast.fitted(member);
            if (isNet(fitted, rates)) {
                fit.netFit(weights, fitted).ifPresent(list::add);
            }
            int projector = 0;
            for (String scenario : findings.keySet()) {
                Surface own = central.get(projector).get(member);
                new TrendChecks(own, data).all().forEach(check -> list.add(scenario, check));
                projector++;
            }
            if (total != null) {
                list.add(new TrendChecks(rates, data).sumOfCauses(total.of(member, rates), total.method()));
            }
            findings.forEach(list::include);
        }
    }

    /** Under independence, or fitted on crude rates, the model's rates are the crude ones. */
    private static boolean isNet(Surface fitted, Surface crude) {
        return !Arrays.equals(
                fitted.toArray(), crude.during(fitted.grid().years()).toArray());
    }
}
