package org.graunt.core.forecast;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Estimate;
import org.graunt.numerics.shocks.TransientCauses;

/** Populations that one model fits together, as causes named {@code member:cause}. A pool of one changes nothing. */
public final class Pool {
    private final List<Population> members;
    private final List<String> prefixes;
    private final List<String> causes;

    /** Pools populations on one grid, which differ in the pooled keys alone. */
    public Pool(List<Experience> pooled) {
        members = pooled.stream().map(Experience::population).toList();
        causes = pooled.get(0).grid().causes();
        prefixes = members.stream()
                .map(member -> members.size() == 1 ? "" : keysOf(member, false).name() + ":")
                .toList();
    }

    private Population keysOf(Population member, boolean shared) {
        Map<String, String> keys = new LinkedHashMap<>(member.keys());
        keys.entrySet()
                .removeIf(key -> members.stream()
                                .allMatch(other ->
                                        key.getValue().equals(other.keys().get(key.getKey())))
                        != shared);
        return new Population(keys);
    }

    /** The members' names joined by {@code +}. */
    public String name() {
        return members.stream().map(Population::name).collect(Collectors.joining("+"));
    }

    /** One experience from the members', in their order. */
    public Experience join(List<Experience> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Grid own = parts.get(0).grid();
        Grid grid = new Grid(
                prefixes.stream()
                        .flatMap(prefix -> causes.stream().map(prefix::concat))
                        .toList(),
                own.ages(),
                own.years());
        int n = causes.size();
        return Experience.of(
                keysOf(members.get(0), true),
                Surface.of(grid, (c, a, y) -> parts.get(c / n).deaths().get(c % n, a, y)),
                Surface.of(grid, (c, a, y) -> parts.get(c / n).exposure().get(c % n, a, y)));
    }

    /** Sets apart the transient causes of every member in the pooled data. */
    TransientCauses transients(Experience pooled, Map<String, Double> halfLives) {
        Map<String, Double> ofMembers = new LinkedHashMap<>();
        prefixes.forEach(prefix -> halfLives.forEach((cause, years) -> ofMembers.put(prefix + cause, years)));
        return TransientCauses.of(pooled, ofMembers);
    }

    int size() {
        return members.size();
    }

    Surface part(Surface pooled, int member) {
        if (members.size() == 1) {
            return pooled;
        }
        return Surface.of(
                new Grid(causes, pooled.grid().ages(), pooled.grid().years()),
                (c, a, y) -> pooled.get(member * causes.size() + c, a, y));
    }

    /** An estimate as a member reports it: its own without the prefix, a shared one as it is, another's not at all. */
    public Optional<Estimate> share(Estimate estimate, int member) {
        String cause = estimate.label().cause();
        String prefix = prefixes.get(member);
        if (cause != null && cause.startsWith(prefix)) {
            return Optional.of(new Estimate(
                    estimate.label().withCause(cause.substring(prefix.length())),
                    estimate.value(),
                    estimate.standardError()));
        }
        return cause != null && prefixes.stream().anyMatch(cause::startsWith)
                ? Optional.empty()
                : Optional.of(estimate);
    }
}
