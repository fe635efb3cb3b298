package org.graunt.plugin.actuarial;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graunt.api.Provider;
import org.graunt.api.Valuator;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.MethodOptions;
import org.graunt.api.option.TypedMethod;

/**
 * Typed factories for the valuators. Interest is a yearly effective rate, as 0.03 for 3%. A yield curve is a table with
 * the columns maturity and rate; model points have at least the columns product, age and amount.
 *
 * @see InputTable#of
 */
public final class Valuators {
    private static final List<Provider<?>> PROVIDERS = new ActuarialPlugin().providers();

    private Valuators() {}

    /** The expectation of life. */
    public static LifeExpectancy lifeExpectancy() {
        return new LifeExpectancy(valuator("life-expectancy"));
    }

    /** A life table. */
    public static LifeTable lifeTable() {
        return new LifeTable(valuator("life-table"));
    }

    /** Chiang's probabilities of death by cause. */
    public static MultipleDecrement multipleDecrement() {
        return new MultipleDecrement(valuator("multiple-decrement"));
    }

    /** A change in life expectancy, split by cause and age. */
    public static Decomposition decomposition() {
        return new Decomposition(valuator("decomposition"));
    }

    /** Death rates standardised to a published population. */
    public static StandardisedRate standardisedRate(Standard standard) {
        return new StandardisedRate(valuator("standardised-rate").with("standard", standard));
    }

    /** The same, to the population's own exposure in a year of the data. */
    public static StandardisedRate standardisedRate(int year) {
        return new StandardisedRate(valuator("standardised-rate").with("standard", year));
    }

    /** The same, to a table with the columns age and weight. */
    public static StandardisedRate standardisedRate(InputTable standard) {
        return new StandardisedRate(valuator("standardised-rate").with("standard", standard));
    }

    /** The population's deaths above those expected. */
    public static ExcessDeaths excessDeaths() {
        return new ExcessDeaths(valuator("excess-deaths"));
    }

    /** A book's own deaths against those that the population's rates, or a table, expect. */
    public static Experience experience(InputTable data) {
        return new Experience(valuator("experience").with("data", data));
    }

    /** The same in the calendar years that count, which a table with no column of years or with open exits needs. */
    public static Experience experience(InputTable data, Span years) {
        return new Experience(valuator("experience").with("data", data).with("years", years));
    }

    /** Pays at the end of the year of death, if that is within the term. */
    public static Insurance termInsurance(int age, int term, double interest) {
        return new Insurance(
                valuator("term-insurance").with("age", age).with("term", term).with("interest", interest));
    }

    /** The same on a yield curve. */
    public static Insurance termInsurance(int age, int term, InputTable yieldCurve) {
        return new Insurance(
                valuator("term-insurance").with("age", age).with("term", term).with("interest", yieldCurve));
    }

    /** Pays at the end of the year of death. */
    public static Insurance wholeLife(int age, double interest) {
        return new Insurance(valuator("whole-life").with("age", age).with("interest", interest));
    }

    /** The same on a yield curve. */
    public static Insurance wholeLife(int age, InputTable yieldCurve) {
        return new Insurance(valuator("whole-life").with("age", age).with("interest", yieldCurve));
    }

    /** Pays at the end of the year of death, or on survival to the end of the term. */
    public static Insurance endowment(int age, int term, double interest) {
        return new Insurance(
                valuator("endowment").with("age", age).with("term", term).with("interest", interest));
    }

    /** The same on a yield curve. */
    public static Insurance endowment(int age, int term, InputTable yieldCurve) {
        return new Insurance(
                valuator("endowment").with("age", age).with("term", term).with("interest", yieldCurve));
    }

    /** Pays while the annuitant lives. */
    public static Annuity annuity(int age, double interest) {
        return new Annuity(valuator("annuity").with("age", age).with("interest", interest));
    }

    /** The same on a yield curve. */
    public static Annuity annuity(int age, InputTable yieldCurve) {
        return new Annuity(valuator("annuity").with("age", age).with("interest", yieldCurve));
    }

    /** The liability for a table of model points. */
    public static Portfolio portfolio(InputTable modelPoints, double interest) {
        return new Portfolio(
                valuator("portfolio").with("model-points", modelPoints).with("interest", interest));
    }

    /** The same on a yield curve. */
    public static Portfolio portfolio(InputTable modelPoints, InputTable yieldCurve) {
        return new Portfolio(
                valuator("portfolio").with("model-points", modelPoints).with("interest", yieldCurve));
    }

    /** The Solvency II capital for a table of model points. */
    public static Capital capital(InputTable modelPoints, double interest) {
        return new Capital(valuator("capital").with("model-points", modelPoints).with("interest", interest));
    }

