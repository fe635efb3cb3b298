package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.Population;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.api.pool.PathFigure;
import org.graunt.api.pool.PathValues;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.pool.PooledValuator;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.actuarial.life.LifeLineValuation;
import org.jspecify.annotations.Nullable;

/**
 * Liu and Zhou's natural hedge. A + w·I varies least over the paths at w = −Cov(A, I)/Var(I), so the annuity has the
 * weight ω = 1/(1 + w) in the portfolio ω·A + (1 − ω)·I.
 */
public final class Hedge implements PooledValuator {
    static final int PATHS_WANTED = 1000;

    /** A standard deviation below this share of the mean is rounding. */
    private static final double LEAST_SPREAD = 1e-12;

    private static final Label HEDGED = Label.of("hedged");

    public record Options(
            @Option(
                    "The side that loses when lives are longer: a valuation with one value, such as an annuity or a portfolio.")
            Valuator annuity,

            @Option("The side that gains from it: a valuation with one value, such as a term-insurance or a portfolio.")
            Valuator insurance,

            @Option(
                    "The pooled keys, such as sex, over which it gives one hedge for two portfolios; those of its sides if left out.")
            @Nullable
            List<String> across,

            @Option(
                    value = "Adds the distribution of the hedged book, in which the annuity has this weight. With best"
                            + " it is the weight of least variance in the baseline, which all scenarios keep.",
                    min = 0,
                    max = 1)
            @Nullable
            Either<Double, Chosen> weight) {}

    /** A weight that the paths settle. */
    public enum Chosen {
        BEST
    }

    private final Options options;
    private final List<String> across;

    public Hedge(Options options) {
        this.options = options;
        List<String> annuity = PooledValuator.of(options.annuity()).across();
        List<String> insurance = PooledValuator.of(options.insurance()).across();
        this.across = options.across() != null ? options.across() : annuity.isEmpty() ? insurance : annuity;
        if (Stream.of(annuity, insurance)
                .anyMatch(own -> !own.isEmpty() && !Set.copyOf(own).equals(Set.copyOf(across)))) {
            throw new InputException("its sides are not across the same keys; give across once, to the hedge");
        }
    }

    @Override
    public List<String> across() {
        return across;
    }

    @Override
    public List<Need> needs(PoolScope scope) {
        return fromBoth(side -> side.needs(scope));
    }

    @Override
    public List<String> checkPopulations(List<Population> populations) {
        return fromBoth(side -> side.checkPopulations(populations));
    }

    private <T> List<T> fromBoth(Function<PooledValuator, List<T>> ask) {
        List<T> answers = new ArrayList<>();
        Problems problems = new Problems();
        problems.check(() -> answers.addAll(ask.apply(PooledValuator.of(options.annuity()))));
        problems.check(() -> answers.addAll(ask.apply(PooledValuator.of(options.insurance()))));
        problems.throwIfAny();
        return answers;
    }

