package org.graunt.testkit.strict;

import static org.graunt.testkit.strict.Comparisons.ROUNDING;
import static org.graunt.testkit.strict.Comparisons.byLabel;
import static org.graunt.testkit.strict.Comparisons.describe;
import static org.graunt.testkit.strict.Comparisons.fault;
import static org.graunt.testkit.strict.Comparisons.gap;
import static org.graunt.testkit.strict.Comparisons.requireSame;
import static org.graunt.testkit.strict.KnownRates.TABLE;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.pool.PooledValuator;
import org.graunt.api.result.Label;
import org.graunt.testkit.Methods;

/** The strict checks of a valuator. Causes are independent in all but that of net and crude rates. */
final class ValuatorChecks {
    private static final int PATHS = 20;

    private final Supplier<Valuator> valuators;
    private final DependenceStructure independent = Methods.create(DependenceStructure.class, "{type: independent}");

    ValuatorChecks(Supplier<Valuator> valuators) {
        this.valuators = valuators;
    }

    Map<Rule, Runnable> all() {
        Map<Rule, Runnable> checks = new EnumMap<>(Rule.class);
        checks.put(Rule.EFFECT, this::valuesTheRatesGiven);
        checks.put(Rule.CAUSE_ORDER, () -> requireUnchanged(Changes.reordered(TABLE), Changes.REORDERED));
        checks.put(
                Rule.POSITIONS,
                () -> requireUnchanged(
                        KnownRates.table(40, 1, 1993),
                        "when the rates start at age 40 in 1993, and not at 50 in 2000 (if it starts where the rates do, name an age and a year in options())"));
        checks.put(Rule.NEEDS, this::readsOnlyItsNeeds);
        checks.put(Rule.NET_AND_CRUDE, this::tellsNetFromCrude);
        checks.put(Rule.BANDS, this::valuesBands);
        checks.put(Rule.LABELS, this::labelsFigures);
        checks.put(Rule.ARGUMENTS, this::leavesThePathsAlone);
        checks.put(Rule.STATE, this::keepsNoState);
        return checks;
    }

    private Valuation prepare(Valuator valuator, Surface baseline) {
        return prepare(valuator, baseline, independent);
    }

    private static Valuation prepare(Valuator valuator, Surface baseline, DependenceStructure dependence) {
        needs(valuator, baseline);
        return valuator instanceof PooledValuator pooled
                ? pooled.prepare(KnownRates.poolScope(baseline), List.of(baseline), dependence)
                : valuator.prepare(KnownRates.scope(baseline), baseline, dependence);
    }

    private static List<Valuator.Need> needs(Valuator valuator, Surface baseline) {
        return PooledValuator.of(valuator).needs(KnownRates.poolScope(baseline));
    }

    /** A scenario that differs from its baseline, so that figures which compare the two are not all zero. */
    private static Surface shocked(Surface baseline) {
        return baseline.map((cause, age, year, rate) -> rate * (1.1 + 0.1 * KnownRates.CAUSES.indexOf(cause)));
    }

    private Map<Label, Double> figures(Surface baseline) {
        return figures(prepare(valuators.get(), baseline), baseline);
    }

    private static Map<Label, Double> figures(Valuation valuation, Surface baseline) {
        Surface rates = shocked(baseline);
        List<Label> labels = valuation.figures();
        double[] values = valuation.value(rates, baseline);
        int workings = valuation instanceof PooledValuation pooled ? pooled.workings() : 0;
        if (values.length != labels.size() + workings) {
            throw fault("value() gives %d numbers for %d figures", values.length, labels.size() + workings);
        }
        Map<Label, Double> figures = byLabel(valuation.centralFigures(rates, baseline));
        IntStream.range(0, labels.size()).forEach(f -> figures.put(labels.get(f), values[f]));
        return figures;
    }

    private void requireUnchanged(Surface baseline, String when) {
        Map<Label, Double> expected = figures(TABLE);
        Map<Label, Double> found = figures(baseline);
        for (Label label : expected.keySet()) {
            if (!found.containsKey(label)) {
                throw fault("%s, %s is missing", when, describe(label));
            }
        }
        requireSame(found, expected, ROUNDING, when);
    }

    private void valuesTheRatesGiven() {
        Valuation valuation = prepare(valuators.get(), TABLE);
        Surface rates = shocked(TABLE);
        boolean same = valuation.figures().isEmpty()
                ? valuation.centralFigures(rates, TABLE).equals(valuation.centralFigures(TABLE, TABLE))
                : Arrays.equals(valuation.value(rates, TABLE).clone(), valuation.value(TABLE, TABLE));
        if (same) {
            throw fault(
                    "no figure changes with the rates, so no scenario would have an effect; value(rates, baseline) is to value its first argument");
        }
    }

    /** A figure may be one of net rates or of crude ones, so the dependence watches which it is handed. */
    private void tellsNetFromCrude() {
        Valuator valuator = valuators.get();
        needs(valuator, TABLE);
        Map<Label, Double> found;
        try {
            found = figures(prepare(valuator, TABLE, new KnownDependence(List.of(TABLE, shocked(TABLE)))), TABLE);
        } catch (InputException refusal) {
            return;
        }
        found.forEach((label, value) -> {
            if (!Double.isFinite(value)) {
                throw fault("%s, %s is %s", KnownDependence.WHEN, describe(label), value);
            }
        });
    }

