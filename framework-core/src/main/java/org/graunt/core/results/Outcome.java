package org.graunt.core.results;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Surface;
import org.graunt.api.input.Names;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Table;
import org.jspecify.annotations.Nullable;

/**
 * The results of one population in one case.
 *
 * @param caseName its name in the manifest, or {@code base}
 * @param data the population's crude experience, excluded years included
 * @param excludedYears the years given no weight in the fit
 * @param quantiles the probabilities of the quantiles in each spread; empty without simulation
 * @param bootstrapped whether any case of the run has a bootstrap, and so spreads for its parameters
 * @param scenarios the baseline, then the manifest's scenarios
 * @param parameters those of the model, the projector and the closure
 * @param statistics those of the fit, by cause and in total
 * @param tables the methods' own tables
 * @param warnings what the user must know of these results, starting with the checks that failed
 * @param checks all that was checked, passed or failed
 * @param wholes the results of valuations across several populations. Each whole comes once, with its last member.
 * @param exports the optional kinds of file that the case's {@code output} asks for, such as {@link #XTBML}
 * @param fitted the crude rates that the model fitted to {@code data}, before any closure; 0 in cells that it left out
 * @param referenceCase the case that {@code output.ratios-to} names, if any
 */
public record Outcome(
        String caseName,
        Experience data,
        List<Integer> excludedYears,
        List<Double> quantiles,
        boolean bootstrapped,
        List<ScenarioOutcome> scenarios,
        List<Parameter> parameters,
        List<Estimate> statistics,
        List<Table> tables,
        List<String> warnings,
        List<ScenarioCheck> checks,
        List<PopulationValues> wholes,
        List<String> exports,
        Surface fitted,
        @Nullable String referenceCase)
        implements Serializable {
    /** Among the {@link #exports()}: rates.csv, which is written unless {@code output} says otherwise. */
    public static final String RATES = "rates";

    /** Among the {@link #exports()}: paths.csv. */
    public static final String PATHS = "paths";

    /** Among the {@link #exports()}: path-q.csv. */
    public static final String PATH_Q = "path-q";

    /** Among the {@link #exports()}: tables and scales in XTbML. */
    public static final String XTBML = "xtbml";

    /** Among the {@link #exports()}: residuals.csv. */
    public static final String RESIDUALS = "residuals";

    /** An outcome without checks or residuals. */
    public Outcome(
            String caseName,
            Experience data,
            List<Integer> excludedYears,
            List<Double> quantiles,
            boolean bootstrapped,
            List<ScenarioOutcome> scenarios,
            List<Parameter> parameters,
            List<Estimate> statistics,
            List<Table> tables,
            List<String> warnings) {
        this(
                caseName,
                data,
                excludedYears,
                quantiles,
                bootstrapped,
                scenarios,
                parameters,
                statistics,
                tables,
                warnings,
                List.of(),
                List.of(),
                List.of(RATES),
                Surface.of(data.grid(), (cause, age, year) -> 0),
                null);
    }

    /** The checks that failed. While there is one, some of these results should not be believed as they stand. */
    public List<ScenarioCheck> failedChecks() {
        return checks.stream().filter(row -> !row.check().passed()).toList();
    }

    /** This population's figures and cash flows, and then the {@link #wholes()}. */
    public List<PopulationValues> values() {
        PopulationValues own = new PopulationValues(
                caseName,
                population(),
                List.of(population()),
                quantiles,
                scenarios.stream().map(ScenarioOutcome::values).toList(),
                warnings,
                checks);
        return Stream.concat(Stream.of(own), wholes.stream()).toList();
    }

    /** Whose results they are. */
    public Population population() {
        return data.population();
    }

    /** The unshocked scenario. */
    public ScenarioOutcome baseline() {
        return scenarios.get(0);
    }

    /** A scenario by name. */
    public ScenarioOutcome scenario(String name) {
        return scenarios.stream()
                .filter(scenario -> scenario.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Names.unknown(
                        "scenario",
                        name,
                        scenarios.stream().map(ScenarioOutcome::name).toList())));
    }

    /** The observed rate at these positions in the scenarios' grid, or the total one after the last cause; NaN if none. */
    public double observed(int cause, int age, int year) {
        Grid own = data.grid();
        if (year >= own.yearCount()
                || age >= own.ageCount()
                || !own.ages().get(age).equals(baseline().rates().grid().ages().get(age))) {
            return Double.NaN;
        }
        if (cause < own.causeCount()) {
            return data.rate(cause, age, year);
        }
        double total = 0;
        for (int part = 0; part < own.causeCount(); part++) {
            total += data.rate(part, age, year);
        }
        return total;
    }
}
