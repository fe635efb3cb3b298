package org.graunt.core.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.rates.PoissonLikelihood;

/**
 * Redraws deaths with the fit's own deviance residuals in place of Poisson noise (Koissi, Shapiro and Högnäs 2006). Each
 * cause of each member draws from its own. They are centred, and widened by √(n/(n − p)) for the p parameters that were
 * fitted to n cells. They are laid around the observed deaths, as Poisson draws are, so a refit sees the noise twice.
 *
 * <p>Residuals that vary less than Poisson noise, as those of ungrouped or very few deaths do, hide some of it. Such a cause
 * gets Poisson draws.
 */
final class ResampledResiduals {
    /** With more parameters than this for each cell, the residuals say little about the noise. */
    private static final double MOST_PARAMETERS = 0.8;

    private final List<Experience> members;

    /** By member and cause; none for a cause that gets Poisson draws. */
    private final double[][][] residuals;

    ResampledResiduals(Forecast forecast, List<Experience> members) {
        this.members = members;
        List<Surface> fitted = forecast.crudeWhereFitted();
        residuals = new double[members.size()][][];
        Arrays.setAll(residuals, m -> byCause(members.get(m), fitted.get(m)));
        int cells = Arrays.stream(residuals)
                .flatMap(Arrays::stream)
                .mapToInt(own -> own.length)
                .sum();
        double parameters = forecast.parameterCount();
        if (parameters > MOST_PARAMETERS * cells) {
            throw new InputException("simulation.resample: the model has " + Math.round(parameters) + " parameters for "
                    + cells + " cells, so its residuals do not show the noise; use 'resample: poisson'");
        }
        double widening = Math.sqrt(cells / (cells - parameters));
        for (double[][] ofMember : residuals) {
            Arrays.setAll(ofMember, cause -> toDraw(ofMember[cause], widening));
        }
    }

    private static double[] toDraw(double[] found, double widening) {
        double mean = Arrays.stream(found).average().orElse(0);
        double[] widened = Vectors.of(found.length, i -> widening * (found[i] - mean));
        return Vectors.dot(widened, widened) > widened.length ? widened : new double[0];
    }

    private static double[][] byCause(Experience data, Surface fitted) {
        int size = data.grid().ageCount() * data.grid().yearCount();
        return IntStream.range(0, data.grid().causeCount())
                .mapToObj(cause -> IntStream.range(cause * size, (cause + 1) * size)
                        .filter(i -> fitted.get(i) * data.exposure().get(i) > 0)
                        .mapToDouble(i -> PoissonLikelihood.residual(
                                data.deaths().get(i),
                                fitted.get(i) * data.exposure().get(i)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A member's exposure, with deaths drawn around the observed ones. */
    Experience redraw(int member, RandomGenerator random) {
        Experience data = members.get(member);
        Surface deaths = Surface.of(data.grid(), (c, a, y) -> {
            double[] own = residuals[member][c];
            double observed = data.deaths().get(c, a, y);
            return own.length == 0
                    ? PoissonDraws.next(observed, random)
                    : PoissonLikelihood.deathsWithResidual(own[random.nextInt(own.length)], observed);
        });
        return Experience.of(data.population(), deaths, data.exposure());
    }
}
