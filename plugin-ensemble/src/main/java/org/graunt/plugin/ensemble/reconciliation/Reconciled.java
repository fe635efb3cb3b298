package org.graunt.plugin.ensemble.reconciliation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.api.Components;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.api.pool.Members;
import org.graunt.api.result.Findings;
import org.graunt.plugin.ensemble.member.Member;
import org.graunt.plugin.ensemble.member.MembersProjector;
import org.graunt.plugin.ensemble.scoring.Holdout;
import org.jspecify.annotations.Nullable;

/** Forecasts by cause made to add up to a forecast of all causes together (Li, Li, Lu and Panagiotelis 2019). */
public final class Reconciled implements Model {
    /** The name of the one cause in the all-cause data. */
    private static final String ALL = "all";

    private final Member causes;
    private final Member total;
    private final Options options;

    public Reconciled(Options options, Components components) {
        this.options = options;
        List<Member> members = new ArrayList<>();
        Problems problems = new Problems();
        problems.check(() -> members.add(member("causes", options.causes(), components)));
        problems.check(() -> members.add(
                member("total", Objects.requireNonNullElse(options.total(), options.causes()), components)));
        problems.throwIfAny();
        causes = members.get(0);
        total = members.get(1);
    }

    private static Member member(String name, Either<Model, Projected> given, Components components) {
        Projected full = given.map(model -> new Projected(model, null), projected -> projected);
        return Member.of(name, full.model(), full.projector(), components);
    }

    /** Each population's sum of its causes' rates; it has no weight where any cause has none. */
    static Experience allCauses(Experience data) {
        return Experience.pooled(data.split().stream().map(Reconciled::summed).toList());
    }

    private static Experience summed(Experience data) {
        Grid grid = new Grid(List.of(ALL), data.grid().ages(), data.grid().years());
        int count = data.grid().causeCount();
        Surface exposure = Surface.of(
                grid,
                (all, a, y) -> IntStream.range(0, count)
                        .mapToDouble(c -> data.exposure().get(c, a, y))
                        .min()
                        .orElseThrow());
        Surface deaths = Surface.of(
                grid,
                (all, a, y) -> exposure.get(0, a, y) == 0
                        ? 0
                        : IntStream.range(0, count)
                                .mapToDouble(c -> data.deaths().get(c, a, y)
                                        * (exposure.get(0, a, y)
                                                / data.exposure().get(c, a, y)))
                                .sum());
        return Experience.of(data.population(), deaths, exposure).raisedIn(data.raisedYears());
    }

    @Override
    public void check(Experience experience) {
        Problems problems = new Problems();
        causes.check(experience, problems);
        total.check(allCauses(experience), problems);
        problems.throwIfAny();
    }

    @Override
    public Fit fit(Experience experience, Randomness random) {
        Member.Fitted byCause = causes.fit(experience, random.branch("causes"));
        Member.Fitted together = total.fit(allCauses(experience), random.branch("total"));
        Findings.Builder findings = Findings.builder();
        List<Reconciliation> rules = options.method() == Method.TOP_DOWN
                ? Collections.nCopies(experience.members().size(), Reconciliation.TOP_DOWN)
                : minT(
                        experience,
                        byCause.fit().experience(),
                        together.fit().experience(),
                        random.branch("holdout"),
                        findings);
        return new ReconciledFit(byCause, together, rules, findings.build());
    }

    /** A rule for each population, from its own past errors. */
    private List<Reconciliation> minT(
            Experience data, Experience byCause, Experience together, Randomness random, Findings.Builder findings) {
        Members pool = Members.of(data);
        int each = pool.causes().size();
        Experience scored =
                data.without((c, a, y) -> !byCause.isObserved(c, a, y) || !together.isObserved(c / each, a, y));
        List<Holdout> holdouts = Holdout.rolling(
                data,
                scored,
                options.origins(),
                (earlier, horizon) -> List.of(
                        causes.forecast(earlier, horizon, random.branch(horizon).branch("causes")),
                        total.forecast(
                                allCauses(earlier),
                                horizon,
                                random.branch(horizon).branch("total"))),
                findings);
        Members totals = Members.of(allCauses(data));
        List<Reconciliation> rules = new ArrayList<>();
        for (int at = 0; at < pool.size(); at++) {
            int member = at;
            List<Holdout> own = holdouts.stream()
                    .map(holdout -> new Holdout(
                            holdout.actual().split().get(member),
                            List.of(
                                    pool.part(holdout.forecasts().get(0), member),
                                    totals.part(holdout.forecasts().get(1), member))))
                    .toList();
            rules.add(learn(own, pool, member, findings));
        }
        return rules;
    }

    private Reconciliation learn(List<Holdout> holdouts, Members pool, int member, Findings.Builder findings) {
        Optional<MinT> learnt = MinT.learn(holdouts, options.shrinkage());
        if (learnt.isEmpty()) {
            findings.warning(
                    "MinT has no past errors to learn from (that needs " + (Holdout.FEWEST_YEARS_TO_FIT + 1)
                            + " years with data), so it falls back to equal trust in the all-cause forecast and the sum of the causes");
            return Reconciliation.HALF_WAY;
        }
        learnt.get().report(pool, member, findings);
        return learnt.get();
    }

    /** Refits both members and keeps the rule that reconciles them. */
    @Override
    public Fit refit(Experience experience, Fit start, Randomness random) {
        return ((ReconciledFit) start).refit(experience, random);
    }

    @Override
    public Class<? extends Fit> fitType() {
        return ReconciledFit.class;
    }

    @Override
    public String defaultProjector() {
        return MembersProjector.ID;
    }

    /** Only crude rates add up to the all-cause rate. */
    @Override
    public Set<Trait> traits() {
        Set<Trait> traits = Member.traits(List.of(causes, total));
        traits.add(Trait.CRUDE_ONLY);
        // Past errors say nothing of a new cause, so the gap cannot be shared by them.
        traits.remove(Trait.ALLOWS_FOR_NEW_CAUSES);
        return traits;
    }

    /** Who gives way. */
    enum Method {
        TOP_DOWN,
        MINT
    }

    /** The options of {@code reconciled}. */
    public record Options(
            @Option(
                    value =
                            "The model of the causes; {model: ..., projector: ...} gives it another projector than its own.",
                    orElse = "auto")
            Either<Model, Projected> causes,

            @Option("The model of all causes together, in the same form. Left out: the same as for the causes.")
            @Nullable
            Either<Model, Projected> total,

            @Option(
                    value =
                            "Top-down scales the causes to the all-cause forecast. MinT moves both, each by how unsure it has"
                                    + " been out of sample.",
                    orElse = "top-down")
            Method method,

            @Option(value = "For MinT. " + Holdout.HELP, orElse = "5", min = 1, max = 50)
            int origins,

            @Option(
                    value =
                            "For MinT: how far the correlations between errors are shrunk towards 0. At 1 only the variances count.",
                    orElse = "0.5",
                    min = 0.01,
                    max = 1)
            double shrinkage) {}

    /** A model with a projector. */
    record Projected(
            @Option("The model.") Model model,

            @Option("Its projector, with its type. Left out: the model's own.") @Nullable
            Projector projector) {}
}
