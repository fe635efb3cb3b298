package org.graunt.plugin.multinomial.estimation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Table;
import org.graunt.plugin.multinomial.formula.Formula;
import org.graunt.plugin.multinomial.formula.Term;

/** Stepwise search by AIC: from all terms, drop or take back the one that lowers it most, until none does. */
public final class TermSelection {
    private TermSelection() {}

    /** The chosen fit. Each formula that was tried goes into a table. */
    public static Estimation select(
            Estimation full, Function<Formula, Estimation> estimator, Findings.Builder findings) {
        Formula all = full.regressors().formula();
        Map<Formula, List<Object>> tried = new LinkedHashMap<>(Map.of(all, row(full)));
        Estimation best = full;
        boolean improved = true;
        while (improved) {
            improved = false;
            List<Term> kept = best.regressors().formula().terms();
            for (Term toggled : all.terms()) {
                Formula next = all.without(all.terms().stream()
                        .filter(term -> kept.contains(term) == term.equals(toggled))
                        .toList());
                if (!tried.containsKey(next)) {
                    Estimation candidate = estimator.apply(next);
                    tried.put(next, row(candidate));
                    if (isBetter(candidate, best)) {
                        best = candidate;
                        improved = true;
                    }
                }
            }
        }
        Formula chosen = best.regressors().formula();
        List<List<Object>> rows = tried.entrySet().stream()
                .map(entry -> Stream.concat(
                                entry.getValue().stream(),
                                Stream.of(entry.getKey().equals(chosen) ? 1 : 0))
                        .toList())
                .toList();
        findings.table(new Table(
                "term-selection", "Formulas tried", List.of("terms", "parameters", "aic", "chosen"), rows, null));
        return best;
    }

    /** Two codings of one model, such as age*t with and without t, differ in AIC by rounding alone. */
    private static boolean isBetter(Estimation candidate, Estimation best) {
        return candidate.aic() < best.aic() - 1e-4;
    }

    private static List<Object> row(Estimation estimation) {
        List<Term> terms = estimation.regressors().formula().terms();
        return List.of(
                terms.isEmpty() ? Term.INTERCEPT.name() : Term.names(terms),
                estimation.parameterCount(),
                estimation.aic());
    }
}
