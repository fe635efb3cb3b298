package org.graunt.plugin.actuarial;

import java.util.LinkedHashMap;
import java.util.Map;

/** The second life of a contract, for {@link Valuators.Contract#spouse}. Each method returns a copy with one option set. */
public final class Spouse {
    private final Map<String, Object> keys;

    private Spouse(Map<String, Object> keys) {
        this.keys = keys;
    }

    /** One of this age at the start. */
    public static Spouse aged(int age) {
        return new Spouse(Map.of("age", age));
    }

    /** One who is so many years younger than the member; negative for older. */
    public static Spouse youngerBy(int years) {
        return new Spouse(Map.of("younger-by", years));
    }

    /** Sets the sex, in place of the other one. */
    public Spouse sex(String sex) {
        return with("sex", sex);
    }

    /** Sets the share of an annuity that goes on to the spouse once the member has died. */
    public Spouse share(double share) {
        return with("share", share);
    }

    /** Sets the chance that the member has such a spouse at the start. */
    public Spouse married(double chance) {
        return with("married", chance);
    }

    /** Sets what the spouse gets if the member dies in the deferral. */
    public Spouse deathInDeferral(DeathInDeferral pension) {
        return with("death-in-deferral", pension);
    }

    /** Sets whether the spouse is also paid while the member's guarantee runs. */
    public Spouse overlap(boolean overlap) {
        return with("overlap", overlap);
    }

    /** Sets the name of the spouse's table among those of the contract's mortality. */
    public Spouse table(String name) {
        return with("table", name);
    }

    /** Sets what the spouse's probabilities of death are multiplied by. */
    public Spouse rating(double rating) {
        return with("rating", rating);
    }

    Map<String, Object> keys() {
        return keys;
    }

    private Spouse with(String key, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(keys);
        changed.put(key, value);
        return new Spouse(changed);
    }

    /** What a spouse gets if the member dies during the deferral. */
    public enum DeathInDeferral {
        /** A pension from the end of the deferral. */
        DEFERRED,
        /** A pension from the death. */
        IMMEDIATE,
        /** No pension. */
        NOTHING
    }
}
