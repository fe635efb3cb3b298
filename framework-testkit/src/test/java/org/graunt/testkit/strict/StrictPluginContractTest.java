package org.graunt.testkit.strict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.Model;
import org.graunt.api.Plugin;
import org.graunt.api.Provider;
import org.graunt.api.Scenario;
import org.graunt.testkit.PluginContract;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

class StrictPluginContractTest {
    private static final Fault EARLY = BrokenPlugin.faults()
            .filter(fault -> fault.provider().id().equals("a-year-early"))
            .findFirst()
            .orElseThrow();

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.graunt.testkit.strict.BrokenPlugin#faults")
    void findsAFaultAndSaysWhatItIs(Fault fault) throws Throwable {
        if (fault.passesThePlainContract()) {
            List<DynamicTest> plain = tests(new PluginContract() {
                @Override
                protected Plugin plugin() {
                    return new Only(fault.provider());
                }
            });
            assertThat(plain).isNotEmpty();
            for (DynamicTest test : plain) {
                test.getExecutable().execute();
            }
        }
        assertThatThrownBy(test(fault, "(" + fault.rule() + ")")::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("'" + fault.provider().id() + "' fails " + fault.rule(), fault.message());
    }

    @Test
    void everyRuleIsSeenToFail() {
        assertThat(BrokenPlugin.faults().map(Fault::rule)).contains(Rule.values());
    }

    @Test
    void anExemptionCoversAFailureButMustBeNeeded() throws Throwable {
        Exemption needed = new Exemption(Scenario.class, "a-year-early", Rule.PAST, "it restates 2019");
        Exemption needless = new Exemption(Scenario.class, "a-year-early", Rule.BANDS, "no reason");
        Exemption stray = new Exemption(Model.class, "a-year-early", Rule.PAST, "another kind");
        test(EARLY, "exempt from PAST: it restates 2019", needed).execute();
        assertThatThrownBy(test(EARLY, "(PAST)", needless, stray)::execute).hasMessageContaining("Rule.PAST, reason");
        assertThatThrownBy(test(EARLY, "exempt from BANDS", needless)::execute)
                .hasMessageContaining("remove its exemption");
        assertThatThrownBy(test(EARLY, "the exemption of", stray)::execute).hasMessageContaining("does not have");
        assertThatThrownBy(() -> new Exemption(Scenario.class, "a-year-early", Rule.PAST, " "))
                .hasMessageContaining("needs a reason");
    }

    @Test
    void aScenarioMayShockCrudeRatesNetRatesOrBoth() {
        Scenario onCrude = (crude, scope, dependence) -> BrokenRates.halved(crude, scope);
        Scenario onNet =
                (crude, scope, dependence) -> dependence.toCrude(BrokenRates.halved(dependence.toNet(crude), scope));
        Scenario onBoth =
                (crude, scope, dependence) -> onCrude.apply(onNet.apply(crude, scope, dependence), scope, dependence);
        Scenario capsCrude = (crude, scope, dependence) ->
                crude.map((cause, age, year, rate) -> year >= 2030 ? Math.min(rate, 0.01) : rate);
        Scenario eliminates = (crude, scope, dependence) -> dependence.toCrude(
                dependence.toNet(crude).mapCause("cancer", (cause, age, year, rate) -> year >= 2030 ? 0 : rate));
        assertThat(List.of(onCrude, onNet, onBoth, capsCrude, eliminates))
                .allSatisfy(scenario -> assertThatCode(
                                new ScenarioChecks(() -> scenario).all().get(Rule.NET_AND_CRUDE)::run)
                        .doesNotThrowAnyException());
    }

    @Test
    void aReaderNeedsALayout() {
        assertThatThrownBy(new ReaderChecks("blank-as-zero", null).all().get(Rule.RECOVERY)::run)
                .hasMessageContaining("layouts()");
    }

    /** The one test of a strict suite whose name holds these words. */
    private static Executable test(Fault fault, String words, Exemption... exempted) {
        String id = fault.provider().id();
        List<DynamicTest> found = tests(new StrictPluginContract() {
                    @Override
                    protected Plugin plugin() {
                        return new Only(fault.provider());
                    }

                    @Override
                    protected List<Exemption> exemptions() {
                        return List.of(exempted);
                    }

                    @Override
                    protected Map<String, FileLayout> layouts() {
                        return Map.of(id, BrokenReaders.layout(id));
                    }
                })
                .stream()
                .filter(test -> test.getDisplayName().contains(words))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0).getExecutable();
    }

    /** The dynamic tests that JUnit would find in a suite. */
    private static List<DynamicTest> tests(PluginContract suite) {
        return AnnotationSupport.findAnnotatedMethods(
                        suite.getClass(), TestFactory.class, HierarchyTraversalMode.TOP_DOWN)
                .stream()
                .flatMap(factory -> (Stream<?>) ReflectionSupport.invokeMethod(factory, suite))
                .map(DynamicTest.class::cast)
                .toList();
    }

    private record Only(Provider<?> provider) implements Plugin {
        @Override
        public int apiLevel() {
            return API_LEVEL;
        }

        @Override
        public String name() {
            return "broken";
        }

        @Override
        public List<Provider<?>> providers() {
            return List.of(provider);
        }
    }
}
