package org.graunt.plugin.extrapolation.closure;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.plugin.extrapolation.closure.fit.Curve;
import org.graunt.plugin.extrapolation.closure.fit.Law;
import org.graunt.plugin.extrapolation.closure.fit.Layout;
import org.graunt.plugin.extrapolation.closure.fit.Sample;
import org.jspecify.annotations.Nullable;

/** Finds the years that the law cannot close, and says why: the fault may lie in the data, the projection or the law. */
final class Obstacles {
    /** A projection has run away once its top ages' rate is this many times the highest of the data's years. */
    private static final double RUNAWAY = 1.25;

    /** Rates that run away past this are too near to Kannisto's ceiling of 1 for that law to follow them. */
    private static final double NEAR_CEILING = 0.5;

    /** With fewer deaths over 10 ages, chance can hide the rise with age. */
    private static final int FEW_DEATHS = 200;

    /** A law that climbs this high would overflow once an open band or a path had steepened it. */
    private static final double VAST = 1e9;

    private final Law law;
    private final Layout layout;
    private final Surface central;
    private final int lastFitted;
    private final double highestFitted;
    private final YearlyNotes reasons = new YearlyNotes();
    private final YearlyNotes refusals = new YearlyNotes();
    private final Set<String> remedies = new LinkedHashSet<>();
    private int count;

    Obstacles(Law law, Layout layout, Surface central, Span dataYears) {
        this.law = law;
        this.layout = layout;
        this.central = central;
        this.lastFitted = Math.min(dataYears.last(), central.grid().years().last())
                - central.grid().years().first();
        this.highestFitted = IntStream.rangeClosed(0, lastFitted)
                .mapToDouble(this::topRate)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The curve fitted to the year at a position, if it can close that year; otherwise null, and the reason is noted. */
    @Nullable
    Curve admit(int year, Sample sample, Optional<Curve> fitted) {
        boolean runaway = topRate(year) > RUNAWAY * highestFitted;
        boolean pastCeiling = runaway && law == Law.KANNISTO && topRate(year) > NEAR_CEILING;
        if (!pastCeiling && fitted.filter(this::rises).isPresent()) {
            return fitted.get();
        }
        String ages = " at ages " + layout.fitAges();
        if (runaway) {
            note(
                    year,
                    "the projection of '" + fastestRising(year) + "' has run away" + ages + ", beyond what the law "
                            + law.id() + " can follow",
                    "mend the projection: leave any shock year out with data.exclude-years, use a model that damps trends, or shorten the horizon");
        } else if (sample.size() < Layout.FEWEST_BANDS || sample.totalDeaths() == 0) {
            note(
                    year,
                    "there are no deaths" + ages + ", or fewer than " + Layout.FEWEST_BANDS + " of them have exposure",
                    "widen fit-ages");
        } else {
            note(
                    year,
                    "the law " + law.id()
                            + fitted.map(this::fault).orElse(" does not converge")
                            + ages + ", where " + trouble(year, sample),
                    year > lastFitted && count < year
                            ? "use a model that keeps the pattern by age, shorten the horizon, or widen fit-ages"
                            : "choose fit-ages that hold more deaths and over which rates rise steadily, or another law");
        }
        return null;
    }

    private String trouble(int year, Sample sample) {
        if (sample.totalDeaths() < FEW_DEATHS) {
            return "there are fewer than " + FEW_DEATHS + " deaths a year";
        }
        return (year > lastFitted ? "the projected" : "the model's") + " rates "
                + (law == Law.KANNISTO && topRate(year) > 1
                        ? "pass its ceiling of 1"
                        : "level off or fall with age, or bend too sharply");
    }

    private boolean rises(Curve curve) {
        double level = curve.rate(layout.anchor());
        return level > 0
                && curve.rate(layout.anchor() + 1) > level
                && curve.rate(layout.join()) > level
                && !explodes(curve);
    }

    private boolean explodes(Curve curve) {
        return !(curve.closedRates(layout, 1)[layout.added() - 1] < VAST);
    }

    private String fault(Curve curve) {
        return explodes(curve) ? " explodes when fitted" : " does not rise past the join when fitted";
    }

    private void note(int position, String reason, String remedy) {
        int year = central.grid().years().first() + position;
        reasons.add(reason, year);
        refusals.add(reason + "; " + remedy, year);
        remedies.add(remedy);
        count++;
    }

    /** The cause whose rate at the top ages has gained most since the last year of the data. */
    private String fastestRising(int year) {
        return central.grid()
                .causes()
                .get(IntStream.range(0, central.grid().causeCount())
                        .boxed()
                        .max(Comparator.comparingDouble(cause -> topRate(cause, year) - topRate(cause, lastFitted)))
                        .orElseThrow());
    }

    private double topRate(int year) {
        return IntStream.range(0, central.grid().causeCount())
                .mapToDouble(cause -> topRate(cause, year))
                .sum();
    }

    private double topRate(int cause, int year) {
        Span top = layout.topBands();
        return IntStream.rangeClosed(top.first(), top.last())
                .mapToDouble(band -> central.get(cause, band, year))
                .average()
                .orElseThrow();
    }

    /** What to say if no year can be closed. */
    List<String> refusals() {
        return refusals.messages();
    }

    /** Fails if any year had to borrow another's closure. */
    Check check() {
        return Check.atMost(
                "closure-years",
                count,
                0,
                count == 0
                        ? "the law " + law.id() + " can be fitted in every year"
                        : String.join(", and ", reasons.messages())
                                + ", so the closed ages take their pattern from the nearest year that could be fitted, and figures for those years are rough at best",
                String.join("; ", remedies));
    }
}
