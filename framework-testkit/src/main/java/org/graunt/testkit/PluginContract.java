package org.graunt.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.Model;
import org.graunt.api.Plugin;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.core.Graunt;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.catalogue.PluginInfo;
import org.graunt.core.options.OptionInfo;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * What every plugin must do. Extend it in the plugin's tests; each method that the plugin offers is then run on
 * simulated data: males aged 60-79 in 2000-2019, with the causes cancer, circulatory and dementia.
 *
 * <p>A new suite should extend {@code StrictPluginContract}, which adds checks that find misplaced and ignored numbers.
 */
public abstract class PluginContract {
    /** The plugin under test, which must also have its service entry on the class path. */
    protected abstract Plugin plugin();

    /** YAML options by id, such as {@code "{theta: 2}"}, for methods that need some or run faster with them. */
    protected Map<String, String> options() {
        return Map.of();
    }

    /** A new instance of one of the plugin's methods, with its {@link #options()}. */
    protected final <T> T configured(Provider<T> provider) {
        return Methods.create(provider.kind(), keys(provider));
    }

    @Test
    final void isFoundThroughItsServiceEntry() {
        Catalogue catalogue = Graunt.fromClassPath().catalogue();
        assertThat(catalogue.skipped()).isEmpty();
        assertThat(catalogue.plugins()).extracting(PluginInfo::name).contains(plugin().name());
        assertThat(plugin().providers()).isNotEmpty();
    }

    @Test
    final void describesEachMethodAndOption() {
        for (Provider<?> provider : plugin().providers()) {
            assertThat(provider.description()).as(provider.id()).isNotBlank();
            for (OptionInfo option : OptionInfo.of(provider.options())) {
                assertThat(option.description())
                        .as(provider.id() + " " + option.key())
                        .isNotBlank();
                assertThat(option.typeInWords()).isNotBlank();
            }
        }
    }

    @TestFactory
    final Stream<DynamicTest> eachMethodKeepsItsContract() {
        return plugin().providers().stream()
                .flatMap(provider -> contracts(provider).entrySet().stream()
                        .map(contract -> DynamicTest.dynamicTest(
                                provider.id() + " " + contract.getKey(), contract.getValue()::run)));
    }

    private Map<String, Runnable> contracts(Provider<?> provider) {
        String keys = keys(provider);
        return switch (ExtensionPoint.of(provider.kind()).orElseThrow()) {
            case MODEL -> ForecastContracts.ofModel(keys);
            case PROJECTOR ->
                ForecastContracts.ofProjector(keys, () -> modelFor(Methods.create(Projector.class, keys)));
            case DEPENDENCE -> RateContracts.ofDependence(keys);
            case CLOSURE -> RateContracts.ofClosure(keys);
            case SCENARIO -> RateContracts.ofScenario(keys);
            case VALUATOR -> RateContracts.ofValuator(keys);
            case READER -> ReaderContracts.of(provider.id());
        };
    }

    private String keys(Provider<?> provider) {
        String options = options().getOrDefault(provider.id(), "{}").strip();
        // A model and its projector may share an id, and the options are then the model's.
        boolean shared = provider.kind() != Model.class
                && plugin().providers().stream()
                        .anyMatch(other ->
                                other.kind() == Model.class && other.id().equals(provider.id()));
        return "{type: " + provider.id() + ", " + (shared ? "}" : options.substring(1));
    }

    private Model modelFor(Projector projector) {
        Stream<Model> own = plugin().providers().stream()
                .filter(provider -> provider.kind() == Model.class)
                .map(provider -> Methods.create(Model.class, keys(provider)));
        return Stream.concat(Stream.of(new OneIndexModel()), own)
                .filter(model -> projector.fitType().isAssignableFrom(model.fitType()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the plugin has no model that this projector can serve"));
    }
}
