package org.graunt.plugin.actuarial.contract;

import java.util.Objects;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.graunt.api.pool.PoolScope;
import org.graunt.plugin.actuarial.flow.Person;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.graunt.plugin.actuarial.terms.Lives;
import org.graunt.plugin.actuarial.terms.Reversion;
import org.jspecify.annotations.Nullable;

/** The second life of a contract. */
public record SpouseOptions(
        @Option(value = "The spouse's age at the start.", min = 0, max = Life.OLDEST) @Nullable
        Integer age,

        @Option(
                value = "In place of age: by how many years the spouse is younger; negative for older.",
                min = -99,
                max = 99)
        @Nullable
        Integer youngerBy,

        @Option("The spouse's sex; the other one if left out.") @Nullable
        String sex,

        @Option(
                value = "The share of an annuity that goes on to the spouse once the member has died.",
                min = 0,
                max = 1)
        @Nullable
        Double share,

        @Option(value = "The chance that the member has such a spouse at the start.", orElse = "1", min = 0, max = 1)
        double married,

        @Option(
                value = "If the member dies in the deferral: the spouse is paid from its end (deferred), from the death"
                        + " (immediate), or not at all (nothing).",
                orElse = "deferred")
        Reversion.InDeferral deathInDeferral,

        @Option(value = "Whether the spouse is also paid while the member's guarantee runs.", orElse = "false")
        boolean overlap,

        @Option("The name of the spouse's table among those of mortality; the usual one if left out.") @Nullable
        String table,

        @Option(
                value = "What the spouse's probabilities of death are multiplied by.",
                orElse = "1",
                min = Spouses.LOWEST_RATING,
                max = Spouses.HIGHEST_RATING)
        double rating) {

    static final String OPTION =
            "A second life: one who gets a share of an annuity after the member's death, or the other"
                    + " life of a joint or last-survivor contract.";

    public SpouseOptions {
        if ((age == null) == (youngerBy == null)) {
            throw new InputException("give the spouse's age, or else younger-by, but not both");
        }
    }

    /** The reversion that the spouse of a contract on these lives has, if any. */
    static @Nullable Reversion reversion(@Nullable SpouseOptions spouse, Lives lives) {
        Spouses.check(
                lives, spouse != null, spouse != null && spouse.share != null, spouse == null ? 1 : spouse.married);
        return spouse == null || lives != Lives.SINGLE ? null : new Reversion(spouse.deathInDeferral, spouse.overlap);
    }

    /** The spouse of this holder. */
    Person of(Person holder, PoolScope scope) {
        int own = age != null ? age : holder.life().age() - Objects.requireNonNull(youngerBy);
        if (own < 0 || own > Life.OLDEST) {
            throw new InputException("spouse.younger-by is " + youngerBy + ", which makes the spouse of one aged "
                    + holder.life().age() + " " + own + " years old");
        }
        return new Person(
                Spouses.member(scope, holder.member(), sex),
                new Life(own, holder.life().year(), holder.life().basis()),
                new Mortality.Risk(table, rating, null));
    }
}
