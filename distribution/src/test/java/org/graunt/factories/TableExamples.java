package org.graunt.factories;

import java.util.List;
import java.util.Map;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputTable;
import org.graunt.plugin.actuarial.Spouse;
import org.graunt.plugin.actuarial.Tables;
import org.graunt.plugin.actuarial.Valuators;

/** The {@link Examples} of standard tables and of a book's own experience. */
final class TableExamples {
    private static final Tables.Rates TABLE = Tables.plain(InputTable.of(
            "table",
            List.of("kind", "age", "1", "ultimate"),
            List.of(List.of("a", 90, 0.1, 0.2), List.of("a", 91, 0.15, 0.25), List.of("a", "92+", 0.2, 0.3))));
    private static final String TABLE_ROWS = "[{kind: a, age: 90, 1: 0.1, ultimate: 0.2},"
            + " {kind: a, age: 91, 1: 0.15, ultimate: 0.25}, {kind: a, age: 92+, 1: 0.2, ultimate: 0.3}]";
    private static final Tables.Rates FLAT =
            Tables.plain(InputTable.of("flat", List.of("kind", "age", "q"), List.of(List.of("a", "80+", 0.3))));
    private static final String FLAT_ROWS = "[{kind: a, age: 80+, q: 0.3}]";
    private static final InputTable DEATHS = InputTable.of(
            "deaths",
            List.of("sex", "age", "year", "deaths", "exposure", "amount"),
            List.of(List.of("f", 91, 2018, 20, 100, 5), List.of("f", 95, 2019, 30, 100, 7)));
    private static final String DEATH_ROWS = "[{sex: f, age: 91, year: 2018, deaths: 20, exposure: 100, amount: 5},"
            + " {sex: f, age: 95, year: 2019, deaths: 30, exposure: 100, amount: 7}]";
    private static final InputTable POLICY =
            InputTable.of("policy", List.of("product", "age", "amount"), List.of(List.of("annuity", 92, 100)));
    private static final String POLICY_ROWS = "[{product: annuity, age: 92, amount: 100}]";
    private static final Map<String, String> KIND = Map.of("kind", "a");
    private static final Tables.Mortality LIGHTER = Tables.mortality().multiplier(0.8);

    private TableExamples() {}

    static List<Example> all() {
        return List.of(
                Example.of(
                        Tables.model(Tables.by(Map.of("female", FLAT)), 2010)
                                .improvement(Tables.rate(0.01))
                                .start(2020)
                                .multiplier(0.9)
                                .ageShift(-1)
                                .selectBy(Tables.SelectBy.ISSUE_AGE)
                                .where(KIND),
                        "{type: table, table: {female: " + FLAT_ROWS
                                + "}, base-year: 2010, improvement: 1%, start: 2020,"
                                + " multiplier: 0.9, age-shift: -1, select-by: issue-age, where: {kind: a}}"),
                Example.of(Tables.projector(), "{type: table}")
                        .on("{type: table, table: " + FLAT_ROWS + ", base-year: 2010}"),
                Example.of(
                        Valuators.lifeExpectancy()
                                .age(91)
                                .mortality(Tables.mortality(TABLE)
                                        .baseYear(2010)
                                        .improvement(Tables.Improvement.MODEL)
                                        .multiplier(0.9)
                                        .ageShift(1)
                                        .duration(0)
                                        .selectBy(Tables.SelectBy.ATTAINED_AGE)
                                        .where(KIND)
                                        .table(
                                                "other",
                                                Tables.mortality(FLAT)
                                                        .baseYear(2000)
                                                        .improvement(Tables.rate(0.02))
                                                        .multiplier(2)
                                                        .ageShift(2)
                                                        .selectBy(Tables.SelectBy.ISSUE_AGE)
                                                        .where(KIND))
                                        .experience(Tables.adjustment(DEATHS)
                                                .where(Map.of("sex", "f"))
                                                .ages(new Span(90, 99))
                                                .years(new Span(2018, 2019))
                                                .dates(Valuators.DateOrder.DAY_FIRST)
                                                .apply(Tables.Result.CREDIBILITY)
                                                .by(Tables.Weighting.AMOUNTS)
                                                .fullCredibility(100))),
                        "{type: life-expectancy, age: 91, mortality: {table: " + TABLE_ROWS + ", base-year: 2010,"
                                + " improvement: model, multiplier: 0.9, age-shift: 1, duration: 0, select-by: attained-age,"
                                + " where: {kind: a}, tables: {other: {table: " + FLAT_ROWS + ", base-year: 2000,"
                                + " improvement: 0.02, multiplier: 2, age-shift: 2, select-by: issue-age, where: {kind: a}}},"
                                + " experience: {data: " + DEATH_ROWS + ", where: {sex: f}, ages: 90-99,"
                                + " years: 2018-2019, dates: day-first, apply: credibility, by: amounts, full-credibility: 100}}}"),
                Example.of(
                        Valuators.lifeTable().mortality(LIGHTER), "{type: life-table, mortality: {multiplier: 0.8}}"),
                Example.of(
                        Valuators.multipleDecrement().mortality(LIGHTER),
                        "{type: multiple-decrement, mortality: {multiplier: 0.8}}"),
                Example.of(
                        Valuators.decomposition().mortality(LIGHTER),
                        "{type: decomposition, mortality: {multiplier: 0.8}}"),
                Example.of(
                        Valuators.annuity(91, 0.02).mortality(LIGHTER),
                        "{type: annuity, age: 91, interest: 0.02, mortality: {multiplier: 0.8}}"),
                Example.of(
                        Valuators.wholeLife(91, 0.02).mortality(LIGHTER),
                        "{type: whole-life, age: 91, interest: 0.02, mortality: {multiplier: 0.8}}"),
                Example.of(
                        Valuators.endowment(91, 5, 0.02).mortality(LIGHTER),
                        "{type: endowment, age: 91, term: 5, interest: 0.02, mortality: {multiplier: 0.8}}"),
                Example.of(
                        Valuators.portfolio(POLICY, 0.02).mortality(LIGHTER),
                        "{type: portfolio, model-points: " + POLICY_ROWS
                                + ", interest: 0.02, mortality: {multiplier: 0.8}}"),
                Example.of(
                        Valuators.capital(POLICY, 0.02).mortality(LIGHTER),
                        "{type: capital, model-points: " + POLICY_ROWS
                                + ", interest: 0.02, mortality: {multiplier: 0.8}}"),
                Example.of(
                        Valuators.annuity(91, 0.02)
                                .mortality(LIGHTER.table(
                                        "widows", Tables.mortality().ageShift(1)))
                                .spouse(Spouse.aged(92).sex("female").share(0.5).table("widows")),
                        "{type: annuity, age: 91, interest: 0.02, spouse: {age: 92, sex: female, share: 0.5, table: widows},"
                                + " mortality: {multiplier: 0.8, tables: {widows: {age-shift: 1}}}}"),
                Example.of(
                        Valuators.experience(DEATHS)
                                .where(Map.of("sex", "f"))
                                .ages(new Span(90, 99))
                                .years(new Span(2018, 2019))
                                .dates(Valuators.DateOrder.DAY_FIRST)
                                .mortality(LIGHTER)
                                .ageWidth(5)
                                .confidence(0.9)
                                .fullCredibility(1082),
                        "{type: experience, data: " + DEATH_ROWS
                                + ", where: {sex: f}, ages: 90-99, years: 2018-2019, dates: day-first,"
                                + " mortality: {multiplier: 0.8}, age-width: 5, confidence: 0.9, full-credibility: 1082}"));
    }
}
