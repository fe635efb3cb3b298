package org.graunt.testkit.strict;

import static org.graunt.testkit.strict.Comparisons.CONVERGENCE;
import static org.graunt.testkit.strict.Comparisons.byLabel;
import static org.graunt.testkit.strict.Comparisons.describe;
import static org.graunt.testkit.strict.Comparisons.fault;
import static org.graunt.testkit.strict.Comparisons.level;
import static org.graunt.testkit.strict.Comparisons.requireGrid;
import static org.graunt.testkit.strict.Comparisons.requireNear;
import static org.graunt.testkit.strict.Comparisons.requireRealLabels;
import static org.graunt.testkit.strict.Comparisons.requireSame;
import static org.graunt.testkit.strict.KnownRates.DATA;
import static org.graunt.testkit.strict.KnownRates.RANDOM;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;

/** What the checks of models and of projectors share: each needs the other to make a forecast. */
abstract class ForecastChecks {
    static final int HORIZON = 5;
    static final int LAST = KnownRates.YEARS.last();

    /** A projected trend as a share of the past one: it may be damped, but neither lost nor doubled. */
    private static final double LEAST_PACE = 0.25;

    private static final double GREATEST_PACE = 1.5;

    /** In log rates, for the first projected year: room for a trend that is cut off, but not for a misplaced rate. */
    private static final double NEAR_FORECAST = 0.15;

    /** Parameters are less well determined than the rates that they give. */
    private static final double SAME_PARAMETER = 0.05;

    static final Experience REORDERED = Changes.both(DATA, Changes::reordered);
    private static final Experience LATER = Changes.both(DATA, Changes::later);

    final Supplier<Model> models;
    final Supplier<Projector> projectors;
    private final Map<Experience, Fit> fits = new HashMap<>();
    private final Map<Experience, Projection> projections = new HashMap<>();

    ForecastChecks(Supplier<Model> models, Supplier<Projector> projectors) {
        this.models = models;
        this.projectors = projectors;
    }

    /** The rates that the method under test gives for this data. */
    abstract Surface rates(Experience data);

    /** What the method under test reports for this data. */
    abstract Findings findings(Experience data);

    final Map<Rule, Runnable> shared() {
        Map<Rule, Runnable> checks = new EnumMap<>(Rule.class);
        checks.put(
                Rule.CAUSE_ORDER,
                () -> requireSame("rate", rates(REORDERED), rates(DATA), CONVERGENCE, Changes.REORDERED));
        checks.put(
                Rule.CALENDAR,
                () -> requireSame("rate", rates(LATER), Changes.later(rates(DATA)), CONVERGENCE, Changes.DELAYED));
        checks.put(Rule.LABELS, this::labelsParameters);
        return checks;
    }

    /** Fits are slow, so the checks share them. Each is made by a new instance. */
    final synchronized Fit fit(Experience data) {
        return fits.computeIfAbsent(data, key -> {
            Model model = models.get();
            model.check(data);
            Fit fit = model.fit(data, RANDOM);
            requireGrid("fitted()", fit.fitted(), data.grid());
            return fit;
        });
    }

    final synchronized Projection projection(Experience data) {
        return projections.computeIfAbsent(data, key -> {
            Projector projector = projectors.get();
            projector.check(data);
            return projector.project(fit(data), HORIZON, RANDOM);
        });
    }

    final Surface central(Experience data) {
        return requireGrid(
                "the central path", projection(data).central(), data.grid().following(HORIZON));
    }

    final void recoversTheNextYear() {
        int next = LAST + 1;
        requireNear(
                "projected rates", central(DATA).during(new Span(next, next)), KnownRates::rate, NEAR_FORECAST, false);
    }

    /** A year lost or gained at the start makes the first step differ from the second by a whole year's drift. */
    static void requireNoLeap(Surface rates, String when, String advice) {
        for (String cause : KnownRates.CAUSES) {
            double first = level(rates, cause, LAST + 1) - level(rates, cause, LAST);
            double second = level(rates, cause, LAST + 2) - level(rates, cause, LAST + 1);
            if (!(Math.abs(first - second) < Math.abs(KnownRates.drift(cause)) / 2)) {
                throw fault(
                        "%sthe log rate of %s moves by %.3f into %d and by %.3f in the year after; %s",
                        when, cause, first, LAST + 1, second, advice);
            }
        }
    }

    /** From the first projected year to {@code until}, each cause keeps a fair share of its past pace. */
    static void requireTrend(Surface projected, int until, String when) {
        for (String cause : KnownRates.CAUSES) {
            double step = (level(projected, cause, until) - level(projected, cause, LAST + 1)) / (until - LAST - 1);
            double share = step / KnownRates.drift(cause);
            if (!(share > LEAST_PACE && share < GREATEST_PACE)) {
                throw fault(
                        "%sthe log rate of %s moves by %.3f a year, where it has moved by %.3f a year for twenty years",
                        when, cause, step, KnownRates.drift(cause));
            }
        }
    }

    private void labelsParameters() {
        Map<Label, Double> parameters = byLabel(findings(DATA).parameters());
        requireRealLabels(parameters.keySet(), DATA.grid());
        Map<Label, Double> later = byLabel(findings(LATER).parameters());
        for (Label label : parameters.keySet()) {
            Integer year = label.year();
            if (year != null && !later.containsKey(label.withYear(year + Changes.DELAY))) {
                throw fault("%s, the parameter %s does not move with it", Changes.DELAYED, describe(label));
            }
        }
        parameters.keySet().removeIf(label -> !KnownRates.CAUSES.contains(String.valueOf(label.cause())));
        requireSame(byLabel(findings(REORDERED).parameters()), parameters, SAME_PARAMETER, Changes.REORDERED);
    }
}
