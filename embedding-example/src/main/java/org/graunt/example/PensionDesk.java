package org.graunt.example;

import com.google.inject.Guice;
import com.google.inject.Module;
import java.io.IOException;
import java.nio.file.Path;
import org.graunt.api.Provider;
import org.graunt.api.Scenario;
import org.graunt.api.option.NoOptions;
import org.graunt.core.Graunt;
import org.graunt.core.GrauntModule;
import org.graunt.core.results.Results;
import org.graunt.report.Reports;

/** Runs a manifest in which the scenario {@code house-view}, this program's own, can be named. */
public final class PensionDesk {
    private static final Provider<Scenario> HOUSE_VIEW = Provider.of(
            Scenario.class,
            "house-view",
            "From the first projected year, mortality from age 65 is a fifth lower.",
            NoOptions.class,
            none -> (rates, scope, dependence) -> rates.map((cause, age, year, rate) ->
                    age.isAtLeast(65) && year >= scope.firstProjectedYear() ? 0.8 * rate : rate));

    private PensionDesk() {}

    /** Takes the manifest, a folder of further plugins, and the folder for the results. */
    public static void main(String[] args) throws IOException {
        Module own = binder ->
                binder.bind(GrauntModule.method(Scenario.class, "house-view")).toInstance(HOUSE_VIEW);
        Graunt graunt = Guice.createInjector(
                        new GrauntModule(Graunt.builder().classPath().folder(Path.of(args[1]))), own)
                .getInstance(Graunt.class);

        Results results = graunt.study(Path.of(args[0])).run();
        Reports.writeFolder(results, Path.of(args[2])).forEach(System.err::println);
        results.record().warnings().forEach(System.err::println);
        System.out.println(results.only().scenario("ours").value("pension").central());
    }
}
