package org.graunt.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.Provides;
import com.google.inject.util.Modules;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinTask;
import org.graunt.api.Components;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.Scenario;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.option.NoOptions;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.results.Results;
import org.junit.jupiter.api.Test;

/** A host's own injector, on a rate of 1% in every cell. */
class GrauntModuleTest {
    private static final Grid GRID = new Grid(List.of("all"), Ages.single(60, 61), new Span(2015, 2019));
    private static final Experience DATA =
            Experience.of(Population.ALL, Surface.of(GRID, (c, a, y) -> 10), Surface.of(GRID, (c, a, y) -> 1000));

    private final Module graunt = new GrauntModule(Graunt.builder());

    private static Provider<Scenario> scaling(String id, double factor) {
        return Provider.of(
                Scenario.class,
                id,
                "Scales all rates.",
                NoOptions.class,
                none -> (rates, scope, dependence) ->
                        Surface.of(rates.grid(), (c, a, y) -> factor * rates.get(c, a, y)));
    }

    private static Study observed(Injector injector) {
        return injector.getInstance(Graunt.class).study(DATA).with("model", "observed");
    }

    @Test
    void theHostInjectsGrauntAndItsMethodsAndKeepsItsOwnHabits() {
        Injector injector = Guice.createInjector(graunt);
        assertThat(injector.getInstance(Graunt.class)).isSameAs(injector.getInstance(Graunt.class));
        assertThat(injector.getInstance(Graunt.class).catalogue()).isSameAs(injector.getInstance(Catalogue.class));
        assertThat(injector.getInstance(GrauntModule.method(Projector.class, "level")))
                .isSameAs(injector.getInstance(Catalogue.class)
                        .find(ExtensionPoint.PROJECTOR, "level")
                        .provider());
        assertThat(observed(injector).run().record().plugins()).containsOnlyKeys("core");
        assertThat(injector.getInstance(StringBuilder.class))
                .as("a just-in-time binding")
                .isEmpty();
    }

    @Test
    void aMethodThatTheHostProvidesCanBeNamedInAManifest() {
        Injector injector = Guice.createInjector(graunt, new AbstractModule() {
            @Provides
            Double houseFactor() {
                return 0.8;
            }

            @Provides
            @Named("house-view")
            Provider<Scenario> houseView(Double factor) {
                return scaling("house-view", factor);
            }
        });
        Results results =
                observed(injector).with("scenarios.ours.steps", "house-view").run();
        assertThat(results.only().scenario("ours").rates().at("all", 60, 2020)).isCloseTo(0.008, within(1e-15));
        assertThat(results.record().plugins()).containsEntry("program", "its own scenario house-view");
    }

    @Test
    void soCanOneOfAParentInjector() {
        Injector parent = Guice.createInjector(binder ->
                binder.bind(GrauntModule.method(Scenario.class, "half")).toInstance(scaling("half", 0.5)));
        Components components = parent.createChildInjector(graunt).getInstance(Components.class);
        assertThat(components.create(Scenario.class, "half", Map.of())).isNotNull();
    }

    @Test
    void anOverrideReplacesAMethodEvenWhereItIsADefault() {
        Provider<Projector> refusing = Provider.of(Projector.class, "level", "Refuses.", NoOptions.class, none -> {
            throw new InputException("the house forbids level rates");
        });
        Injector injector = Guice.createInjector(Modules.override(graunt)
                .with(binder -> binder.bind(GrauntModule.method(Projector.class, "level"))
                        .toInstance(refusing)));
        assertThatThrownBy(() -> observed(injector).run()).hasMessageContaining("the house forbids");
        assertThat(injector.getInstance(Catalogue.class)
                        .find(ExtensionPoint.PROJECTOR, "level")
                        .plugin()
                        .name())
                .isEqualTo("program");
    }

    @Test
    void anOverrideSetsTheThreads() {
        Set<Integer> seen = ConcurrentHashMap.newKeySet();
        observed(withThreads(3))
                .scenario("watched", (rates, scope, dependence) -> {
                    seen.add(ForkJoinTask.getPool().getParallelism());
                    return rates;
                })
                .run();
        assertThat(seen).containsExactly(3);
        assertThatThrownBy(() -> observed(withThreads(0))).hasMessageContaining("found 0 threads");
    }

    private Injector withThreads(int count) {
        return Guice.createInjector(Modules.override(graunt)
                .with(binder -> binder.bind(GrauntModule.THREADS).toInstance(count)));
    }

    @Test
    void mistakenBindingsAreNamed() {
        Injector misnamed = Guice.createInjector(
                graunt,
                binder ->
                        binder.bind(GrauntModule.method(Scenario.class, "half")).toInstance(scaling("third", 0.3)));
        assertThatThrownBy(() -> observed(misnamed)).hasMessageContainingAll("'third'", "half", "must be the same");
        Provider<Model> second = Provider.of(Model.class, "observed", "Another.", NoOptions.class, none -> null);
        assertThatThrownBy(() -> Guice.createInjector(
                        graunt,
                        binder -> binder.bind(GrauntModule.method(Model.class, "observed"))
                                .toInstance(second)))
                .hasMessageContainingAll("observed", "bound multiple times");
        assertThatThrownBy(() -> GrauntModule.method(String.class, "x")).hasMessageContaining("not an extension point");
    }
}
