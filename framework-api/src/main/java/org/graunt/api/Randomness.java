package org.graunt.api;

import java.util.random.RandomGenerator;

/**
 * An immutable place in a tree of random streams that grows from the seed by population, stage and path. What it draws
 * depends on that place alone, and so not on threads or on the order of work.
 */
public interface Randomness {
    /** An independent branch for a named purpose. */
    Randomness branch(String name);

    /** An independent branch for a numbered item. */
    Randomness branch(long index);

    /**
     * The same place in a tree that all populations of a run share, pooled or not. An event that is to strike them all
     * in the same year of a path draws from here. A tree that belongs to no population is its own shared one.
     */
    default Randomness shared() {
        return this;
    }

    /** A new generator at the start of this place's stream, for one thread. */
    RandomGenerator generator();
}
