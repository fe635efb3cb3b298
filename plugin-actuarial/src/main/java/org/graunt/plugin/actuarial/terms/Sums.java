package org.graunt.plugin.actuarial.terms;

/**
 * The sizes of some policies with the same terms, added up.
 *
 * @param count their number
 * @param amount their sums insured or yearly pensions
 * @param premium their yearly premiums
 * @param spouses how many of them have a spouse with a pension
 * @param spouseAmount those spouses' yearly pensions
 */
public record Sums(double count, double amount, double premium, double spouses, double spouseAmount) {
    /** No amount is greater. */
    public static final double LARGEST = 1e15;

    /** One policy. Its holder has a spouse with the chance {@code married}, who gets a {@code share} of the amount. */
    public static Sums of(double amount, double premium, double married, double share) {
        return new Sums(1, amount, premium, married, married * share * amount);
    }

    public Sums plus(Sums other) {
        return new Sums(
                count + other.count,
                amount + other.amount,
                premium + other.premium,
                spouses + other.spouses,
                spouseAmount + other.spouseAmount);
    }

    public Sums times(double factor) {
        return new Sums(factor * count, factor * amount, factor * premium, factor * spouses, factor * spouseAmount);
    }

    /** Whether they are passed on to a reinsurer: the benefits are received, or there is only a premium that is paid. */
    public boolean ceded() {
        return amount < 0 || (amount == 0 && premium < 0);
    }
}
