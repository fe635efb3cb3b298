package org.graunt.core.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.Model;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Check;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.forecast.Forecast;
import org.graunt.core.manifest.Case;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Node;
import org.graunt.core.options.Origin;
import org.graunt.core.plugins.Method;
import org.graunt.numerics.shocks.ShockYears;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a shock in the last years, in all causes, in each, and in each at some ages. A model that takes every year as ordinary fails if
 * there is one. A model that allows for shocks fails only if its projection carries the shock on.
 */
public final class ShockChecks {
    private static final int RECENT = 5;
    /** Fewer years than this are too few to tell a shock from the trend. */
    private static final int FEWEST_YEARS = 8;

    /** A leap in one cause matters if it adds this share to all deaths. */
    private static final double SHARE_OF_ALL = 0.005;

    /** The same two for a cause in a broad age group. */
    private static final double LEAST_AT_SOME_AGES = 0.25;

    private static final double SHARE_AT_THOSE_AGES = 0.05;

    /** A projection is given so many years to shed a shock. */
    private static final int YEARS_TO_FADE = 3;

    private final Catalogue catalogue;
    private final Binder binder;

    /** The catalogue tells which models to recommend. */
    public ShockChecks(Catalogue catalogue, Binder binder) {
        this.catalogue = catalogue;
        this.binder = binder;
    }

    /** The checks of a population's data; {@code rates} are the baseline's, if the job got that far. */
    public List<Check> of(Case spec, Experience population, @Nullable Surface rates) {
        boolean allows = spec.modelIs(Model.Trait.ALLOWS_FOR_SHOCKS);
        if (allows
                && (rates == null
                        || rates.grid().yearCount() < population.grid().yearCount() + YEARS_TO_FADE)) {
            return List.of();
        }
        Experience data = Forecast.lasting(spec, Forecast.weighted(spec, population));
        Surface projected = allows ? rates : null;
        List<Check> checks = new ArrayList<>();
        List<ShockYears.Year> all = lastYears(ShockYears.of(data));
        check(spec, "shock-year", "mortality", data, all, projected).ifPresent(checks::add);
        Set<Integer> known = all.stream()
                .filter(ShockYears.Year::isShock)
                .map(ShockYears.Year::year)
                .collect(Collectors.toSet());
        Experience ordinary = data.without((c, a, y) -> known.contains(y));
        double deaths = sum(ordinary.deaths());
        List<AgeGroup> groups = AgeGroup.broad(data.grid().ages());
        double[] inGroups = groups.stream()
                .mapToDouble(group ->
                        sum(ordinary.without((c, a, y) -> !group.has(a)).deaths()))
                .toArray();
        for (int cause = 0; cause < data.grid().causeCount(); cause++) {
            Experience own = ordinary.cause(cause);
            String what = data.grid().causeCount() == 1
                    ? "mortality"
                    : "mortality from " + data.grid().causes().get(cause);
            List<Check> found = new ArrayList<>();
            if (data.grid().causeCount() > 1) {
                part(spec, what, own, ShockYears.LEAST_IN_A_CAUSE, SHARE_OF_ALL * deaths, projected)
                        .ifPresent(found::add);
            }
            for (int g = 0;
                    g < groups.size() && groups.size() > 1 && found.stream().allMatch(Check::passed);
                    g++) {
                AgeGroup group = groups.get(g);
                Experience some = own.without((c, a, y) -> !group.has(a));
                part(
                                spec,
                                what + " at age " + group,
                                some,
                                LEAST_AT_SOME_AGES,
                                SHARE_AT_THOSE_AGES * inGroups[g],
                                projected)
                        .ifPresent(found::add);
            }
            checks.addAll(found);
        }
        return checks;
    }

    /** A leap in a part of the deaths must be of a least size, and as large as would add {@code matters} to them all. */
    private Optional<Check> part(
            Case spec, String what, Experience part, double least, double matters, @Nullable Surface projected) {
        double smallest = Math.max(least, Math.log1p(matters / Math.max(1, sum(part.deaths()))));
        return check(spec, "shock-in-a-cause", what, part, recentlyBegun(ShockYears.ofPart(part, smallest)), projected);
    }

    private static List<ShockYears.Year> lastYears(ShockYears judged) {
        List<ShockYears.Year> years = judged.years();
        return years.size() + ShockYears.UNJUDGED < FEWEST_YEARS
                ? List.of()
                : years.subList(Math.max(0, years.size() - RECENT), years.size());
    }

    /** Without the tail of an earlier leap, which in one cause is mostly a change of coding. */
    private static List<ShockYears.Year> recentlyBegun(ShockYears judged) {
        List<ShockYears.Year> last = new ArrayList<>(lastYears(judged));
        judged.leaps().stream()
                .filter(leap -> !last.contains(leap.years().get(0)))
                .forEach(leap -> last.removeAll(leap.years()));
        return last;
    }

