package org.graunt.core.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.shocks.ShockYears;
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

    /** The simulated year's rates are moved up and down by this, in logs, to see what a refit makes of it. */
    private static final double NEWS = 0.01;
    /** That is read so many years later. */
    private static final int YEARS_LATER = 5;
    /** A random walk keeps all of the news, and a straight line through 20 years a quarter. */
    private static final double LEAST_KEPT = 0.1;
    /** After a shock, a forecast that keeps less than a random walk would puts the news down to the shock. */
    private static final double LEAST_KEPT_AFTER_A_SHOCK = 1;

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
                Forecast refit = forecast.updated(withDrawnDeaths(drawn, path), projector, random);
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
    private List<Experience> withDrawnDeaths(List<Surface> drawn, int path) {
        return withDeaths(drawn, member -> {
            Randomness own = random.branch("one-year").branch(path).branch(member);
            return (cell, mean) -> weighted.get(member).hasCounts() && mean > 0
                    ? PoissonDraws.next(mean, own.branch(cell).generator())
                    : mean;
        });
    }

    /** Each member's data and the simulated year, whose deaths come from those expected at the {@code drawn} rates. */
    private List<Experience> withDeaths(List<Surface> drawn, IntFunction<Deaths> ofMember) {
        List<Experience> longer = new ArrayList<>();
        for (int member = 0; member < drawn.size(); member++) {
            Experience data = weighted.get(member);
            Surface exposure = exposures.get(member);
            Surface rates = drawn.get(member).during(exposure.grid().years());
            Deaths own = ofMember.apply(member);
            double[] deaths = new double[exposure.grid().size()];
            Arrays.setAll(deaths, cell -> own.in(cell, rates.get(cell) * exposure.get(cell)));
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
     * Names the paths whose refits failed or have not converged, and judges whether a refit heeds the simulated year.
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
        List<Check> checks = new ArrayList<>(List.of(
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
                        "their errors are in the intervals; " + remedy)));
        IntStream.range(0, spec.horizon() > 1 ? forecast.projectorCount() : 0)
                .mapToObj(this::news)
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(Check::value))
                .ifPresent(checks::add);
        return checks;
    }

    /**
     * A forecast that sets the simulated year aside, as a shock's or by a step back, has next to no one-year risk however
     * uncertain it is. Empty if the refit fails, since the paths' own refits answer for that.
     */
    private Optional<Check> news(int projector) {
        int later = year() + Math.min(YEARS_LATER, spec.horizon() - 1);
        try {
            double kept =
                    Math.log(deathsAfter(NEWS, projector, later) / deathsAfter(-NEWS, projector, later)) / (2 * NEWS);
            return Optional.of(
                    Check.atLeast(
                            "one-year-news",
                            kept,
                            endsInShock() ? LEAST_KEPT_AFTER_A_SHOCK : LEAST_KEPT,
                            "of a change in the death rates of " + year() + ", a refit keeps " + Math.round(100 * kept)
                                    + "% in " + later
                                    + (projector == 0
                                            ? ""
                                            : " under a scenario's "
                                                    + spec.projectors()
                                                            .get(projector)
                                                            .name()),
                            "the forecast makes little of that year, so the one-year figures hold too little risk; if the data ends"
                                    + " in a pandemic, end data.years before it; give converge no step-back; or use the run-off view"));
        } catch (InputException | PluginException e) {
            return Optional.empty();
        }
    }

    private boolean endsInShock() {
        int last = weighted.get(0).grid().yearCount() - 1;
        return weighted.stream()
                .flatMap(member -> ShockYears.of(member).leaps().stream())
                .anyMatch(leap -> leap.positions().contains(last));
    }

    /** The deaths that are forecast for a year on the last exposure, once the simulated year has lain so far above its central rates. */
    private double deathsAfter(double news, int projector, int year) {
        List<Experience> longer =
                withDeaths(forecast.central(projector), member -> (cell, mean) -> mean * Math.exp(news));
        List<Surface> revised = forecast.updated(longer, projector, random).central(0);
        return IntStream.range(0, revised.size())
                .mapToDouble(member -> Vectors.dot(
                        revised.get(member).during(new Span(year, year)).toArray(),
                        exposures.get(member).toArray()))
                .sum();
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

    /** One member's deaths in the simulated year. */
    @FunctionalInterface
    private interface Deaths {
        double in(int cell, double expected);
    }
}
