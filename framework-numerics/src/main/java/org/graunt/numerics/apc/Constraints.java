package org.graunt.numerics.apc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Findings;
import org.graunt.numerics.bilinear.LowRank;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.terms.AgePeriodTerm;
import org.jspecify.annotations.Nullable;

/**
 * Turns one cause's parameters, wherever the search left them, into the one set that gives the same rates and in which no
 * term holds anything that a simpler term could. So the parameters, and the forecast, depend on the fitted rates alone.
 * The levels and the fixed terms' indices are changed in place.
 */
final class Constraints {
    private final Formula formula;
    private final FixedLoadings loadings;
    private final Grid grid;
    private final double[] levels;
    private final double[][] indices;

    Constraints(Formula formula, FixedLoadings loadings, Grid grid, double[] levels, double[][] indices) {
        this.formula = formula;
        this.loadings = loadings;
        this.grid = grid;
        this.levels = levels;
        this.indices = indices;
    }

    /** A loading's root mean square, with the sign of its sum. */
    static double size(double[] loading) {
        return Math.copySign(
                Vectors.rootMeanSquare(loading), Arrays.stream(loading).sum());
    }

    /** The cohort term less the polynomial trend that the levels and indices can take. Call it before {@link #periods}. */
    AgePeriodTerm cohort(AgePeriodTerm found) {
        if (formula.hasFreeCohortLoading()) {
            return found.centredInto(levels).rescaled(size(found.beta()));
        }
        PolynomialTrend trend = PolynomialTrend.of(found.kappa(), loadings.cohortDegree());
        for (int year = 0; year < grid.yearCount(); year++) {
            double[] byAge = loadings.inYear(trend::at, year);
            double[] moves = loadings.takeUp(byAge);
            for (int i = 0; i < moves.length; i++) {
                indices[i][year] += moves[i];
            }
            if (year == 0) {
                Vectors.addTo(levels, 1, byAge);
            }
        }
        return new AgePeriodTerm(found.beta(), trend.removedFrom(found.kappa()));
    }

    /** All period terms in the formula's order, given the free ones. A refit's loadings keep the signs of {@code start}. */
    List<AgePeriodTerm> periods(List<AgePeriodTerm> found, @Nullable CauseEstimates start, Findings.Builder findings) {
        List<AgePeriodTerm> apart = new ArrayList<>();
        found.forEach(term -> apart.add(apartFromFixed(term).centredInto(levels)));
        Iterator<AgePeriodTerm> free = (apart.size() > 1 ? principal(apart) : apart).iterator();
        List<AgePeriodTerm> periods = new ArrayList<>();
        int fixed = 0;
        for (Formula.Period period : formula.periods()) {
            if (!period.loading().isFree()) {
                AgePeriodTerm term = new AgePeriodTerm(loadings.get(fixed), indices[fixed]);
                periods.add(formula.hasLevels() ? term.centredInto(levels) : term);
                fixed++;
            } else if (periods.isEmpty() && loadings.count() == 0) {
                periods.add(free.next().summingToOne(grid.causes().get(0), findings));
            } else {
                periods.add(free.next()
                        .ofUnitLength(start == null ? null : start.periods().get(periods.size())));
            }
        }
        return periods;
    }

    /** A free term less the part of β that the fixed loadings span, which is added to their indices. */
    private AgePeriodTerm apartFromFixed(AgePeriodTerm term) {
        double[] multiples = loadings.takeUp(term.beta());
        for (int i = 0; i < multiples.length; i++) {
            Vectors.addTo(indices[i], multiples[i], term.kappa());
        }
        return term;
    }

    /** The singular vectors of the sum of these centred terms, the largest first. */
    private List<AgePeriodTerm> principal(List<AgePeriodTerm> terms) {
        double[][] sum = new double[grid.ageCount()][grid.yearCount()];
        for (AgePeriodTerm term : terms) {
            Arrays.setAll(sum, age -> Vectors.sum(1, sum[age], term.beta()[age], term.kappa()));
        }
        LowRank parts = LowRank.fit(sum, terms.size());
        return IntStream.range(0, terms.size())
                .mapToObj(i -> new AgePeriodTerm(parts.loading(i), parts.score(i)))
                .toList();
    }
}
