package org.graunt.plugin.actuarial.contract;

import java.util.List;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.plugin.actuarial.flow.FlowValuation;
import org.graunt.plugin.actuarial.life.Basis;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.graunt.plugin.actuarial.terms.Contract;
import org.graunt.plugin.actuarial.terms.Expenses;
import org.graunt.plugin.actuarial.terms.Fractional;
import org.graunt.plugin.actuarial.terms.Lives;
import org.graunt.plugin.actuarial.terms.Product;
import org.graunt.plugin.actuarial.terms.Sums;
import org.graunt.plugin.actuarial.terms.Timing;
import org.graunt.plugin.actuarial.terms.YieldCurve;
import org.jspecify.annotations.Nullable;

/** The options that the four contracts share, and a record with the whole set of each. */
public interface ContractOptions {

    String SUM_INSURED = "The sum insured.";
    String CAUSES = "The causes of death that it pays for; other deaths end it without payment. All if left out.";
    String LAPSE =
            "The share of survivors who leave without payment at the end of each year, or a list by year whose last"
                    + " rate holds from then on.";
    String LAPSE_TERM = "The years at whose end policies can lapse, such as an annuity's deferral; all if left out.";
    String PREMIUM_TERM = "The years in which a level premium is due at the start, or 0 for a single premium paid"
            + " beforehand. If left out: the whole term, or an annuity's deferral.";
    String PRICED_ON =
            "The rates that set the premium in the reserves: the baseline's, as for policies already sold, or"
                    + " each scenario's own.";
    String LIVES =
            "Whether it depends on the member's death (single), on the first death of member and spouse (joint), or on the second (last-survivor).";
    String CASH_FLOWS = "Whether its cash flows are reported. They are not for more than " + FlowValuation.MOST_LINES
            + " ages and years.";
    String INDEXATION = "The yearly growth of the benefit after its first year, as 0.02 for 2%.";

    List<Integer> age();

    @Nullable
    List<Integer> year();

    double amount();

    double indexation();

    Either<Double, InputTable> interest();

    Pricing pricedOn();

    Basis basis();

    Mortality.@Nullable Options mortality();

    @Nullable
    SpouseOptions spouse();

    @Nullable
    Expenses expenses();

    boolean cashFlows();

    /** The rates on which the premium in a reserve is set. */
    enum Pricing {
        BASELINE,
        SCENARIO
    }

    record FixedTerm(
            @Option(value = Life.AGE, min = 0, max = Life.OLDEST)
            List<Integer> age,

            @Option(Life.YEAR) @Nullable List<Integer> year,

            @Option(value = "The years of cover.", min = 1, max = Life.OLDEST)
            int term,

            @Option(value = SUM_INSURED, orElse = "1", min = 0, max = Sums.LARGEST)
            double amount,

            @Option(YieldCurve.INTEREST) Either<Double, InputTable> interest,
            @Option(CAUSES) @Nullable List<String> causes,
            @Option(value = INDEXATION, orElse = "0") double indexation,

            @Option(value = LAPSE, orElse = "0", min = 0, max = 1)
            List<Double> lapse,

            @Option(value = LAPSE_TERM, min = 0, max = Life.OLDEST) @Nullable
            Integer lapseTerm,

            @Option(value = PREMIUM_TERM, min = 0, max = Life.OLDEST) @Nullable
            Integer premiumTerm,

            @Option(value = PRICED_ON, orElse = "baseline") Pricing pricedOn,
            @Option(value = Life.BASIS, orElse = "cohort") Basis basis,
            @Option(Mortality.OPTION) Mortality.@Nullable Options mortality,
            @Option(value = LIVES, orElse = "single") Lives lives,
            @Option(SpouseOptions.OPTION) @Nullable SpouseOptions spouse,
            @Option(Expenses.OPTION) @Nullable Expenses expenses,
            @Option(value = CASH_FLOWS, orElse = "true") boolean cashFlows)
            implements ContractOptions {
        public Contract contract(Product product) {
            return new Contract(
                    product,
                    term,
                    premiumTerm,
                    lapse,
                    lapseTerm,
                    causes,
                    indexation,
                    Contract.Payout.YEARLY,
                    lives,
                    SpouseOptions.reversion(spouse, lives));
        }
    }

