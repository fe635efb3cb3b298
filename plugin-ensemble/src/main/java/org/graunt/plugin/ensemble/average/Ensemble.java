package org.graunt.plugin.ensemble.average;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.api.Components;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.api.result.Chart;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.api.result.Table;
import org.graunt.plugin.ensemble.member.Member;
import org.graunt.plugin.ensemble.member.MembersProjector;
import org.graunt.plugin.ensemble.scoring.Holdout;
import org.graunt.plugin.ensemble.scoring.Weights;
import org.jspecify.annotations.Nullable;

/** A weighted average of any models. */
public final class Ensemble implements Model {
    /** A learnt weight is the stated one over this power of the deviance: it favours the better without picking one. */
    private static final double SHARPNESS = 2;

    /** Keeps the weights finite when a member's forecasts were exact. */
    private static final double LEAST_DEVIANCE = 1e-9;

    private final List<Member> members = new ArrayList<>();
    private final double[] stated;
    private final Options options;

    public Ensemble(Options options, Components components) {
        this.options = options;
        List<MemberOptions> given = options.inFull();
        Problems problems = new Problems();
        Set<String> names = new HashSet<>();
        for (int m = 0; m < given.size(); m++) {
            MemberOptions member = given.get(m);
            String name = Objects.requireNonNullElse(member.name(), "member-" + (m + 1));
            if (!names.add(name)) {
                problems.add("two members are named '" + name + "'; give each a name of its own");
            }
            problems.check(() -> members.add(Member.of(name, member.model(), member.projector(), components)));
        }
        problems.throwIfAny();
        stated = Weights.normalised(given.stream()
                .mapToDouble(member -> Objects.requireNonNullElse(member.weight(), 1.0))
                .toArray());
    }

    @Override
    public void check(Experience experience) {
        Problems problems = new Problems();
        members.forEach(member -> member.check(experience, problems));
        problems.throwIfAny();
    }

    @Override
    public Fit fit(Experience experience, Randomness random) {
        List<Member.Fitted> fits = IntStream.range(0, members.size())
                .mapToObj(m -> members.get(m).fit(experience, random.branch(m)))
                .toList();
        Findings.Builder findings = Findings.builder();
        double[] deviances = options.weights() == Weighting.LEARNT
                ? pastDeviances(experience, fits, random.branch("holdout"), findings)
                : new double[0];
        double[] weights = deviances.length == 0 ? stated : learnt(deviances);
        report(weights, deviances, findings);
        return new EnsembleFit(experience, fits, weights, findings.build());
    }

    /** Refits the members and keeps the weights. */
    @Override
    public Fit refit(Experience experience, Fit start, Randomness random) {
        return ((EnsembleFit) start).refit(experience, random);
    }

    /** Each member's, on the cells that all members give weight; empty if there is no origin to learn from. */
    private double[] pastDeviances(
            Experience data, List<Member.Fitted> fits, Randomness random, Findings.Builder findings) {
        List<Experience> weighted =
                fits.stream().map(fitted -> fitted.fit().experience()).toList();
        Experience scored = data.without((c, a, y) -> weighted.stream().anyMatch(own -> !own.isObserved(c, a, y)));
        List<Holdout> holdouts = Holdout.rolling(
                data,
                scored,
                options.origins(),
                (earlier, horizon) -> IntStream.range(0, members.size())
                        .mapToObj(m -> members.get(m)
                                .forecast(
                                        earlier, horizon, random.branch(horizon).branch(m)))
                        .toList(),
                findings);
        if (holdouts.isEmpty()) {
            findings.warning("the ensemble has no past forecasts to learn from (that needs "
                    + (Holdout.FEWEST_YEARS_TO_FIT + 1) + " years with data), so it falls back to the stated weights");
            return new double[0];
        }
        return IntStream.range(0, members.size())
                .mapToDouble(m -> holdouts.stream()
                        .mapToDouble(holdout -> holdout.deviance(m))
                        .sum())
                .toArray();
    }

    private double[] learnt(double[] deviances) {
        double[] weights = new double[stated.length];
        Arrays.setAll(weights, m -> stated[m] / Math.pow(Math.max(deviances[m], LEAST_DEVIANCE), SHARPNESS));
        return Weights.normalised(weights);
    }

    private void report(double[] weights, double[] deviances, Findings.Builder findings) {
        List<List<Object>> rows = new ArrayList<>();
        for (int m = 0; m < members.size(); m++) {
            String name = members.get(m).name();
            findings.parameter(Label.of(name + ":weight").is(weights[m]));
            rows.add(List.of(name, stated[m], deviances.length == 0 ? "" : deviances[m], weights[m]));
        }
        findings.table(new Table(
                "ensemble-weights",
                "Weights of the ensemble's members",
                List.of("member", "stated-weight", "past-deviance", "weight"),
                rows,
                new Chart(Chart.Kind.BAR, "member", "weight", null, null)));
    }

    @Override
    public Class<? extends Fit> fitType() {
        return EnsembleFit.class;
    }

    @Override
    public String defaultProjector() {
        return MembersProjector.ID;
    }

    @Override
    public Set<Trait> traits() {
        return Member.traits(members);
    }

    /** Where the weights come from. */
    enum Weighting {
        FIXED,
        LEARNT
    }

    /** The options of {@code ensemble}. */
    public record Options(
            @Option("The models to average. One that needs a projector, weight or name of its own is written as"
                    + " {model: ..., projector: ..., weight: ..., name: ...}.")
            List<Either<Model, MemberOptions>> members,

            @Option(
                    value =
                            "Fixed weights are those stated, or equal. Learnt ones are those divided by the square of each"
                                    + " member's deviance out of sample.",
                    orElse = "fixed")
            Weighting weights,

            @Option(value = "For learnt weights. " + Holdout.HELP, orElse = "5", min = 1, max = 50)
            int origins) {
        public Options {
            List<@Nullable Double> given = members.stream()
                    .map(Options::inFull)
                    .<@Nullable Double>map(MemberOptions::weight)
                    .toList();
            long count = given.stream().filter(Objects::nonNull).count();
            if (members.isEmpty()) {
                throw new InputException("members is empty; list the models to average, such as [lee-carter, auto]");
            }
            if (count > 0 && count < members.size()) {
                throw new InputException("found a weight for " + count + " of the " + members.size()
                        + " members; give one to each, or to none");
            }
            if (given.stream().allMatch(weight -> weight != null && weight == 0)) {
                throw new InputException("every member has the weight 0; give at least one a weight above 0");
            }
        }

        List<MemberOptions> inFull() {
            return members.stream().map(Options::inFull).toList();
        }

        private static MemberOptions inFull(Either<Model, MemberOptions> member) {
            return member.map(model -> new MemberOptions(model, null, null, null), full -> full);
        }
    }

    /** A member written in full. */
    record MemberOptions(
            @Option("The member's model.") Model model,

            @Option("Its projector, with its type. Left out: the model's own.") @Nullable
            Projector projector,

            @Option(value = "Its weight. Weights are scaled to sum to 1.", min = 0, max = 1e9) @Nullable
            Double weight,

            @Option("Its name in results and messages. Left out: member-1, member-2 and so on.") @Nullable
            String name) {
        MemberOptions {
            if (name != null && !name.matches("[a-z0-9][a-z0-9-]{0,29}")) {
                throw new InputException("the name '" + name
                        + "' becomes part of file names; use up to 30 lower-case letters, digits and hyphens");
            }
        }
    }
}
