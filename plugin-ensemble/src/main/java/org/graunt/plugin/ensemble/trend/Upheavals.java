package org.graunt.plugin.ensemble.trend;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.numerics.shocks.NewCause;
import org.graunt.numerics.shocks.ShockYears;
import org.graunt.plugin.ensemble.layer.Layers;

/**
 * What is out of the ordinary in the data. Bootstrap refits keep it, whatever deaths were redrawn.
 *
 * @param leaps in all-cause mortality, of the pool and of each member
 * @param newCauses those that pass, and new codes
 * @param raised the positions of the years of a leap, in all causes or in one that adds to them, and of those in which a
 *     passing cause matters
 */
record Upheavals(List<ShockYears.Leap> leaps, List<NewCause> newCauses, Set<Integer> raised) {
    static final Upheavals NONE = new Upheavals(List.of(), List.of(), Set.of());

    /** The leaps in all causes alone. */
    static Upheavals leapsIn(List<Experience> members) {
        return new Upheavals(leapsOf(members), List.of(), Set.of());
    }

    /** All of it, with the years that the data itself marks as raised. */
    static Upheavals in(List<Experience> members, Collection<Integer> marked) {
        List<NewCause> newCauses = NewCause.find(Layers.together(members));
        List<String> passing = passing(newCauses);
        List<Experience> whole = members.stream()
                .map(member -> NewCause.withZerosBefore(member, passing))
                .toList();
        Experience pool = Layers.together(whole);
        List<ShockYears.Leap> leaps = leapsOf(whole);
        Set<Integer> raised = new TreeSet<>(marked);
        raised.addAll(NewCause.yearsThatMatter(pool, passing));
        Stream.concat(leaps.stream(), ShockYears.inCauses(pool).stream())
                .forEach(leap -> raised.addAll(leap.positions()));
        return new Upheavals(leaps, newCauses, raised);
    }

    private static List<ShockYears.Leap> leapsOf(List<Experience> members) {
        return Stream.concat(Stream.of(Layers.together(members)), members.stream())
                .distinct()
                .flatMap(data -> ShockYears.of(data).leaps().stream())
                .toList();
    }

    /** Whether a fit treats every year and cause alike under both. */
    boolean actsAs(Upheavals other) {
        return raised.equals(other.raised)
                && briefYears().equals(other.briefYears())
                && passing().equals(other.passing())
                && newCodes().equals(other.newCodes());
    }

    private List<NewCause> newCodes() {
        return newCauses.stream().filter(cause -> !cause.passes()).toList();
    }

    /** The names of the causes that pass. */
    List<String> passing() {
        return passing(newCauses);
    }

    private static List<String> passing(List<NewCause> newCauses) {
        return newCauses.stream().filter(NewCause::passes).map(NewCause::name).toList();
    }

    /** The cells of a grid from before a new code's first year. */
    Experience.Selection beforeNewCodes(Grid grid) {
        int[] onsets = new int[grid.causeCount()];
        newCodes().forEach(cause -> onsets[grid.causeIndex(cause.name())] = cause.onset());
        return (cause, age, year) -> year < onsets[cause];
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
