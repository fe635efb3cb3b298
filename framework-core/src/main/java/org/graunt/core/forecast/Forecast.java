package org.graunt.core.forecast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.Members;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.core.manifest.Case;
import org.graunt.core.manifest.SimulationKeys;
import org.graunt.core.plugins.Method;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.numerics.shocks.TransientCauses;
import org.jspecify.annotations.Nullable;

/** One fit of a case, and its projection by each of the case's projectors. */
public final class Forecast {
    private final Case spec;
    private final Members pool;
    private final boolean net;
    private final TransientCauses transients;
    /** The grid of the data that the model saw. */
    private final Grid lasting;

    private final List<Integer> raisedYears;
    private final YearWeights weights;
    private final Method<Fit> fit;
    private final Surface fitted;
    private final Grid future;
    private final List<Method<Projection>> projections;

    private Forecast(
            Case spec,
            List<Experience> members,
            boolean byCause,
            int horizon,
            Randomness random,
            @Nullable Start start) {
        this.spec = spec;
        this.net = byCause && spec.fitsOnNet();
        Experience whole = Experience.pooled(members.stream()
                .map(member -> net && hasWeight(member) ? NetExposure.of(member, spec.dependence()) : member)
                .toList());
        this.pool = Members.of(whole);
        this.transients = TransientCauses.of(whole, byCause ? ofEachMember(spec.halfLives(), pool) : Map.of());
        // What is left of a transient cause in a simulated year must not make a model set that year aside.
        Experience data = start != null && start.shorter
                ? transients.lasting().raisedIn(start.forecast.raisedYears)
                : transients.lasting();
        this.raisedYears = data.raisedYears();
        this.lasting = data.grid();
        this.weights = start == null ? YearWeights.of(spec, data) : start.forecast.weights;
        Randomness ofFit = random.branch("fit");
        this.fit = spec.model()
                .made(model -> BlendedFit.of(
                        weights,
                        data,
                        (kept, part) -> start == null ? model.fit(kept, ofFit) : start.fit(model, kept, part, ofFit)));
        if (!BlendedFit.parts(fit.instance()).stream().allMatch(spec.model().call(Model::fitType)::isInstance)) {
            throw fit.fault("returned a fit that is not of its declared fitType()");
        }
        this.fitted = transients.joinedTo(RateChecks.from(fit, Fit::fitted, lasting, true));
        this.future = data.grid().following(horizon);
        this.projections = (start == null ? spec.projectors() : start.projectors)
                .stream()
                        .map(projector -> project(projector, horizon, random.branch("projector")))
                        .toList();
    }

    private static Map<String, Double> ofEachMember(Map<String, Double> halfLives, Members pool) {
        Map<String, Double> all = new LinkedHashMap<>();
        IntStream.range(0, pool.size())
                .forEach(member -> halfLives.forEach((cause, years) -> all.put(pool.name(member, cause), years)));
        return all;
    }

    /** Fits crude experience, from which excluded years are already gone, and projects it. */
    public static Forecast of(Case spec, List<Experience> members, int horizon, Randomness random) {
        return new Forecast(spec, members, true, horizon, random, null);
    }

    /**
     * The same for experience of one cause, on which dependence and transient causes have no bearing.
     *
     * @throws InputException if the case's model or projector cannot take it
     */
    public static Forecast ofOneCause(Case spec, List<Experience> members, Randomness random) {
        Experience data = Experience.pooled(members);
        spec.model().run(model -> model.check(data));
        spec.projector().run(projector -> projector.check(data));
        return new Forecast(spec.forecastOnly(), members, false, spec.horizon(), random, null);
    }

    /** The data with no weight on a case's excluded years. */
    public static Experience weighted(Case spec, Experience data) {
        int first = data.grid().years().first();
        Set<Integer> excluded = Set.copyOf(spec.excludedYears());
        return excluded.isEmpty() ? data : data.without((cause, age, year) -> excluded.contains(first + year));
    }

