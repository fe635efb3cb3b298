package org.graunt.testkit.strict;

import static org.graunt.testkit.strict.Comparisons.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.api.Closure;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.Scenario;
import org.graunt.api.Valuator;
import org.graunt.api.input.InputException;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.testkit.OneIndexModel;
import org.graunt.testkit.PluginContract;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * {@link PluginContract} and every {@link Rule}. Their tests compare a method with known simulated rates, and with
 * itself after a change whose effect is known, such as listing the causes in another order.
 *
 * <p>The causes are cancer, circulatory and dementia, and the data's years are 2000-2019. Models and projectors get the
 * ages 60-79, closures 60-89, and scenarios and valuators 50-100+ up to the year 2079. The {@link #options()} must suit
 * these, and must make each method do something.
 */
public abstract class StrictPluginContract extends PluginContract {
    /** The rules that a method breaks by design. */
    protected List<Exemption> exemptions() {
        return List.of();
    }

    /** For each of the plugin's readers, by id, how to write files in its format. */
    protected Map<String, FileLayout> layouts() {
        return Map.of();
    }

    @TestFactory
    final Stream<DynamicTest> eachMethodKeepsTheStrictContract() {
        List<Exemption> unused = new ArrayList<>(exemptions());
        List<DynamicTest> tests = new ArrayList<>();
        for (Provider<?> provider : plugin().providers()) {
            checks(provider).forEach((rule, body) -> {
                Optional<Exemption> exemption = unused.stream()
                        .filter(each -> each.kind() == provider.kind()
                                && each.id().equals(provider.id())
                                && each.rule() == rule)
                        .findFirst();
                exemption.ifPresent(unused::remove);
                tests.add(exemption
                        .map(found -> exempted(provider, found, body))
                        .orElseGet(() -> required(provider, rule, body)));
            });
        }
        for (Exemption stray : unused) {
            tests.add(DynamicTest.dynamicTest("the exemption of '" + stray.id() + "' from " + stray.rule(), () -> {
                throw fault("%s is repeated, or names a method or rule that this plugin does not have", stray);
            }));
        }
        return tests.stream();
    }

    private static DynamicTest required(Provider<?> provider, Rule rule, Runnable body) {
        return DynamicTest.dynamicTest(name(provider) + " " + rule.promise() + " (" + rule + ")", () -> {
            Optional<Throwable> failure = failure(body);
            if (failure.isPresent()) {
                String refusal = failure.get() instanceof InputException ? "it refuses the contract's data: " : "";
                throw new AssertionError(
                        "%s fails %s: %s%s.%nIf that is by design, return new Exemption(%s.class, \"%s\", Rule.%s, reason) from exemptions()."
                                .formatted(
                                        name(provider),
                                        rule,
                                        refusal,
                                        failure.get().getMessage(),
                                        provider.kind().getSimpleName(),
                                        provider.id(),
                                        rule),
                        failure.get());
            }
        });
    }

    private static DynamicTest exempted(Provider<?> provider, Exemption exemption, Runnable body) {
        return DynamicTest.dynamicTest(
                name(provider) + " is exempt from " + exemption.rule() + ": " + exemption.reason(), () -> {
                    if (failure(body).isEmpty()) {
                        throw fault("%s passes %s; remove its exemption", name(provider), exemption.rule());
                    }
                });
    }

    /** A crash is not among these, so no exemption covers one. */
    private static Optional<Throwable> failure(Runnable body) {
        try {
            body.run();
            return Optional.empty();
        } catch (AssertionError | InputException failure) {
            return Optional.of(failure);
        }
    }

    private static String name(Provider<?> provider) {
        return ExtensionPoint.of(provider.kind()).orElseThrow().word() + " '" + provider.id() + "'";
    }

    private Map<Rule, Runnable> checks(Provider<?> provider) {
        return switch (ExtensionPoint.of(provider.kind()).orElseThrow()) {
            case MODEL -> new ModelChecks(maker(Model.class, provider)).all();
            case PROJECTOR -> {
                Supplier<Projector> projector = maker(Projector.class, provider);
                yield new ProjectorChecks(projector, modelWith(projector.get().fitType())).all();
            }
            case DEPENDENCE -> new DependenceChecks(maker(DependenceStructure.class, provider)).all();
            case CLOSURE -> new ClosureChecks(maker(Closure.class, provider)).all();
            case SCENARIO -> new ScenarioChecks(maker(Scenario.class, provider)).all();
            case VALUATOR -> new ValuatorChecks(maker(Valuator.class, provider)).all();
            case READER -> new ReaderChecks(provider.id(), layouts().get(provider.id())).all();
        };
    }

    private <T> Supplier<T> maker(Class<T> kind, Provider<?> provider) {
        return () -> kind.cast(configured(provider));
    }

    private Supplier<Model> modelWith(Class<?> fitType) {
        Stream<Supplier<Model>> own = plugin().providers().stream()
                .filter(provider -> provider.kind() == Model.class)
                .map(provider -> maker(Model.class, provider));
        return Stream.concat(Stream.<Supplier<Model>>of(OneIndexModel::new), own)
                .filter(model -> fitType.isAssignableFrom(model.get().fitType()))
                .findFirst()
                .orElseThrow(() -> fault("the plugin has no model whose fit is a %s", fitType.getSimpleName()));
    }
}
