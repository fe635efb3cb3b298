package org.graunt.coverage;

import static org.graunt.coverage.KnownTruth.BANDS;
import static org.graunt.coverage.KnownTruth.HORIZON;
import static org.graunt.coverage.KnownTruth.PAST;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.graunt.api.result.Label;
import org.graunt.core.Graunt;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Parameter;
import org.graunt.core.results.RateSpread;
import org.graunt.core.results.Spread;

/** How often 90% intervals hold the truth, and how wide they are, over many populations of {@link KnownTruth}. */
final class Coverage {
    private static final Graunt GRAUNT = Graunt.fromClassPath();

    private final Map<String, DoubleSummaryStatistics> hits = new TreeMap<>();
    private final Map<String, DoubleSummaryStatistics> widths = new TreeMap<>();

    Coverage(String model, int deaths, int populations, int paths, int refits) {
        for (int seed = 1; seed <= populations; seed++) {
            KnownTruth truth = new KnownTruth(deaths, seed);
            Outcome outcome = GRAUNT.study(truth.experience)
                    .with("model", model)
                    .horizon(HORIZON)
                    .simulation(paths, seed)
                    .with("simulation.bootstrap", refits)
                    .with("simulation.quantiles", List.of(0.05, 0.95))
                    .with("valuations.next", lifeExpectancy(PAST.last() + 1))
                    .with("valuations.last", lifeExpectancy(PAST.last() + HORIZON))
                    .run()
                    .only();
            parameters(outcome, truth);
            rates(outcome, truth);
            note("e-1", outcome.baseline().value("next").spread(), truth.lifeExpectancy(PAST.last() + 1));
            note("e-20", outcome.baseline().value("last").spread(), truth.lifeExpectancy(PAST.last() + HORIZON));
        }
    }

    private static Map<String, Object> lifeExpectancy(int year) {
        return Map.of("type", "life-expectancy", "age", 55, "term", 35, "year", year);
    }

    /** Models scale β and κ differently, so the truth is given the estimates' sum of β. */
    private void parameters(Outcome outcome, KnownTruth truth) {
        double scale = outcome.parameters().stream()
                .filter(parameter -> parameter.estimate().label().name().equals("beta"))
                .mapToDouble(parameter -> parameter.estimate().value())
                .sum();
        for (Parameter parameter : outcome.parameters()) {
            Label label = parameter.estimate().label();
            int band = label.age() == null ? 0 : (label.age().first() - 55) / KnownTruth.WIDTH;
            double value = switch (label.name()) {
                case "alpha" -> KnownTruth.alpha(band);
                case "beta" -> KnownTruth.beta(band) * scale;
                case "kappa" -> truth.kappa(Objects.requireNonNull(label.year())) / scale;
                case "volatility", "level-volatility" -> 0.01 * BANDS / scale;
                default -> Double.NaN;
            };
            if (parameter.spread() != null && Double.isFinite(value)) {
                note(label.name(), parameter.spread(), value);
            }
        }
    }

    private void rates(Outcome outcome, KnownTruth truth) {
        RateSpread spread = Objects.requireNonNull(outcome.baseline().spread());
        for (int year = 0; year < PAST.size() + HORIZON; year++) {
            for (int band = 0; band < BANDS; band++) {
                note(
                        year < PAST.size() ? "fitted" : "projected",
                        Math.log(spread.quantiles().get(0).get(0, band, year)),
                        Math.log(spread.quantiles().get(1).get(0, band, year)),
                        Math.log(truth.rates.get(0, band, year)));
            }
        }
    }

    private void note(String what, Spread spread, double truth) {
        note(what, spread.quantiles().get(0), spread.quantiles().get(1), truth);
    }

    private void note(String what, double low, double high, double truth) {
        hits.computeIfAbsent(what, key -> new DoubleSummaryStatistics()).accept(low <= truth && truth <= high ? 1 : 0);
        widths.computeIfAbsent(what, key -> new DoubleSummaryStatistics()).accept(high - low);
    }

    double share(String what) {
        return hits.get(what).getAverage();
    }

    double width(String what) {
        return widths.get(what).getAverage();
    }

    @Override
    public String toString() {
        return hits.keySet().stream()
                .map(what -> String.format(Locale.ROOT, "%s %.0f%% (%.3f)", what, 100 * share(what), width(what)))
                .collect(Collectors.joining(", "));
    }
}
