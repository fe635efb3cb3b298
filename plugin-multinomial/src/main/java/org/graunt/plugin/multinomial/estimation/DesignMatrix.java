package org.graunt.plugin.multinomial.estimation;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.numerics.glm.Design;
import org.graunt.numerics.glm.OrthonormalBasis;
import org.graunt.plugin.multinomial.formula.Formula;
import org.graunt.plugin.multinomial.formula.LogOdds;
import org.graunt.plugin.multinomial.formula.Regressor;
import org.graunt.plugin.multinomial.formula.Term;

/**
 * A formula laid over the data. Estimation runs on an orthonormal basis of the columns, so that powers of age cost no
 * precision, and coefficients are turned back into the user's units.
 *
 * @param columns those of each cause and then the shared ones; within each, the factor's by age and then the others,
 *     which keeps the basis sparse
 */
public record DesignMatrix(
        Outcomes outcomes,
        Formula formula,
        int origin,
        List<Regressor> columns,
        OrthonormalBasis basis,
        Design design) {

    /** The information matrix of so many takes 150 MB. A factor and its trend on 111 ages and 25 causes has 5,550. */
    private static final int MOST_COEFFICIENTS = 6000;

    /** Also the most values in the design: 400 MB with its basis. */
    private static final long MOST_VALUES = 16_000_000;

    /** Lays the formula over the data, and refuses data that cannot determine the coefficients. */
    public static DesignMatrix of(Outcomes outcomes, Formula formula, int origin) {
        Grid grid = outcomes.grid();
        List<Regressor> columns = formula.columns(grid.ages()).stream()
                .sorted(Comparator.comparing(Regressor::shared)
                        .thenComparingInt(column -> column.level() == null
                                ? Integer.MAX_VALUE
                                : column.level().first()))
                .toList();
        int shared = (int) columns.stream().filter(Regressor::shared).count();
        checkSize((columns.size() - shared) * grid.causeCount() + shared, (long) columns.size() * outcomes.rowCount());
        Problems problems = new Problems();
        problems.check(() -> Regressor.checkTime(columns, origin, grid.years()));
        checkDeaths(outcomes, formula, problems);
        problems.throwIfAny();

        int[] all = IntStream.range(0, outcomes.rowCount()).toArray();
        OrthonormalBasis basis = basis(outcomes, columns, origin, all, "");
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            int[] rows = outcomes.rowsOf(cause);
            String where = " in the cells that " + grid.causes().get(cause) + " has";
            if (rows.length < all.length) {
                problems.check(() -> basis(outcomes, columns.subList(0, columns.size() - shared), origin, rows, where));
            }
        }
        problems.throwIfAny();
        double[][] rows = Arrays.stream(all).mapToObj(basis::row).toArray(double[][]::new);
        return new DesignMatrix(outcomes, formula, origin, columns, basis, Design.of(rows, grid.causeCount(), shared));
    }

    private static void checkSize(int coefficients, long values) {
        if (coefficients > MOST_COEFFICIENTS || values > MOST_VALUES) {
            throw new InputException("the formula has " + coefficients + " coefficients and a design of " + values
                    + " values, and the limits are " + MOST_COEFFICIENTS + " and " + MOST_VALUES
                    + "; sum ages with data.bands, merge causes, or use x for the factor age");
        }
    }

    /** Log-odds without any deaths behind them have no finite estimate. */
    private static void checkDeaths(Outcomes outcomes, Formula formula, Problems problems) {
        Grid grid = outcomes.grid();
        boolean ownFactor = formula.own().stream().anyMatch(term -> term.shape().byAge());
        boolean sharedFactor =
                formula.shared().stream().anyMatch(term -> term.shape().byAge());
        Surface deaths = outcomes.experience().deaths();
        Set<AgeBand> emptyForAll = new LinkedHashSet<>(grid.ages().bands());
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            int c = cause;
            List<AgeBand> empty = IntStream.range(0, grid.ageCount())
                    .filter(age -> IntStream.range(0, grid.yearCount()).allMatch(year -> deaths.get(c, age, year) == 0))
                    .mapToObj(grid.ages()::get)
                    .toList();
            emptyForAll.retainAll(empty);
            if (empty.size() == grid.ageCount()) {
                problems.add(grid.causes().get(cause) + " has no deaths; merge it with another cause");
            } else if (ownFactor && !empty.isEmpty()) {
                problems.add(grid.causes().get(cause) + " has no deaths" + atLevels(empty));
            }
        }
        if (sharedFactor && !ownFactor && !emptyForAll.isEmpty()) {
            problems.add("no cause has deaths" + atLevels(emptyForAll));
        }
    }

    private static String atLevels(Collection<AgeBand> levels) {
        return " at age " + levels.stream().map(AgeBand::toString).collect(Collectors.joining(", "))
                + ", so the factor age has no estimate there; narrow data.ages, sum ages with data.bands, or use x";
    }

    private static OrthonormalBasis basis(
            Outcomes outcomes, List<Regressor> columns, int origin, int[] rows, String where) {
        Grid grid = outcomes.grid();
        double[][] values = new double[columns.size()][rows.length];
        for (int j = 0; j < values.length; j++) {
            Regressor column = columns.get(j);
            double[] byAge =
                    grid.ages().bands().stream().mapToDouble(column::atAge).toArray();
            double[] byYear = new double[grid.yearCount()];
            Arrays.setAll(byYear, year -> column.time().at(grid.years().first() + year - origin));
            Arrays.setAll(values[j], i -> byAge[outcomes.ages()[rows[i]]] * byYear[outcomes.years()[rows[i]]]);
        }
        OrthonormalBasis basis = OrthonormalBasis.of(values);
        Problems problems = new Problems();
        for (OrthonormalBasis.Collinearity found : basis.collinearities()) {
            Regressor column = columns.get(found.column());
            List<Term> others = found.others().stream()
                    .map(j -> columns.get(j).term())
                    .distinct()
                    .toList();
            problems.add(
                    "the term " + column.term().name() + (column.level() == null ? "" : " at age " + column.level())
                            + (others.isEmpty() ? " is always 0" : " is collinear with " + Term.names(others)) + where
                            + "; drop a term, or fit more ages and years");
        }
        problems.throwIfAny();
        return basis;
    }

    /** The model in the user's units, from coefficients of the basis. */
    public LogOdds logOdds(double[] coefficients) {
        double[][] byCause = new double[design.categoryCount()][];
        Arrays.setAll(byCause, cause -> basis.toColumns(design.coefficientsOf(cause, coefficients)));
        return new LogOdds(columns, origin, byCause);
    }

    /** The weights on the coefficients of the basis that give a cause's coefficient of a column. */
    public double[] weightsOf(int cause, int column) {
        double[] unit = new double[columns.size()];
        unit[column] = 1;
        return design.spread(cause, basis.toBasis(unit));
    }
}
