package org.graunt.plugin.actuarial.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.numerics.life.ConstantForce;
import org.graunt.plugin.actuarial.life.Basis;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.graunt.plugin.actuarial.life.LifeLineValuation;
import org.graunt.plugin.actuarial.life.NamedCauses;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.jspecify.annotations.Nullable;

/**
 * Chiang's probabilities of death by cause (Valter, 1.1). The crude one is Q_i = Σ l_k q_k μ_ik/μ_k; the others are the
 * same sum on the rates that the dependence structure gives when causes are removed at all ages and in all years.
 */
public final class MultipleDecrement implements Valuator {
    public record Options(
            @Option(
                    value = "The age at the start, or a list; the first age of every band if left out.",
                    min = 0,
                    max = Life.OLDEST)
            @Nullable
            List<Integer> age,

            @Option(Life.YEAR) @Nullable List<Integer> year,
            @Option(value = Life.BASIS, orElse = "period") Basis basis,

            @Option(
                    value = "The years within which deaths count; up to the end of the age band if left out.",
                    min = 1,
                    max = Life.OLDEST)
            @Nullable
            Integer term,

            @Option(value = "Whether all deaths up to the end of life count, in place of a term.", orElse = "false")
            boolean lifetime,

            @Option("The causes that are removed for the partial crude probabilities; none are given if left out.")
            @Nullable
            List<String> eliminate,

            @Option(Mortality.OPTION) Mortality.@Nullable Options mortality) {
        public Options {
            if (lifetime && term != null) {
                throw new InputException("found both term and lifetime: true; give one of them");
            }
        }
    }

    private final Options options;
    private final Followed followed;

    public MultipleDecrement(Options options) {
        this.options = options;
        this.followed = new Followed(options.year(), options.basis(), options.mortality());
    }

    @Override
    public List<Need> needs(Scope scope) {
        Grid grid = scope.grid();
        if (options.eliminate() != null
                && NamedCauses.positions(grid, options.eliminate()).length == grid.causeCount()) {
            throw new InputException("eliminate names every cause; leave at least one in force");
        }
        return lives(scope)
                .map(life -> followed.need(life, scope, term(life, grid.ages())))
                .toList();
    }

    @Override
    public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
        Grid grid = scope.grid();
        return new Probabilities(
                lives(scope)
                        .map(life -> followed.lifeLine(life, scope, baseline, term(life, grid.ages()), 0))
                        .toList(),
                scope,
                baseline,
                dependence);
    }

    private Stream<Life> lives(Scope scope) {
        int youngest = followed.mortality.youngest(scope);
        List<Integer> everyBand = scope.grid().ages().bands().stream()
                .map(band -> Math.max(band.first(), youngest))
                .toList();
        return followed.lives(Objects.requireNonNullElse(options.age(), everyBand), scope).stream();
    }

    private @Nullable Integer term(Life life, Ages ages) {
        if (options.lifetime() || options.term() != null) {
            return options.term();
        }
        int at = ages.indexOf(life.age());
        if (at < 0) {
            return 1;
        }
        return ages.get(at).open() ? null : ages.get(at).last() - life.age() + 1;
    }

    /** The probability of dying of a cause with the forces {@code own} among the forces {@code all}. */
    private static double probability(LifeLine lifeLine, double[] own, double[] all) {
        int end = lifeLine.years();
        double probability = lifeLine.isForLife() ? own[end] * ConstantForce.lifetime(all[end]) : 0;
        for (int k = end - 1; k >= 0; k--) {
            probability = own[k] * ConstantForce.yearsLived(all[k], 1) + Math.exp(-all[k]) * probability;
        }
        return probability;
    }

    private static double probability(LifeLine lifeLine, double[] forces) {
        return probability(lifeLine, forces, forces);
    }

    private final class Probabilities extends LifeLineValuation {
        private final Grid grid;
        private final DependenceStructure dependence;

        Probabilities(List<LifeLine> lifeLines, Scope scope, Surface baseline, DependenceStructure dependence) {
            super(lifeLines, followed.mortality.warnings(lifeLines, scope, baseline));
            this.grid = baseline.grid();
            this.dependence = dependence;
        }

        @Override
        public List<Label> figures() {
            List<Label> labels = new ArrayList<>();
            for (LifeLine lifeLine : lifeLines) {
                grid.causes()
                        .forEach(
                                cause -> labels.add(lifeLine.life().label(VALUE).withCause(cause)));
                labels.add(lifeLine.life().label(VALUE).withCause(Grid.TOTAL));
            }
            return labels;
        }

        @Override
        public double[] value(Surface rates, Surface baseline) {
            double[] values = new double[lifeLines.size() * (grid.causeCount() + 1)];
            int at = 0;
            for (LifeLine lifeLine : lifeLines) {
                double[] all = lifeLine.forces(rates);
                for (int cause = 0; cause < grid.causeCount(); cause++) {
                    values[at++] = probability(lifeLine, lifeLine.forces(rates, cause), all);
                }
                values[at++] = probability(lifeLine, all);
            }
            return values;
        }

        @Override
        public List<Estimate> centralFigures(Surface rates, Surface baseline) {
            Surface net = dependence.toNet(rates);
            List<Estimate> figures = new ArrayList<>();
            for (int cause = 0; cause < grid.causeCount(); cause++) {
                addNet(figures, net, cause);
            }
            if (options.eliminate() != null) {
                addPartialCrude(figures, net, NamedCauses.positions(grid, options.eliminate()));
            }
            return figures;
        }

        /** Over a whole life both net probabilities are 1, and are left out. */
        private void addNet(List<Estimate> figures, Surface net, int cause) {
            Surface others = without(net, cause);
            String name = grid.causes().get(cause);
            for (LifeLine lifeLine : lifeLines) {
                if (!lifeLine.isForLife()) {
                    Life life = lifeLine.life();
                    figures.add(
                            life.label("net").withCause(name).is(probability(lifeLine, lifeLine.forces(net, cause))));
                    figures.add(life.label("net-without")
                            .withCause(name)
                            .is(probability(lifeLine, lifeLine.forces(others))));
                }
            }
        }

        private void addPartialCrude(List<Estimate> figures, Surface net, int[] eliminated) {
            Surface left = without(net, eliminated);
            for (LifeLine lifeLine : lifeLines) {
                double[] all = lifeLine.forces(left);
                Label label = lifeLine.life().label("partial-crude");
                for (int cause = 0; cause < grid.causeCount(); cause++) {
                    if (Arrays.binarySearch(eliminated, cause) < 0) {
                        figures.add(label.withCause(grid.causes().get(cause))
                                .is(probability(lifeLine, lifeLine.forces(left, cause), all)));
                    }
                }
                figures.add(label.withCause(Grid.TOTAL).is(probability(lifeLine, all)));
            }
        }

        private Surface without(Surface net, int... causes) {
            return dependence.toCrude(
                    Surface.of(grid, (c, age, year) -> Arrays.binarySearch(causes, c) < 0 ? net.get(c, age, year) : 0));
        }
    }
}
