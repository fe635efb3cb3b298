package org.graunt.plugin.actuarial;

import java.util.LinkedHashMap;
import java.util.Map;

/** The option {@code expenses} of a contract or a book. Each method returns a copy with one option set. */
public final class Costs {
    private final Map<String, Object> keys;

    private Costs(Map<String, Object> keys) {
        this.keys = keys;
    }

    /** The cost of one policy at the start of each year in force, which may be 0. */
    public static Costs perPolicy(double cost) {
        return new Costs(Map.of("per-policy", cost));
    }

    /** Sets the yearly growth of that cost. */
    public Costs inflation(double growth) {
        return with("inflation", growth);
    }

    /** Sets the cost of one policy once, at the valuation. */
    public Costs initial(double cost) {
        return with("initial", cost);
    }

    /** Sets the share of each premium that goes in costs. */
    public Costs ofPremiums(double share) {
        return with("of-premiums", share);
    }

    /** Sets the cost of paying a benefit, as a share of it. */
    public Costs ofBenefits(double share) {
        return with("of-benefits", share);
    }

    Map<String, Object> keys() {
        return keys;
    }

    private Costs with(String key, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(keys);
        changed.put(key, value);
        return new Costs(changed);
    }
}