    /** The same on a yield curve. */
    public static Capital capital(InputTable modelPoints, InputTable yieldCurve) {
        return new Capital(valuator("capital").with("model-points", modelPoints).with("interest", yieldCurve));
    }

    /** The mix of the two sides whose value varies least over the random paths. */
    public static Hedge hedge(Valuator annuity, Valuator insurance) {
        return new Hedge(valuator("hedge").with("annuity", annuity).with("insurance", insurance));
    }

    /** A longevity swap on the benefits of a portfolio, or of a contract with one age and one year. */
    public static Swap swap(Valuator book) {
        return new Swap(valuator("swap").with("book", book));
    }

    private static MethodOptions<Valuator> valuator(String id) {
        return MethodOptions.of(PROVIDERS, Valuator.class, id);
    }

    /** The options that the life-table figures share. */
    public abstract static class LifeFigure<S> extends TypedMethod.OfValuator<S> {
        private LifeFigure(MethodOptions<Valuator> options, Function<MethodOptions<Valuator>, S> constructor) {
            super(options, constructor);
        }

        /** Sets the calendar year of the start, or several. */
        public S year(int... years) {
            return with("year", years);
        }

        /** Sets whether a life meets the rates of one year or moves on a year as it ages. */
        public S basis(Basis basis) {
            return with("basis", basis);
        }

        /** Sets the number of years that count. */
        public S term(int years) {
            return with("term", years);
        }

        /** Sets the table that the lives follow. */
        public S mortality(Tables.Mortality mortality) {
            return with("mortality", mortality.keys);
        }
    }

    /** The options of the figures that can follow Chiang's life table. */
    public abstract static class TableFigure<S> extends LifeFigure<S> {
        private TableFigure(MethodOptions<Valuator> options, Function<MethodOptions<Valuator>, S> constructor) {
            super(options, constructor);
        }

        /** Sets the fraction of every band that is lived by those who die in it. */
        public S fractions(double fraction) {
            return with("fractions", fraction);
        }

        /** Sets each band's fraction, from a table with the columns age and fraction. */
        public S fractions(InputTable byAge) {
            return with("fractions", byAge);
        }

        /** Sets the fraction at age 0. */
        public S infantFraction(double fraction) {
            return with("infant-fraction", fraction);
        }

        /** Sets the rule that gives the fraction at age 0 from the infants' death rate. */
        public S infantFraction(InfantRule rule) {
            return with("infant-fraction", rule);
        }
    }

    /** The valuator {@code standardised-rate}. */
    public static final class StandardisedRate extends TypedMethod.OfValuator<StandardisedRate> {
        private StandardisedRate(MethodOptions<Valuator> options) {
            super(options, StandardisedRate::new);
        }

        /** Sets the ages that count, or several ranges of them, each with a rate of its own. */
        public StandardisedRate ages(Span... ranges) {
            return with("ages", ranges);
        }

        /** Sets the calendar years. */
        public StandardisedRate years(Span years) {
            return with("years", years);
        }

        /** Sets the person-years that a rate is for. */
        public StandardisedRate per(double personYears) {
            return with("per", personYears);
        }

        /** Gives one set of figures over these pooled keys, such as {@code sex}. */
        public StandardisedRate across(String... keys) {
            return with("across", keys);
        }
    }

    /** The valuator {@code excess-deaths}. */
    public static final class ExcessDeaths extends TypedMethod.OfValuator<ExcessDeaths> {
        private ExcessDeaths(MethodOptions<Valuator> options) {
            super(options, ExcessDeaths::new);
        }

        /** Sets the calendar years whose deaths count. */
        public ExcessDeaths years(Span years) {
            return with("years", years);
        }

        /** Expects deaths at the observed rates of these years, and not at the baseline's. */
        public ExcessDeaths against(Span years) {
            return with("against", years);
        }

        /** Sets the ages that count. */
        public ExcessDeaths ages(Span ages) {
            return with("ages", ages);
        }

        /** Sets the number of ages in each age group. */
        public ExcessDeaths ageWidth(int ages) {
            return with("age-width", ages);
        }

        /** Gives one set of figures over these pooled keys, such as {@code sex}. */
        public ExcessDeaths across(String... keys) {
            return with("across", keys);
        }
    }

    /** The valuator {@code experience}. */
    public static final class Experience extends TypedMethod.OfValuator<Experience> {
        private Experience(MethodOptions<Valuator> options) {
            super(options, Experience::new);
        }

        /** Chooses rows by the text in their columns. */
        public Experience where(Map<String, String> cells) {
            return with("where", cells);
        }

