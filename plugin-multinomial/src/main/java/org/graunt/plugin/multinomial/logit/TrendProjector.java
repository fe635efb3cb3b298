package org.graunt.plugin.multinomial.logit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.graunt.api.result.Findings;
import org.graunt.plugin.multinomial.estimation.Estimation;
import org.graunt.plugin.multinomial.formula.LogOdds;
import org.graunt.plugin.multinomial.formula.Regressor;
import org.graunt.plugin.multinomial.formula.Term;
import org.jspecify.annotations.Nullable;

/** Evaluates a multinomial logit's formula in future years. Paths draw its coefficients and {@link YearShocks}. */
public final class TrendProjector implements Projector {
    public record Options(
            @Option(
                    value = "The last year in which t rises; later years keep its rates. Left out: the trend goes on.",
                    max = 9999)
            @Nullable
            Integer freezeAfter) {}

    private final int lastTrendYear;

    public TrendProjector(Options options) {
        this.lastTrendYear = Objects.requireNonNullElse(options.freezeAfter(), Integer.MAX_VALUE);
    }

    @Override
    public Class<? extends Fit> fitType() {
        return LogitFit.class;
    }

    @Override
    public void check(Experience experience) {
        Span years = experience.grid().years();
        if (lastTrendYear < years.first()) {
            throw new InputException("freeze-after is " + lastTrendYear + ", before the fitted years " + years
                    + "; give a calendar year, such as " + years.last() + " for no further change");
        }
    }

    @Override
    public Projection project(Fit fit, int horizon, Randomness random) {
        check(fit.experience());
        LogOdds logOdds = ((LogitFit) fit).logOdds();
        Estimation estimation = ((LogitFit) fit).estimation();
        Grid grid = fit.experience().grid().following(horizon);
        LogOdds.Layout layout = logOdds.on(grid, lastTrendYear);
        Surface central = layout.rates(logOdds.coefficients(), new double[horizon][grid.causeCount()]);
        Findings.Builder findings = Findings.builder();
        warn(logOdds, grid.years(), findings);
        if (estimation == null) {
            return new Trend(central, findings.build(), generator -> {
                throw new InputException("given coefficients come without a covariance or residuals, so they have no"
                        + " random paths; leave out simulation, or fit the model to data");
            });
        }
        YearShocks shocks = new YearShocks(estimation, logOdds, layout.byYear(), findings);
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            findings.statistic("yearly-shock-sd", grid.causes().get(cause), shocks.deviation(cause));
        }

        return new Trend(central, findings.build(), generator -> {
            double[] drawn = estimation.drawError(generator);
            double[] estimated = estimation.coefficients();
            Arrays.setAll(drawn, i -> estimated[i] + drawn[i]);
            return layout.rates(estimation.regressors().logOdds(drawn).coefficients(), shocks.draw(generator));
        });
    }

    private void warn(LogOdds logOdds, Span projected, Findings.Builder findings) {
        List<Term> curved = logOdds.columns().stream()
                .filter(column -> column.time().power() > 1)
                .map(Regressor::term)
                .distinct()
                .toList();
        if (!curved.isEmpty() && lastTrendYear >= projected.first()) {
            findings.warning("the polynomial in t (" + Term.names(curved) + ") is carried on to "
                    + Math.min(lastTrendYear, projected.last())
                    + "; beyond the fitted years it can turn or run away: look at the rates, or set freeze-after");
        }
        if (lastTrendYear < projected.first() - 1) {
            findings.warning("freeze-after is " + lastTrendYear
                    + ", inside the fitted years, so the projection goes back" + " to the rates of that year");
        }
    }

    private record Trend(Surface central, Findings findings, Function<RandomGenerator, Surface> paths)
            implements Projection {
        @Override
        public Surface path(Randomness random) {
            return paths.apply(random.generator());
        }
    }
}