    /** A population's data without the case's transient causes. */
    public static Experience lasting(Case spec, Experience data) {
        return TransientCauses.of(data, spec.halfLives()).lasting();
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
                .made(method ->
                        BlendedFit.project(method.suitedTo(spec.model().instance()), fit.instance(), horizon, random));
    }

    /** A forecast from redrawn deaths, started from this fit. */
    Forecast refit(List<Experience> redrawn, Randomness random) {
        return new Forecast(spec, redrawn, true, future.yearCount(), random, new Start(this, false, spec.projectors()));
    }

    /** A forecast to the same last year from data with one year more, by the projector at a position in the case's alone. */
    Forecast updated(List<Experience> longer, int projector, Randomness random) {
        Start start = new Start(this, true, List.of(spec.projectors().get(projector)));
        return new Forecast(spec, longer, true, future.yearCount() - 1, random, start);
    }

    boolean converged() {
        return fit.call(whole -> BlendedFit.parts(whole).stream().allMatch(Fit::converged));
    }

    boolean resamplesResiduals() {
        return spec.simulation().resample() == SimulationKeys.Resample.RESIDUALS;
    }

    /** The fit's free parameters: its total, or else the sum over the causes, or else that over the members. */
    double parameterCount() {
        Map<String, Double> counts = new HashMap<>();
        RateChecks.findings(fit, Fit::findings).statistics().stream()
                .filter(statistic -> statistic.label().name().equals("parameters"))
                .forEach(statistic -> counts.put(
                        Objects.requireNonNullElse(statistic.label().cause(), Grid.TOTAL), statistic.value()));
        if (counts.keySet().containsAll(lasting.causes())) {
            counts.keySet()
                    .removeIf(name ->
                            !name.equals(Grid.TOTAL) && !lasting.causes().contains(name));
        }
        return counts.getOrDefault(
                Grid.TOTAL,
                counts.values().stream().mapToDouble(Double::doubleValue).sum());
    }

    int projectorCount() {
        return projections.size();
    }

    List<Estimate> fitParameters() {
        return RateChecks.findings(fit, Fit::findings).parameters();
    }

    /** How the members were joined. */
    public Members pool() {
        return pool;
    }

    /** Each member's central crude rates, fitted and projected, under the projector at a position in the case's. */
    public List<Surface> central(int projector) {
        return crudeOf(modelled(projector, true), true);
    }

    /** The central rates as the model has them: pooled, and net if it was fitted so. */
    Surface modelled(int projector, boolean checked) {
        return withPast(RateChecks.from(projections.get(projector), Projection::central, future, checked));
    }

    /** The same on a random path. */
    Surface modelled(int projector, Randomness random, boolean checked) {
        return withPast(
                RateChecks.from(projections.get(projector), projection -> projection.path(random), future, checked));
    }

    private Surface withPast(Surface projected) {
        return fitted.followedBy(transients.joinedTo(projected));
    }

