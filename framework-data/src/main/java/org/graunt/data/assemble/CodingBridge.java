package org.graunt.data.assemble;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;
import org.graunt.data.cells.Labels;
import org.graunt.data.cells.Phrases;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.spec.DataSpec.Estimated;

/** Carries deaths across changes of coding by comparability ratios, and warns of the steps that are left. */
public final class CodingBridge {
    /** At a known change of revision, a step of so many standard deviations is reported. */
    private static final double DEVIATIONS = 2.5;

    private static final double SMALLEST_STEP = 0.03;

    private final SummedFigures tally;
    private final Grid grid;
    private final Consumer<String> warn;

    public CodingBridge(SummedFigures tally, Consumer<String> warn) {
        this.tally = tally;
        this.grid = tally.grid();
        this.warn = warn;
    }

    public void apply(DataSpec spec) {
        Problems problems = new Problems();
        new TreeMap<>(spec.bridge())
                .forEach((label, ratios) -> problems.check(() -> {
                    try {
                        bridge(
                                Labels.year(label),
                                ratios.map(this::allEstimated, Function.identity()),
                                spec.drop().isEmpty());
                    } catch (InputException e) {
                        throw e.at("data.bridge." + label);
                    }
                }));
        problems.throwIfAny();
        tally.revisions().forEach((year, revision) -> {
            Map.Entry<Integer, Integer> before = tally.revisions().lowerEntry(year);
            if (before != null && !before.getValue().equals(revision)) {
                warnOfSteps(year, "from ICD-" + before.getValue() + " to ICD-" + revision);
            }
        });
    }

    private Map<String, Either<Double, Estimated>> allEstimated(Estimated estimate) {
        Map<String, Either<Double, Estimated>> all = new LinkedHashMap<>();
        grid.causes().forEach(cause -> all.put(cause, Either.second(estimate)));
        return all;
    }

    private void bridge(int calendarYear, Map<String, Either<Double, Estimated>> given, boolean keepsTotal) {
        int year = calendarYear - grid.years().first();
        if (year <= 0 || year >= grid.yearCount()) {
            throw new InputException(
                    "needs data both before " + calendarYear + " and from it on; there is " + grid.years());
        }
        Map<Integer, Double> ratios = new TreeMap<>();
        given.forEach((name, ratio) -> {
            int cause = grid.causeIndex(name);
            double value = ratio.map(Function.identity(), estimate -> estimate(cause, year));
            if (!(value > 0)) {
                throw new InputException("the ratio for " + name + " must be above 0; found " + Phrases.number(value));
            }
            ratios.put(cause, value);
        });
        for (int cell = 0; cell < year * grid.ageCount(); cell++) {
            scale(cell, ratios, keepsTotal && grid.causeCount() > 1);
        }
        warn.accept("deaths before " + calendarYear + " are bridged by the ratios "
                + ratios.entrySet().stream()
                        .map(ratio -> String.format(
                                Locale.ROOT, "%s %.4f", grid.causes().get(ratio.getKey()), ratio.getValue()))
                        .collect(Collectors.joining(", ")));
    }

    private double estimate(int cause, int year) {
        return new LevelSteps(tally, cause)
                .into(year)
                .map(LevelSteps.Step::ratio)
                .orElseThrow(
                        () -> new InputException("a ratio for " + grid.causes().get(cause)
                                + " cannot be estimated without deaths in this year and the one before; give it"));
    }

    /** Recoding moves deaths between causes, so those without a ratio make up the difference; if they cannot, all do. */
    private void scale(int cell, Map<Integer, Double> ratios, boolean keepsTotal) {
        double[] deaths = tally.deaths();
        int stride = tally.exposure().length;
        double total = 0;
        double bridged = 0;
        double others = 0;
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            int i = cause * stride + cell;
            total += deaths[i];
            deaths[i] *= ratios.getOrDefault(cause, 1.0);
            bridged += ratios.containsKey(cause) ? deaths[i] : 0;
            others += ratios.containsKey(cause) ? 0 : deaths[i];
        }
        if (!keepsTotal || !(total > 0)) {
            return;
        }
        boolean othersSuffice = others > 0 && bridged < total;
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            if (!othersSuffice) {
                deaths[cause * stride + cell] *= total / (bridged + others);
            } else if (!ratios.containsKey(cause)) {
                deaths[cause * stride + cell] *= (total - bridged) / others;
            }
        }
    }

    private void warnOfSteps(int calendarYear, String change) {
        List<String> steps = new ArrayList<>();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            String name = grid.causes().get(cause);
            new LevelSteps(tally, cause)
                    .into(calendarYear - grid.years().first())
                    .filter(step -> step.standsOut(SMALLEST_STEP, DEVIATIONS))
                    .ifPresent(step -> steps.add(name + " " + step.percent()));
        }
        if (!steps.isEmpty()) {
            warn.accept("at the change " + change + " in " + calendarYear + " there are steps in " + Phrases.list(steps)
                    + "; bridge them under 'data', as in bridge: {" + calendarYear
                    + ": estimate}, or start the years there");
        }
    }
}
