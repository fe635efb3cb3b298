package org.graunt.plugin.actuarial;

import java.util.List;
import java.util.Map;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.pool.PooledValuator;

/** A pool of women and men, whose rates are 0.7 times and once the {@link Fixtures#RATES}. */
public final class Couples {
    public static final Population FEMALE = new Population(Map.of("sex", "female"));
    public static final Population MALE = new Population(Map.of("sex", "male"));
    public static final Population BOTH = Population.ALL;
    public static final List<Surface> POOL =
            List.of(Fixtures.RATES.map((cause, age, year, rate) -> 0.7 * rate), Fixtures.RATES);

    private Couples() {}

    public static PooledValuation prepared(String keys, Population population) {
        PoolScope scope = new PoolScope(new Scope(population, Fixtures.RATES.grid(), 2020), List.of(FEMALE, MALE));
        PooledValuator valuator = PooledValuator.of(Fixtures.valuator(keys));
        valuator.needs(scope);
        return valuator.prepare(scope, POOL, Fixtures.INDEPENDENT);
    }

    /** The first figure for the men, on the central path. */
    public static double value(String keys) {
        return prepared(keys, MALE).value(PoolRates.central(POOL, POOL)).figures()[0];
    }

    /** The chance that one of this age in 2020 dies in each of the next 400 years. */
    public static double[] deaths(Population sex, int age) {
        Surface rates = POOL.get(sex.equals(MALE) ? 1 : 0);
        double[] deaths = new double[400];
        double alive = 1;
        for (int k = 0; k < deaths.length; k++) {
            deaths[k] = alive * (1 - Math.exp(-rates.total(Math.min(age + k, 100) - 50, Math.min(5 + k, 65))));
            alive -= deaths[k];
        }
        return deaths;
    }
}
