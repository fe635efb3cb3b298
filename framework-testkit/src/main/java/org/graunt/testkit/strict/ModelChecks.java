package org.graunt.testkit.strict;

import static org.graunt.testkit.strict.Comparisons.describe;
import static org.graunt.testkit.strict.Comparisons.fault;
import static org.graunt.testkit.strict.Comparisons.mostChanged;
import static org.graunt.testkit.strict.Comparisons.requireGrid;
import static org.graunt.testkit.strict.Comparisons.requireNear;
import static org.graunt.testkit.strict.KnownRates.DATA;
import static org.graunt.testkit.strict.KnownRates.RANDOM;
import static org.graunt.testkit.strict.KnownRates.YEARS;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Model;
import org.graunt.api.PeriodIndex;
import org.graunt.api.Projector;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Findings;
import org.graunt.testkit.Methods;

/** The strict checks of a model, which is projected by its default projector. */
final class ModelChecks extends ForecastChecks {
    /** In log rates: several times the noise in the data, and below the step from one age to the next. */
    private static final double NEAR_FIT = 0.05;

    private static final String CHANGED = "circulatory";
    private static final Experience MORE_DEATHS = Changes.moreDeaths(DATA, CHANGED);

    ModelChecks(Supplier<Model> models) {
        super(
                models,
                () -> Methods.create(Projector.class, "{type: " + models.get().defaultProjector() + "}"));
    }

    Map<Rule, Runnable> all() {
        Map<Rule, Runnable> checks = shared();
        checks.put(Rule.RECOVERY, () -> {
            requireNear("fitted rates", fit(DATA).fitted(), KnownRates::rate, NEAR_FIT, true);
            recoversTheNextYear();
        });
        checks.put(Rule.WEIGHTS, this::passesOverMissingCells);
        checks.put(Rule.REFIT, this::refits);
        checks.put(Rule.STATE, this::keepsNoState);
        Model model = models.get();
        if (!model.traits().contains(Model.Trait.CRUDE_ONLY)) {
            checks.put(Rule.EXPOSURE, this::usesEachExposure);
        }
        if (IndexFit.class.isAssignableFrom(model.fitType())) {
            checks.put(Rule.INDICES, this::followsIndices);
            checks.put(Rule.ARGUMENTS, this::leavesTheFutureAlone);
        }
        return checks;
    }

    @Override
    Surface rates(Experience data) {
        return fit(data).fitted().followedBy(central(data));
    }

    @Override
    Findings findings(Experience data) {
        return fit(data).findings();
    }

    private void passesOverMissingCells() {
        Experience holed = DATA.without((c, a, y) -> y == 7 || (a >= 4 && a <= 9 && y >= 11 && y <= 13));
        try {
            models.get().check(holed);
        } catch (InputException refusal) {
            return;
        }
        Surface fitted = fit(holed).fitted();
        for (Span years : List.of(new Span(2007, 2007), new Span(2011, 2013), YEARS)) {
            requireNear(
                    "rates fitted without 2007, and without the ages 64-69 in 2011-2013,",
                    fitted.during(years),
                    KnownRates::rate,
                    NEAR_FIT,
                    false);
        }
    }

    private void refits() {
        requireRisen(
                models.get().refit(MORE_DEATHS, fit(DATA), RANDOM), "refit() is given more deaths from " + CHANGED);
    }

    private void usesEachExposure() {
        Surface less = DATA.exposure().mapCause(CHANGED, (cause, age, year, exposure) -> exposure / Changes.RISE);
        requireRisen(
                fit(Experience.of(DATA.population(), DATA.deaths(), less)),
                CHANGED + " has less exposure than the other causes, as in a fit on net rates");
    }

    private void requireRisen(Fit changed, String when) {
        Surface before = fit(DATA).fitted();
        for (String cause : KnownRates.CAUSES) {
            double expected = cause.equals(CHANGED) ? Changes.RISE : 1;
            double found = Math.exp(IntStream.rangeClosed(YEARS.first(), YEARS.last())
                    .mapToDouble(year ->
                            Comparisons.level(changed.fitted(), cause, year) - Comparisons.level(before, cause, year))
                    .average()
                    .orElseThrow());
            if (Comparisons.gap(found, expected) > NEAR_FIT) {
                throw fault(
                        "when %s, the rates of %s should be multiplied by %.2f, but are by %.2f",
                        when, cause, expected, found);
            }
        }
    }