        /** Sets the ages that count. */
        public Experience ages(Span ages) {
            return with("ages", ages);
        }

        /** Sets the calendar years that count. */
        public Experience years(Span years) {
            return with("years", years);
        }

        /** Sets the order of dates written with slashes. */
        public Experience dates(DateOrder order) {
            return with("dates", order);
        }

        /** Sets the table that deaths are expected by. */
        public Experience mortality(Tables.Mortality mortality) {
            return with("mortality", mortality.keys);
        }

        /** Sets the number of ages in each age group. */
        public Experience ageWidth(int ages) {
            return with("age-width", ages);
        }

        /** Sets the confidence level of the intervals. */
        public Experience confidence(double level) {
            return with("confidence", level);
        }

        /** Sets the number of deaths that earns full credibility. */
        public Experience fullCredibility(double deaths) {
            return with("full-credibility", deaths);
        }
    }

    /** The valuator {@code life-expectancy}. */
    public static final class LifeExpectancy extends TableFigure<LifeExpectancy> {
        private LifeExpectancy(MethodOptions<Valuator> options) {
            super(options, LifeExpectancy::new);
        }

        /** Sets the age at the start, or several. */
        public LifeExpectancy age(int... ages) {
            return with("age", ages);
        }

        /** Sets whether only whole years lived count. */
        public LifeExpectancy curtate(boolean curtate) {
            return with("curtate", curtate);
        }
    }

    /** The valuator {@code life-table}. */
    public static final class LifeTable extends TableFigure<LifeTable> {
        private LifeTable(MethodOptions<Valuator> options) {
            super(options, LifeTable::new);
        }

        /** Sets the age at which the table starts. */
        public LifeTable age(int age) {
            return with("age", age);
        }

        /** Sets the number alive at that age. */
        public LifeTable radix(double lives) {
            return with("radix", lives);
        }

        /** Sets whether the deaths are also split by cause, with each cause's ages at death. */
        public LifeTable byCause(boolean byCause) {
            return with("by-cause", byCause);
        }
    }

    /** The valuator {@code multiple-decrement}. */
    public static final class MultipleDecrement extends LifeFigure<MultipleDecrement> {
        private MultipleDecrement(MethodOptions<Valuator> options) {
            super(options, MultipleDecrement::new);
        }

        /** Sets the age at the start, or several. */
        public MultipleDecrement age(int... ages) {
            return with("age", ages);
        }

        /** Sets whether all deaths up to the end of life count, in place of a term. */
        public MultipleDecrement lifetime(boolean lifetime) {
            return with("lifetime", lifetime);
        }

        /** Sets the causes that are removed for the partial crude probabilities. */
        public MultipleDecrement eliminate(String... causes) {
            return with("eliminate", causes);
        }
    }

    /** The valuator {@code decomposition}. */
    public static final class Decomposition extends LifeFigure<Decomposition> {
        private Decomposition(MethodOptions<Valuator> options) {
            super(options, Decomposition::new);
        }

        /** Sets the age of the life expectancy. */
        public Decomposition age(int age) {
            return with("age", age);
        }

        /** Measures the change from this year, and not from the baseline. */
        public Decomposition since(int year) {
            return with("since", year);
        }

        /** Sets whose formula splits the change. */
        public Decomposition method(DecompositionMethod method) {
            return with("method", method);
        }
    }

    /** The options that insurances and annuities share. */
    public abstract static class Contract<S> extends TypedMethod.OfValuator<S> {
        private Contract(MethodOptions<Valuator> options, Function<MethodOptions<Valuator>, S> constructor) {
            super(options, constructor);
        }

        /** Sets the table that the lives follow. */
        public S mortality(Tables.Mortality mortality) {
            return with("mortality", mortality.keys);
        }

        /** Values it at each of these ages, in place of the one that was given. */
        public S age(int... ages) {
            return with("age", ages);
        }

        /** Sets the calendar year of the start, or several. */
        public S year(int... years) {
            return with("year", years);
        }

        /** Sets whether a life meets the rates of one year or moves on a year as it ages. */
        public S basis(Basis basis) {
            return with("basis", basis);
        }

        /** Sets the sum insured, or the sum of a year's payments of an annuity. */
        public S amount(double amount) {
            return with("amount", amount);
        }

        /** Sets the yearly growth of the benefit after its first year. */
        public S indexation(double growth) {
            return with("indexation", growth);
        }

        /** Sets the yearly rate of lapse, or one for each year; the last holds from then on. */
        public S lapse(double... rates) {
            return with("lapse", rates);
        }

