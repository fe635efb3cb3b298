package org.graunt.plugin.statespace.particle;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.Randomness;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.result.Chart;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Table;
import org.graunt.numerics.kernel.MatrixKernel;
import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.statespace.em.Estimation;
import org.graunt.plugin.statespace.em.MStep;
import org.graunt.plugin.statespace.em.Shrinkage;
import org.graunt.plugin.statespace.state.Observations;
import org.graunt.plugin.statespace.state.Parameters;
import org.graunt.plugin.statespace.state.Posterior;
import org.graunt.plugin.statespace.state.StateSpaceOptions;
import org.jspecify.annotations.Nullable;

/**
 * EM with the particle filter and smoother as its E-step, from the Laplace estimate. After a few full steps the k-th
 * further one goes only 1/k of the way, which averages out the Monte Carlo error.
 */
public final class ParticleEm {
    private static final int FULL_STEPS = 4;
    private static final int MOST_ITERATIONS = 30;

    /** About as many as a fit takes; only the choice of kernel rests on it. */
    private static final int USUAL_ITERATIONS = 9;

    /** EM has converged when two steps running are each worth less log-likelihood than this, for each state. */
    private static final double LAST_CHANGE = 1e-3;

    /** A filter has collapsed if in some year its particles are worth fewer than this. */
    private static final double FEWEST_EFFECTIVE = 10;

    /** With particles worth fewer than this, Monte Carlo error is over a tenth of the states' standard errors. */
    private static final double AMPLE_EFFECTIVE = 100;

    private final Observations data;
    private final StateSpaceOptions options;
    private final Span years;
    private final Findings.Builder findings;
    private @Nullable MatrixKernel kernel;

    public ParticleEm(Observations data, StateSpaceOptions options, Span years, Findings.Builder findings) {
        this.data = data;
        this.options = options;
        this.years = years;
        this.findings = findings;
    }

    /** If the filter collapses, the result is the Laplace estimate, marked as not converged. */
    public Estimation run(Estimation laplace, Randomness random) {
        Parameters current = laplace.parameters();
        int quietSteps = 0;
        for (int iteration = 0; ; iteration++) {
            List<ParticleCloud> clouds = new ParticleFilter(data, current, options.chosenProposal())
                    .run(options.particleCount(), random.branch(iteration).generator());
            double[] sizes =
                    clouds.stream().mapToDouble(ParticleCloud::effectiveSize).toArray();
            if (StatUtils.min(sizes) < FEWEST_EFFECTIVE) {
                report(sizes);
                return new Estimation(laplace.parameters(), laplace.posterior(), iteration, false);
            }
            Posterior posterior = new ParticleSmoother(clouds, current.dynamics(), kernel());
            if (quietSteps == 2 || iteration == MOST_ITERATIONS) {
                report(sizes);
                return new Estimation(current, posterior, iteration, quietSteps == 2 && laplace.converged());
            }
            Parameters best = MStep.maximise(data, current, posterior, new Shrinkage(options.shrinkage()));
            Parameters next = partWay(current, best, 1.0 / Math.max(1, iteration + 2 - FULL_STEPS));
            boolean quiet = iteration >= FULL_STEPS && change(current, next) < LAST_CHANGE * data.states;
            quietSteps = quiet ? quietSteps + 1 : 0;
            current = next.normalised(data);
        }
    }

    /** Asked for only once a filter has held, so that a collapse starts no native library. */
    private MatrixKernel kernel() {
        if (kernel == null) {
            kernel = MatrixKernel.forWork(
                    USUAL_ITERATIONS * ParticleSmoother.work(options.particleCount(), data.states, data.years),
                    findings);
        }
        return kernel;
    }

    private static Parameters partWay(Parameters from, Parameters to, double share) {
        return new Parameters(
                Vectors.sum(1 - share, from.alpha(), share, to.alpha()),
                Vectors.sum(1 - share, from.beta(), share, to.beta()),
                from.dynamics().towards(to.dynamics(), share),
                to.kappa());
    }

    /** The Kullback-Leibler divergence between the two estimates' laws of the shocks and, to second order, the deaths. */
    private double change(Parameters from, Parameters to) {
        double[][] before = Cholesky.factor(from.dynamics().shocks());
        double[][] ratio =
                Cholesky.solveLower(before, Cholesky.factor(to.dynamics().shocks()));
        double trace = Arrays.stream(ratio).mapToDouble(StatUtils::sumSq).sum();
        double twice = (data.years - 1) * (trace - ratio.length - Cholesky.logDeterminant(ratio));
        for (int series = 0; series < data.seriesCount(); series++) {
            for (int t = 0; t < data.years; t++) {
                double step = to.logRate(data, series, t)
                        - from.alpha()[series]
                        - from.beta()[series] * to.kappa()[t][data.stateOf[series]];
                twice += data.deaths[series][t] * step * step;
            }
        }
        return twice / 2;
    }

    private void report(double[] sizes) {
        if (StatUtils.min(sizes) < AMPLE_EFFECTIVE) {
            warnOfFewParticles(sizes);
        }
        findings.statistic("effective-sample-size", Grid.TOTAL, StatUtils.min(sizes));
        findings.table(new Table(
                "effective-sample-size",
                "What the filter's " + options.particleCount() + " particles are worth",
                List.of("year", "size"),
                IntStream.range(0, sizes.length)
                        .mapToObj(t -> List.<Object>of(years.first() + t, sizes[t]))
                        .toList(),
                new Chart(Chart.Kind.LINE, "year", "size", null, null)));
    }

    private void warnOfFewParticles(double[] sizes) {
        double least = StatUtils.min(sizes);
        int year = years.first() + Arrays.stream(sizes).boxed().toList().indexOf(least);
        findings.warning(String.format(
                Locale.ROOT,
                "in %d the filter's %d particles were worth %.1f, so %s; use %s",
                year,
                options.particleCount(),
                least,
                least < FEWEST_EFFECTIVE
                        ? "it has collapsed, and the estimates are those of method: laplace"
                        : "the estimates carry notable Monte Carlo error",
                options.chosenProposal() == StateSpaceOptions.Proposal.BOOTSTRAP
                        ? "proposal: guided"
                        : "more particles"));
    }
}
