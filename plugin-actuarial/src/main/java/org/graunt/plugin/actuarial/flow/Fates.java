package org.graunt.plugin.actuarial.flow;

import java.util.random.RandomGenerator;

/** The uniform numbers that decide what happens to each life of a book on one path. */
public final class Fates {
    private static final int DRAWS = Draw.values().length;

    private final double[] numbers;

    enum Draw {
        DEATH,
        CAUSE,
        LAPSE,
        MARRIAGE,
        SPOUSE_DEATH
    }

    /** The drawn lives from {@code first} to before {@code end}, which stand for {@code count} policyholders. */
    public record Range(int first, int end, double count) {
        /** No more lives are drawn for one row. */
        private static final int MOST = 1000;

        /** The next lives after {@code first}, for so many policyholders. */
        public static Range from(int first, double count) {
            return new Range(first, first + (int) Math.max(1, Math.min(MOST, count)), count);
        }
    }

    public Fates(int lives) {
        numbers = new double[DRAWS * lives];
    }

    /** Draws the numbers of the lives from {@code first} to before {@code end}. */
    public void draw(int first, int end, RandomGenerator random) {
        for (int at = DRAWS * first; at < DRAWS * end; at++) {
            numbers[at] = random.nextDouble();
        }
    }

    @SuppressWarnings("EnumOrdinal") // A position within one path, never stored.
    double get(int life, Draw draw) {
        return numbers[DRAWS * life + draw.ordinal()];
    }
}