        /** Sets the years at whose end policies can lapse. */
        public S lapseTerm(int years) {
            return with("lapse-term", years);
        }

        /** Sets the years in which a level premium is due; 0 means a single premium. */
        public S premiumTerm(int years) {
            return with("premium-term", years);
        }

        /** Sets the rates that give the premium in the reserves. */
        public S pricedOn(PricedOn rates) {
            return with("priced-on", rates);
        }

        /** Sets the second life. With a share, an annuity goes on to that spouse. */
        public S spouse(Spouse spouse) {
            return with("spouse", spouse.keys());
        }

        /** Makes it a contract on two lives. The spouse has no share. */
        public S lives(Lives lives, Spouse spouse) {
            return with(Map.of("lives", lives, "spouse", spouse.keys()));
        }

        /** Sets the costs of running a policy. */
        public S expenses(Costs costs) {
            return with("expenses", costs.keys());
        }

        /** Sets whether its cash flows are reported. */
        public S cashFlows(boolean reported) {
            return with("cash-flows", reported);
        }
    }

    /** One of the valuators {@code term-insurance}, {@code whole-life} and {@code endowment}. */
    public static final class Insurance extends Contract<Insurance> {
        private Insurance(MethodOptions<Valuator> options) {
            super(options, Insurance::new);
        }

        /** Sets the causes of death that it pays for. */
        public Insurance causes(String... causes) {
            return with("causes", causes);
        }
    }

    /** The valuator {@code annuity}. */
    public static final class Annuity extends Contract<Annuity> {
        private Annuity(MethodOptions<Valuator> options) {
            super(options, Annuity::new);
        }

        /** Sets the most years of payment, after any deferral. */
        public Annuity term(int years) {
            return with("term", years);
        }

        /** Sets when in each period it is paid. */
        public Annuity timing(Timing timing) {
            return with("timing", timing);
        }

        /** Sets the years before the first period of payment. */
        public Annuity deferral(int years) {
            return with("deferral", years);
        }

        /** Sets the number of payments a year. */
        public Annuity frequency(int payments) {
            return with("frequency", payments);
        }

        /** Sets how an annuity's instalments are valued. */
        public Annuity fractional(Fractional method) {
            return with("fractional", method);
        }

        /** Sets the first years of payment, which are made even if the annuitant dies in them. */
        public Annuity guarantee(int years) {
            return with("guarantee", years);
        }
    }

    /** The options that the valuators of model points share. */
    public abstract static class Book<S> extends TypedMethod.OfValuator<S> {
        private Book(MethodOptions<Valuator> options, Function<MethodOptions<Valuator>, S> constructor) {
            super(options, constructor);
        }

        /** Sets the table that the lives follow. */
        public S mortality(Tables.Mortality mortality) {
            return with("mortality", mortality.keys);
        }

        /** Sets the calendar year at whose start they are valued. */
        public S year(int year) {
            return with("year", year);
        }

        /** Sets the yearly rates of lapse of each named line; the last holds from then on. */
        public S lapse(Map<String, List<Double>> ratesByLine) {
            return with("lapse", ratesByLine);
        }

        /** Sets the years at whose end the policies of each named line can lapse. */
        public S lapseTerm(Map<String, Integer> yearsByLine) {
            return with("lapse-term", yearsByLine);
        }

        /** Sets what becomes of rows that belong to no population. */
        public S unmatched(Unmatched unmatched) {
            return with("unmatched", unmatched);
        }

        /** Gives one set of figures over these pooled keys, such as {@code sex}. */
        public S across(String... keys) {
            return with("across", keys);
        }

        /** Sets how an annuity's instalments are valued. */
        public S fractional(Fractional method) {
            return with("fractional", method);
        }

        /** Sets the birthday whose age counts, for a date of birth. */
        public S ageAt(Birthday birthday) {
            return with("age-at", birthday);
        }

        /** Sets the order of dates of birth written with slashes. */
        public S dates(DateOrder order) {
            return with("dates", order);
        }

        /** Sets whether the book's own deaths and lapses are drawn on each random path. */
        public S randomDeaths(boolean drawn) {
            return with("random-deaths", drawn);
        }

        /** Sets the costs of running a policy. */
        public S expenses(Costs costs) {
            return with("expenses", costs.keys());
        }

        /** Sets whether its cash flows are reported. */
        public S cashFlows(boolean reported) {
            return with("cash-flows", reported);
        }
    }

    /** The valuator {@code portfolio}. */
    public static final class Portfolio extends Book<Portfolio> {
        private Portfolio(MethodOptions<Valuator> options) {
            super(options, Portfolio::new);
        }

