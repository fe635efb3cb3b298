package org.graunt.plugin.multinomial.logit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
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
import org.graunt.api.pool.Members;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.Percent;
import org.graunt.plugin.multinomial.estimation.Estimation;
import org.graunt.plugin.multinomial.formula.LogOdds;
import org.graunt.plugin.multinomial.formula.Regressor;
import org.graunt.plugin.multinomial.formula.Term;
import org.jspecify.annotations.Nullable;

/** Evaluates a multinomial logit's formula in future years. Paths draw its coefficients and {@link YearShocks}. */
public final class TrendProjector implements Projector {
    /** How far a polynomial's bend may move the all-cause rate from a straight trend, as a share. */
    private static final double MOST_BEND = 0.25;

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
        return PooledLogitFit.class;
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
        Members members = ((PooledLogitFit) fit).members();
        List<MemberTrend> trends = ((PooledLogitFit) fit)
                .fits().stream().map(own -> trendOf(own, horizon)).toList();
        Surface central = members.join(member -> trends.get(member).central);
        Findings findings = members.findings(member -> trends.get(member).findings);
        if (trends.get(0).shocks == null) {
            return new Trend(central, findings, generator -> {
                throw new InputException("given coefficients come without a covariance or residuals, so they have no"
                        + " random paths; leave out simulation, or fit the model to data");
            });
        }
        YearShocks.Joint shocks = new YearShocks.Joint(trends.stream()
                .map(trend -> Objects.requireNonNull(trend.shocks))
                .toList());
        return new Trend(central, findings, generator -> {
            List<double[][]> coefficients = trends.stream()
                    .map(trend -> trend.drawCoefficients(generator))
                    .toList();
            double[][][] drawn = shocks.draw(generator);
            return members.join(member -> trends.get(member).layout.rates(coefficients.get(member), drawn[member]));
        });
    }

    private MemberTrend trendOf(LogitFit fit, int horizon) {
        LogOdds logOdds = fit.logOdds();
        Estimation estimation = fit.estimation();
        Grid grid = fit.experience().grid().following(horizon);
        LogOdds.Layout layout = logOdds.on(grid, lastTrendYear);
        Surface central = layout.rates(logOdds.coefficients(), new double[horizon][grid.causeCount()]);
        Findings.Builder findings = Findings.builder();
        review(logOdds, fit.fitted(), central, findings);
        YearShocks shocks = estimation == null ? null : new YearShocks(estimation, logOdds, layout.byYear(), findings);
        for (int cause = 0; shocks != null && cause < grid.causeCount(); cause++) {
            findings.statistic("yearly-shock-sd", grid.causes().get(cause), shocks.deviation(cause));
        }
        return new MemberTrend(fit, layout, central, findings.build(), shocks);
    }

    private void review(LogOdds logOdds, Surface fitted, Surface central, Findings.Builder findings) {
        Span projected = central.grid().years();
        List<Term> curved = logOdds.columns().stream()
                .filter(column -> column.time().power() > 1)
                .map(Regressor::term)
                .distinct()
                .toList();
        if (!curved.isEmpty() && lastTrendYear >= projected.first()) {
            int end = Math.min(lastTrendYear, projected.last());
            double bend = bend(fitted, central, end - projected.first());
            findings.check(Check.atMost(
                    "curved-trend",
                    bend,
                    MOST_BEND,
                    "the polynomial in t (" + Term.names(curved) + ") is carried on to " + end
                            + ", and bends the all-cause rate by up to " + Percent.of(bend) + " from a straight trend",
                    "beyond the fitted years it can turn or run away; set freeze-after, or drop those terms"));
        }
        if (lastTrendYear < projected.first() - 1) {
            findings.warning("freeze-after is " + lastTrendYear
                    + ", inside the fitted years, so the projection goes back" + " to the rates of that year");
        }
    }

    /** The largest gap at any age between a projected year's all-cause rate and the first year's change continued. */
    private static double bend(Surface fitted, Surface central, int year) {
        int last = fitted.grid().yearCount() - 1;
        return IntStream.range(0, central.grid().ageCount())
                .mapToDouble(age -> Math.log(central.total(age, year) / central.total(age, 0))
                        - year * Math.log(central.total(age, 0) / fitted.total(age, last)))
                .map(gap -> Double.isNaN(gap) ? 0 : Math.min(Double.MAX_VALUE, Math.expm1(Math.abs(gap))))
                .max()
                .orElseThrow();
    }

    /** One population's future. Given coefficients have no {@code shocks}. */
    private record MemberTrend(
            LogitFit fit,
            LogOdds.Layout layout,
            Surface central,
            Findings findings,
            @Nullable YearShocks shocks) {
        double[][] drawCoefficients(RandomGenerator generator) {
            Estimation estimation = Objects.requireNonNull(fit.estimation());
            double[] drawn = estimation.drawError(generator);
            double[] estimated = estimation.coefficients();
            Arrays.setAll(drawn, i -> estimated[i] + drawn[i]);
            return estimation.regressors().logOdds(drawn).coefficients();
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
