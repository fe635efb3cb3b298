package org.graunt.plugin.ensemble.member;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.graunt.api.Projection;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.api.result.Table;
import org.graunt.numerics.checks.PartFindings;

/**
 * Passes on what members report, under their names. {@code counts} says, by position, which members weigh enough to fail a
 * check of the whole; the others' failures are mere warnings.
 */
public final class MemberFindings {
    private static final int LONGEST_TABLE_NAME = 64;

    private MemberFindings() {}

    /** The members' fits, and the estimation statistics of them all together. */
    public static Findings.Builder ofFits(List<Member.Fitted> fits, IntPredicate counts) {
        Findings.Builder all = Findings.builder();
        double parameters = 0;
        double iterations = 0;
        boolean converged = true;
        for (int m = 0; m < fits.size(); m++) {
            Member.Fitted fitted = fits.get(m);
            Findings own = fitted.fit().findings();
            add(all, fitted.member().name(), own, counts.test(m));
            parameters += total(own, "parameters");
            iterations += total(own, "iterations");
            if (!converged(own)) {
                converged &= !counts.test(m);
                all.warning(fitted.member().name() + ": the fit has not converged");
            }
        }
        return all.estimation(Grid.TOTAL, parameters, (int) iterations, converged);
    }

    /** The members' projections, in the order of their fits. */
    public static Findings ofProjections(List<Member.Fitted> fits, List<Projection> projections, IntPredicate counts) {
        Findings.Builder all = Findings.builder();
        for (int m = 0; m < fits.size(); m++) {
            add(all, fits.get(m).member().name(), projections.get(m).findings(), counts.test(m));
        }
        return all.build();
    }

    static boolean converged(Findings findings) {
        return statistics(findings, "converged").allMatch(statistic -> statistic.value() != 0);
    }

    private static void add(Findings.Builder all, String member, Findings own, boolean counts) {
        for (Estimate parameter : own.parameters()) {
            Label label = parameter.label();
            Label renamed = new Label(member + ":" + label.name(), label.cause(), label.age(), label.year());
            all.parameter(new Estimate(renamed, parameter.value(), parameter.standardError()));
        }
        if (counts) {
            PartFindings.passOn(member, own, all);
        } else {
            Stream.concat(
                            own.checks().stream()
                                    .filter(check -> !check.passed())
                                    .map(Check::finding),
                            PartFindings.notices(own).stream())
                    .forEach(warning -> all.warning(member + " (of negligible weight): " + warning));
        }
        for (Table table : own.tables()) {
            String name = member + "-" + table.name();
            all.table(new Table(
                    name.substring(0, Math.min(name.length(), LONGEST_TABLE_NAME)),
                    member + ": " + table.title(),
                    table.columns(),
                    table.rows(),
                    table.chart()));
        }
    }

    /** A statistic of the whole fit, or else its sum over causes. */
    private static double total(Findings findings, String name) {
        return statistics(findings, name)
                .filter(statistic -> Grid.TOTAL.equals(statistic.label().cause()))
                .mapToDouble(Estimate::value)
                .findFirst()
                .orElseGet(() ->
                        statistics(findings, name).mapToDouble(Estimate::value).sum());
    }

    private static Stream<Estimate> statistics(Findings findings, String name) {
        return findings.statistics().stream()
                .filter(statistic -> statistic.label().name().equals(name));
    }
}
