package org.graunt.plugin.actuarial.flow;

/**
 * Hash codes for the keys of a large book. A record's own is a sum with weights of 31, in which ages, durations and
 * terms cancel each other so often that reading and valuing take several times as long.
 */
public final class Hashes {
    private Hashes() {}

    /** One hash from two. */
    public static int of(int first, int second) {
        long mixed = ((long) first << 32 ^ (second & 0xFFFFFFFFL)) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ mixed >>> 32) * 0x9E3779B97F4A7C15L;
        return (int) (mixed >>> 32);
    }
}