    @Override
    public PooledValuation prepare(PoolScope scope, List<Surface> baseline, DependenceStructure dependence) {
        Side annuity = Side.of("annuity", PooledValuator.of(options.annuity()).prepare(scope, baseline, dependence));
        Side insurance =
                Side.of("insurance", PooledValuator.of(options.insurance()).prepare(scope, baseline, dependence));
        Either<Double, Chosen> weight = options.weight();
        boolean best = weight != null && weight.map(given -> false, chosen -> true);
        return new PooledValuation() {
            @Override
            public List<Label> figures() {
                return List.of(Label.of(annuity.name()), Label.of(insurance.name()));
            }

            /** The two sides in the baseline, from which every scenario finds the same weight. */
            @Override
            public int workings() {
                return best ? 2 : 0;
            }

            @Override
            public PathValues value(PoolRates rates) {
                double pensions = annuity.value(rates);
                double cover = insurance.value(rates);
                if (!best) {
                    return PathValues.of(pensions, cover);
                }
                if (rates.rates().equals(rates.baseline())) {
                    return PathValues.of(pensions, cover, pensions, cover);
                }
                PoolRates unshocked = new PoolRates(
                        rates.baseline(), rates.baseline(), rates.random(), rates.lastRandomYear(), baseline, null);
                return PathValues.of(pensions, cover, annuity.value(unshocked), insurance.value(unshocked));
            }

            @Override
            public List<PathFigure> pathFigures(double[] central, double[][] paths) {
                if (weight == null) {
                    return List.of();
                }
                double share = weight.map(given -> given, chosen -> 1 / (1 + ratio(paths[2], paths[3])));
                return List.of(new PathFigure(
                        HEDGED,
                        share * central[0] + (1 - share) * central[1],
                        Vectors.of(paths[0].length, path -> share * paths[0][path] + (1 - share) * paths[1][path])));
            }

            @Override
            public List<Estimate> distributionFigures(double[] central, double[][] paths) {
                List<Estimate> figures = new ArrayList<>(weights(paths[0], paths[1]));
                for (PathFigure hedged : pathFigures(central, paths)) {
                    addSkewness(figures, annuity.name(), paths[0]);
                    addSkewness(figures, insurance.name(), paths[1]);
                    addSkewness(figures, HEDGED.name(), hedged.paths());
                }
                return figures;
            }

            @Override
            public int pathsWanted() {
                return PATHS_WANTED;
            }

            @Override
            public String unit(String measure) {
                return List.of(annuity.name(), insurance.name(), HEDGED.name()).contains(measure)
                        ? LifeLineValuation.MONEY
                        : "";
            }

            @Override
            public List<String> warnings() {
                return Stream.of(annuity, insurance)
                        .flatMap(side -> side.valuation().warnings().stream())
                        .distinct()
                        .toList();
            }

            @Override
            public List<Check> checks(PoolRates rates) {
                return Stream.of(annuity, insurance)
                        .flatMap(side -> side.valuation().checks(rates).stream().map(check -> check.of(side.name())))
                        .toList();
            }
        };
    }

    /** The adjusted sample skewness, which needs three paths that differ. */
    private static void addSkewness(List<Estimate> figures, String name, double[] paths) {
        if (paths.length > 2 && varies(paths)) {
            figures.add(Label.of(name + "-skewness").is(new Skewness().evaluate(paths)));
        }
    }

    private static double ratio(double[] annuity, double[] insurance) {
        requireSpread("annuity", annuity);
        requireSpread("insurance", insurance);
        double ratio = -new Covariance().covariance(annuity, insurance) / StatUtils.variance(insurance);
        if (Math.abs(1 + ratio) < LEAST_SPREAD) {
            throw new InputException(
                    "the two sides move one for one, so no mix of them is a hedge; give different contracts");
        }
        return ratio;
    }

    private static List<Estimate> weights(double[] annuity, double[] insurance) {
        double ratio = ratio(annuity, insurance);
        double correlation = new Covariance().covariance(annuity, insurance)
                / Math.sqrt(StatUtils.variance(annuity) * StatUtils.variance(insurance));
        return List.of(
                Label.of(Valuation.VALUE).is(1 / (1 + ratio)),
                Label.of("ratio").is(ratio),
                Label.of("correlation").is(correlation),
                Label.of("variance-reduction").is(correlation * correlation));
    }

    /** Whether values differ by more than their rounding. */
    static boolean varies(double[] values) {
        return Math.sqrt(StatUtils.variance(values)) > LEAST_SPREAD * Math.abs(StatUtils.mean(values));
    }

    private static void requireSpread(String name, double[] values) {
        if (!varies(values)) {
            throw new InputException("the " + name + " has the same value on every path, so there is no hedge; simulate"
                    + " several paths, with a model that has random ones, and let the contract run in projected years");
        }
    }

    /** One side, with the position of its value among its figures. */
    private record Side(String name, PooledValuation valuation, int position) {
        static Side of(String name, PooledValuation valuation) {
            List<Label> figures = valuation.figures();
            int[] values = IntStream.range(0, figures.size())
                    .filter(at -> figures.get(at).name().equals(Valuation.VALUE))
                    .toArray();
            if (values.length != 1) {
                throw new InputException(name + " has " + values.length + " values on each path, and a hedge needs one;"
                        + " give a contract with one age and one year, or a portfolio");
            }
            return new Side(name, valuation, values[0]);
        }

        double value(PoolRates rates) {
            return valuation.value(rates).figures()[position];
        }
    }
}
