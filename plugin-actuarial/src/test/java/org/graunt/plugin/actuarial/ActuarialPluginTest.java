package org.graunt.plugin.actuarial;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.Model;
import org.graunt.api.Plugin;
import org.graunt.api.Projector;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.testkit.Methods;
import org.graunt.testkit.SimulatedPopulation;
import org.graunt.testkit.strict.Exemption;
import org.graunt.testkit.strict.Rule;
import org.graunt.testkit.strict.StrictPluginContract;
import org.junit.jupiter.api.Test;

class ActuarialPluginTest extends StrictPluginContract {
    private static final String CONTRACT = "age: 65, interest: 0.02";
    private static final String BOOK = "interest: 0.02, model-points: [{product: annuity, age: 70, amount: 1}]";

    private static final String TABLE = simulatedTable();

    /** The true rates of the contract's population in its last year. */
    private static String simulatedTable() {
        Surface rates =
                SimulatedPopulation.of("male").during(new Span(2000, 2019)).rates(Ages.single(40, 99), 3);
        return IntStream.range(0, 60)
                .mapToObj(at -> "{age: " + (40 + at) + ", q: " + -Math.expm1(-rates.total(at, 19)) + "}")
                .collect(Collectors.joining(", ", "[", ", {age: 100+, q: 0.5}]"));
    }

    @Override
    protected List<Exemption> exemptions() {
        String given = "its rates are given for calendar years, and not fitted";
        String certain = "a scale says nothing of chance";
        return List.of(
                new Exemption(Model.class, "table", Rule.RECOVERY, given),
                new Exemption(Model.class, "table", Rule.CALENDAR, given),
                new Exemption(Model.class, "table", Rule.REFIT, given),
                new Exemption(Model.class, "table", Rule.WEIGHTS, given),
                new Exemption(Projector.class, "table", Rule.RECOVERY, given),
                new Exemption(Projector.class, "table", Rule.CALENDAR, given),
                new Exemption(Projector.class, "table", Rule.TREND, given),
                new Exemption(Projector.class, "table", Rule.RANDOMNESS, certain),
                new Exemption(Projector.class, "table", Rule.SPREAD, certain));
    }

    @Override
    protected Plugin plugin() {
        return new ActuarialPlugin();
    }

    @Override
    protected Map<String, String> options() {
        return Map.ofEntries(
                entry("shock", "{causes: cancer, ages: 65+, factor: 0.5, chance: 0.1}"),
                entry("solvency-2", "{risk: longevity}"),
                entry("life-expectancy", "{age: [65, 80], year: [2020, 2040]}"),
                entry("table", "{table: " + TABLE + ", base-year: 2019, improvement: 1%}"),
                entry("experience", "{data: [{age: 70, year: 2015, deaths: 3, exposure: 100}]}"),
                entry("life-table", "{age: 65, by-cause: true}"),
                entry("standardised-rate", "{standard: us-2000, ages: [55-74, 65+], years: 2018-2021}"),
                entry("excess-deaths", "{ages: 60-89, years: 2020-2021}"),
                entry("decomposition", "{age: 65}"),
                entry("multiple-decrement", "{age: [65, 80], term: 7}"),
                entry("term-insurance", "{term: 10, " + CONTRACT + "}"),
                entry("endowment", "{term: 10, " + CONTRACT + "}"),
                entry("whole-life", "{" + CONTRACT + "}"),
                entry("annuity", "{" + CONTRACT + "}"),
                entry("portfolio", "{" + BOOK + "}"),
                entry("swap", "{book: {type: portfolio, " + BOOK + "}}"),
                entry("capital", "{" + BOOK + "}"),
                entry(
                        "hedge",
                        "{annuity: {type: portfolio, " + BOOK + "}, insurance: {type: whole-life, " + CONTRACT + "}}"));
    }

    @Test
    void aRunRefusesModelPointsOfAPopulationThatItLacks() {
        Surface exposure = Surface.of(Fixtures.RATES.grid(), (cause, age, year) -> 1);
        Experience males = Experience.of(new Population(Map.of("sex", "male")), Fixtures.RATES, exposure);
        String manifest = "{model: observed, valuations: {book: {type: portfolio, interest: 0, unmatched: refuse,"
                + " model-points: [{sex: F, product: annuity, age: 90, amount: 1}]}}}";
        assertThatThrownBy(() -> Methods.study(manifest, males).check())
                .hasMessageContaining("sex is 'female' in 1 row");
        assertThat(Methods.study(manifest.replace("refuse", "skip"), males)
                        .check()
                        .warnings())
                .anyMatch(warning -> warning.contains("not valued"));
    }
}
