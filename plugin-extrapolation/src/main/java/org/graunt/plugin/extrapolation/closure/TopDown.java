package org.graunt.plugin.extrapolation.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Closure;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.plugin.extrapolation.closure.fit.Curve;
import org.graunt.plugin.extrapolation.closure.fit.LawFit;
import org.graunt.plugin.extrapolation.closure.fit.Layout;
import org.graunt.plugin.extrapolation.closure.fit.Sample;
import org.graunt.plugin.extrapolation.closure.fit.ShareRule;
import org.graunt.plugin.extrapolation.closure.fit.TopDownOptions;
import org.graunt.plugin.extrapolation.closure.openband.Growth;

/**
 * Piveteau's top-down closure. The Poisson likelihood of deaths by cause splits into one for all causes and a multinomial
 * one for the shares, so in each year a law and the shares are fitted apart. Every year is fitted on the model's rates,
 * so that the closed ages pass from the past into the future as smoothly as those do.
 */
final class TopDown implements Closure {
    private final TopDownOptions options;

    TopDown(TopDownOptions options) {
        this.options = options;
    }

    @Override
    public Ages ages(Grid modelled) {
        return Layout.of(modelled.ages(), options).closed();
    }

    @Override
    public Closed close(Surface central, Experience experience) {
        Layout layout = Layout.of(central.grid().ages(), options);
        Obstacles obstacles =
                new Obstacles(options.law(), layout, central, experience.grid().years());
        List<Sample> observed = IntStream.range(0, central.grid().yearCount())
                .mapToObj(year -> Sample.observed(central, experience, layout.fitBands(), year))
                .toList();
        Growth growth = central.grid().ages().endsOpen() ? new Growth(central, experience, layout) : null;
        YearFitter fitter = new YearFitter(central, experience, layout, new ShareRule(observed, options), growth);
        List<YearFit> fits = new ArrayList<>();
        for (int year = 0; year < observed.size(); year++) {
            Sample sample = Sample.modelled(central, experience, layout.fitBands(), year);
            Curve curve = obstacles.admit(year, sample, LawFit.of(options.law(), options.limitingAge(), sample));
            if (curve != null) {
                fits.add(fitter.next(year, sample, curve));
            }
        }
        if (fits.isEmpty()) {
            throw new InputException(obstacles.refusals());
        }
        List<Tail> tails = IntStream.range(0, observed.size())
                .mapToObj(year -> fitter.tail(fits, year))
                .toList();
        Review review = new Review(options, layout, central, observed);
        ClosureChecks checks = new ClosureChecks(options, layout, central);
        return new ClosedRates(
                central, layout, tails, review.findings(fits, growth, checks.of(fits, obstacles, growth)));
    }
}
