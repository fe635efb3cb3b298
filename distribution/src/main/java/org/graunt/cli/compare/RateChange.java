package org.graunt.cli.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.data.Grid;
import org.graunt.cli.replay.CsvDifference;
import org.graunt.cli.replay.StoredRates;
import org.graunt.cli.replay.StoredRates.Line;
import org.graunt.cli.replay.StoredRates.Series;
import org.graunt.cli.replay.StoredRates.Whose;

/**
 * How a cause's baseline mortality in one year differs, over the ages that both runs have. Each figure is
 * Σ L·b / Σ L·a − 1, where L is the years lived at each age in the life table of A's central rates for that year, since
 * results hold no exposure. It is NaN where a run lacks the rates.
 *
 * @param central B's central rates against A's
 * @param observed B's observed rates against A's
 * @param experience in a year after A's data, B's observed rates against A's projection
 */
public record RateChange(Whose whose, String cause, int year, double central, double observed, double experience) {
    private static final Pattern BAND = Pattern.compile("(\\d{1,3})-(\\d{1,3})");

    /** Whether the central rates differ by more than rounding. */
    public boolean hasMoved() {
        return !CsvDifference.isNear(1, 1 + central, 1);
    }

    static List<RateChange> between(StoredRates a, StoredRates b) {
        List<RateChange> changes = new ArrayList<>();
        a.tables()
                .forEach((whose, ofA) ->
                        changes.addAll(between(whose, ofA, b.tables().getOrDefault(whose, Map.of()))));
        return changes;
    }

    private static List<RateChange> between(Whose whose, Map<Line, Series> a, Map<Line, Series> b) {
        Map<String, List<Line>> byCause = new LinkedHashMap<>();
        a.keySet().stream()
                .filter(b::containsKey)
                .forEach(line -> byCause.computeIfAbsent(line.cause(), cause -> new ArrayList<>())
                        .add(line));
        Set<Integer> observedYears = DataChanges.observedYears(a);
        int lastObserved = observedYears.stream().reduce(Integer.MIN_VALUE, Math::max);
        List<RateChange> changes = new ArrayList<>();
        a.values().stream().findFirst().orElse(Series.NONE).years().forEach(year -> {
            Map<String, Double> lived = yearsLived(a, year);
            byCause.forEach((cause, lines) -> {
                Weighted weighted = new Weighted(lines, lived, a, b);
                double central = weighted.change(series -> series.central(year), series -> series.central(year));
                double observed = weighted.change(series -> series.observed(year), series -> series.observed(year));
                double experience = year > lastObserved
                        ? weighted.change(series -> series.central(year), series -> series.observed(year))
                        : Double.NaN;
                if (!Double.isNaN(central)) {
                    changes.add(new RateChange(whose, cause, year, central, observed, experience));
                }
            });
        });
        return changes;
    }

    /** At a constant rate m, those who enter a band of n years live (1 − exp(−n·m))/m years in it. */
    private static Map<String, Double> yearsLived(Map<Line, Series> lines, int year) {
        Map<String, Double> lived = new LinkedHashMap<>();
        double alive = 1;
        for (Map.Entry<Line, Series> line : lines.entrySet()) {
            if (line.getKey().cause().equals(Grid.TOTAL)) {
                String age = line.getKey().age();
                double rate = line.getValue().central(year);
                if (rate > 0) {
                    double dying = age.endsWith("+") ? 1 : -Math.expm1(-width(age) * rate);
                    lived.put(age, alive * dying / rate);
                    alive *= 1 - dying;
                } else {
                    lived.put(age, alive * width(age));
                }
            }
        }
        return lived;
    }

    private static int width(String age) {
        Matcher band = BAND.matcher(age);
        return band.matches() ? Integer.parseInt(band.group(2)) - Integer.parseInt(band.group(1)) + 1 : 1;
    }

    private record Weighted(List<Line> lines, Map<String, Double> lived, Map<Line, Series> a, Map<Line, Series> b) {
        double change(ToDoubleFunction<Series> rateOfA, ToDoubleFunction<Series> rateOfB) {
            double deathsOfA = 0;
            double deathsOfB = 0;
            for (Line line : lines) {
                double inA = rateOfA.applyAsDouble(a.getOrDefault(line, Series.NONE));
                double inB = rateOfB.applyAsDouble(b.getOrDefault(line, Series.NONE));
                if (!Double.isNaN(inA) && !Double.isNaN(inB)) {
                    double years = lived.getOrDefault(line.age(), 0.0);
                    deathsOfA += years * inA;
                    deathsOfB += years * inB;
                }
            }
            return deathsOfA > 0 ? deathsOfB / deathsOfA - 1 : Double.NaN;
        }
    }
}
