package org.graunt.core.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Check;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.manifest.Case;
import org.graunt.numerics.random.PoissonDraws;
import org.jspecify.annotations.Nullable;

/**
 * The one-year view of Richards, Currie and Ritchie (2014). A path keeps the first projected year of a run-off path. Deaths
 * are drawn at that year's rates on the last exposure, the model is fitted with them added, and its central projection gives
 * all later years.
 */
public final class OneYearView {
    /** With a larger share of failed refits, the paths are no one-year view at all. */
    private static final double MOST_FAILED = 0.05;

    private static final int PATHS_NAMED = 5;

    private final Case spec;
    private final Forecast forecast;
    private final List<Experience> weighted;
    private final List<Surface> exposures;
    private final Randomness random;
    private final boolean hasData;

    /** How a path's refits went, from best to worst. Its figure stands for it among the figures of a path. */
    public enum Status {
        CONVERGED(0),
        UNCONVERGED(1),
        FAILED(2);

        private final int figure;

        Status(int figure) {
            this.figure = figure;
        }

        public double figure() {
            return figure;
        }
    }

    /**
     * One path.
     *
     * @param crude by projector and member
     * @param failure why a refit failed, if one did; its rates are then those of the run-off path
     */
    public record Path(
            List<List<Surface>> crude,
            Status status,
            @Nullable String failure) {}

    /**
     * For a forecast that was made with {@code random}.
     *
     * @param members its data with the excluded years, whose exposure is as good as any
     */
    public OneYearView(Case spec, Forecast forecast, List<Experience> members, Randomness random) {
        this.spec = spec;
        this.forecast = forecast;
        this.weighted =
                members.stream().map(member -> Forecast.weighted(spec, member)).toList();
        this.exposures = members.stream().map(OneYearView::lastExposure).toList();
        this.random = random;
        this.hasData = spec.model().call(Model::withoutData).isEmpty()
                && weighted.stream().anyMatch(Forecast::hasWeight);
    }

    /** In the year after the data: each cause's and age's exposure in the last year that has one. */
    private static Surface lastExposure(Experience data) {
        return Surface.of(data.grid().following(1), (cause, age, unused) -> {
            int year = data.grid().yearCount() - 1;
            while (year > 0 && !data.isObserved(cause, age, year)) {
                year--;
            }
            return data.exposure().get(cause, age, year);
        });
    }

    /** The calendar year that is simulated. */
    public int year() {
        return exposures.get(0).grid().years().first();
    }

    /** The path that starts as a run-off path does, whose crude rates are given by projector and member. */
    public Path path(List<List<Surface>> runOff, int path) {
        List<List<Surface>> crude = new ArrayList<>();
        boolean converged = true;
        String failure = null;
        for (int projector = 0; projector < runOff.size(); projector++) {
            List<Surface> drawn = runOff.get(projector);
            if (!hasData || spec.horizon() == 1) {
                crude.add(joined(drawn, forecast.central(projector)));
                continue;
            }
            try {
                Forecast refit = forecast.updated(withDeaths(drawn, path), projector, random);
                converged &= refit.converged();
                crude.add(joined(drawn, refit.central(0)));
            } catch (InputException | PluginException e) {
                failure = String.valueOf(e.getMessage());
                crude.add(drawn);
            }
        }
        return new Path(
                crude, failure != null ? Status.FAILED : converged ? Status.CONVERGED : Status.UNCONVERGED, failure);
    }

    /** Each cell has numbers of its own, so that all projectors and cases meet the same luck in it. */
    private List<Experience> withDeaths(List<Surface> drawn, int path) {
        List<Experience> longer = new ArrayList<>();
        for (int member = 0; member < drawn.size(); member++) {
            Experience data = weighted.get(member);
            Surface exposure = exposures.get(member);
            Surface rates = drawn.get(member).during(exposure.grid().years());
            Randomness own = random.branch("one-year").branch(path).branch(member);
            double[] deaths = new double[exposure.grid().size()];
            for (int cell = 0; cell < deaths.length; cell++) {
                double mean = rates.get(cell) * exposure.get(cell);
                deaths[cell] = data.hasCounts() && mean > 0
                        ? PoissonDraws.next(mean, own.branch(cell).generator())
                        : mean;
            }
            longer.add(
                    data.followedBy(Experience.of(data.population(), Surface.wrap(exposure.grid(), deaths), exposure)));
        }
        return longer;
    }