    private void readsOnlyItsNeeds() {
        List<Valuator.Need> needs = needs(valuators.get(), TABLE);
        Surface changed = TABLE.map((cause, age, year, rate) ->
                needs.stream().anyMatch(need -> covers(need, age, year)) ? rate : Changes.RISE * rate);
        List<String> declared = needs.stream()
                .map(need -> "ages " + need.ages() + " in " + need.years())
                .toList();
        requireUnchanged(changed, "when only rates outside its needs " + declared + " change");
    }

    /** A need that runs to the end of life may follow the open band for as long as there are rates. */
    private static boolean covers(Valuator.Need need, AgeBand age, int year) {
        if (age.open() && need.ages().last() == Span.UNBOUNDED) {
            return year >= need.years().first();
        }
        return need.years().contains(year)
                && need.ages().last() >= age.first()
                && (age.open() || need.ages().first() <= age.last());
    }

    /** A band's rate holds at each age in it. Figures that are labelled by a band have no twin, and are passed over. */
    private void valuesBands() {
        Surface banded = KnownRates.table(50, 5, KnownRates.YEARS.first());
        Map<Label, Double> found;
        try {
            found = figures(banded);
        } catch (InputException refusal) {
            return;
        }
        requireSame(
                found,
                figures(Surface.byLabel(TABLE.grid(), banded::at)),
                ROUNDING,
                "when the same rates come in bands of five years");
    }

    /**
     * A figure that depends on the rates at all depends on those of its year and of its age, or of the ones just before,
     * as a number of survivors does.
     */
    private void labelsFigures() {
        Valuation valuation = prepare(valuators.get(), TABLE);
        Comparisons.requireRealLabels(figures(valuation, TABLE).keySet(), TABLE.grid());
        Surface rates = shocked(TABLE);
        double[] before = valuation.value(rates, TABLE).clone();
        Map<String, double[]> raised = new HashMap<>();
        double[] everywhere = valuation.value(Changes.raised(rates), TABLE).clone();
        for (int f = 0; f < valuation.figures().size(); f++) {
            Label label = valuation.figures().get(f);
            Map<String, Surface.Mapping> places = new HashMap<>();
            Integer own = label.year();
            AgeBand band = label.age();
            if (own != null) {
                places.put(
                        "in " + own,
                        (cause, age, year, rate) -> year == own || year == own - 1 ? Changes.RISE * rate : rate);
            }
            if (band != null) {
                places.put(
                        "at age " + band,
                        (cause, age, year, rate) -> age.first() >= band.first() - 1 && age.first() <= band.last()
                                ? Changes.RISE * rate
                                : rate);
            }
            for (Map.Entry<String, Surface.Mapping> place : places.entrySet()) {
                double[] after = raised.computeIfAbsent(
                        place.getKey(),
                        key -> valuation
                                .value(rates.map(place.getValue()), TABLE)
                                .clone());
                if (gap(everywhere[f], before[f]) > ROUNDING && after[f] == before[f]) {
                    throw fault(
                            "%s does not depend on the rates %s; are the values in the order of figures()?",
                            describe(label), place.getKey());
                }
            }
        }
    }

    private void leavesThePathsAlone() {
        Valuation valuation = prepare(valuators.get(), TABLE);
        double[] central = valuation.value(TABLE, TABLE).clone();
        double[][] paths = new double[central.length][PATHS];
        for (int p = 0; p < PATHS; p++) {
            double factor = 1 + 0.1 * Math.sin(p);
            Surface path = TABLE.map((cause, age, year, rate) -> factor * rate);
            double[] values = valuation.value(path, path);
            for (int f = 0; f < values.length; f++) {
                paths[f][p] = values[f];
            }
        }
        double[] centralCopy = central.clone();
        double[][] pathsCopy = Arrays.stream(paths).map(double[]::clone).toArray(double[][]::new);
        valuation.distributionFigures(centralCopy, pathsCopy);
        if (!Arrays.equals(centralCopy, central) || !Arrays.deepEquals(pathsCopy, paths)) {
            throw fault("distributionFigures() changes its arrays, from which other figures come; sort a copy");
        }
    }

    private void keepsNoState() {
        Purity.<Surface, Valuation>requireInTurn(
                "prepare()",
                () -> {
                    Valuator valuator = valuators.get();
                    return baseline -> prepare(valuator, baseline);
                },
                valuation -> valuation.value(shocked(TABLE), TABLE),
                Changes.raised(TABLE),
                TABLE);
        Purity.<Surface, double[]>require(
                "value()",
                () -> {
                    Valuation valuation = prepare(valuators.get(), TABLE);
                    return rates -> valuation.value(rates, TABLE);
                },
                UnaryOperator.identity(),
                shocked(TABLE),
                TABLE);
    }
}