    private static double sum(Surface surface) {
        return Arrays.stream(surface.toArray()).sum();
    }

    private Optional<Check> check(
            Case spec,
            String name,
            String what,
            Experience data,
            List<ShockYears.Year> years,
            @Nullable Surface projected) {
        int first = data.grid().years().first();
        List<Integer> shocks = years.stream()
                .filter(ShockYears.Year::isShock)
                .map(year -> first + year.year())
                .toList();
        return years.stream()
                .filter(year -> shocks.isEmpty() || year.isShock())
                .max(Comparator.comparingDouble(
                        year -> Math.abs(year.excess()) / (shocks.isEmpty() ? year.limit() : 1)))
                .map(worst -> {
                    String finding = what + " in " + (first + worst.year()) + " is "
                            + Words.against(Math.exp(worst.excess())) + " its trend";
                    double size = Math.abs(worst.excess());
                    if (shocks.isEmpty()) {
                        return Check.atMost(name, Math.expm1(size), Math.expm1(worst.limit()), finding, "");
                    }
                    boolean leaps = worst.excess() > 0;
                    String exclude = (leaps
                                    ? "if that is a passing shock"
                                    : "if deaths are still to be registered, or the dip will pass")
                            + ", set data.exclude-years: "
                            + Stream.concat(spec.excludedYears().stream(), shocks.stream())
                                    .sorted()
                                    .toList();
                    if (projected == null) {
                        return Check.atMost(
                                name,
                                Math.expm1(size),
                                Math.expm1(worst.limit()),
                                finding + (leaps ? ", which looks like a shock" : "") + ", and the "
                                        + spec.model().name()
                                        + " carries it into the level, trend or width of every projected year",
                                exclude + (leaps ? otherModels(spec) : ""));
                    }
                    double carried = carried(data, worst, projected);
                    return Check.atMost(
                            name,
                            Math.expm1(leaps ? carried : -carried),
                            Math.expm1(Math.max(ordinaryDrifting(data, worst), size / 2)),
                            finding + ", and the projection goes on " + Words.against(Math.exp(carried))
                                    + " even a milder one",
                            exclude);
                });
    }

    /**
     * How far the projection, once it has had time to fade, stays above the trend from the last calm year, in logs. The
     * trend is given the benefit of half its pace, so that a milder one does not count as a shock carried on.
     */
    private static double carried(Experience data, ShockYears.Year shock, Surface rates) {
        int faded = data.grid().yearCount() - 1 + YEARS_TO_FADE;
        double pace = shock.drift() + Math.copySign(shock.drift() / 2, shock.excess());
        return level(data, shock.calm(), rates, faded) - pace * (faded - shock.calm());
    }

    /** Two standard deviations of where ordinary years would have led by then. */
    private static double ordinaryDrifting(Experience data, ShockYears.Year shock) {
        return 2 * shock.deviation() * Math.sqrt(data.grid().yearCount() - 1 + YEARS_TO_FADE - shock.calm());
    }

    /** The log of the deaths that a year's rates would give in the calm year, over those observed. */
    private static double level(Experience data, int calm, Surface rates, int year) {
        Ages ages = data.grid().ages();
        double observed = 0.5;
        double expected = 0.5;
        for (int cause = 0; cause < data.grid().causeCount(); cause++) {
            int same = rates.grid().causeIndex(data.grid().causes().get(cause));
            for (int age = 0; age < Math.min(ages.size(), rates.grid().ageCount()); age++) {
                if (ages.get(age).equals(rates.grid().ages().get(age))) {
                    observed += data.deaths().get(cause, age, calm);
                    expected += data.exposure().get(cause, age, calm) * rates.get(same, age, year);
                }
            }
        }
        return Math.log(expected / observed);
    }

    private String otherModels(Case spec) {
        List<String> models = catalogue.entries(ExtensionPoint.MODEL).stream()
                .map(Catalogue.Entry::id)
                .filter(id -> !spec.model().name().endsWith("'" + id + "'") && allowsForShocks(id))
                .toList();
        return models.isEmpty() ? "" : ", or use a model that allows for shocks (" + String.join(", ", models) + ")";
    }

    private boolean allowsForShocks(String id) {
        try {
            return binder.method(ExtensionPoint.MODEL, Node.of(id, Origin.PROGRAM), id)
                    .<Method<Model>>get()
                    .call(Model::traits)
                    .contains(Model.Trait.ALLOWS_FOR_SHOCKS);
        } catch (InputException | PluginException needsOptionsOrIsBroken) {
            return false;
        }
    }
}
