package org.graunt.numerics.series;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.PeriodIndex;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.jspecify.annotations.Nullable;

/** The options of {@code random-walk}, and the projector itself; see {@link RandomWalk} for the estimates. */
record RandomWalkOptions(
        @Option(value = JumpOff.HELP, orElse = "fitted") JumpOff jumpOff,

        @Option(
                value =
                        "The first year from which drift and volatility are estimated: one for all, or one for each cause named.",
                orElse = "{}")
        Either<Integer, Map<String, Integer>> since,

        @Option(
                value = "Whether each path draws its own drift from the estimate's sampling distribution.",
                orElse = "true")
        boolean driftUncertainty)
        implements Projector {

    @Override
    public void check(Experience experience) {
        Span years = experience.grid().years();
        int latest = years.last() - RandomWalk.FEWEST_YEARS + 1;
        for (int year : since.<Collection<Integer>>map(List::of, Map::values)) {
            if (year > latest) {
                throw new InputException("since: " + year + " leaves fewer than " + RandomWalk.FEWEST_YEARS
                        + " years of the data (" + years + "); give " + latest + " or earlier");
            }
        }
        for (String cause : windows().keySet()) {
            if (experience.grid().causes().stream().noneMatch(series -> names(cause, series))) {
                throw new InputException("since: "
                        + Names.unknown("cause", cause, experience.grid().causes()));
            }
        }
    }

    @Override
    public Projection project(Fit fit, int horizon, Randomness random) {
        IndexFit indexed = (IndexFit) fit;
        List<PeriodIndex> indices = indexed.indices();
        int[] from = indices.stream()
                .mapToInt(index ->
                        since.map(year -> year, byCause -> index.years().first()))
                .toArray();
        windows().forEach((cause, year) -> {
            int[] own = IntStream.range(0, from.length)
                    .filter(i -> names(cause, indices.get(i).label().cause()))
                    .toArray();
            if (own.length == 0) {
                throw new InputException("since: the model has no index for " + cause
                        + " alone; give one year for all, as in since: " + year);
            }
            Arrays.stream(own).forEach(i -> from[i] = year);
        });
        RandomWalk walk = RandomWalk.calibrate(indices, from, driftUncertainty);
        return new IndexProjection(indexed, horizon, jumpOff, walk, walk.findings());
    }

    private Map<String, Integer> windows() {
        return since.map(year -> Map.of(), byCause -> byCause);
    }

    /** Whether a name is that of a series, which in pooled data is {@code member:cause}. */
    private static boolean names(String cause, @Nullable String series) {
        return series != null && (series.equalsIgnoreCase(cause) || series.endsWith(":" + cause));
    }
}
