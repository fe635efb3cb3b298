package org.graunt.plugin.statespace.em;

import org.graunt.plugin.statespace.kalman.LaplaceApproximation;
import org.graunt.plugin.statespace.kalman.QuadraticLikelihood;
import org.graunt.plugin.statespace.state.Observations;
import org.graunt.plugin.statespace.state.Parameters;

/** EM with the Laplace approximation as its E-step. */
public final class LaplaceEm {
    /** Iterations with the closed-form M-step, which is quick to find the size of the shocks and slow to finish. */
    private static final int PLAIN_ITERATIONS = 10;

    /** EM has converged when no log rate moves by more than this, and the covariances gain less than the next. */
    private static final double LAST_MOVE = 1e-5;

    private static final double LAST_GAIN = 1e-5;

    private LaplaceEm() {}

    public static Estimation run(Observations data, Parameters start, Shrinkage shrinkage, int mostIterations) {
        Parameters current = start;
        int iteration = 0;
        for (; iteration < Math.min(PLAIN_ITERATIONS, mostIterations); iteration++) {
            current = MStep.maximise(data, current, LaplaceApproximation.atMode(data, current), shrinkage)
                    .normalised(data);
        }
        CovarianceSearch search = new CovarianceSearch(current.dynamics(), shrinkage);
        boolean converged = false;
        for (; iteration < mostIterations && !converged; iteration++) {
            CovarianceSearch.Found found = search.maximise(QuadraticLikelihood.at(data, current, current.kappa()));
            Parameters searched = current.with(found.dynamics());
            Parameters next = MStep.lines(data, searched, LaplaceApproximation.atMode(data, searched));
            search.rescale(next.scales(data));
            next = next.normalised(data);
            converged = found.converged() && found.gain() < LAST_GAIN && next.distance(data, current) < LAST_MOVE;
            current = next;
        }
        return new Estimation(current, LaplaceApproximation.atMode(data, current), iteration, converged);
    }
}
