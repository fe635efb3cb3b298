package org.graunt.testkit.strict;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;

/** Valuators of cancer's rate at age 65 in 2020 and in 2040, each with one thing wrong. */
final class BrokenValuators {
    private static final Valuator.Need NEED = new Valuator.Need(new Span(65, 65), new Span(2020, 2040));

    private BrokenValuators() {}

    static List<Fault> all() {
        ThreadLocal<double[]> buffer = ThreadLocal.withInitial(() -> new double[2]);
        double[] scratch = new double[1];
        return List.of(
                valuator(
                        "values-the-baseline",
                        Rule.EFFECT,
                        "value its first argument",
                        (rates, baseline) -> in(baseline, 2020, 2040)),
                valuator(
                        "a-year-late",
                        Rule.NEEDS,
                        "outside its needs [ages 65 in 2020-2040]",
                        (rates, baseline) -> in(rates, 2021, 2041)),
                valuator(
                        "figures-exchanged",
                        Rule.LABELS,
                        "in the order of figures()",
                        (rates, baseline) -> in(rates, 2040, 2020)),
                valuator(
                        "counts-from-fifty",
                        Rule.POSITIONS,
                        "start at age 40",
                        (rates, baseline) -> at(rates, rates.grid().causeIndex("cancer"), 65 - 50)),
                valuator(
                        "cancer-comes-first",
                        Rule.CAUSE_ORDER,
                        "listed in another order",
                        (rates, baseline) -> at(rates, 0, rates.grid().ages().indexOf(65))),
                valuator(
                        "counts-bands-as-years",
                        Rule.BANDS,
                        "bands of five years",
                        (rates, baseline) -> at(
                                rates,
                                0,
                                Math.min(
                                        65 - rates.grid().ages().first(),
                                        rates.grid().ageCount() - 1))),
                valuator("reuses-its-array", Rule.STATE, "each result needs its own arrays", (rates, baseline) -> {
                    System.arraycopy(in(rates, 2020, 2040), 0, buffer.get(), 0, 2);
                    return buffer.get();
                }),
                valuator(
                                "shares-a-working-array",
                                Rule.STATE,
                                "when two threads call it at once",
                                (rates, baseline) -> {
                                    scratch[0] = rates.at("cancer", 65, 2020);
                                    LockSupport.parkNanos(5_000_000);
                                    return new double[] {scratch[0], rates.at("cancer", 65, 2040)};
                                })
                        .withoutThePlainContract(),
                Fault.of(
                        Valuator.class,
                        "sorts-the-paths",
                        Rule.ARGUMENTS,
                        "sort a copy",
                        () -> new TwoRates((rates, baseline) -> in(rates, 2020, 2040), Arrays::sort)),
                Fault.of(
                        Valuator.class,
                        "net-by-the-wrong-direction",
                        Rule.NET_AND_CRUDE,
                        "are the two exchanged?",
                        WrongDirection::new));
    }

    private static Fault valuator(String id, Rule rule, String message, BiFunction<Surface, Surface, double[]> values) {
        return Fault.of(Valuator.class, id, rule, message, () -> new TwoRates(values, paths -> {}));
    }

    private static double[] in(Surface rates, int... years) {
        return Arrays.stream(years)
                .mapToDouble(year -> rates.at("cancer", 65, year))
                .toArray();
    }

    private static double[] at(Surface rates, int causeIndex, int ageIndex) {
        int first = rates.grid().years().first();
        return new double[] {
            rates.get(causeIndex, ageIndex, 2020 - first), rates.get(causeIndex, ageIndex, 2040 - first)
        };
    }

    /** Means to give the net rates. */
    private static final class WrongDirection implements Valuator {
        @Override
        public List<Need> needs(Scope scope) {
            return List.of(NEED);
        }

        @Override
        public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
            return new TwoRates((rates, unshocked) -> in(dependence.toCrude(rates), 2020, 2040), paths -> {});
        }
    }

    private record TwoRates(BiFunction<Surface, Surface, double[]> values, Consumer<double[]> onPaths)
            implements Valuator, Valuation {
        @Override
        public List<Need> needs(Scope scope) {
            return List.of(NEED);
        }

        @Override
        public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
            return this;
        }

        @Override
        public List<Label> figures() {
            return List.of(Label.of(VALUE).withYear(2020), Label.of(VALUE).withYear(2040));
        }

        @Override
        public double[] value(Surface rates, Surface baseline) {
            return values.apply(rates, baseline);
        }

        @Override
        public List<Estimate> distributionFigures(double[] central, double[][] paths) {
            onPaths.accept(paths[0]);
            return List.of();
        }
    }
}
