package org.graunt.plugin.actuarial.mortality;

import java.util.List;
import org.graunt.api.Valuator.Need;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.jspecify.annotations.Nullable;

/** The mortality that a valuation assumes for its lives. */
public final class Mortality {
    public static final String OPTION = "The table that the lives follow and its improvement; the population's own"
            + " rates if left out. Scenarios and random paths move it.";

    /** The manifest's {@code mortality}. */
    public record Options(
            @Option(value = "What each probability of death is multiplied by.", orElse = "1", min = 0.01, max = 20)
            double multiplier) {}

    /**
     * What sets one life apart.
     *
     * @param table the name of its table; null for the usual one
     * @param rating what its probabilities of death are multiplied by
     * @param duration the whole years since its selection; null for the options' own, or else for ultimate rates
     */
    public record Risk(
            @Nullable String table, double rating, @Nullable Integer duration) {
        public static final Risk STANDARD = new Risk(null, 1, null);
    }

    private final double multiplier;

    private Mortality(double multiplier) {
        this.multiplier = multiplier;
    }

    /** Null stands for the population's own rates. */
    public static Mortality of(@Nullable Options options) {
        return new Mortality(options == null ? 1 : options.multiplier());
    }

    /** The rates that a life reads in a term of years, or else for life and in {@code atLeast} years. */
    public Need need(Life life, Risk risk, Scope scope, @Nullable Integer term, int atLeast) {
        if (risk.table() != null) {
            throw new InputException("the table '" + risk.table() + "' is not among the tables of mortality");
        }
        return term == null ? life.needForLife(scope.grid(), Math.max(atLeast, 1)) : life.need(scope.grid(), term);
    }

    /** The life line over a term, or else for life with {@code atLeast} years before its lasting cell. */
    public LifeLine lifeLine(Life life, Risk risk, Scope scope, Surface baseline, @Nullable Integer term, int atLeast) {
        LifeLine own =
                term == null ? LifeLine.forLife(life, scope.grid(), atLeast) : LifeLine.of(life, scope.grid(), term);
        double times = multiplier * risk.rating();
        if (times == 1) {
            return own;
        }
        double[] factors = own.forces(baseline);
        for (int k = 0; k < factors.length; k++) {
            double dying = Math.min(1, -times * Math.expm1(-factors[k]));
            factors[k] = factors[k] == 0 ? times : -Math.log1p(-dying) / factors[k];
        }
        return own.times(factors);
    }

    /** What the user must know of figures on these life lines. */
    public List<String> warnings(List<LifeLine> lifeLines, Scope scope, Surface baseline) {
        return LifeLine.warnings(lifeLines, baseline);
    }
}
