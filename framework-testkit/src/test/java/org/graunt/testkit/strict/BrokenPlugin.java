package org.graunt.testkit.strict;

import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.Plugin;
import org.graunt.api.Provider;

/** Offers the methods that are broken on purpose. */
public final class BrokenPlugin implements Plugin {
    static Stream<Fault> faults() {
        return Stream.of(
                        BrokenForecasts.models(),
                        BrokenForecasts.projectors(),
                        BrokenRates.structures(),
                        BrokenRates.closures(),
                        BrokenRates.scenarios(),
                        BrokenValuators.all(),
                        BrokenReaders.all())
                .flatMap(List::stream);
    }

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
        return faults().<Provider<?>>map(Fault::provider).toList();
    }
}
