package org.graunt.numerics.apc;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.graunt.api.data.Ages;
import org.graunt.api.input.InputException;
import org.graunt.numerics.glm.OrthonormalBasis;
import org.graunt.numerics.linear.Vectors;

/**
 * A formula's fixed loadings at the data's ages, and the patterns that their indices can take up.
 *
 * <p>In one year, a function of the cohort, times its loading, is a function of age. Regressed on the loadings it gives a move of each index,
 * and a remainder. If that remainder is the same in every year, and zero at ages without a level, the function can pass
 * from the cohort effect to the indices and levels without changing a rate.
 */
final class FixedLoadings {
    /** A remainder below this share of the function's size is rounding error. */
    private static final double ROUNDING = 1e-9;

    private final Formula formula;
    private final Ages ages;
    private final double[][] loadings;
    private final double[] cohortLoading;
    private final OrthonormalBasis basis;
    private final int cohortDegree;

    FixedLoadings(Formula formula, Ages ages) {
        this.formula = formula;
        this.ages = ages;
        loadings = formula.fixedPeriods().stream()
                .map(period -> valuesOf(period.loading(), period.name()))
                .toArray(double[][]::new);
        AgeLoading cohort = formula.cohort();
        cohortLoading = valuesOf(cohort == null || cohort.isFree() ? AgeLoading.constant() : cohort, "gamma");
        basis = basisAt(age -> true);
        int degree = formula.hasFreeCohortLoading() ? 0 : -1;
        while (cohort != null && !cohort.isFree() && degree < ages.size() && canTakeUpPower(degree + 1)) {
            degree++;
        }
        cohortDegree = degree;
    }

    private double[] valuesOf(AgeLoading loading, String name) {
        double[] values = loading.on(ages);
        for (int age = 0; age < values.length; age++) {
            if (!Double.isFinite(values[age])) {
                throw new InputException(formula.name() + ": the age loading of " + name + " is " + values[age]
                        + " at age " + ages.get(age) + "; it must be a finite number");
            }
        }
        return values;
    }

    /** An open band that alone has a level does not help to tell the loadings apart. */
    private double[] informative(double[] byAge, IntPredicate chosen) {
        return Vectors.of(
                byAge.length,
                age -> chosen.test(age)
                                && (formula.hasLevels() || !ages.get(age).open())
                        ? byAge[age]
                        : 0);
    }

    private OrthonormalBasis basisAt(IntPredicate chosen) {
        return OrthonormalBasis.of(Arrays.stream(loadings)
                .map(loading -> informative(loading, chosen))
                .toArray(double[][]::new));
    }

    int count() {
        return loadings.length;
    }

    /** The loading of the i-th fixed term, by age. The array must not be changed. */
    double[] get(int i) {
        return loadings[i];
    }

    /** The cohort effect's loading, by age; 1 if it is free. The array must not be changed. */
    double[] cohortLoading() {
        return cohortLoading;
    }

    /** The degree of the polynomials in the year of birth that the other terms can take up; −1 if not even a constant. */
    int cohortDegree() {
        return cohortDegree;
    }

    /** Whether only the shape of a free loading tells the next power in γ, such as its slope, from a course in time. */
    boolean hasRidges() {
        return formula.hasFreeLoading() && formula.hasCohorts();
    }

    /** The least-squares multiples of the loadings in a pattern by age; the pattern is overwritten with the remainder. */
    double[] takeUp(double[] byAge) {
        double[] multiples = basis.toColumns(basis.project(informative(byAge, age -> true)));
        for (int i = 0; i < multiples.length; i++) {
            Vectors.addTo(byAge, -multiples[i], loadings[i]);
        }
        return multiples;
    }

    /** A function of the cohort's position times its loading, by age in the year at this position. */
    double[] inYear(DoubleUnaryOperator ofCohort, int year) {
        return Vectors.of(
                ages.size(), age -> cohortLoading[age] * ofCohort.applyAsDouble(year - age + ages.size() - 1));
    }

    /** In words, the first loading that adds nothing to those before it at the chosen ages. */
    Optional<String> redundantAt(IntPredicate chosen) {
        List<Formula.Period> periods = formula.fixedPeriods();
        return basisAt(chosen).collinearities().stream()
                .findFirst()
                .map(found ->
                        "the age loading of " + periods.get(found.column()).name()
                                + (found.others().isEmpty()
                                        ? " is zero"
                                        : found.others().stream()
                                                .map(other -> periods.get(other).name())
                                                .collect(Collectors.joining(" and ", " follows from that of ", ""))));
    }

    /** Refuses a loading that is redundant or zero. */
    void requireIdentified() {
        redundantAt(age -> true).ifPresent(problem -> {
            throw new InputException(formula.name() + ": at ages " + ages.first() + " to " + ages.last() + ", "
                    + problem + ", so that index cannot be estimated; drop the term, or widen data.ages");
        });
        if (Vectors.rootMeanSquare(cohortLoading) == 0) {
            throw new InputException(formula.name() + ": at ages " + ages.first() + " to " + ages.last()
                    + ", the age loading of the cohort effect is zero; drop the term, or widen data.ages");
        }
    }

    /** The remainder is a polynomial of this degree in time, so one year more than the degree settles it. */
    private boolean canTakeUpPower(int power) {
        double middle = (ages.size() - 1) / 2.0;
        DoubleUnaryOperator function = cohort -> Math.pow((cohort - middle) / (middle + power + 1), power);
        double rounding = ROUNDING * Vectors.rootMeanSquare(cohortLoading);
        double[] first = inYear(function, 0);
        takeUp(first);
        for (int year = 0; year <= power; year++) {
            double[] remainder = inYear(function, year);
            takeUp(remainder);
            for (int age = 0; age < remainder.length; age++) {
                if (Math.abs(remainder[age] - (formula.hasLevelAt(ages.get(age)) ? first[age] : 0)) > rounding) {
                    return false;
                }
            }
        }
        return true;
    }
}
