package org.graunt.api.pool;

/** How far chance reaches on a random path. */
public enum View {
    /** Every projected year is random. */
    RUN_OFF,
    /** The first projected year is random; later years are the central projection of a fit that has seen it. */
    ONE_YEAR
}
