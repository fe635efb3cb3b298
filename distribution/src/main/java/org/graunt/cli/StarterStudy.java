package org.graunt.cli;

import static org.graunt.cli.Yaml.line;

import org.graunt.api.data.Ages;
import org.graunt.cli.terminal.TerminalTable;

/** Writes the keys of a first study that follow {@code data}. */
record StarterStudy(StarterData data) {
    private static final int FEWEST_YEARS_FOR_TREND = 5;
    private static final int USUAL_AGE = 65;
    private static final int YEARS_AHEAD = 20;
    private static final int YEARS_TO_PHASE_IN = 10;

    /** Takes a life of 65 to the end of a closed table. */
    private static final int HORIZON_FOR_LIFE = 60;

    private static final int HORIZON = 30;

    /** The youngest ages from which a closure is worth having: of an open band, and of the end of closed data. */
    private static final int CLOSES_OPEN_BAND = 75;

    private static final int CLOSES_END = 90;
    private static final int FEWEST_BANDS_TO_CLOSE = 4;

    String text() {
        return model()
                + (isClosed() ? line("closure: top-down", "extends the rates to age 120") : "")
                + line("horizon: " + (isClosed() ? HORIZON_FOR_LIFE : HORIZON), "years to project")
                + scenario()
                + valuations();
    }

    private String model() {
        if (!data.hasCounts()) {
            return line(
                    "model: observed",
                    "the last rates, held level; without exposure, {type: lee-carter, method: svd} gives a trend");
        }
        return data.observedYears() >= FEWEST_YEARS_FOR_TREND
                ? line(
                                "model: auto",
                                "follows the latest trend and lets a pandemic fade; 'graunt plugins' lists others")
                        + line("simulation: {paths: 1000}", "gives intervals; left out, only the central projection")
                : line("model: observed", "the last rates, held level: there are too few years for a trend");
    }

    private boolean isClosed() {
        Ages ages = data.ages();
        return data.omissions().isEmpty()
                && ages.size() >= FEWEST_BANDS_TO_CLOSE
                && (ages.endsOpen() ? ages.last() >= CLOSES_OPEN_BAND : ages.last() + 1 >= CLOSES_END);
    }

    private String scenario() {
        int last = data.lastYear();
        String cause = data.causeToShock().orElse(null);
        String name = cause == null ? "mortality-lower" : cause.matches("[a-z-]{1,20}") ? cause + "-halved" : "halved";
        return "scenarios:\n"
                + line("  " + name + ":", "one to try: phased in over ten years, on top of the trend")
                + "    steps: [{type: shock, "
                + (cause == null ? "factor: 0.9" : "causes: [" + Yaml.text(cause) + "], factor: 0.5")
                + ", from: " + (last + 1) + ", reached: " + (last + YEARS_TO_PHASE_IN) + "}]\n";
    }

    private String valuations() {
        if (!data.omissions().isEmpty()) {
            return "# No life expectancy, as the data holds only a part of the deaths: "
                    + TerminalTable.printable(String.join("; ", data.omissions())) + "\n";
        }
        Ages ages = data.ages();
        int age = ages.indexOf(USUAL_AGE) >= 0 ? USUAL_AGE : ages.first();
        int last = data.lastYear();
        boolean forLife = isClosed() || ages.endsOpen();
        String term = forLife ? "" : ", term: " + (ages.last() + 1 - age);
        String end = forLife ? "" : "-to-" + (ages.last() + 1);
        boolean pension = age >= USUAL_AGE && (isClosed() || (!forLife && ages.last() - age < HORIZON));
        return line("valuations:", forLife ? "" : "not for life, as the data stops too early for a closure")
                + "  life-expectancy" + end + ": {type: life-expectancy, age: " + age + ", year: [" + last + ", "
                + (last + YEARS_AHEAD) + "]" + term + "}\n"
                + (pension ? "  pension" + end + ": {type: annuity, age: " + age + term + ", interest: 3%}\n" : "");
    }
}