    /** Each member's drawn rates until the simulated year, and the projected ones after it. */
    private List<Surface> joined(List<Surface> drawn, List<Surface> projected) {
        Span years = drawn.get(0).grid().years();
        if (years.last() == year()) {
            return drawn;
        }
        return IntStream.range(0, drawn.size())
                .mapToObj(member -> drawn.get(member)
                        .during(new Span(years.first(), year()))
                        .followedBy(projected.get(member).during(new Span(year() + 1, years.last()))))
                .toList();
    }

    /** What the user must know of the view on this model and data; {@code runOff} is any path under the baseline's projector. */
    public List<String> warnings(List<Surface> runOff) {
        List<String> warnings = new ArrayList<>();
        warnings.add("the intervals, and what a hedge or a swap takes from the paths, show what the year " + year()
                + " can do to a figure, and not how far it may lie from what happens in the end");
        boolean still = Arrays.equals(
                runOff.get(0).toArray(), forecast.central(0).get(0).toArray());
        if (!hasData) {
            warnings.add(
                    "the " + spec.model().name() + " is not fitted to data, so it learns nothing from " + year()
                            + ", and later years keep their central rates; the one-year figures hold no risk of a change in the forecast");
        } else if (still) {
            warnings.add("the " + spec.projector().name() + " has no random paths, so the one-year figures hold only"
                    + " what chance in the deaths of " + year() + " does to the fit");
        }
        if (hasData && !weighted.get(0).hasCounts()) {
            warnings.add("the data has no exposure, so no deaths are drawn: the refits see the rates of " + year()
                    + " without sampling noise");
        }
        int lastFull = lastFullYear();
        if (hasData && lastFull < year() - 1) {
            warnings.add("the last year with full weight is " + lastFull + ", so the deaths of " + year()
                    + " bring the news of up to " + (year() - lastFull)
                    + " years at once, and the one-year figures are wider than one year's");
        }
        return warnings.stream().map("simulation.view: "::concat).toList();
    }

    private int lastFullYear() {
        Surface exposure = forecast.fittedExposure(0);
        Grid grid = exposure.grid();
        int first = grid.years().first();
        return first
                + IntStream.range(0, grid.yearCount())
                        .filter(year -> spec.weights().getOrDefault(first + year, 1.0) == 1)
                        .filter(year ->
                                IntStream.range(0, grid.ageCount()).anyMatch(age -> exposure.total(age, year) > 0))
                        .max()
                        .orElse(0);
    }

    /**
     * Names the paths whose refits failed or have not converged.
     *
     * @param statuses the figure of each path's status
     * @param again makes a path once more, to learn why it failed
     * @throws InputException if too many failed
     */
    public List<Check> checks(double[] statuses, IntFunction<Path> again) {
        if (!hasData) {
            return List.of();
        }
        int[] failed = having(Status.FAILED, statuses);
        int[] unconverged = having(Status.UNCONVERGED, statuses);
        String remedy = "merge small causes, widen the age bands, or use a simpler model";
        String failures = counted(failed, statuses.length, "failed")
                + (failed.length == 0
                        ? ""
                        : ", the first because: " + again.apply(failed[0]).failure());
        if (failed.length > MOST_FAILED * statuses.length) {
            throw new InputException(spec.place("simulation.view") + ": " + failures + "; " + remedy);
        }
        return List.of(
                Check.atMost(
                        "one-year-refits",
                        failed.length,
                        0,
                        failures,
                        "those paths are kept as run-off paths, which spread more widely; " + remedy),
                Check.atMost(
                        "one-year-converged",
                        unconverged.length,
                        0,
                        counted(unconverged, statuses.length, "have not converged"),
                        "their errors are in the intervals; " + remedy));
    }

    private static int[] having(Status status, double[] statuses) {
        return IntStream.range(0, statuses.length)
                .filter(path -> statuses[path] == status.figure())
                .toArray();
    }

    private static String counted(int[] paths, int all, String what) {
        String named = Arrays.stream(paths)
                .limit(PATHS_NAMED)
                .mapToObj(path -> String.valueOf(path + 1))
                .collect(Collectors.joining(
                        ", ",
                        paths.length == 1 ? " (path " : " (paths ",
                        paths.length > PATHS_NAMED ? " and others)" : ")"));
        return paths.length + " of " + all + " one-year refits " + what + (paths.length == 0 ? "" : named);
    }
}