        /** Scales every line so that its value in the baseline is this. */
        public Portfolio scaleTo(double value) {
            return with("scale-to", value);
        }
    }

    /** The valuator {@code capital}. */
    public static final class Capital extends Book<Capital> {
        private Capital(MethodOptions<Valuator> options) {
            super(options, Capital::new);
        }

        /** Sets whether each simulated value at risk is split by cause of death. */
        public Capital byCause(boolean split) {
            return with("by-cause", split);
        }

        /** Sets the level of the simulated value at risk. */
        public Capital confidence(double level) {
            return with("confidence", level);
        }
    }

    /** The valuator {@code hedge}. */
    public static final class Hedge extends TypedMethod.OfValuator<Hedge> {
        private Hedge(MethodOptions<Valuator> options) {
            super(options, Hedge::new);
        }

        /** Adds the distribution of the hedged book, in which the annuity has this weight. */
        public Hedge weight(double weight) {
            return with("weight", weight);
        }

        /** The same, with the weight of least variance in the baseline. */
        public Hedge bestWeight() {
            return with("weight", "best");
        }

        /** Gives one set of figures over these pooled keys, such as {@code sex}. */
        public Hedge across(String... keys) {
            return with("across", keys);
        }
    }

    /** The valuator {@code swap}. */
    public static final class Swap extends TypedMethod.OfValuator<Swap> {
        private Swap(MethodOptions<Valuator> options) {
            super(options, Swap::new);
        }

        /** Sets the years for which it runs. */
        public Swap term(int years) {
            return with("term", years);
        }

        /** Sets what the fixed leg pays above the expected benefits, as a share of them. */
        public Swap margin(double share) {
            return with("margin", share);
        }

        /** Sets the share of the benefits that is swapped. */
        public Swap share(double share) {
            return with("share", share);
        }

        /** Sets whether the floating leg follows the population's rates, and not the book's own deaths. */
        public Swap index(boolean index) {
            return with("index", index);
        }

        /** Sets the level of the simulated values at risk. */
        public Swap confidence(double level) {
            return with("confidence", level);
        }
    }

    /** The rates that a life meets as it ages. */
    public enum Basis {
        /** Those of the year in which it starts. */
        PERIOD,
        /** Those of each later year in turn. */
        COHORT
    }

    /** Whose formula splits a change in life expectancy. */
    public enum DecompositionMethod {
        /** Pollard's, averaged over both directions. */
        POLLARD,
        /** Vaupel and Canudas-Romo's, integrated from the old rates to the new. */
        VAUPEL_CANUDAS_ROMO
    }

    /** A rule for the fraction of the first year that is lived by those who die in it. */
    public enum InfantRule {
        /** Andreev and Kingkade's, which the Human Mortality Database uses. */
        ANDREEV_KINGKADE,
        /** Coale and Demeny's. */
        COALE_DEMENY
    }

    /** A published standard population. */
    public enum Standard {
        /** Eurostat's European Standard Population of 2013. */
        EUROPEAN_2013,
        /** The United States' of 2000, in the eleven groups of its mortality statistics. */
        US_2000,
        /** The World Health Organization's for 2000-2025. */
        WHO_2000
    }

    /** When in each period an annuity is paid. */
    public enum Timing {
        /** At its start. */
        DUE,
        /** At its end. */
        IMMEDIATE
    }

    /** How an annuity's instalments are valued. */
    public enum Fractional {
        /** Deaths are spread evenly over each year of age. */
        UNIFORM,
        /** By the first two terms of Woolhouse's formula. */
        WOOLHOUSE
    }

    /** The lives on which a contract depends. */
    public enum Lives {
        /** The member's alone. */
        SINGLE,
        /** It ends, or pays, at the first death. */
        JOINT,
        /** It ends, or pays, at the second. */
        LAST_SURVIVOR
    }

    /** The birthday whose age counts. */
    public enum Birthday {
        /** The nearest to the valuation. */
        NEAREST,
        /** The last on or before it. */
        LAST,
        /** The first after it. */
        NEXT
    }

    /** The order of the two numbers before the year in a date. */
    public enum DateOrder {
        /** As in 31/12/1960. */
        DAY_FIRST,
        /** As in 12/31/1960. */
        MONTH_FIRST
    }

    /** The rates that give the premium in a reserve. */
    public enum PricedOn {
        /** The baseline's, as for policies already sold. */
        BASELINE,
        /** Each scenario's own. */
        SCENARIO
    }

    /** What becomes of model points that belong to no population. */
    public enum Unmatched {
        /** They are refused. */
        REFUSE,
        /** They are skipped with a warning. */
        SKIP
    }
}
