package org.graunt.core.job;

import java.util.random.RandomGenerator;
import org.graunt.api.Randomness;
import org.graunt.numerics.random.Streams;

/** A place among one population's random streams, beside the same place among those that all populations share. */
record PopulationStreams(Randomness own, Randomness shared) implements Randomness {
    /** The root. No name leads to a numbered branch, so the shared streams are no population's own. */
    static Randomness of(long seed, String population) {
        Randomness root = Streams.seeded(seed);
        return new PopulationStreams(root.branch(population), root.branch(0));
    }

    @Override
    public Randomness branch(String name) {
        return new PopulationStreams(own.branch(name), shared.branch(name));
    }

    @Override
    public Randomness branch(long index) {
        return new PopulationStreams(own.branch(index), shared.branch(index));
    }

    @Override
    public RandomGenerator generator() {
        return own.generator();
    }
}
