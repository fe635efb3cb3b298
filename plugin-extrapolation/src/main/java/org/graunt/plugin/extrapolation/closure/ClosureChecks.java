package org.graunt.plugin.extrapolation.closure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.plugin.extrapolation.closure.fit.Layout;
import org.graunt.plugin.extrapolation.closure.fit.Sample;
import org.graunt.plugin.extrapolation.closure.fit.TopDownOptions;
import org.graunt.plugin.extrapolation.closure.openband.Growth;
import org.graunt.plugin.extrapolation.closure.openband.OpenBand;
import org.jspecify.annotations.Nullable;

/** Judges how the closure sits on the modelled rates, mostly in its worst year. */
final class ClosureChecks {
    /** A gap between law and model of about a year of ageing. */
    private static final double LARGEST_STEP = 0.1;

    /** The standard errors of a step that chance may give in one of many years. */
    private static final double CHANCE = 3;

    private static final double LARGEST_MISS = 0.05;

    private static final double LARGEST_DOUBT = 0.03;

    /** Rates observed past 110 are near 0.7. At the lower limit the oldest have four years to live, at the upper three weeks. */
    private static final double LOWEST_END = 0.25;

    private static final double HIGHEST_END = 20;

    /** A gap at a join above this age counts only for the share of lives who get there from this age. */
    private static final int OLDEST_VALUED = 90;

    private static final String OTHER_FIT = "try other fit-ages or another law";

    private final TopDownOptions options;
    private final Layout layout;
    private final Surface central;

    ClosureChecks(TopDownOptions options, Layout layout, Surface central) {
        this.options = options;
        this.layout = layout;
        this.central = central;
    }

    List<Check> of(List<YearFit> fits, Obstacles obstacles, @Nullable Growth growth) {
        List<Check> checks = new ArrayList<>(List.of(obstacles.check(), step(fits)));
        if (growth != null) {
            checks.add(openBand(fits));
            checks.add(cohorts(fits, growth));
        }
        checks.add(lowestEnd(fits));
        checks.add(highestEnd(fits));
        return checks;
    }

    private Check step(List<YearFit> fits) {
        YearFit worst = worst(fits, this::stepBeyondChance);
        return Check.atMost(
                "closure-step",
                stepBeyondChance(worst),
                LARGEST_STEP,
                "where the law " + options.law().id() + " joins the model, at age "
                        + layout.closed().get(layout.kept() - 1) + ", the gap between them beyond chance is at most "
                        + percent(stepBeyondChance(worst)) + in(worst) + weighed()
                        + "; a gap of 10% moves life expectancy at " + valuedAge() + " by about 7%",
                OTHER_FIT + " (see closure.csv)");
    }

    /** Chance is that of Poisson deaths in the last kept band, at the law's rate. */
    private double stepBeyondChance(YearFit fit) {
        Sample last = fit.lastBand();
        if (last.totalDeaths() == 0) {
            return 0;
        }
        double expected = last.expected(fit.curve(), 0);
        return reaching(fit) * Math.max(0, Math.abs(last.deaths(0) / expected - 1) - CHANCE / Math.sqrt(expected));
    }

    /** The model's chance of living from {@link #OLDEST_VALUED} to the join; 1 if the join is no older. */
    private double reaching(YearFit fit) {
        return Math.exp(-IntStream.range(OLDEST_VALUED, layout.join())
                .map(central.grid().ages()::indexOf)
                .filter(band -> band >= 0)
                .mapToDouble(band -> central.total(band, fit.position()))
                .sum());
    }

    private String weighed() {
        return layout.join() > OLDEST_VALUED ? ", weighted by survival from " + OLDEST_VALUED + " to the join" : "";
    }

    private int valuedAge() {
        return Math.min(layout.join(), OLDEST_VALUED);
    }

    private Check openBand(List<YearFit> fits) {
        YearFit worst = worst(fits, this::miss);
        return Check.atMost(
                "closure-open-band",
                miss(worst),
                LARGEST_MISS,
                "the closed rates miss the model's rate at ages " + layout.join()
                        + "+, as far as its deaths can be trusted, by at most " + percent(miss(worst))
                        + (miss(worst) > 0 ? in(worst) : "") + weighed() + "; life expectancy at " + valuedAge()
                        + " is in doubt by as much",
                "the band's rate does not go with those below it: check its exposure and the model's fit and projection there, or leave it out of data.ages");
    }

    private double miss(YearFit fit) {
        OpenBand band = fit.band();
        return band == null ? 0 : reaching(fit) * Math.abs(band.miss());
    }

    /** Judges the band's last year with data, from which every projected year takes its make-up. */
    private Check cohorts(List<YearFit> fits, Growth growth) {
        YearFit nearest = worst(fits, fit -> -Math.abs(fit.position() - growth.lastYear()));
        OpenBand band = nearest.band();
        double doubt = band == null ? 0 : reaching(nearest) * band.credibility() * growth.doubt();
        return Check.atMost(
                "closure-cohorts",
                doubt,
                LARGEST_DOUBT,
                "uneven growth of the population aged " + layout.join()
                        + "+ leaves its make-up by age in doubt, and so life expectancy at " + valuedAge()
                        + " by about " + percent(doubt) + " from "
                        + (central.grid().years().first() + growth.lastYear()) + " on" + weighed(),
                "use data with a higher open band, or more years: earlier ones if there are under ten, and later ones"
                        + " if the band's exposure turns or is rebased in the last two");
    }

    private Check lowestEnd(List<YearFit> fits) {
        YearFit worst = worst(fits, fit -> -fit.lastRate());
        return Check.atLeast(
                "closure-lowest-end",
                worst.lastRate(),
                LOWEST_END,
                end("at least", worst) + ", which leaves the oldest "
                        + String.format(Locale.ROOT, "%.1f", 1 / worst.lastRate())
                        + " years to live; a low rate overstates survival",
                "raise max-age, or " + OTHER_FIT);
    }

    private Check highestEnd(List<YearFit> fits) {
        YearFit worst = worst(fits, YearFit::lastRate);
        return Check.atMost(
                "closure-highest-end",
                worst.lastRate(),
                HIGHEST_END,
                end("at most", worst)
                        + "; rates observed past 110 are near 0.7, and a far higher one understates survival past 100",
                OTHER_FIT);
    }

    private String end(String bound, YearFit fit) {
        return "the closed rate at age " + options.maxAge() + " is " + bound + " "
                + String.format(Locale.ROOT, "%.3g", fit.lastRate()) + in(fit);
    }

    private static YearFit worst(List<YearFit> fits, ToDoubleFunction<YearFit> badness) {
        return fits.stream().max(Comparator.comparingDouble(badness)).orElseThrow();
    }

    private String in(YearFit fit) {
        return " (in " + (central.grid().years().first() + fit.position()) + ")";
    }

    private static String percent(double fraction) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * fraction);
    }
}