    /** Each member's crude rates, from the modelled ones. */
    List<Surface> crudeOf(Surface whole, boolean checked) {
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

    /** What the fit and the baseline's projection report, and then each scenario's own projection, by scenario. */
    public Map<String, Findings> findingsByScenario() {
        Findings baseline = Findings.builder()
                .include(RateChecks.findings(fit, Fit::findings))
                .include(projected())
                .build();
        Map<String, Findings> all = new LinkedHashMap<>(Map.of(ScenarioOutcome.BASELINE, baseline));
        spec.scenarios().forEach((name, scenario) -> {
            if (scenario.projector() != null) {
                all.put(
                        name,
                        beyond(baseline, RateChecks.findings(projections.get(all.size()), Projection::findings), name));
            }
        });
        return all;
    }

    /** What a scenario's projection adds to the baseline's. Its parameters are named {@code parameter@scenario}. */
    private static Findings beyond(Findings baseline, Findings own, String scenario) {
        Findings.Builder added = Findings.builder();
        own.checks().stream()
                .filter(check -> !baseline.checks().contains(check))
                .forEach(added::check);
        own.warnings().stream()
                .filter(warning -> !baseline.warnings().contains(warning))
                .forEach(added::warning);
        Set<Estimate> shared = new HashSet<>(baseline.parameters());
        own.parameters().stream()
                .filter(parameter -> !shared.contains(parameter))
                .forEach(parameter -> {
                    Label label = parameter.label();
                    added.parameter(new Estimate(
                            new Label(label.name() + "@" + scenario, label.cause(), label.age(), label.year()),
                            parameter.value(),
                            parameter.standardError()));
                });
        return added.build();
    }

    /** The parameters, statistics and tables of all of {@link #findingsByScenario()}. */
    public Findings findings() {
        Findings.Builder all = Findings.builder();
        findingsByScenario().values().forEach(all::include);
        return all.build();
    }

    private Findings projected() {
        return RateChecks.findings(projections.get(0), Projection::findings);
    }

    /** A member's rates as the model fitted them, which may be net ones. */
    public Surface fitted(int member) {
        return pool.part(fitted, member);
    }

    /** Each member's fitted crude rates, with 0 in the cells that the model left out and for transient causes. */
    public List<Surface> crudeWhereFitted() {
        List<Surface> crude = central(0);
        return IntStream.range(0, pool.size())
                .mapToObj(member -> {
                    Surface exposure = fittedExposure(member);
                    return Surface.of(
                            exposure.grid(),
                            (c, a, y) -> exposure.get(c, a, y) > 0
                                    ? crude.get(member).get(c, a, y)
                                    : 0);
                })
                .toList();
    }

    /** The exposure that goes with {@link #fitted}; 0 in the cells that the model left out, and for transient causes. */
    public Surface fittedExposure(int member) {
        return pool.part(transients.withZeros(fittedData().exposure()), member);
    }

    private Experience fittedData() {
        Experience data = fit.call(Fit::experience);
        if (!data.grid().equals(lasting)) {
            throw fit.fault("returned an experience() on another grid than the data's");
        }
        return data;
    }

    /**
     * A member's rows of fit.csv: those that the methods gave, completed on the Poisson likelihood. The total is the whole
     * pool's, unless the model fitted the members apart and gave each its own.
     */
    public List<Estimate> statistics(List<Estimate> given, int member) {
        Experience data = fittedData();
        Surface rates = transients.lastingOf(fitted);
        boolean errors = spec.outputs().fitErrors();
        String ownTotal = pool.name(member, Grid.TOTAL);
        if (pool.size() > 1
                && given.stream().anyMatch(row -> ownTotal.equals(row.label().cause()))
                && given.stream().noneMatch(row -> Grid.TOTAL.equals(row.label().cause()))
                && data.members().size() == pool.size()) {
            return FitStatistics.complete(
                    fit, data.split().get(member), Members.of(data).part(rates, member), shared(given, member), errors);
        }
        return shared(FitStatistics.complete(fit, data, rates, given, errors), member);
    }

    private List<Estimate> shared(List<Estimate> rows, int member) {
        return rows.stream().flatMap(row -> pool.share(row, member).stream()).toList();
    }

    /** Counts the causes for which the fit has not converged. */
    public Check convergence() {
        List<String> causes = fit.call(Fit::findings).statistics().stream()
                .filter(statistic -> statistic.label().name().equals("converged") && statistic.value() == 0)
                .map(statistic -> String.valueOf(statistic.label().cause()))
                .toList();
        return Check.atMost(
                "converged",
                causes.size(),
                0,
                "the " + fit.name()
                        + (causes.isEmpty() ? " has converged" : " has not converged for " + String.join(", ", causes)),
                "do not rely on these results; merge small causes, widen the age bands, or use a simpler model");
    }

    /** An earlier forecast to start from, whose data is a year shorter or else has other deaths, and the projectors to use. */
    private record Start(Forecast forecast, boolean shorter, List<Method<Projector>> projectors) {
        Fit fit(Model model, Experience data, int part, Randomness random) {
            Fit earlier = BlendedFit.parts(forecast.fit.instance()).get(part);
            return shorter ? model.update(data, earlier, random) : model.refit(data, earlier, random);
        }
    }
}
