package org.graunt.plugin.actuarial.terms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.graunt.api.input.Problems;
import org.graunt.plugin.actuarial.life.PerCent;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a policy, for an amount of 1.
 *
 * @param product its kind
 * @param term the years of cover or of payment, after any deferral; none for life
 * @param premiumTerm the years in which a premium is due at the start; none for the product's usual number
 * @param lapse the share of survivors who leave at the end of each year; the last holds from then on
 * @param lapseTerm the years at whose end policies can lapse; none for all
 * @param causes the causes of death that it pays for; none for all
 * @param indexation the growth of the benefit after each year of cover or payment
 * @param payout how an annuity is paid
 * @param lives those on whom it depends
 * @param reversion when a spouse's pension is paid, if there is one
 */
public record Contract(
        Product product,
        @Nullable Integer term,
        @Nullable Integer premiumTerm,
        List<Double> lapse,
        @Nullable Integer lapseTerm,
        @Nullable List<String> causes,
        double indexation,
        Payout payout,
        Lives lives,
        @Nullable Reversion reversion) {
    /** The end of what runs for life. */
    public static final int FOR_LIFE = Integer.MAX_VALUE;

    // From these rates of lapse on, in the first year and for good, a percentage was more likely meant.
    private static final double HIGH_FIRST_LAPSE = 0.5;
    private static final double HIGH_LASTING_LAPSE = 0.25;

    /** An annuity's years of deferral, the timing and number of its payments in a year, and the years that are certain. */
    public record Payout(int deferral, Timing timing, int frequency, Fractional fractional, int guarantee) {
        public static final int MOST_FREQUENT = 365;
        public static final Payout YEARLY = new Payout(0, Timing.DUE, 1, Fractional.UNIFORM, 0);

        /** With one payment a year there are no fractions to value. */
        public Payout {
            fractional = frequency == 1 ? Fractional.UNIFORM : fractional;
        }

        /** The years to the end of the guarantee. */
        public int certainUntil() {
            return deferral + guarantee;
        }
    }

    public Contract {
        Problems problems = new Problems();
        problems.check(() -> YieldCurve.yearlyRate("indexation", indexation));
        if (lapse.isEmpty()) {
            problems.add("lapse is an empty list; give a rate, or one for each year");
        }
        if (term != null && premiumTerm != null && premiumTerm > payout.deferral() + term) {
            problems.add("premium-term is " + premiumTerm + ", but the contract ends after "
                    + (payout.deferral() + term) + " years; give at most that");
        }
        if (term != null && payout.guarantee() > term) {
            problems.add(
                    "guarantee is " + payout.guarantee() + " years, but the term is " + term + "; give at most that");
        }
        if (causes != null && lives != Lives.SINGLE) {
            problems.add("cover against chosen causes is for one life; leave out causes, or set lives to single");
        }
        if (reversion != null && product != Product.ANNUITY) {
            problems.add(
                    "only an annuity goes on to a spouse; for cover on two lives, set lives to joint or last-survivor");
        }
        problems.throwIfAny();
    }

    /** The years that it runs, or {@link #FOR_LIFE}. */
    public int years() {
        return term == null ? FOR_LIFE : payout.deferral() + term;
    }

    /** The years of premiums: as given, or else an annuity's deferral and the whole run of any other contract. */
    public int premiumYears() {
        if (premiumTerm != null) {
            return premiumTerm;
        }
        return product == Product.ANNUITY ? payout.deferral() : years();
    }

    /** The share of survivors who stay at the end of year k. */
    public double staying(int k) {
        return lapseTerm != null && k >= lapseTerm ? 1 : 1 - lapse.get(Math.min(k, lapse.size() - 1));
    }

    /** The years after which the rate of lapse no longer changes. */
    public int lapsesSettleAfter() {
        return Objects.requireNonNullElse(lapseTerm, lapse.size());
    }

    /** Whether the same share of its policies and of another's stays in every year that it runs. */
    public boolean lapsesLike(Contract other) {
        int settled = Math.max(lapsesSettleAfter(), other.lapsesSettleAfter());
        return IntStream.range(0, Math.min(settled + 1, years() - 1)).allMatch(k -> staying(k) == other.staying(k));
    }

    /** Terms that are allowed but seldom meant. However many the contracts, each kind of slip is named once. */
    public static List<String> warnings(Collection<Contract> contracts) {
        List<String> warnings = new ArrayList<>();
        contracts.stream()
                .filter(Contract::lapsesInPayment)
                .findFirst()
                .ifPresent(
                        contract -> warnings.add("annuities lapse while they are being paid, which lowers their value;"
                                + " to end lapses when payment starts, set lapse-term to the deferral, as in lapse-term: "
                                + contract.payout.deferral()));
        contracts.stream()
                .mapToDouble(Contract::doubtfulLapse)
                .filter(rate -> rate > 0)
                .max()
                .ifPresent(rate -> warnings.add(PerCent.doubt("lapse", rate, " a year")));
        contracts.stream()
                .mapToDouble(Contract::indexation)
                .filter(rate -> rate > YieldCurve.HIGHEST_USUAL)
                .max()
                .ifPresent(rate -> warnings.add(PerCent.doubt("indexation", rate, " a year")));
        return warnings;
    }

    /** A {@code lapseTerm} shows that the user has thought of it. */
    private boolean lapsesInPayment() {
        if (product != Product.ANNUITY || lapseTerm != null) {
            return false;
        }
        int end = Math.min(Math.max(lapse.size(), payout.deferral() + 1), years() - 1);
        return IntStream.range(payout.deferral(), end).anyMatch(k -> staying(k) < 1);
    }

    /** A rate that looks like a percentage, or 0. A list may well end in 1, to let all that are left go. */
    private double doubtfulLapse() {
        double last = lapse.get(lapse.size() - 1);
        if (lapse.get(0) >= HIGH_FIRST_LAPSE) {
            return lapse.get(0);
        }
        return last >= HIGH_LASTING_LAPSE && last < 1 ? last : 0;
    }

    /** The years that it runs, deferral included; none for life. */
    public @Nullable Integer run() {
        return term == null ? null : years();
    }

    /** The years up to its last fixed date: its end, or else its first payment and the end of its premiums. */
    public int datedYears() {
        return term != null ? years() : Math.max(payout.deferral() + 1, Objects.requireNonNullElse(premiumTerm, 0));
    }
}
