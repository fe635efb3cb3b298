package org.graunt.core.forecast;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.core.manifest.Case;
import org.graunt.core.manifest.ScenarioKeys;
import org.graunt.core.plugins.Method;
import org.graunt.numerics.random.PoissonDraws;
import org.jspecify.annotations.Nullable;

/** One fit of a case, and its projection by each of the case's projectors. */
public final class Forecast {
    private final Case spec;
    private final Pool pool;
    private final boolean net;
    private final Method<Fit> fit;
    private final Surface fitted;
    private final Grid future;
    private final List<Method<Projection>> projections;

    private Forecast(Case spec, List<Experience> members, int horizon, Randomness random, @Nullable Fit start) {
        this.spec = spec;
        this.pool = new Pool(members);
        this.net = spec.fitsOnNet();
        Experience data = pool.join(members.stream()
                .map(member -> net && hasWeight(member) ? NetExposure.of(member, spec.dependence()) : member)
                .toList());
        this.fit = spec.model()
                .made(model -> start == null
                        ? model.fit(data, random.branch("fit"))
                        : model.refit(data, start, random.branch("fit")));
        if (!spec.model().call(Model::fitType).isInstance(fit.instance())) {
            throw fit.fault("returned a fit that is not of its declared fitType()");
        }
        this.fitted = RateChecks.from(fit, Fit::fitted, data.grid(), true);
        this.future = data.grid().following(horizon);
        this.projections = spec.projectors().stream()
                .map(projector -> project(projector, horizon, random.branch("projector")))
                .toList();
    }

    /** Fits crude experience, from which excluded years are already gone, and projects it. */
    public static Forecast of(Case spec, List<Experience> members, int horizon, Randomness random) {
        return new Forecast(spec, members, horizon, random, null);
    }

    /** The data with no weight on a case's excluded years. */
    public static Experience weighted(Case spec, Experience data) {
        int first = data.grid().years().first();
        Set<Integer> excluded = Set.copyOf(spec.excludedYears());
        return excluded.isEmpty() ? data : data.without((cause, age, year) -> excluded.contains(first + year));
    }

    /** Whether any cell has weight; none has where a model's coefficients are given. */
    public static boolean hasWeight(Experience data) {
        return IntStream.range(0, data.grid().size())
                .anyMatch(i -> data.exposure().get(i) > 0);
    }

    /** A projection runs the model's code as well as the projector's, so both answer for it. */
    private Method<Projection> project(Method<Projector> projector, int horizon, Randomness random) {
        String both = projector.owner() + ", on " + fit.name() + " of " + fit.owner() + ",";
        return new Method<>(projector.instance(), projector.name(), both, projector.place())
                .made(method -> method.project(fit.instance(), horizon, random));
    }

    /** A forecast from deaths redrawn as Poisson, started from this fit. */
    Forecast refit(List<Experience> members, Randomness random) {
        RandomGenerator draws = random.branch("deaths").generator();
        return new Forecast(
                spec,
                members.stream()
                        .map(member -> PoissonDraws.redraw(member, draws))
                        .toList(),
                future.yearCount(),
                random,
                fit.instance());
    }

    /** How the members were joined. */
    public Pool pool() {
        return pool;
    }

    /** Each member's central crude rates, fitted and projected, under the projector at a position in the case's. */
    public List<Surface> central(int projector) {
        return crude(RateChecks.from(projections.get(projector), Projection::central, future, true), true);
    }

    /** The same on a random path. */
    public List<Surface> path(int projector, Randomness random, boolean checked) {
        return crude(
                RateChecks.from(projections.get(projector), projection -> projection.path(random), future, checked),
                checked);
    }

    private List<Surface> crude(Surface projected, boolean checked) {
        Surface whole = fitted.followedBy(projected);
        List<Surface> members = new ArrayList<>();
        for (int member = 0; member < pool.size(); member++) {
            Surface own = pool.part(whole, member);
            members.add(
                    net
                            ? RateChecks.from(
                                    spec.dependence(), structure -> structure.toCrude(own), own.grid(), checked)
                            : own);
        }
        return members;
    }

    /** What the fit and the projections report. A scenario's own parameters are named {@code parameter@scenario}. */
    public Findings findings() {
        Findings baseline = projected();
        Findings.Builder all = Findings.builder()
                .include(RateChecks.findings(fit, Fit::findings))
                .include(baseline);
        Set<Estimate> shared = new HashSet<>(baseline.parameters());
        int position = 0;
        for (Map.Entry<String, ScenarioKeys> scenario : spec.scenarios().entrySet()) {
            if (scenario.getValue().projector() != null) {
                Findings own = RateChecks.findings(projections.get(++position), Projection::findings);
                own.warnings().stream()
                        .filter(warning -> !baseline.warnings().contains(warning))
                        .forEach(warning -> all.warning("scenario " + scenario.getKey() + ": " + warning));
                own.parameters().stream()
                        .filter(parameter -> !shared.contains(parameter))
                        .forEach(parameter -> {
                            Label label = parameter.label();
                            all.parameter(new Estimate(
                                    new Label(
                                            label.name() + "@" + scenario.getKey(),
                                            label.cause(),
                                            label.age(),
                                            label.year()),
                                    parameter.value(),
                                    parameter.standardError()));
                        });
            }
        }
        return all.build();
    }

    Findings projected() {
        return RateChecks.findings(projections.get(0), Projection::findings);
    }

    /** Warnings about a member's central rates; {@code crude} is the experience that was fitted. */
    public List<String> doubts(int member, Experience crude) {
        Surface rates = central(0).get(member);
        Optional<String> bias = net
                ? Plausibility.netBias(
                        crude,
                        rates,
                        pool.part(fit.call(Fit::experience).exposure(), member),
                        pool.part(fitted, member))
                : Optional.empty();
        return Stream.concat(Plausibility.runaway(rates, crude.grid()).stream(), bias.stream())
                .toList();
    }

    /** The rows of fit.csv: what the methods gave, completed on the Poisson likelihood. */
    public List<Estimate> statistics() {
        return FitStatistics.complete(fit, fitted, findings().statistics());
    }

    /** A warning that names what has not converged, if anything has not. */
    public Optional<String> nonConvergence() {
        List<String> causes = fit.call(Fit::findings).statistics().stream()
                .filter(statistic -> statistic.label().name().equals("converged") && statistic.value() == 0)
                .map(statistic -> String.valueOf(statistic.label().cause()))
                .toList();
        return causes.isEmpty()
                ? Optional.empty()
                : Optional.of("the " + fit.name() + " has not converged for " + String.join(", ", causes)
                        + "; do not rely on these results");
    }
}
