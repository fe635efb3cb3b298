package org.graunt.cli.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.graunt.cli.compare.Change.Topic;
import org.graunt.cli.compare.FigurePair.Match;

/** A comparison in a few sentences, which also say what it could not see. */
public final class Summary {
    private Summary() {}

    public static List<String> of(Comparison comparison) {
        List<String> sentences = new ArrayList<>();
        comparison
                .leading()
                .ifPresentOrElse(
                        file -> figures(file, comparison.figures().getOrDefault(file, List.of()), sentences),
                        () -> sentences.add("Neither run has a valuation."));
        if (hasOtherForecasts(comparison.figures())) {
            sentences.add("Some errors are means over other forecasts in A than in B, so they are not like for like;"
                    + " compare-backtest-values.csv has each forecast.");
        }
        failures("A", comparison.a().record().failed(), sentences);
        failures("B", comparison.b().record().failed(), sentences);
        causes(comparison, sentences);
        checks(comparison, sentences);
        if (!comparison.otherResults().isEmpty()) {
            sentences.add("These results are not set side by side, and their checksums differ: "
                    + String.join(", ", comparison.otherResults()) + ".");
        }
        return sentences;
    }

    private static void figures(FigureFile file, List<FigurePair> pairs, List<String> sentences) {
        long shared = count(pairs, FigurePair::isInBoth);
        long onlyA = count(pairs, pair -> pair.match() == Match.ONLY_A);
        long onlyB = count(pairs, pair -> pair.match() == Match.ONLY_B);
        String changed = shared == 0
                ? "The runs share no figure in " + file.fileName() + ", since figures are matched by their names."
                : "Of " + Words.count(shared, "figure") + " that both runs have in " + file.fileName() + ", "
                        + number(count(pairs, FigurePair::hasChanged)) + " changed.";
        sentences.add(changed
                + (onlyA + onlyB == 0 ? "" : " Only A has " + number(onlyA) + ", and only B " + number(onlyB) + "."));
        long moved = count(pairs, pair -> pair.match() == Match.YEAR_MOVED);
        if (moved > 0) {
            sentences.add("The year of " + Words.count(moved, "figure")
                    + " moved with the start of the valuation, so the change includes that of the date.");
        }
        boolean unjudged = pairs.stream()
                .flatMap(pair -> pair.differences().stream())
                .filter(each -> each.statistic().startsWith("q") && Math.abs(each.change()) > 0)
                .anyMatch(each -> !each.isJudged());
        if (unjudged) {
            sentences.add("Some changed quantiles have no stored Monte Carlo error, so their changes are not judged.");
        }
    }

    /** Whether a mean error that both backtests have takes in a forecast that only one of them made. */
    private static boolean hasOtherForecasts(Map<FigureFile, List<FigurePair>> figures) {
        List<FigurePair> lone = figures.getOrDefault(FigureFile.BACKTEST_VALUES, List.of()).stream()
                .filter(forecast -> !forecast.isInBoth())
                .toList();
        return figures.getOrDefault(FigureFile.BACKTEST_SUMMARY, List.of()).stream()
                .filter(FigurePair::isInBoth)
                .anyMatch(mean -> lone.stream().anyMatch(forecast -> takesIn(mean, forecast)));
    }

    private static boolean takesIn(FigurePair mean, FigurePair forecast) {
        Predicate<String> isShared = label -> mean.label(label).equals(forecast.label(label));
        return isShared.test("case")
                && isShared.test("measure")
                && (mean.label("population").isEmpty() || isShared.test("population"))
                && isWithin(forecast.label("horizon"), mean.label("from"), mean.label("to"));
    }

    private static boolean isWithin(String year, String first, String last) {
        List<Integer> years = Side.wholeNumbers(List.of(first, year, last));
        return years.size() == 3 && years.get(0) <= years.get(1) && years.get(1) <= years.get(2);
    }

    private static void failures(String run, List<String> failed, List<String> sentences) {
        if (!failed.isEmpty()) {
            sentences.add(run + " failed for " + failed.get(0)
                    + (failed.size() > 1 ? " and " + number(failed.size() - 1L) + " more" : "")
                    + ", and lacks those results; its run.json says why.");
        }
    }

    private static void causes(Comparison comparison, List<String> sentences) {
        int files = comparison.changes(Topic.FILE).size();
        int assumptions = comparison.changes(Topic.ASSUMPTION).size();
        boolean software = !comparison.changes(Topic.VERSION).isEmpty();
        sentences.add((files == 0 ? "No input file" : Words.count(files, "input file")) + " and "
                + (assumptions == 0 ? "no assumption" : Words.count(assumptions, "assumption")) + " changed. "
                + (software ? "The software changed." : "The software is the same."));
        if (files + assumptions == 0
                && !software
                && comparison.hasMoved()
                && comparison.faults().isEmpty()) {
            sentences.add("Nothing that the runs recorded explains why their results differ.");
        }
        if (!comparison.hasRates()) {
            sentences.add((comparison.a().isBacktest() ? "For backtests" : "Without rates.csv from both runs")
                    + ", the data is compared by its checksums alone.");
        } else if (comparison.rates().isEmpty()) {
            sentences.add("The runs share no population, case, age and year, so no rates are compared.");
        } else if (comparison.changes(Topic.DATA).isEmpty()) {
            sentences.add("Where both runs stored them, the observed rates are the same.");
        }
    }

    private static void checks(Comparison comparison, List<String> sentences) {
        List<Change> checks = comparison.changes(Topic.CHECK);
        if (!checks.isEmpty()) {
            long fresh = count(checks, CheckChanges::isNewFailure);
            long gone = count(checks, check -> !check.b().equals(CheckChanges.FAILED));
            sentences.add("Failed checks: " + number(fresh) + " in B alone, " + number(gone) + " in A alone, and "
                    + number(checks.size() - fresh - gone) + " in both."
                    + (comparison.a().result(CheckChanges.FILE).isEmpty() ? " A has no checks.csv." : "")
                    + (comparison.b().result(CheckChanges.FILE).isEmpty() ? " B has no checks.csv." : ""));
        }
    }

    private static <T> long count(List<T> items, Predicate<T> counts) {
        return items.stream().filter(counts).count();
    }

    private static String number(long count) {
        return count == 0 ? "none" : String.format(Locale.ROOT, "%,d", count);
    }
}
