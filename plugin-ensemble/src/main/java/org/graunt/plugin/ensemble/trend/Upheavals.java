package org.graunt.plugin.ensemble.trend;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.Experience;
import org.graunt.numerics.shocks.PassingCauses;
import org.graunt.numerics.shocks.ShockYears;
import org.graunt.plugin.ensemble.layer.Layers;

/**
 * What is out of the ordinary in the data. Bootstrap refits keep it, whatever deaths were redrawn.
 *
 * @param leaps in all-cause mortality, of the pool and of each member
 * @param passing the causes that come and go
 * @param raised the positions of the years of a leap, in all causes or in one that adds to them, and of those in which a passing cause matters
 */
record Upheavals(List<ShockYears.Leap> leaps, List<PassingCauses.Passing> passing, Set<Integer> raised) {
    static final Upheavals NONE = new Upheavals(List.of(), List.of(), Set.of());

    /** A passing cause with this share of a year's deaths makes it a year of a shock. */
    private static final double MATTERS = 0.01;

    /** The leaps alone. */
    static Upheavals leapsIn(List<Experience> members) {
        return with(members, List.of());
    }

    /** Leaps and passing causes. */
    static Upheavals in(List<Experience> members) {
        return with(members, PassingCauses.find(Layers.together(members)));
    }

    private static Upheavals with(List<Experience> members, List<PassingCauses.Passing> passing) {
        List<Experience> whole = members.stream()
                .map(member -> PassingCauses.withZerosBefore(member, passing))
                .toList();
        Experience pool = Layers.together(whole);
        List<ShockYears.Leap> leaps = Stream.concat(Stream.of(pool), whole.stream())
                .distinct()
                .flatMap(data -> ShockYears.of(data).leaps().stream())
                .toList();
        Set<Integer> raised = new TreeSet<>();
        Stream.concat(leaps.stream(), ShockYears.inCauses(pool).stream())
                .forEach(leap -> raised.addAll(leap.positions()));
        IntStream.range(0, pool.grid().yearCount())
                .filter(year -> passing.stream().anyMatch(cause -> cause.share(pool, year) >= MATTERS))
                .forEach(raised::add);
        return new Upheavals(leaps, passing, raised);
    }

    /** The positions of the years of the brief leaps, in order. */
    List<Integer> briefYears() {
        return leaps.stream()
                .filter(ShockYears.Leap::isBrief)
                .flatMap(leap -> leap.positions().stream())
                .distinct()
                .sorted()
                .toList();
    }
}
