package org.graunt.plugin.leecarter.period;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.Members;
import org.graunt.api.result.Findings;
import org.graunt.numerics.life.LifeTable;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.terms.AgePeriodTerm;

/**
 * Moves each year's κ of a least-squares fit until the fit gives that year's deaths (Lee and Carter 1992), or its life
 * expectancy at the first age (Lee and Miller 2001). For the latter, the population's other causes stand at their observed
 * rates. A cell without weight keeps its least-squares rate on both sides.
 */
final class IndexAdjustment {
    private static final int MOST_STEPS = 50;

    /** The relative gap at which the search stops. */
    private static final double MET = 1e-12;

    /** The change in κ by which a slope is measured. β has length 1, so κ is in units of the log rate. */
    private static final double NUDGE = 1e-5;

    private final Experience data;
    private final Grid grid;
    private final Surface fittedLogs;
    private final Surface observed;
    private final int causesOfMember;

    /** {@code observedLogs} are NaN without weight. */
    IndexAdjustment(Experience data, Surface observedLogs, Surface fittedLogs) {
        this.data = data;
        this.grid = data.grid();
        this.fittedLogs = fittedLogs;
        this.observed = Surface.of(
                grid, (c, a, y) -> Math.exp((data.isObserved(c, a, y) ? observedLogs : fittedLogs).get(c, a, y)));
        this.causesOfMember = Members.of(data).causes().size();
    }

    /** A cause's first term with its κ adjusted. It warns of the years in which no κ will do. */
    AgePeriodTerm of(int cause, AgePeriodTerm term, boolean toDeaths, Findings.Builder findings) {
        double[] kappa = term.kappa().clone();
        List<Integer> unmet = new ArrayList<>();
        for (int year = 0; year < kappa.length; year++) {
            if (data.isObserved(cause, year)) {
                double move =
                        solve(toDeaths ? deathsGap(cause, year, term.beta()) : expectancyGap(cause, year, term.beta()));
                if (Double.isNaN(move)) {
                    unmet.add(grid.years().first() + year);
                } else {
                    kappa[year] += move;
                }
            }
        }
        if (!unmet.isEmpty()) {
            findings.warning(grid.causes().get(cause) + ": no kappa gives the observed "
                    + (toDeaths ? "deaths" : "life expectancy") + " in " + unmet.size() + " years (the first: "
                    + unmet.get(0) + "), where it stays unadjusted; 'method: poisson' needs no adjustment");
        }
        return new AgePeriodTerm(term.beta(), kappa);
    }

    /** The cause's rates by age after a move of κ. */
    private double[] moved(int cause, int year, double[] beta, double move) {
        return Vectors.of(
                beta.length,
                age -> Math.exp(
                        fittedLogs.get(cause, age, year) + (data.isObserved(cause, age, year) ? beta[age] * move : 0)));
    }

    private DoubleUnaryOperator deathsGap(int cause, int year, double[] beta) {
        double[] exposure = Vectors.of(beta.length, age -> data.exposure().get(cause, age, year));
        double deaths = IntStream.range(0, beta.length)
                .mapToDouble(age -> data.deaths().get(cause, age, year))
                .sum();
        return move -> Math.log(Vectors.dot(exposure, moved(cause, year, beta, move)) / deaths);
    }

    private DoubleUnaryOperator expectancyGap(int cause, int year, double[] beta) {
        int first = cause - cause % causesOfMember;
        double[] others = Vectors.of(
                beta.length,
                age -> IntStream.range(first, first + causesOfMember)
                        .filter(other -> other != cause)
                        .mapToDouble(other -> observed.get(other, age, year))
                        .sum());
        double target = expectancy(others, Vectors.of(beta.length, age -> observed.get(cause, age, year)));
        return move -> Math.log(expectancy(others, moved(cause, year, beta, move)) / target);
    }

    private double expectancy(double[] others, double[] own) {
        return LifeTable.of(grid.ages(), Vectors.sum(1, others, 1, own)).expectancy(0);
    }

    /** The root nearest 0, by Newton's method with steps of at most 1; NaN if it finds none. */
    private static double solve(DoubleUnaryOperator gap) {
        double move = 0;
        for (int step = 0; step < MOST_STEPS && Double.isFinite(move); step++) {
            double here = gap.applyAsDouble(move);
            if (Math.abs(here) < MET) {
                return move;
            }
            double slope = (gap.applyAsDouble(move + NUDGE) - here) / NUDGE;
            move -= Math.max(-1, Math.min(1, here / slope));
        }
        return Double.NaN;
    }
}
