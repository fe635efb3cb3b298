package org.graunt.plugin.extrapolation.closure.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Span;
import org.graunt.api.input.Problems;

/**
 * Which ages the closure keeps, fits on and adds.
 *
 * @param closed the kept bands, then single ages, then an open band
 * @param kept how many of the modelled bands stay: all but an open one
 * @param fitBands the positions of the bands that are fitted on
 */
public record Layout(Ages closed, int kept, Span fitBands) {
    /** As many as the largest law has parameters. */
    public static final int FEWEST_BANDS = 3;

    private static final int USUAL_AGES = 10;

    /** Above this age, even a nation has too few deaths to fix a law. */
    private static final int OLDEST_USUAL_START = 90;

    /** The top ages are the kept bands that start this near to the join, and at least the last. */
    private static final int TOP_AGES = 5;

    /** Refuses ages that cannot be closed with these options. */
    public static Layout of(Ages modelled, TopDownOptions options) {
        List<AgeBand> bands = new ArrayList<>(
                modelled.bands().stream().filter(band -> !band.open()).toList());
        int kept = bands.size();
        int join = modelled.endsOpen() ? modelled.last() : modelled.last() + 1;
        Problems problems = new Problems();
        if (options.maxAge() < join) {
            problems.add("max-age is " + options.maxAge() + " but the modelled ages are " + modelled
                    + "; it must be at least " + join);
        }
        Span asked = options.fitAges();
        int[] fitted = IntStream.range(0, kept)
                .filter(i -> asked == null
                        ? bands.get(i).first() >= Math.min(join - USUAL_AGES, OLDEST_USUAL_START)
                                || i >= kept - FEWEST_BANDS
                        : asked.contains(bands.get(i).first())
                                && asked.contains(bands.get(i).last()))
                .toArray();
        if (asked != null && reachesOutside(asked, modelled)) {
            problems.add("fit-ages is " + asked + " but the modelled ages are " + modelled
                    + "; choose ages among those, or widen data.ages");
        } else if (fitted.length < FEWEST_BANDS) {
            problems.add("the closure needs at least " + FEWEST_BANDS
                    + " ages or bands to fit on, not counting an open one, but "
                    + (asked == null ? "the modelled ages " + modelled : "fit-ages " + asked) + " hold " + fitted.length
                    + "; widen " + (asked == null ? "data.ages" : "fit-ages"));
        }
        problems.throwIfAny();
        IntStream.range(join, options.maxAge()).mapToObj(AgeBand::of).forEach(bands::add);
        bands.add(AgeBand.from(options.maxAge()));
        return new Layout(new Ages(bands), kept, new Span(fitted[0], fitted[fitted.length - 1]));
    }

    private static boolean reachesOutside(Span asked, Ages modelled) {
        return asked.first() < modelled.first() || (asked.last() != Span.UNBOUNDED && asked.last() > modelled.last());
    }

    /** The first age that the law serves. */
    public int join() {
        return closed.get(kept).first();
    }

    /** The number of closed ages, the last of which is open. */
    public int added() {
        return closed.size() - kept;
    }

    /** The middle of the last kept band, from which the closed rates rise. */
    public double anchor() {
        return closed.get(kept - 1).middle();
    }

    /** The positions of the top modelled ages, which the closed ones follow on a path. */
    public Span topBands() {
        int first = IntStream.range(0, kept)
                .filter(band -> closed.get(band).first() >= join() - TOP_AGES)
                .findFirst()
                .orElse(kept - 1);
        return new Span(first, kept - 1);
    }

    /** The ages that are fitted on. */
    public Span fitAges() {
        return new Span(
                closed.get(fitBands.first()).first(),
                closed.get(fitBands.last()).last());
    }
}
