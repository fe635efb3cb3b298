package org.graunt.api.data;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.api.input.InputException;

/**
 * Deaths and central exposure of one population. Exposure is by cause, since a fit on net rates scales it. A cell
 * without weight (missing, excluded or unexposed) has zero exposure and zero deaths, so sums pass over it.
 */
public final class Experience implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The notional exposure of each of the youngest ages, and the least of any age. */
    private static final double NOTIONAL_BIRTHS = 1e7;

    private static final double NOTIONAL_OLDEST = 1e4;

    private final Population population;
    private final Surface deaths;
    private final Surface exposure;
    private final Ages countedAges;
    private final boolean hasCounts;
    private final List<Integer> raisedYears;

    /** Empty unless it is pooled. */
    private final List<Population> members;

    private Experience(
            Population population,
            Surface deaths,
            Surface exposure,
            Ages countedAges,
            boolean hasCounts,
            List<Integer> raisedYears,
            List<Population> members) {
        this.population = population;
        this.deaths = deaths;
        this.exposure = exposure;
        this.countedAges = countedAges;
        this.hasCounts = hasCounts;
        this.raisedYears = List.copyOf(raisedYears);
        this.members = members;
    }

    private Experience with(Surface otherDeaths, Surface otherExposure) {
        return new Experience(population, otherDeaths, otherExposure, countedAges, hasCounts, raisedYears, members);
    }

    /** Joins deaths and exposure on one grid. Deaths where there is no exposure are refused. */
    public static Experience of(Population population, Surface deaths, Surface exposure) {
        if (!deaths.grid().equals(exposure.grid())) {
            throw new InputException("deaths are for " + deaths + " but exposure is for " + exposure);
        }
        for (int i = 0; i < deaths.grid().size(); i++) {
            double d = deaths.get(i);
            double e = exposure.get(i);
            if (!(d >= 0 && e >= 0 && Double.isFinite(d + e)) || (e == 0 && d > 0)) {
                throw new InputException(deaths.grid().describe(i) + ": " + d + " deaths on an exposure of " + e
                        + "; both must be finite and not negative, and both 0 for a missing cell");
            }
        }
        return new Experience(population, deaths, exposure, deaths.grid().ages(), true, List.of(), List.of());
    }

    /**
     * Central death rates whose exposure is not known, with NaN for a missing cell. They get the notional exposure of a very
     * large population, and only a model with the trait {@code NEEDS_NO_EXPOSURE} is run on them.
     */
    public static Experience ofRates(Population population, Surface rates) {
        Surface exposure = rates.map((cause, age, year, rate) -> Double.isNaN(rate) ? 0 : notionalExposure(age));
        Surface deaths = Surface.of(
                rates.grid(), (c, a, y) -> exposure.get(c, a, y) == 0 ? 0 : rates.get(c, a, y) * exposure.get(c, a, y));
        of(population, deaths, exposure);
        return new Experience(population, deaths, exposure, rates.grid().ages(), false, List.of(), List.of());
    }

    /**
     * Several populations on one grid as one experience, which has each member's causes in turn, named {@code
     * member:cause}, and the keys that they share. One population stays as it is.
     */
    public static Experience pooled(List<Experience> parts) {
        Experience first = parts.get(0);
        if (parts.size() == 1) {
            return first;
        }
        List<Population> members = parts.stream().map(Experience::population).toList();
        Grid own = first.grid();
        if (parts.stream().anyMatch(part -> !part.grid().equals(own))) {
            throw new IllegalArgumentException("pooled populations need the same causes, ages and years");
        }
        Map<String, String> shared = new LinkedHashMap<>(first.population.keys());
        shared.keySet().removeAll(first.population.among(members).keys().keySet());
        Grid grid = new Grid(pooledNames(members, own.causes()), own.ages(), own.years());
        int n = own.causeCount();
        return new Experience(
                new Population(shared),
                Surface.of(grid, (c, a, y) -> parts.get(c / n).deaths.get(c % n, a, y)),
                Surface.of(grid, (c, a, y) -> parts.get(c / n).exposure.get(c % n, a, y)),
                first.countedAges,
                parts.stream().allMatch(Experience::hasCounts),
                parts.stream()
                        .flatMap(part -> part.raisedYears.stream())
                        .distinct()
                        .sorted()
                        .toList(),
                members);
    }

    private static List<String> pooledNames(List<Population> members, List<String> causes) {
        return members.stream()
                .flatMap(member ->
                        causes.stream().map(cause -> member.among(members).name() + ":" + cause))
                .toList();
    }

    /** The first member's causes among these pooled names, without its prefix. */
    private List<String> ownNames(List<String> pooled) {
        String prefix = members.get(0).among(members).name() + ":";
        return pooled.subList(0, pooled.size() / members.size()).stream()
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .toList();
    }

    /** The populations that were {@link #pooled} in it, or else its own. */
    public List<Population> members() {
        return members.isEmpty() ? List.of(population) : members;
    }

    /** Each of the {@link #members()}' own data. */
    public List<Experience> split() {
        if (members.isEmpty()) {
            return List.of(this);
        }
        Grid own = new Grid(ownNames(grid().causes()), grid().ages(), grid().years());
        int n = own.causeCount();
        return IntStream.range(0, members.size())
                .mapToObj(member -> new Experience(
                        members.get(member),
                        Surface.of(own, (c, a, y) -> deaths.get(member * n + c, a, y)),
                        Surface.of(own, (c, a, y) -> exposure.get(member * n + c, a, y)),
                        countedAges,
                        hasCounts,
                        raisedYears,
                        List.of()))
                .toList();
    }

    /** Gompertz survivors with most deaths at 85, so that sums over ages weigh them much as real deaths would. */
    private static double notionalExposure(AgeBand band) {
        double survivors = NOTIONAL_BIRTHS * Math.exp(-Math.exp((band.middle() - 85) / 10));
        return band.width() * Math.max(NOTIONAL_OLDEST, survivors);
    }

    /** Whether deaths and exposure are real. If not, only their ratio is; see {@link #ofRates}. */
    public boolean hasCounts() {
        return hasCounts;
    }

    /** The bands in which deaths were counted. They are the grid's own, unless those were {@link #spreadFrom} wider ones. */
    public Ages countedAges() {
        return countedAges;
    }

    /** The same data, marked as estimated from counts in these bands, each of which joins some of the grid's. */
    public Experience spreadFrom(Ages bands) {
        Ages own = grid().ages();
        if (bands.first() != own.first()
                || bands.last() != own.last()
                || bands.endsOpen() != own.endsOpen()
                || bands.bands().stream()
                        .anyMatch(band -> own.get(own.indexOf(band.first())).first() != band.first())) {
            throw new IllegalArgumentException("the bands " + bands.bands() + " are not made of " + own.bands());
        }
        return new Experience(population, deaths, exposure, bands, hasCounts, raisedYears, members);
    }

    /** The calendar years known to be a pandemic's from causes that were set apart, for a model that treats shocks. */
    public List<Integer> raisedYears() {
        return raisedYears.stream().filter(grid().years()::contains).toList();
    }

    /** The same data with these as its {@link #raisedYears()}. */
    public Experience raisedIn(List<Integer> years) {
        return new Experience(population, deaths, exposure, countedAges, hasCounts, years, members);
    }

    /** Whose data it is. */
    public Population population() {
        return population;
    }

    /** The labels. Every calendar year between the first and the last is there, with or without weight. */
    public Grid grid() {
        return deaths.grid();
    }

    /** Deaths, which may be fractional. */
    public Surface deaths() {
        return deaths;
    }

    /** Person-years lived. */
    public Surface exposure() {
        return exposure;
    }

    /** Whether the cell at these positions has weight. */
    public boolean isObserved(int causeIndex, int ageIndex, int yearIndex) {
        return exposure.get(causeIndex, ageIndex, yearIndex) > 0;
    }

    /** Whether a cause has weight at any age in the year at this position. */
    public boolean isObserved(int causeIndex, int yearIndex) {
        return IntStream.range(0, grid().ageCount()).anyMatch(ageIndex -> isObserved(causeIndex, ageIndex, yearIndex));
    }

    /** Deaths over exposure at these positions; NaN in a cell without weight. */
    public double rate(int causeIndex, int ageIndex, int yearIndex) {
        return deaths.get(causeIndex, ageIndex, yearIndex) / exposure.get(causeIndex, ageIndex, yearIndex);
    }

    /** The part in these calendar years. */
    public Experience during(Span years) {
        return with(deaths.during(years), exposure.during(years));
    }

    /** This data and then {@code later}, which has the same causes and ages and starts in the next year. */
    public Experience followedBy(Experience later) {
        return with(deaths.followedBy(later.deaths), exposure.followedBy(later.exposure));
    }

    /** The cause at this position alone. */
    public Experience cause(int causeIndex) {
        return causes(List.of(grid().causes().get(causeIndex)));
    }

    /** The named causes alone, in that order. Pooled data keeps its members if each keeps the same causes. */
    public Experience causes(List<String> names) {
        if (names.equals(grid().causes())) {
            return this;
        }
        Grid some = new Grid(names, grid().ages(), grid().years());
        int[] from = names.stream().mapToInt(grid()::causeIndex).toArray();
        return new Experience(
                population,
                Surface.of(some, (c, a, y) -> deaths.get(from[c], a, y)),
                Surface.of(some, (c, a, y) -> exposure.get(from[c], a, y)),
                countedAges,
                hasCounts,
                raisedYears,
                !members.isEmpty() && pooledNames(members, ownNames(names)).equals(names) ? members : List.of());
    }

    /** The same data with no weight on the chosen cells. */
    public Experience without(Selection cells) {
        return with(zeroed(deaths, cells), zeroed(exposure, cells));
    }

    /** The same data in which those of the chosen cells that are missing have no deaths, on the other causes' exposure. */
    public Experience withNoDeathsIn(Selection cells) {
        return with(
                deaths,
                Surface.of(
                        grid(),
                        (c, a, y) -> isObserved(c, a, y) || !cells.has(c, a, y)
                                ? exposure.get(c, a, y)
                                : IntStream.range(0, grid().causeCount())
                                        .mapToDouble(other -> exposure.get(other, a, y))
                                        .max()
                                        .orElseThrow()));
    }

    private static Surface zeroed(Surface surface, Selection cells) {
        return Surface.of(surface.grid(), (c, a, y) -> cells.has(c, a, y) ? 0 : surface.get(c, a, y));
    }

    /** A choice of cells by their positions, which count from 0: they are not ages or calendar years. */
    @FunctionalInterface
    public interface Selection {
        /** Whether the cell at these positions is chosen. */
        boolean has(int causeIndex, int ageIndex, int yearIndex);
    }
}
