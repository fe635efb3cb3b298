package org.graunt.plugin.copula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.plugin.copula.archimedean.Family;
import org.graunt.plugin.copula.archimedean.NestedCopula;
import org.graunt.plugin.copula.archimedean.NestedOptions;
import org.graunt.plugin.copula.conversion.CopulaStructure;
import org.graunt.plugin.copula.conversion.SurvivalDirection;
import org.graunt.plugin.copula.gaussian.GaussianCopula;
import org.graunt.plugin.copula.gaussian.GaussianOptions;

/** Rates and copulas that the tests share. */
public final class Fixtures {
    private Fixtures() {}

    public static DependenceStructure archimedean(Family family, double theta, SurvivalDirection along) {
        return new CopulaStructure((grid, cohort) -> family.converter(theta, grid, cohort), along, null);
    }

    public static DependenceStructure nested(Family family, double theta, NestedOptions.Group... groups) {
        return new CopulaStructure(
                new NestedCopula(new NestedOptions(family, theta, null, List.of(groups), null, null)), null, null);
    }

    public static DependenceStructure gaussian(double[][] matrix, int points) {
        List<List<Double>> rows = Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
        List<String> causes = grid(matrix.length, Ages.single(0, 0), 1).causes();
        return new CopulaStructure(
                new GaussianCopula(new GaussianOptions(null, null, rows, causes, points, null, null)), null, null);
    }

    public static NestedOptions.Group group(double theta, String... causes) {
        return new NestedOptions.Group(List.of(causes), theta, null);
    }

    /** Causes a, b, c, … from the year 2000. */
    public static Grid grid(int causes, Ages ages, int years) {
        List<String> names = IntStream.range(0, causes)
                .mapToObj(c -> Character.toString('a' + c))
                .toList();
        return new Grid(names, ages, new Span(2000, 1999 + years));
    }

    /** One year of rates from age 60, a row for each cause. */
    public static Surface column(double[]... rates) {
        return Surface.of(grid(rates.length, Ages.single(60, 59 + rates[0].length), 1), (c, a, y) -> rates[c][a]);
    }

    /** Bands of a width from {@code first}, and then 120+. */
    public static Ages to120(int first, int width) {
        List<AgeBand> bands = new ArrayList<>();
        for (int age = first; age < 120; age += width) {
            bands.add(AgeBand.of(age, age + width - 1));
        }
        bands.add(AgeBand.from(120));
        return new Ages(bands);
    }

    /** Noisy Gompertz rates: a never acts, b only from 110, c is tiny, a tenth of the rest are zero, and all are at 70. */
    public static Surface awkward(Grid grid, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Surface.of(grid, (c, a, y) -> {
            int age = grid.ages().get(a).first();
            boolean zero = c == 0 || (c == 1 && age < 110) || age == 70 || random.nextInt(10) == 0;
            return zero ? 0 : (c == 2 ? 1e-9 : 0.003) * Math.exp(0.11 * (age - 60)) * random.nextDouble(0.5, 1.5);
        });
    }

    /** The largest relative difference; a zero must be met exactly. */
    public static double difference(Surface actual, Surface expected) {
        return IntStream.range(0, expected.grid().size())
                .mapToDouble(i -> actual.get(i) == expected.get(i) ? 0 : Math.abs(actual.get(i) / expected.get(i) - 1))
                .max()
                .orElseThrow();
    }
}
