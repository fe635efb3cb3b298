package org.graunt.plugin.extrapolation.closure.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.rates.PoissonLikelihood;

/**
 * One year's deaths by cause and exposure at the fitted ages. Where the data has no weight, as in projected and excluded
 * years, the exposure is the last observed at that age.
 */
public final class Sample {
    /** The person-years at each age when there is no data at all, as under a model with given coefficients. */
    public static final int NOTIONAL_EXPOSURE = 1_000_000;

    private final List<AgeBand> bands = new ArrayList<>();
    private final List<double[]> deaths = new ArrayList<>();
    private final List<Double> exposures = new ArrayList<>();
    private final boolean notional;
    private int observedCells;

    /** The deaths that the model expects in the year at a position in {@code central}. */
    public static Sample modelled(Surface central, Experience experience, Span bands, int year) {
        return new Sample(central, experience, bands, year, false);
    }

    /** The deaths observed in that year, and the model's in cells without weight. */
    public static Sample observed(Surface central, Experience experience, Span bands, int year) {
        return new Sample(central, experience, bands, year, true);
    }

    /** An age that was never exposed is left out. */
    private Sample(Surface central, Experience experience, Span fitBands, int year, boolean fromData) {
        Grid data = experience.grid();
        int dataYear = central.grid().years().first() + year - data.years().first();
        notional = IntStream.range(0, data.size())
                .allMatch(i -> experience.exposure().get(i) == 0);
        for (int age = fitBands.first(); age <= fitBands.last(); age++) {
            double exposure = notional
                    ? (double) NOTIONAL_EXPOSURE * data.ages().get(age).width()
                    : lastExposure(experience, age, dataYear);
            if (exposure > 0) {
                double[] byCause = new double[data.causeCount()];
                for (int cause = 0; cause < byCause.length; cause++) {
                    boolean observed =
                            fromData && dataYear < data.yearCount() && experience.isObserved(cause, age, dataYear);
                    observedCells += observed ? 1 : 0;
                    byCause[cause] = exposure
                            * (observed ? experience.rate(cause, age, dataYear) : central.get(cause, age, year));
                }
                bands.add(data.ages().get(age));
                deaths.add(byCause);
                exposures.add(exposure);
            }
        }
    }

    /** The exposure in this year, or else in the latest earlier one that has any, or else in the first that has. */
    private static double lastExposure(Experience experience, int age, int year) {
        double found = 0;
        for (int y = 0; y < experience.grid().yearCount() && (y <= year || found == 0); y++) {
            for (int cause = 0; cause < experience.grid().causeCount(); cause++) {
                if (experience.isObserved(cause, age, y)) {
                    found = experience.exposure().get(cause, age, y);
                }
            }
        }
        return found;
    }

    /** The number of age bands. */
    public int size() {
        return bands.size();
    }

    public int causeCount() {
        return deaths.get(0).length;
    }

    /** Whether {@link #NOTIONAL_EXPOSURE} stands for data. */
    public boolean isNotional() {
        return notional;
    }

    public Source source() {
        if (observedCells == 0) {
            return Source.MODEL;
        }
        return observedCells == size() * causeCount() ? Source.DATA : Source.BOTH;
    }

    AgeBand band(int row) {
        return bands.get(row);
    }

    /** The middle of the youngest band. */
    double youngest() {
        return band(0).middle();
    }

    /** The middle of the oldest band. */
    double oldest() {
        return band(size() - 1).middle();
    }

    double deaths(int row, int cause) {
        return deaths.get(row)[cause];
    }

    public double deaths(int row) {
        double sum = 0;
        for (double count : deaths.get(row)) {
            sum += count;
        }
        return sum;
    }

    public double deathsFrom(int cause) {
        return deaths.stream().mapToDouble(row -> row[cause]).sum();
    }

    public double totalDeaths() {
        return IntStream.range(0, size()).mapToDouble(this::deaths).sum();
    }

    public double totalExposure() {
        return exposures.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** All causes' deaths over exposure. */
    public double rate(int row) {
        return deaths(row) / exposures.get(row);
    }

    public double expected(Curve curve, int row) {
        return exposures.get(row) * curve.rate(band(row));
    }

    /** The Poisson deviance of all-cause deaths; infinite if the curve is not positive at every fitted age. */
    public double deviance(Curve curve) {
        double sum = 0;
        for (int row = 0; row < size(); row++) {
            double expected = expected(curve, row);
            sum += expected > 0 ? PoissonLikelihood.deviance(deaths(row), expected) : Double.POSITIVE_INFINITY;
        }
        return Math.max(0, sum);
    }

    /** The Poisson log-likelihood of all-cause deaths. */
    public double logLikelihood(Curve curve) {
        return IntStream.range(0, size())
                .mapToDouble(row -> PoissonLikelihood.logLikelihood(deaths(row), expected(curve, row)))
                .sum();
    }

    /** Σ d ln s over the deaths d of each cause at each age: the multinomial log-likelihood without its constant. */
    public double logLikelihood(Shares shares) {
        double sum = 0;
        for (int row = 0; row < size(); row++) {
            double[] share = shares.at(band(row).middle());
            for (int cause = 0; cause < share.length; cause++) {
                sum += deaths(row, cause) > 0 ? deaths(row, cause) * Math.log(share[cause]) : 0;
            }
        }
        return sum;
    }

    /** Where the deaths come from. */
    public enum Source {
        DATA,
        MODEL,
        BOTH
    }
}
