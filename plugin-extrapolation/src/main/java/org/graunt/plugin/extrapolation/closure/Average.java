package org.graunt.plugin.extrapolation.closure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.graunt.api.Closure;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.plugin.extrapolation.closure.fit.TopDownOptions;
import org.jspecify.annotations.Nullable;

/** The weighted mean of several closures' rates, cell by cell, on the central path and on each random one. */
final class Average implements Closure {
    private final List<Closure> members;
    private final double[] weights;

    Average(Options options) {
        this.members = options.members();
        List<Double> given = options.weights().isEmpty() ? Collections.nCopies(members.size(), 1.0) : options.weights();
        double sum = given.stream().mapToDouble(Double::doubleValue).sum();
        this.weights = given.stream().mapToDouble(weight -> weight / sum).toArray();
    }

    @Override
    public Ages ages(Grid modelled) {
        List<Ages> each = ofEach(member -> member.ages(modelled));
        if (each.stream().distinct().count() > 1) {
            throw new InputException("the members close the rates to different ages or bands, " + each
                    + "; give them the same max-age, and give any join to the average itself");
        }
        return each.get(0);
    }

    @Override
    public Closed close(Surface central, Experience experience) {
        return new Mean(ofEach(member -> member.close(central, experience)), weights);
    }

    private <T> List<T> ofEach(Function<Closure, T> call) {
        List<T> results = new ArrayList<>();
        for (Closure member : members) {
            try {
                results.add(call.apply(member));
            } catch (InputException e) {
                throw e.at(name(results.size()));
            }
        }
        return results;
    }

    private static String name(int position) {
        return "member " + (position + 1) + " of the closure";
    }

    private static final class Mean implements Closed {
        private final List<Closed> members;
        private final double[] weights;

        Mean(List<Closed> members, double[] weights) {
            this.members = members;
            this.weights = weights;
        }

        @Override
        public Surface central() {
            return mean(Closed::central);
        }

        @Override
        public Surface extend(Surface path) {
            return mean(member -> member.extend(path));
        }

        /** Taken as the first member's rates and the others' distances from them, so that kept rates stay exact. */
        private Surface mean(Function<Closed, Surface> rates) {
            Surface first = rates.apply(members.get(0));
            double[] mean = first.toArray();
            for (int member = 1; member < weights.length; member++) {
                Surface own = rates.apply(members.get(member));
                for (int cell = 0; cell < mean.length; cell++) {
                    mean[cell] += weights[member] * (own.get(cell) - first.get(cell));
                }
            }
            return Surface.wrap(first.grid(), mean);
        }

        /** The members' checks and warnings. */
        @Override
        public Findings findings() {
            Findings.Builder all = Findings.builder();
            for (int member = 0; member < members.size(); member++) {
                Findings own = members.get(member).findings();
                String name = name(member);
                List<String> ofChecks =
                        own.checks().stream().map(Check::toString).toList();
                own.checks().forEach(check -> all.check(check.of(name)));
                own.warnings().stream()
                        .filter(warning -> !ofChecks.contains(warning))
                        .forEach(all::warning);
            }
            return all.build();
        }
    }

    /** The options of {@code average}. */
    public record Options(
            @Option(
                    value = "The closures to average. They must end at the same age.",
                    orElse = "[{type: top-down, law: kannisto}, {type: top-down, law: gompertz-makeham}]")
            List<Closure> members,

            @Option(
                    value = "A weight above 0 for each member; they are scaled to sum to 1. Left out: equal weights.",
                    orElse = "[]")
            List<Double> weights,

            @Option(value = TopDownOptions.JOIN, min = 1, max = 150) @Nullable
            Integer join) {
        public Options {
            if (members.isEmpty()) {
                throw new InputException(
                        "members is empty; list the closures to average, such as [top-down, {type: top-down, law: coale-kisker}]");
            }
            if (!weights.isEmpty()
                    && (weights.size() != members.size()
                            || !weights.stream().allMatch(weight -> weight >= 1e-9 && weight <= 1e9))) {
                throw new InputException(
                        "weights is " + weights + "; give a weight between 1e-9 and 1e9 to each of the "
                                + members.size() + " members, or leave weights out");
            }
        }
    }
}
