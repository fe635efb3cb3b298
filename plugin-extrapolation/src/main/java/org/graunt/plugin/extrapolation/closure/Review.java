package org.graunt.plugin.extrapolation.closure;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Chart;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.api.result.Table;
import org.graunt.plugin.extrapolation.closure.fit.Layout;
import org.graunt.plugin.extrapolation.closure.fit.Sample;
import org.graunt.plugin.extrapolation.closure.fit.Shares;
import org.graunt.plugin.extrapolation.closure.fit.TopDownOptions;
import org.graunt.plugin.extrapolation.closure.openband.ExposureChanges;
import org.graunt.plugin.extrapolation.closure.openband.Growth;
import org.graunt.plugin.extrapolation.closure.openband.OpenBand;
import org.jspecify.annotations.Nullable;

/** Reports the closure's parameters and fit year by year, and says what it had to assume. */
final class Review {
    /** A cause with no more than this share at any age, such as one that has passed, needs no trend in age. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final List<String> COLUMNS = List.of(
            "year",
            "source",
            "deviance",
            "step",
            "open-band-step",
            "rate-at-max-age",
            "log-likelihood",
            "aic",
            "share-log-likelihood",
            "share-aic");

    private final TopDownOptions options;
    private final Layout layout;
    private final Surface central;
    private final List<Sample> observed;
    private final Findings.Builder findings = Findings.builder();
    private final YearlyNotes warnings = new YearlyNotes();

    /** {@code observed} has a sample for each year of {@code central}. */
    Review(TopDownOptions options, Layout layout, Surface central, List<Sample> observed) {
        this.options = options;
        this.layout = layout;
        this.central = central;
        this.observed = observed;
    }

    Findings findings(List<YearFit> fits, @Nullable Growth growth, List<Check> checks) {
        for (YearFit fit : fits) {
            addParameters(fit);
            warnOfData(fit);
        }
        warnings.messages().forEach(findings::warning);
        if (growth != null && !growth.isMeasured() && fits.stream().anyMatch(fit -> fit.band() != null)) {
            findings.warning("the data has too few years to tell how fast the population aged " + layout.join()
                    + "+ grows, so the closure assumes about " + Math.round(100 * ExposureChanges.USUAL)
                    + "% a year; each point more would lower life expectancy at 85 by up to 2%; "
                    + (ExposureChanges.FEWEST + 1) + " years of exposure would settle it");
        }
        checks.forEach(findings::check);
        double deviance = fits.stream()
                .filter(fit -> sample(fit).source() == Sample.Source.DATA)
                .mapToDouble(fit -> sample(fit).deviance(fit.curve()))
                .sum();
        return findings.statistic("closure-deviance", Grid.TOTAL, deviance)
                .table(new Table(
                        "closure",
                        "Closure: the law " + options.law().id() + " on ages " + layout.fitAges()
                                + ", and its step at the join",
                        COLUMNS,
                        fits.stream().map(this::row).toList(),
                        new Chart(Chart.Kind.LINE, "year", "step", null, null)))
                .build();
    }

    private List<Object> row(YearFit fit) {
        OpenBand band = fit.band();
        int last = layout.kept() - 1;
        double step = fit.curve().rate(layout.closed().get(last)) / central.total(last, fit.position()) - 1;
        // The model's own deaths, as in projected and excluded years, are no evidence for a law.
        boolean counted = sample(fit).source() == Sample.Source.DATA;
        double ofLaw = counted ? sample(fit).logLikelihood(fit.curve()) : Double.NaN;
        double ofShares = counted ? sample(fit).logLikelihood(fit.shares()) : Double.NaN;
        return List.of(
                year(fit),
                sample(fit).source().name().toLowerCase(Locale.ROOT),
                sample(fit).deviance(fit.curve()),
                orEmpty(step),
                band == null ? "" : band.mean() / central.total(layout.kept(), fit.position()) - 1,
                fit.lastRate(),
                orEmpty(ofLaw),
                orEmpty(2 * (options.law().parameterNames().size() - ofLaw)),
                orEmpty(ofShares),
                orEmpty(2 * (fit.shares().effectiveParameters() - ofShares)));
    }

    private static Object orEmpty(double value) {
        return Double.isFinite(value) ? value : "";
    }

    private void addParameters(YearFit fit) {
        List<String> names = options.law().parameterNames();
        double[] values = fit.curve().parameters();
        for (int k = 0; k < values.length; k++) {
            addParameter(names.get(k), fit, values[k]);
        }
        OpenBand band = fit.band();
        if (band != null) {
            addParameter("growth", fit, band.growth());
            addParameter("pace", fit, band.pace());
        }
        fit.shares()
                .lambda()
                .ifPresent(lambda -> findings.parameter(
                        Label.of("closure-lambda").withYear(year(fit)).is(lambda)));
    }

    private void addParameter(String name, YearFit fit, double value) {
        findings.parameter(Label.of("closure-" + name)
                .withCause(Grid.TOTAL)
                .withYear(year(fit))
                .is(value));
    }

    private void warnOfData(YearFit fit) {
        Sample sample = sample(fit);
        if (sample.isNotional()) {
            warnings.add(
                    "there is no exposure, so the closure is fitted on the model's rates as if each of the ages "
                            + layout.fitAges() + " had " + Sample.NOTIONAL_EXPOSURE + " lives",
                    year(fit));
        }
        for (int cause = 0; cause < sample.causeCount(); cause++) {
            if (fit.shares().isHeld(cause) && !isAbsent(cause, fit.position())) {
                warnings.add(
                        "'" + central.grid().causes().get(cause) + "' has fewer than " + Shares.FEWEST_DEATHS
                                + " deaths at ages " + layout.fitAges()
                                + " in that year or the data's last, or too few ages with any, so the closure gives its share no trend in age; merge causes or widen fit-ages",
                        year(fit));
            }
        }
    }

    private boolean isAbsent(int cause, int year) {
        return IntStream.range(0, central.grid().ageCount())
                .allMatch(age -> central.get(cause, age, year) <= NEGLIGIBLE * central.total(age, year));
    }

    private Sample sample(YearFit fit) {
        return observed.get(fit.position());
    }

    private int year(YearFit fit) {
        return central.grid().years().first() + fit.position();
    }
}
