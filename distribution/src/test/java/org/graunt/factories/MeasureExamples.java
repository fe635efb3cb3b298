package org.graunt.factories;

import java.util.List;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputTable;
import org.graunt.plugin.actuarial.Valuators;

/** The demographers' measures and the hedged book. */
final class MeasureExamples {
    private MeasureExamples() {}

    static List<Example> all() {
        InputTable fraction = InputTable.of("fractions", List.of("age", "fraction"), List.of(List.of(90, 0.4)));
        InputTable standard =
                InputTable.of("standard", List.of("age", "weight"), List.of(List.of("90-94", 3), List.of("95+", 1)));
        String hedge =
                "{type: hedge, annuity: {type: annuity, age: 92, interest: 2%}, insurance: {type: whole-life, age: 91, interest: 3%}, weight: ";
        Valuators.Hedge mix = Valuators.hedge(Valuators.annuity(92, 0.02), Valuators.wholeLife(91, 0.03));
        return List.of(
                Example.of(
                        Valuators.lifeExpectancy().term(1).fractions(fraction).infantFraction(0.1),
                        "{type: life-expectancy, term: 1, fractions: [{age: 90, fraction: 0.4}], infant-fraction: 0.1}"),
                Example.of(
                        Valuators.lifeTable()
                                .byCause(true)
                                .fractions(0.5)
                                .infantFraction(Valuators.InfantRule.COALE_DEMENY),
                        "{type: life-table, by-cause: true, fractions: 0.5, infant-fraction: coale-demeny}"),
                Example.of(
                        Valuators.decomposition().since(2015).method(Valuators.DecompositionMethod.VAUPEL_CANUDAS_ROMO),
                        "{type: decomposition, since: 2015, method: vaupel-canudas-romo}"),
                Example.of(
                        Valuators.standardisedRate(Valuators.Standard.WHO_2000)
                                .ages(new Span(90, 94), new Span(90, 99))
                                .years(new Span(2019, 2020))
                                .per(1000)
                                .across("sex"),
                        "{type: standardised-rate, standard: who-2000, ages: [90-94, 90-99], years: 2019-2020, per: 1000, across: sex}"),
                Example.of(Valuators.standardisedRate(2010), "{type: standardised-rate, standard: 2010}"),
                Example.of(
                        Valuators.standardisedRate(standard),
                        "{type: standardised-rate, standard: [{age: 90-94, weight: 3}, {age: 95+, weight: 1}]}"),
                Example.of(
                        Valuators.excessDeaths()
                                .years(new Span(2010, 2011))
                                .against(new Span(2005, 2009))
                                .ages(new Span(90, 99))
                                .ageWidth(5)
                                .across("sex"),
                        "{type: excess-deaths, years: 2010-2011, against: 2005-2009, ages: 90-99, age-width: 5, across: sex}"),
                Example.of(mix.weight(0.3), hedge + "0.3}"),
                Example.of(mix.bestWeight(), hedge + "best}"));
    }
}
