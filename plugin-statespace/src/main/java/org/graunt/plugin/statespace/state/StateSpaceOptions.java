package org.graunt.plugin.statespace.state;

import java.util.Objects;
import org.graunt.api.GroupedFit;
import org.graunt.api.Model;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Option;
import org.jspecify.annotations.Nullable;

/** The options of the model {@code state-space}. */
public record StateSpaceOptions(
        @Option(
                value =
                        "The E-step: a Kalman smoother on the Gaussian approximation at the mode, or a particle filter and smoother.",
                orElse = "laplace")
        Method method,

        @Option(
                "How particles are drawn: guided by the Gaussian approximation, or blindly from the transition, which collapses on large populations. Left out: guided.")
        @Nullable
        Proposal proposal,

        @Option(
                value = "The number of particles; the time grows with its square. Left out: 1000.",
                min = 50,
                max = 20_000)
        @Nullable
        Integer particles,

        @Option(
                value =
                        "Draws both correlation matrices towards zero, as if so many more years had shown no correlation. 0 is plain maximum likelihood, whose matrices are often singular.",
                orElse = "3",
                min = 0,
                max = 1e6)
        double shrinkage,

        @Option(
                "A model that groups the series, such as k-lee-carter. Each group gets a state. Left out: each cause does.")
        @Nullable
        Model groups,

        @Option(
                value = "The most EM iterations of the Laplace method, which also starts the particle method.",
                orElse = "500",
                min = 1,
                max = 100_000)
        int maxIterations) {

    private static final int USUAL_PARTICLES = 1000;

    public StateSpaceOptions {
        Problems problems = new Problems();
        if (method != Method.PARTICLE && (proposal != null || particles != null)) {
            problems.add("proposal and particles serve only the particle method; add method: particle, or drop them");
        }
        if (groups != null && !GroupedFit.class.isAssignableFrom(groups.fitType())) {
            problems.add(
                    "groups names a model that does not group the series; name one that does, such as k-lee-carter");
        }
        problems.throwIfAny();
    }

    public int particleCount() {
        return Objects.requireNonNullElse(particles, USUAL_PARTICLES);
    }

    public Proposal chosenProposal() {
        return Objects.requireNonNullElse(proposal, Proposal.GUIDED);
    }

    /** The two E-steps. */
    public enum Method {
        LAPLACE,
        PARTICLE
    }

    /** The two laws from which particles are drawn. */
    public enum Proposal {
        GUIDED,
        BOOTSTRAP
    }
}
