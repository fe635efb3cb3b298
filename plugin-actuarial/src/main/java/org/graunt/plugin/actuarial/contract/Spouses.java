package org.graunt.plugin.actuarial.contract;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.data.Population;
import org.graunt.api.data.Sexes;
import org.graunt.api.input.InputException;
import org.graunt.api.pool.PoolScope;
import org.graunt.plugin.actuarial.terms.Lives;
import org.jspecify.annotations.Nullable;

/** The rules for a second life that contracts and model points share. */
public final class Spouses {
    public static final double LOWEST_RATING = 0.01;
    public static final double HIGHEST_RATING = 20;

    private Spouses() {}

    /** Refuses a spouse who has no part in a contract on these lives, and such a contract without one. */
    public static void check(Lives lives, boolean spouse, boolean share, double married) {
        if (!spouse && (lives != Lives.SINGLE || share)) {
            throw new InputException(
                    (share ? "a spouse's share" : "a contract on two lives") + " needs the spouse's age");
        }
        if (spouse && lives == Lives.SINGLE && !share) {
            throw new InputException(
                    "there is a spouse, who gets nothing; give the spouse's share of an annuity, or set"
                            + " lives to joint or last-survivor");
        }
        if (lives != Lives.SINGLE && (share || married != 1)) {
            throw new InputException(
                    "a contract on two lives pays in full and needs both; leave out the spouse's share and"
                            + " married, or set lives to single");
        }
    }

    /**
     * The position in the pool of the population of a member's spouse, who is of the other sex unless one is given.
     * Rates that are not of one sex serve for both.
     */
    public static int member(PoolScope scope, int holder, @Nullable String sex) {
        Population own = scope.members().get(holder);
        if (sex == null && !isOfOneSex(own)) {
            return holder;
        }
        String wanted = sex != null
                ? Sexes.standard(sex)
                : Sexes.MALE.equals(own.keys().get(Sexes.KEY)) ? Sexes.FEMALE : Sexes.MALE;
        Map<String, String> keys = new LinkedHashMap<>(own.keys());
        keys.put(Sexes.KEY, wanted);
        int found = scope.members().indexOf(new Population(keys));
        if (found >= 0) {
            return found;
        }
        if (!wanted.equals(Sexes.FEMALE) && !wanted.equals(Sexes.MALE)) {
            throw new InputException("the spouse's sex is '" + sex + "'; give female or male");
        }
        throw new InputException("a spouse needs the rates of the population " + new Population(keys).name() + ", but "
                + (own.keys().containsKey(Sexes.KEY)
                        ? "it is not pooled with " + own.name()
                                + "; keep both sexes in the data, and set data.pool: [sex]"
                        : "the rates are not by sex; use data or tables by sex, or leave out the spouse's sex"));
    }

    /** The warning for spouses who meet their partners' rates for want of any by sex. */
    public static List<String> warnings(PoolScope scope) {
        return scope.members().stream().allMatch(Spouses::isOfOneSex)
                ? List.of()
                : List.of("the rates are not by sex, so both of a couple meet the same ones");
    }

    private static boolean isOfOneSex(Population population) {
        return List.of(Sexes.FEMALE, Sexes.MALE).contains(population.keys().getOrDefault(Sexes.KEY, ""));
    }
}
