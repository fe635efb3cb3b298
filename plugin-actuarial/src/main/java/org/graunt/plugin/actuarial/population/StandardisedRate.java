package org.graunt.plugin.actuarial.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.api.pool.PathValues;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.pool.PooledValuator;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.population.StandardPopulation.Group;
import org.jspecify.annotations.Nullable;

/**
 * The directly standardised rate Σ w_g m_g / Σ w_g. The rate m_g of a group is its deaths over its exposure, as in
 * official statistics, so finer rates are weighted by the population's own {@link People}.
 */
public final class StandardisedRate implements PooledValuator {
    static final String ACROSS = "The pooled keys, such as sex, over which it gives one figure for all the people.";

    public record Options(
            @Option("The standard population: a year of the data, whose exposure is taken; the name of a published one;"
                    + " or a table with the columns age and weight.")
            Either<Integer, Either<StandardPopulation.Published, InputTable>> standard,

            @Option(
                    "The ages that count, or a list of such ranges; all that the rates and the standard share if left out.")
            @Nullable
            List<Span> ages,

            @Option("The calendar years; all the fitted and projected ones if left out.") @Nullable
            Span years,

            @Option(value = "The person-years that a rate is for.", orElse = "100000", min = 1, max = 1e9)
            double per,

            @Option(ACROSS) @Nullable List<String> across) {
        public Options {
            if (ages != null && ages.isEmpty()) {
                throw new InputException("ages is an empty list; give at least one range");
            }
        }
    }

    private final Options options;
    private final Function<PoolScope, StandardPopulation> standard;

    public StandardisedRate(Options options) {
        this.options = options;
        this.standard = options.standard()
                .<Function<PoolScope, StandardPopulation>>map(
                        year -> scope -> StandardPopulation.of(People.counts(scope, "a year as the standard"), year),
                        given -> {
                            StandardPopulation fixed = given.map(StandardPopulation::of, StandardPopulation::read);
                            return scope -> fixed;
                        });
    }

    @Override
    public List<String> across() {
        return Objects.requireNonNullElse(options.across(), List.of());
    }

    @Override
    public List<Need> needs(PoolScope scope) {
        if (scope.covered().size() > 1) {
            People.counts(scope, "across");
        }
        return ranges(scope).stream()
                .map(groups -> new Need(ages(groups), years(scope)))
                .toList();
    }

    /** The groups of each range of ages. */
    private List<List<Group>> ranges(PoolScope scope) {
        StandardPopulation weights = standard.apply(scope);
        Ages rates = scope.scope().grid().ages();
        return Objects.requireNonNullElseGet(options.ages(), () -> List.of(weights.sharedWith(rates))).stream()
                .distinct()
                .map(range -> weights.within(range, rates))
                .toList();
    }

    private static Span ages(List<Group> groups) {
        return new Span(
                groups.get(0).ages().first(),
                groups.get(groups.size() - 1).ages().last());
    }

    private Span years(PoolScope scope) {
        return ExcessDeaths.upTo(
                scope.scope().grid().years().last(),
                Objects.requireNonNullElse(options.years(), scope.scope().grid().years()));
    }

    @Override
    public PooledValuation prepare(PoolScope scope, List<Surface> baseline, DependenceStructure dependence) {
        return new Rates(scope, baseline);
    }

    /** What one range's rate in one year makes of each band's, by member and band. */
    private static final class Weights {
        final Label label;
        final int year;
        final int from;
        final int to;
        final double[][] ofBands;

        Weights(Label label, int year, int from, int to, int members) {
            this.label = label;
            this.year = year;
            this.from = from;
            this.to = to;
            this.ofBands = new double[members][to];
        }
    }

    private final class Rates implements PooledValuation {
        private final Grid grid;
        private final List<Integer> members;
        private final List<Surface> baseline;
        private final List<People> people;
        private final List<Weights> all = new ArrayList<>();
        private double assumedShare;

        Rates(PoolScope scope, List<Surface> baselines) {
            grid = scope.scope().grid();
            members = scope.covered();
            baseline = members.stream().map(baselines::get).toList();
            people = members.stream()
                    .map(member -> new People(scope, member, baselines.get(member)))
                    .toList();
            Span years = years(scope);
            for (List<Group> groups : ranges(scope)) {
                for (int year = years.first(); year <= years.last(); year++) {
                    all.add(weights(groups, year));
                }
            }
        }

        private Weights weights(List<Group> groups, int year) {
            Span range = ages(groups);
            Weights weights = new Weights(
                    Label.of(VALUE).withAge(People.band(range)).withYear(year),
                    year - grid.years().first(),
                    grid.ages().indexOf(range.first()),
                    grid.ages().indexOf(range.last()) + 1,
                    members.size());
            List<double[]> counts = people.stream().map(own -> own.in(year)).toList();
            double deaths = 0;
            double assumed = 0;
            for (Group group : groups) {
                int from = grid.ages().indexOf(group.ages().first());
                int to = grid.ages().indexOf(group.ages().last()) + 1;
                int cells = members.size() * (to - from);
                double sum = counts.stream()
                        .flatMapToDouble(own -> Arrays.stream(own, from, to))
                        .sum();
                for (int member = 0; member < members.size(); member++) {
                    for (int band = from; band < to; band++) {
                        double weight = group.weight() * (sum > 0 ? counts.get(member)[band] / sum : 1.0 / cells);
                        weights.ofBands[member][band] = options.per() * weight;
                        double dying = weight * baseline.get(member).total(band, weights.year);
                        deaths += dying;
                        assumed += cells > 1 && people.get(member).isAssumed(band) ? dying : 0;
                    }
                }
            }
            assumedShare = Math.max(assumedShare, assumed == 0 ? 0 : assumed / deaths);
            return weights;
        }

        @Override
        public List<Label> figures() {
            List<Label> labels = new ArrayList<>();
            for (Weights weights : all) {
                grid.causes().forEach(cause -> labels.add(weights.label.withCause(cause)));
                labels.add(weights.label.withCause(Grid.TOTAL));
            }
            return labels;
        }

        @Override
        public PathValues value(PoolRates path) {
            int causes = grid.causeCount();
            double[] values = new double[all.size() * (causes + 1)];
            for (int member = 0; member < members.size(); member++) {
                Surface rates = path.rates().get(members.get(member));
                for (int at = 0; at < all.size(); at++) {
                    Weights weights = all.get(at);
                    double[] ofBands = weights.ofBands[member];
                    for (int cause = 0; cause < causes; cause++) {
                        int row = grid.index(cause, 0, weights.year);
                        double rate = 0;
                        for (int band = weights.from; band < weights.to; band++) {
                            rate += ofBands[band] * rates.get(row + band);
                        }
                        values[at * (causes + 1) + cause] += rate;
                        values[at * (causes + 1) + causes] += rate;
                    }
                }
            }
            return PathValues.of(values);
        }

        @Override
        public List<String> warnings() {
            return People.warnings(assumedShare);
        }
    }
}
