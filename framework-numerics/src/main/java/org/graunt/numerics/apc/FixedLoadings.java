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
 * <p>In one year, a function of the cohort is a function of age. Regressed on the loadings it gives a move of each index,
 * and a remainder. If that remainder is the same in every year, and zero at ages without a level, the function can pass
 * from the cohort effect to the indices and levels without changing a rate.
 */
final class FixedLoadings {
    /** A remainder below this share of the function's size is rounding error. */
    private static final double ROUNDING = 1e-9;

    private final Formula formula;
    private final Ages ages;
    private final double[][] loadings;
    private final OrthonormalBasis basis;

    FixedLoadings(Formula formula, Ages ages) {
        this.formula = formula;
        this.ages = ages;
        loadings = formula.fixedPeriods().stream().map(this::valuesOf).toArray(double[][]::new);
        basis = basisAt(age -> true);
    }

    private double[] valuesOf(Formula.Period period) {
        double[] values = period.loading().on(ages);
        for (int age = 0; age < values.length; age++) {
            if (!Double.isFinite(values[age])) {
                throw new InputException(formula.name() + ": the age loading of " + period.name() + " is " + values[age]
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

    /** The least-squares multiples of the loadings in a pattern by age; the pattern is overwritten with the remainder. */
    double[] takeUp(double[] byAge) {
        double[] multiples = basis.toColumns(basis.project(informative(byAge, age -> true)));
        for (int i = 0; i < multiples.length; i++) {
            Vectors.addTo(byAge, -multiples[i], loadings[i]);
        }
        return multiples;
    }

    /** A function of the cohort's position, by age in the year at this position. */
    double[] inYear(DoubleUnaryOperator ofCohort, int year) {
        return Vectors.of(ages.size(), age -> ofCohort.applyAsDouble(year - age + ages.size() - 1));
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

    /** Refuses a redundant loading, and constraints on the cohort effect other than those that the terms call for. */
    void requireIdentified() {
        redundantAt(age -> true).ifPresent(problem -> {
            throw new InputException(formula.name() + ": at ages " + ages.first() + " to " + ages.last() + ", "
                    + problem + ", so that index cannot be estimated; drop the term, or widen data.ages");
        });
        if (!formula.hasCohorts()) {
            return;
        }
        int degree = Formula.UNCONSTRAINED;
        while (degree < ages.size() && canTakeUpPower(degree + 1)) {
            degree++;
        }
        if (degree != formula.cohortDegree()) {
            throw new InputException(formula.name()
                    + (degree > formula.cohortDegree()
                            ? ": the other terms can take up a polynomial of degree " + degree
                                    + " in the year of birth, which leaves the cohort effect undetermined; "
                            : ": the other terms cannot take up a polynomial of degree " + formula.cohortDegree()
                                    + " in the year of birth, so taking it out of the cohort effect would change the rates; ")
                    + (degree == Formula.UNCONSTRAINED
                            ? "leave out constrainCohorts"
                            : "use constrainCohorts(" + degree + ")"));
        }
    }

    /** The remainder is a polynomial of this degree in time, so one year more than the degree settles it. */
    private boolean canTakeUpPower(int power) {
        double middle = (ages.size() - 1) / 2.0;
        DoubleUnaryOperator function = cohort -> Math.pow((cohort - middle) / (middle + power + 1), power);
        double[] first = inYear(function, 0);
        takeUp(first);
        for (int year = 0; year <= power; year++) {
            double[] remainder = inYear(function, year);
            takeUp(remainder);
            for (int age = 0; age < remainder.length; age++) {
                if (Math.abs(remainder[age] - (formula.hasLevelAt(ages.get(age)) ? first[age] : 0)) > ROUNDING) {
                    return false;
                }
            }
        }
        return true;
    }
}