    private void keepsNoState() {
        Purity.<Experience, Fit>requireInTurn(
                "fit()",
                () -> {
                    Model model = models.get();
                    return data -> model.fit(data, RANDOM);
                },
                fit -> fit.fitted().toArray(),
                MORE_DEATHS,
                DATA);
        if (fit(DATA) instanceof IndexFit fit) {
            Purity.<Integer, Surface>require(
                    "rates(future)",
                    () -> year -> fit.rates(held(fit, year, HORIZON), RANDOM),
                    Surface::toArray,
                    YEARS.first(),
                    YEARS.last());
        }
    }

    private void leavesTheFutureAlone() {
        IndexFit fit = (IndexFit) fit(DATA);
        double[][] future = held(fit, YEARS.last(), HORIZON);
        fit.rates(future);
        fit.rates(future, RANDOM);
        if (!Arrays.deepEquals(future, held(fit, YEARS.last(), HORIZON))) {
            throw fault("rates(future) writes into the array of future indices, which is the projector's");
        }
    }

    private void followsIndices() {
        IndexFit fit = (IndexFit) fit(DATA);
        for (int i = 0; i < fit.indices().size(); i++) {
            PeriodIndex index = fit.indices().get(i);
            if (!index.years().equals(YEARS)) {
                throw fault("the index %s is for %s, not the data's %s", describe(index.label()), index.years(), YEARS);
            }
            movesItsOwnRates(fit, i, "rates(future)", fit::rates);
            movesItsOwnRates(fit, i, "rates(future, random)", future -> fit.rates(future, RANDOM));
        }
        double[][] future = held(fit, YEARS.last(), HORIZON);
        requireNoLeap(
                fit.fitted().followedBy(fit.rates(future)),
                "with every index held at its last value, ",
                "an index's years or level do not match fitted()");
        double[][] first = held(fit, YEARS.first(), HORIZON);
        future = held(fit, YEARS.last(), HORIZON);
        for (int i = 0; i < future.length; i++) {
            double drift = (future[i][0] - first[i][0]) / (YEARS.size() - 1);
            double last = future[i][0];
            Arrays.setAll(future[i], h -> last + (h + 1) * drift);
        }
        requireTrend(fit.rates(future), YEARS.last() + 2, "with every index going on at its mean pace, ");
    }

    /** Moves one index in the second of the projected years, by a tenth of its range in the fit. */
    private static void movesItsOwnRates(IndexFit fit, int i, String call, Function<double[][], Surface> rates) {
        PeriodIndex index = fit.indices().get(i);
        DoubleSummaryStatistics past =
                Arrays.stream(index.knownYears()).mapToDouble(index::at).summaryStatistics();
        Grid grid = DATA.grid().following(HORIZON);
        Surface before = requireGrid(call, rates.apply(held(fit, YEARS.last(), HORIZON)), grid);
        double[][] future = held(fit, YEARS.last(), HORIZON);
        future[i][1] += Math.max(0.1 * (past.getMax() - past.getMin()), 1e-3);
        Surface after = rates.apply(future);

        String moved =
                "the index " + describe(index.label().withYear(grid.years().first() + 1));
        int most = mostChanged(before, after, cell -> true);
        if (most < 0) {
            throw fault("%s ignores future[%d]: no rate changes with %s", call, i, moved);
        }
        int early = mostChanged(before, after, cell -> yearIndex(grid, cell) < 1);
        if (early >= 0 || mostChanged(before, after, cell -> yearIndex(grid, cell) == 1) < 0) {
            throw fault(
                    "%s, which is future[%d][1], moves the rate of %s in %s",
                    moved, i, grid.describe(early >= 0 ? early : most), call);
        }
        String cause = String.valueOf(index.label().cause());
        if (grid.causes().contains(cause) && grid.causeIndex(cause) != most / (grid.ageCount() * HORIZON)) {
            throw fault("%s moves another cause most in %s: %s", moved, call, grid.describe(most));
        }
    }

    private static int yearIndex(Grid grid, int cell) {
        return cell / grid.ageCount() % grid.yearCount();
    }

    /** A future in which every index stays at its value in a year of the data, or in the last one before it. */
    private static double[][] held(IndexFit fit, int year, int horizon) {
        double[][] future = new double[fit.indices().size()][horizon];
        for (int i = 0; i < future.length; i++) {
            PeriodIndex index = fit.indices().get(i);
            int[] known = index.knownYears();
            int latest = Arrays.stream(known).filter(each -> each <= year).max().orElse(known[0]);
            Arrays.fill(future[i], index.at(latest));
        }
        return future;
    }
}
