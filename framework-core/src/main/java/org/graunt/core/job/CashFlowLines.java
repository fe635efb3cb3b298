package org.graunt.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.pool.CashFlow;
import org.graunt.core.plugins.Method;
import org.graunt.core.results.CashFlowYear;

/** Holds a valuation's cash flows to their contract, and turns them into rows. */
final class CashFlowLines {
    private CashFlowLines() {}

    /** Blames the valuation for an amount that is not finite, or for other lines or years than it gave at first. */
    static void check(Method<?> valuation, List<CashFlow> flows, List<CashFlow> first) {
        for (int line = 0; line < Math.max(flows.size(), first.size()); line++) {
            if (flows.size() != first.size() || !isAlike(flows.get(line), first.get(line))) {
                throw valuation.fault("returned cash flows for " + describe(flows) + " after " + describe(first)
                        + "; they must have the same lines and years on every path and in every scenario");
            }
            CashFlow flow = flows.get(line);
            for (int year = 0; year < flow.benefits().length; year++) {
                double sum = flow.benefits()[year]
                        + flow.premiums()[year]
                        + flow.expenses()[year]
                        + flow.presentValues()[year];
                if (!Double.isFinite(sum)) {
                    throw valuation.fault("returned " + sum + " among the cash flows of line '" + flow.line() + "' in "
                            + (flow.firstYear() + year));
                }
            }
        }
    }

    private static boolean isAlike(CashFlow one, CashFlow other) {
        return one.line().equals(other.line())
                && one.firstYear() == other.firstYear()
                && one.benefits().length == other.benefits().length;
    }

    private static List<String> describe(List<CashFlow> flows) {
        return flows.stream()
                .map(flow -> flow.line() + ": " + flow.benefits().length + " years from " + flow.firstYear())
                .toList();
    }

    /** A line's rows, up to the last year in which anything flows on any path. {@code spreads} is empty or by year. */
    static List<CashFlowYear> rows(String valuation, CashFlow flow, List<CashFlowYear.Spreads> spreads) {
        List<CashFlowYear> rows = new ArrayList<>();
        for (int year = 0; year < flow.benefits().length; year++) {
            rows.add(new CashFlowYear(
                    valuation,
                    flow.line(),
                    flow.firstYear() + year,
                    flow.benefits()[year],
                    flow.premiums()[year],
                    flow.expenses()[year],
                    flow.presentValues()[year],
                    spreads.isEmpty() ? null : spreads.get(year)));
        }
        while (!rows.isEmpty() && isNil(rows.get(rows.size() - 1))) {
            rows.remove(rows.size() - 1);
        }
        return rows;
    }

    private static boolean isNil(CashFlowYear row) {
        CashFlowYear.Spreads spreads = row.spreads();
        return row.benefits() == 0
                && row.premiums() == 0
                && row.expenses() == 0
                && row.presentValue() == 0
                && (spreads == null
                        || Stream.of(spreads.benefits(), spreads.premiums(), spreads.net())
                                .allMatch(amount -> amount.mean() == 0 && amount.sd() == 0));
    }
}
