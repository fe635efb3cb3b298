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
import org.graunt.numerics.shocks.TransientCauses;

/** The checks of a fit and its central projections, before any closure or scenario. */
public final class ForecastChecks {
    private ForecastChecks() {}

    /**
     * Adds them to each member's list, with what model and projectors report.
     *
     * @param central the forecast's central crude rates, by projector and member
     * @param members as they were fitted
     * @param keptAges how many of their bands hold deaths that were counted, and not those of a closure that came first
     */
    public static void judge(
            Case spec,
            Forecast forecast,
            List<List<Surface>> central,
            List<Experience> members,
            int keptAges,
            Randomness random,
            List<Checklist> lists) {
        Map<String, Findings> findings = forecast.findingsByScenario();
        List<Experience> lasting =
                members.stream().map(member -> Forecast.lasting(spec, member)).toList();
        boolean hasTrends = lasting.get(0).grid().causeCount() > 1
                && members.stream().allMatch(Forecast::hasWeight)
                && !spec.modelIs(Model.Trait.NO_TREND)
                && (!spec.modelIs(Model.Trait.TIES_CAUSES)
                        || isNet(forecast.fitted(0), central.get(0).get(0)));
        AllCauseForecast total = hasTrends ? new AllCauseForecast(spec, lasting, random.branch("all-causes")) : null;
        for (int member = 0; member < members.size(); member++) {
            Checklist list = lists.get(member);
            Grid data = members.get(member).grid();
            Surface rates = central.get(0).get(member);
            list.add(forecast.convergence());
            Surface exposure = forecast.fittedExposure(member);
            Surface weights = Surface.of(data, (c, a, y) -> a < keptAges ? exposure.get(c, a, y) : 0);
            FitChecks fit = new FitChecks(members.get(member).without((c, a, y) -> weights.get(c, a, y) == 0), rates);
            fit.addTo(list);
            if (!spec.modelIs(Model.Trait.ALLOWS_FOR_SHOCKS) || !fit.endsInLeap()) {
                fit.jumpOff().ifPresent(list::add);
            }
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
                Surface own = TransientCauses.of(members.get(member), spec.halfLives())
                        .lastingOf(rates);
                list.add(new TrendChecks(own, data).sumOfCauses(total.of(member, own), total.method()));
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
