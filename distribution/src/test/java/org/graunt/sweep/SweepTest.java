package org.graunt.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.graunt.core.Study;
import org.graunt.core.catalogue.ExtensionPoint;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Every pair of methods, on simulated populations. {@code -Dgraunt.seed=N} pairs them in other trials. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SweepTest {
    private static final int LEAST_RUNS = 5;

    private final Sweep sweep = new Sweep();
    private final List<Source> sources = new ArrayList<>();

    static List<Source> sources(Path folder) {
        return List.of(
                Source.simulated("large", "male", 400_000, folder), Source.simulated("small", "female", 3_000, folder));
    }

    @BeforeAll
    void run(@TempDir Path folder) {
        sources.addAll(sources(folder));
        new Design(sources, Long.getLong("graunt.seed", 1)).trials().forEach(sweep::run);
    }

    @Test
    void whatMustHoldDoesOrACheckThatBearsOnItFails() {
        assertThat(sweep.violations()).as(sweep.summary()).isEmpty();
    }

    @Test
    void eachInvariantIsTriedWhereNoCheckCouldExcuseIt() {
        assertThat(sweep.unwarned())
                .hasSameSizeAs(Invariant.ALL)
                .allSatisfy((name, runs) -> assertThat(runs).as(name).isGreaterThanOrEqualTo(LEAST_RUNS));
    }

    @Test
    void everyPossiblePairIsInARunThatGaveResults() {
        List<Design.Pair> missing = new ArrayList<>();
        for (Factor a : Factor.values()) {
            for (Factor b : Factor.values()) {
                for (String one : a.compareTo(b) < 0 ? a.levels(sources) : List.<String>of()) {
                    b.levels(sources).stream()
                            .filter(other -> sweep.completed().stream()
                                    .noneMatch(trial -> trial.has(a, one) && trial.has(b, other)))
                            .forEach(other -> missing.add(new Design.Pair(a, one, b, other)));
                }
            }
        }
        // Three cohort models on two layouts of bands, eight without indices under four projectors.
        assertThat(missing).allMatch(pair -> pair.refusal().isPresent()).hasSize(3 * 2 + 8 * 4);
    }

    @Test
    void everyInstalledMethodIsInARunThatGaveResults() {
        Map<ExtensionPoint, String> places = Map.of(
                ExtensionPoint.SCENARIO, "(?s).*\nscenarios:.*type: %s[,}\n].*\nvaluations:.*",
                ExtensionPoint.VALUATOR, "(?s).*\nvaluations:.*type: %s[,}\n].*");
        List<String> manifests = sweep.completed().stream().map(Trial::manifest).toList();
        for (ExtensionPoint point : ExtensionPoint.values()) {
            if (point != ExtensionPoint.READER) {
                String place = places.getOrDefault(point, "(?s).*\n" + point.word() + ": \\{type: %s[,}].*");
                assertThat(Sweep.GRAUNT.catalogue().entries(point))
                        .isNotEmpty()
                        .allSatisfy(entry -> assertThat(manifests.stream()
                                        .anyMatch(text -> text.matches(place.replace("%s", entry.id()))))
                                .as("the %s %s has a level in Factor or a place in Trial", point.word(), entry.id())
                                .isTrue());
            }
        }
    }

    @Test
    void plantedFaultsAreCaughtThoughOtherChecksFail() {
        assertThat(planted("undo", study -> study.with("scenarios.undo-net.steps.1.factor", 0.50001)))
                .singleElement()
                .asString()
                .startsWith("undo-is-nothing");
        assertThat(planted("cure", study -> study.with("scenarios.cure-dementia.steps.0.factor", 1.01)))
                .anyMatch(text -> text.startsWith("cure-lengthens-life"));
        assertThat(planted("cure", study -> study.with("valuations.half-ceded.model-points.2.amount", 5000)))
                .anyMatch(text -> text.startsWith("ceding-lowers-capital"));
    }

    /** The violations of a plain trial after a change. Its 20 paths always fail the check {@code tail-paths}. */
    private List<String> planted(String scenarios, UnaryOperator<Study> fault) {
        Map<Factor, String> levels = new EnumMap<>(Factor.class);
        for (Factor factor : Factor.values()) {
            levels.put(factor, factor.levels(sources).get(0));
        }
        levels.putAll(Map.of(Factor.SCENARIOS, scenarios, Factor.SIMULATION, "paths"));
        Sweep one = new Sweep();
        one.run(new Trial(levels, sources.get(0)), fault);
        assertThat(one.log()).contains("check tail-paths failed");
        return one.violations();
    }
}
