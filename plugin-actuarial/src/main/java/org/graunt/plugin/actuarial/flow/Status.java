package org.graunt.plugin.actuarial.flow;

/**
 * The condition on which something is paid: that one person is alive, or that two are. Given the path, two lives are
 * independent.
 *
 * @param first a track of the {@link Cohorts}
 * @param second another, or {@link #ALONE}
 * @param cover the number in the {@link Cohorts} of the causes that a death benefit is paid for
 */
record Status(int first, int second, int cover) {
    static final int ALONE = -1;
    static final int ALL_CAUSES = 0;

    static Status of(int track) {
        return new Status(track, ALONE, ALL_CAUSES);
    }

    static Status ofBoth(int first, int second) {
        return new Status(first, second, ALL_CAUSES);
    }

    boolean isCouple() {
        return second != ALONE;
    }

    @Override
    public int hashCode() {
        return Hashes.of(Hashes.of(first, second), cover);
    }
}
