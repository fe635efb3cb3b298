package org.graunt.core.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.api.Randomness;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.PathValues;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PooledValuator;
import org.graunt.core.manifest.Case;
import org.graunt.core.plugins.Method;
import org.jspecify.annotations.Nullable;

/** A case's valuators, made ready for each member of a pool, and then for each whole that one is across. */
final class PoolValuations {
    private final List<Valuations> all = new ArrayList<>();
    private final List<PoolRates> central;
    private final List<PathValues> centralValues;

    PoolValuations(Job job, List<Chain> chains) {
        Case spec = job.spec();
        Scope first = chains.get(0).scope();
        List<Population> members =
                chains.stream().map(chain -> chain.scope().population()).toList();
        Map<Population, Map<String, Method<PooledValuator>>> byPopulation = new LinkedHashMap<>();
        members.forEach(member -> byPopulation.put(member, new LinkedHashMap<>()));
        spec.valuations().forEach((name, method) -> {
            Method<PooledValuator> valuator = method.made(PooledValuator::of);
            Across.of(valuator)
                    .populations(members)
                    .forEach(population -> byPopulation
                            .computeIfAbsent(population, whole -> new LinkedHashMap<>())
                            .put(name, valuator));
        });
        List<List<Surface>> rates = chains.stream().map(Chain::central).toList();
        List<Surface> baseline = inScenario(rates, 0);
        central = IntStream.range(0, rates.get(0).size())
                .mapToObj(
                        scenario -> PoolRates.central(scenario == 0 ? baseline : inScenario(rates, scenario), baseline))
                .toList();
        byPopulation.forEach((population, valuators) -> all.add(new Valuations(
                valuators,
                job.poolScope(new Scope(population, first.grid(), first.firstProjectedYear())),
                central.get(0),
                spec.dependence().instance())));
        centralValues = value(central);
    }

    /**
     * Sorts a random path's rates, given by member and then by scenario, into what valuations are handed.
     *
     * @param runOff makes the same of the run-off path, if this is one of the one-year view
     */
    List<PoolRates> byScenario(
            List<List<Surface>> rates,
            Randomness random,
            int lastRandomYear,
            @Nullable Supplier<List<PoolRates>> runOff) {
        List<Surface> baseline = inScenario(rates, 0);
        return IntStream.range(0, central.size())
                .mapToObj(scenario -> new PoolRates(
                        scenario == 0 ? baseline : inScenario(rates, scenario),
                        baseline,
                        random,
                        lastRandomYear,
                        central.get(scenario).rates(),
                        runOff == null ? null : () -> runOff.get().get(scenario)))
                .toList();
    }

    private static List<Surface> inScenario(List<List<Surface>> rates, int scenario) {
        return rates.stream().map(member -> member.get(scenario)).toList();
    }

    /** Values one path. The strands run in the order of {@link #byPopulation()}, and then by scenario. */
    List<PathValues> value(List<PoolRates> scenarios) {
        List<PathValues> strands = new ArrayList<>();
        for (Valuations valuations : all) {
            for (PoolRates rates : scenarios) {
                strands.add(valuations.value(rates));
            }
        }
        return strands;
    }

    /** The members' valuations, and then those of each whole. */
    List<Valuations> byPopulation() {
        return all;
    }

    /** Each scenario's central rates. */
    List<PoolRates> centralRates() {
        return central;
    }

    /** The strands of the central path. */
    List<PathValues> centralValues() {
        return centralValues;
    }
}
