package org.graunt.plugin.ensemble.trend;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;

/** The populations in pooled data, whose causes are named {@code member:cause}. Other data has one member. */
final class Members {
    private final Grid whole;
    private final List<String> prefixes;
    private final List<String> causes;

    private Members(Grid whole, List<String> prefixes, List<String> causes) {
        this.whole = whole;
        this.prefixes = prefixes;
        this.causes = causes;
    }

    /** Finds the fewest causes that repeat, in order, under two or more prefixes. */
    static Members of(Grid grid) {
        List<String> names = grid.causes();
        for (int size = 1; size <= names.size() / 2; size++) {
            String first = names.get(0);
            for (int colon = first.indexOf(':'); colon > 0; colon = first.indexOf(':', colon + 1)) {
                Members members = tried(grid, size, colon + 1);
                if (members.names().equals(names)) {
                    return members;
                }
            }
        }
        return new Members(grid, List.of(""), names);
    }

    private static Members tried(Grid grid, int size, int prefixLength) {
        List<String> names = grid.causes();
        List<String> causes = names.subList(0, size).stream()
                .map(name -> name.substring(Math.min(prefixLength, name.length())))
                .toList();
        List<String> prefixes = IntStream.range(0, names.size() / size)
                .mapToObj(member -> names.get(member * size))
                .map(name -> name.substring(
                        0, Math.max(0, name.length() - causes.get(0).length())))
                .filter(prefix -> prefix.endsWith(":"))
                .toList();
        return new Members(grid, prefixes, causes);
    }

    private List<String> names() {
        return prefixes.stream()
                .flatMap(prefix -> causes.stream().map(prefix::concat))
                .toList();
    }

    int size() {
        return prefixes.size();
    }

    /** The causes that every member has. */
    List<String> causes() {
        return causes;
    }

    /** A member's cause as the pooled data names it. */
    String name(int member, String cause) {
        return prefixes.get(member) + cause;
    }

    /** Each member's own data. */
    List<Experience> split(Experience data) {
        if (size() == 1) {
            return List.of(data);
        }
        Grid own = new Grid(causes, whole.ages(), whole.years());
        return IntStream.range(0, size())
                .map(member -> member * causes.size())
                .mapToObj(first -> Experience.of(
                        data.population(),
                        Surface.of(own, (c, a, y) -> data.deaths().get(first + c, a, y)),
                        Surface.of(own, (c, a, y) -> data.exposure().get(first + c, a, y))))
                .toList();
    }

    /** The pooled surface from each member's. */
    Surface join(IntFunction<Surface> ofMember) {
        List<Surface> parts = IntStream.range(0, size()).mapToObj(ofMember).toList();
        return Surface.wrap(
                whole.withYears(parts.get(0).grid().years()),
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.toArray()))
                        .toArray());
    }
}
