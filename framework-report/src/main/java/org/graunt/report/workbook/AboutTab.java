package org.graunt.report.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graunt.core.results.Failure;
import org.graunt.core.results.RunRecord;
import org.graunt.report.tables.QTable;
import org.jspecify.annotations.Nullable;

/** The first worksheet: failures and warnings, what the other sheets hold, and what is only in the CSV files. */
final class AboutTab {
    private static final int MOST_MESSAGES = 1000;
    private static final Map<String, String> CONTENTS = Map.ofEntries(
            Map.entry(
                    "summary",
                    "The main figure of each valuation. 'central' is on the central path; 'change' is against the baseline."),
            Map.entry("values", "Every valued figure. Any columns from 'mean' on describe the simulated paths."),
            Map.entry("changes", "The distribution of each scenario's difference from the baseline, path by path."),
            Map.entry(
                    "q",
                    "One-year probabilities of death from all causes on the central path, by single age and calendar year,"
                            + " fitted years first. The rate of an age band holds at each age in it, and that of an open last band"
                            + " up to age " + QTable.OLDEST_AGE + ". The last age's q is not set to 1."),
            Map.entry(
                    "cash-flows",
                    "What each line pays and receives by calendar year on the central path, not discounted but for 'present-value'."
                            + " Any further columns describe the simulated paths; 'net' is benefits and expenses less premiums."),
            Map.entry(
                    "sensitivities",
                    "The change in each main figure if the cause 'shocked' is lower ('down') or higher ('up') by the share 'size'."),
            Map.entry(
                    "ratios",
                    "Each main figure over the baseline's in its own case ('to-baseline'), and over that in the case 'reference'."),
            Map.entry("checks", "Every check of these results, with its value and limit; 'passed' is 1 or 0."),
            Map.entry("parameters", "The parameters of the model, the projector and the closure."),
            Map.entry("fit", "How well the model fits; the cause 'total' is the whole fit."),
            Map.entry(
                    "ranking",
                    "The cases from best to worst. 'ratio' is the deviance over the first case's, as a geometric mean"
                            + " over populations."),
            Map.entry(
                    "backtest-summary",
                    "The errors of life expectancy (in years) and of the annuity (as a share of its value), by years ahead."
                            + " 'ratio' is the error over Lee-Miller's. Rows without a population cover them all."),
            Map.entry("backtest", "Every score of the rates, by origin, years ahead and cause."),
            Map.entry("backtest-ages", "The same scores at each age, with the deaths that were seen and forecast."),
            Map.entry(
                    "backtest-values",
                    "Each forecast of life expectancy and of the annuity, with its interval and what was observed."));

    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    private AboutTab() {}

    static Tab of(RunRecord record, List<Tab> tabs, List<String> onlyInCsv) {
        AboutTab about = new AboutTab();
        List<String> failures = new ArrayList<>();
        for (Failure failure : record.failures()) {
            failures.addAll(failure.messages());
        }
        about.messages("No results", failures);
        about.messages("Warning", record.warnings());
        for (Tab tab : tabs) {
            if (tab.isCut()) {
                about.add("Incomplete", cut(tab));
            }
        }
        for (Tab tab : tabs) {
            about.add("Sheet " + tab.title(), CONTENTS.getOrDefault(tab.name(), "A table of one of the methods."));
        }
        about.messages("Only in CSV", onlyInCsv);
        about.add("Basis", "run.json holds the manifest, the checksums of the inputs and the versions of the plugins.");
        return new Tab("about", List.of("Graunt results", ""), about.rows, about.rows.size());
    }

    private static String cut(Tab tab) {
        String file = tab.name().equals("summary") ? "values" : tab.name();
        return String.format(
                Locale.ROOT,
                "The sheet '%s' holds the first %,d of %,d rows, to keep the workbook small. The rest is only in %s.csv."
                        + " Excel shows no more than the first 1,048,576 rows of a CSV file.",
                tab.title(),
                tab.rows().size(),
                tab.rowsInAll(),
                file);
    }

    private void messages(String heading, List<String> messages) {
        for (String message : messages.subList(0, Math.min(MOST_MESSAGES, messages.size()))) {
            add(heading, message);
        }
        if (messages.size() > MOST_MESSAGES) {
            add(heading, (messages.size() - MOST_MESSAGES) + " more are in run.json.");
        }
    }

    private void add(String heading, String text) {
        rows.add(Arrays.<@Nullable Object>asList(heading, text));
    }
}
