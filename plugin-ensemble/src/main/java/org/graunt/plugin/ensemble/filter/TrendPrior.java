package org.graunt.plugin.ensemble.filter;

/**
 * What a local trend takes for granted before it sees any data; the letters are those of {@link TrendDynamics}.
 *
 * @param damping φ
 * @param cohortDeviation the standard deviation of cohort effects
 * @param longTermRate r below the age at which it tapers
 * @param persistence ψ
 * @param driftDeviation how far drifts may lie from the long-term rate
 * @param driftStep the standard deviation of the drift's yearly innovation
 * @param candidates the volatilities of the other parts
 */
public record TrendPrior(
        double damping,
        double cohortDeviation,
        double longTermRate,
        double persistence,
        double driftDeviation,
        double driftStep,
        VolatilityCandidates candidates) {
    /** The default of φ: a trend halves in about four years. */
    public static final double DAMPING = 0.85;
    /** The default standard deviation of cohort effects. */
    public static final double COHORT_DEVIATION = 0.1;
    /** The default yearly improvement to which all causes tend. */
    public static final double LONG_TERM_RATE = 0.015;

    /** A drift is half-way to the long-term rate after 34 years. */
    private static final double PERSISTENCE = 0.98;

    private static final double DRIFT_STEP = 0.0015;
    private static final double DRIFT_OF_A_CAUSE = 0.02;

    /** All causes together start nearer to the long-term rate than one does, and about as near as they stay. */
    private static final double DRIFT_OF_THE_TOTAL = 0.01;

    private static final double DRIFT_STEP_OF_THE_TOTAL = 0.002;

    /**
     * The total's counts are large enough to show age groups that go their own way, as an open band does when its make-up
     * changes. Without candidates for that, it would take all ages to be erratic.
     */
    private static final double[] APART = {1, 6, 36};

    /** A member's ratio to its pool moves by this share of what the pool does. */
    private static final double RELATIVE_SIZE = 0.5;
    /** Its drift halves in eight years. */
    private static final double RELATIVE_PERSISTENCE = 0.92;

    /** For one cause among several. */
    public static TrendPrior ofCause(double damping, double cohortDeviation, VolatilityCandidates candidates) {
        return new TrendPrior(
                damping, cohortDeviation, LONG_TERM_RATE, PERSISTENCE, DRIFT_OF_A_CAUSE, DRIFT_STEP, candidates);
    }

    /** For all causes together, where this is the prior of one. */
    public TrendPrior ofTotal() {
        return new TrendPrior(
                damping,
                cohortDeviation,
                longTermRate,
                persistence,
                DRIFT_OF_THE_TOTAL,
                DRIFT_STEP_OF_THE_TOTAL,
                candidates.apart(APART));
    }

    /** For a member's ratio to its pool, where this is the pool's prior. The ratio moves less, and comes to rest. */
    public TrendPrior relative() {
        return new TrendPrior(
                damping,
                RELATIVE_SIZE * cohortDeviation,
                0,
                RELATIVE_PERSISTENCE,
                RELATIVE_SIZE * driftDeviation,
                driftStep,
                candidates.scaled(RELATIVE_SIZE));
    }
}
