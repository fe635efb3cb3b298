package org.graunt.plugin.actuarial.experience;

/**
 * Deaths and years lived, each life weighted by 1 or by its amount.
 *
 * @param squares the years lived, weighted by the square of that weight
 */
public record Tally(double deaths, double exposure, double squares) {
    static final Tally NONE = new Tally(0, 0, 0);

    /** Of lives that all have this weight. */
    static Tally of(double deaths, double years, double weight) {
        return new Tally(weight * deaths, weight * years, weight * weight * years);
    }

    Tally plus(Tally other) {
        return new Tally(deaths + other.deaths, exposure + other.exposure, squares + other.squares);
    }
}