    record WholeLife(
            @Option(value = Life.AGE, min = 0, max = Life.OLDEST)
            List<Integer> age,

            @Option(Life.YEAR) @Nullable List<Integer> year,

            @Option(value = SUM_INSURED, orElse = "1", min = 0, max = Sums.LARGEST)
            double amount,

            @Option(YieldCurve.INTEREST) Either<Double, InputTable> interest,
            @Option(CAUSES) @Nullable List<String> causes,
            @Option(value = INDEXATION, orElse = "0") double indexation,

            @Option(value = LAPSE, orElse = "0", min = 0, max = 1)
            List<Double> lapse,

            @Option(value = LAPSE_TERM, min = 0, max = Life.OLDEST) @Nullable
            Integer lapseTerm,

            @Option(value = PREMIUM_TERM, min = 0, max = Life.OLDEST) @Nullable
            Integer premiumTerm,

            @Option(value = PRICED_ON, orElse = "baseline") Pricing pricedOn,
            @Option(value = Life.BASIS, orElse = "cohort") Basis basis,
            @Option(Mortality.OPTION) Mortality.@Nullable Options mortality,
            @Option(value = LIVES, orElse = "single") Lives lives,
            @Option(SpouseOptions.OPTION) @Nullable SpouseOptions spouse,
            @Option(Expenses.OPTION) @Nullable Expenses expenses,
            @Option(value = CASH_FLOWS, orElse = "true") boolean cashFlows)
            implements ContractOptions {
        public Contract contract() {
            return new Contract(
                    Product.WHOLE_LIFE,
                    null,
                    premiumTerm,
                    lapse,
                    lapseTerm,
                    causes,
                    indexation,
                    Contract.Payout.YEARLY,
                    lives,
                    SpouseOptions.reversion(spouse, lives));
        }
    }

    record Annuity(
            @Option(value = Life.AGE, min = 0, max = Life.OLDEST)
            List<Integer> age,

            @Option(Life.YEAR) @Nullable List<Integer> year,

            @Option(
                    value = "The most years of payment, after any deferral; for life if left out.",
                    min = 1,
                    max = Life.OLDEST)
            @Nullable
            Integer term,

            @Option(value = "The sum of a year's payments.", orElse = "1", min = 0, max = Sums.LARGEST)
            double amount,

            @Option(YieldCurve.INTEREST) Either<Double, InputTable> interest,

            @Option(
                    value = "Whether it is paid at the start of each period (due) or at the end (immediate).",
                    orElse = "due")
            Timing timing,

            @Option(value = "The years before the first period of payment.", orElse = "0", min = 0, max = Life.OLDEST)
            int deferral,

            @Option(
                    value = "The number of payments a year.",
                    orElse = "1",
                    min = 1,
                    max = Contract.Payout.MOST_FREQUENT)
            int frequency,

            @Option(value = Fractional.OPTION, orElse = "uniform")
            Fractional fractional,

            @Option(
                    value = "The first years of payment, which are made even if the annuitant dies in them.",
                    orElse = "0",
                    min = 0,
                    max = Life.OLDEST)
            int guarantee,

            @Option(value = INDEXATION, orElse = "0") double indexation,

            @Option(value = LAPSE, orElse = "0", min = 0, max = 1)
            List<Double> lapse,

            @Option(value = LAPSE_TERM, min = 0, max = Life.OLDEST) @Nullable
            Integer lapseTerm,

            @Option(value = PREMIUM_TERM, min = 0, max = Life.OLDEST) @Nullable
            Integer premiumTerm,

            @Option(value = PRICED_ON, orElse = "baseline") Pricing pricedOn,
            @Option(value = Life.BASIS, orElse = "cohort") Basis basis,
            @Option(Mortality.OPTION) Mortality.@Nullable Options mortality,
            @Option(value = LIVES, orElse = "single") Lives lives,
            @Option(SpouseOptions.OPTION) @Nullable SpouseOptions spouse,
            @Option(Expenses.OPTION) @Nullable Expenses expenses,
            @Option(value = CASH_FLOWS, orElse = "true") boolean cashFlows)
            implements ContractOptions {
        public Contract contract() {
            return new Contract(
                    Product.ANNUITY,
                    term,
                    premiumTerm,
                    lapse,
                    lapseTerm,
                    null,
                    indexation,
                    new Contract.Payout(deferral, timing, frequency, fractional, guarantee),
                    lives,
                    SpouseOptions.reversion(spouse, lives));
        }
    }
}
