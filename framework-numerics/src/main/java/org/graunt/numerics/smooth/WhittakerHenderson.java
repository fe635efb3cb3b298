package org.graunt.numerics.smooth;

import java.util.Arrays;
import java.util.function.Function;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.linear.Vectors;

/**
 * Graduates one cause's deaths by penalised Poisson likelihood: the log rates minimise the deviance plus, for each
 * penalty, λ times a sum of squared differences. A λ is given, or chosen by restricted maximum likelihood (REML).
 *
 * <pre>{@code
 * Graduation smooth = WhittakerHenderson.byAgeAndYear(2).fit(data.cause(0), 1e4, WhittakerHenderson.BY_REML);
 * }</pre>
 *
 * <p>Between age bands the differences are divided ones, so a λ means the same as on single ages. The band from age 0 and
 * an open band are not tied to their neighbours if they have 50 deaths. Cells without weight get the smoothest rates that
 * the others allow. An instance is immutable.
 */
public final class WhittakerHenderson {
    /** In place of a λ, has it chosen. */
    public static final double BY_REML = Double.NaN;

    private final Function<Experience, SmoothTerms> layout;
    private final int penalties;

    private WhittakerHenderson(Function<Experience, SmoothTerms> layout, int penalties) {
        this.layout = layout;
        this.penalties = penalties;
    }

    /** One curve over age for all years together, with one λ on its differences of this order. */
    public static WhittakerHenderson byAge(int order) {
        requireOrder(order);
        return new WhittakerHenderson(data -> SmoothTerms.byAge(data, order), 1);
    }

    /** A surface, with a λ on the differences of this order along ages, and another on those along years. */
    public static WhittakerHenderson byAgeAndYear(int order) {
        requireOrder(order);
        return new WhittakerHenderson(data -> SmoothTerms.byAgeAndYear(data, order), 2);
    }

    /**
     * The age-period-cohort improvement form on single ages, ln μ = α_x + β_x (t − t̄) + κ_t + γ_(t−x). Its four λ are on the
     * third differences of α, the third of β, the second of κ and the third of γ. κ has no mean or slope, and γ no mean,
     * slope or bend. The coefficients are in that order, γ from the earliest cohort.
     */
    public static WhittakerHenderson improvement() {
        return new WhittakerHenderson(SmoothTerms::improvement, 4);
    }

    private static void requireOrder(int order) {
        if (order < 1) {
            throw new IllegalArgumentException("the order of the differences is " + order + "; it must be at least 1");
        }
    }

    /** Fits the data of one cause, with a λ or {@link #BY_REML} for each penalty. */
    public Graduation fit(Experience data, double... smoothing) {
        if (smoothing.length != penalties || Arrays.stream(smoothing).anyMatch(lambda -> lambda < 0)) {
            throw new IllegalArgumentException(
                    "found the smoothing " + Arrays.toString(smoothing) + "; give " + penalties + ", none negative");
        }
        SmoothTerms terms = terms(data);
        PenalisedPoisson model = new PenalisedPoisson(terms, data);
        return graduation(data, terms, model, new RemlSearch(terms, model, roughLogRates(data), smoothing).run());
    }

    /**
     * Fits other deaths at the same ages, in the same or other years, as smoothly as {@code start} and many times faster.
     * Each λ is scaled by the exposure of the years that both have, and the degrees of freedom are not worked out again.
     */
    public Graduation refit(Experience data, Graduation start) {
        Grid grid = data.grid();
        Surface before = start.data().exposure();
        Span years = before.grid().years();
        double[] guess = new double[grid.size()];
        double now = 0;
        double then = 0;
        for (int i = 0; i < guess.length; i++) {
            int year = grid.years().first() + i / grid.ageCount();
            int nearest = Math.max(years.first(), Math.min(years.last(), year)) - years.first();
            int cell = before.grid().index(0, i % grid.ageCount(), nearest);
            guess[i] = Math.log(start.rates().get(cell));
            if (years.contains(year) && before.get(cell) > 0 && data.exposure().get(i) > 0) {
                now += data.exposure().get(i);
                then += before.get(cell);
            }
        }
        double scale = then > 0 ? now / then : 1;
        double[] smoothing = Vectors.of(penalties, j -> scale * start.smoothing(j));
        SmoothTerms terms = terms(data);
        PenalisedPoisson model = new PenalisedPoisson(terms, data);
        boolean converged = model.fitFrom(guess, smoothing);
        return graduation(data, terms, model, new RemlSearch.Choice(smoothing, start.degreesOfFreedom(), converged));
    }

    private SmoothTerms terms(Experience data) {
        if (data.grid().causeCount() != 1) {
            throw new IllegalArgumentException(
                    "one cause is graduated at a time; found " + data.grid().causes());
        }
        return layout.apply(data);
    }

    /** Each cell's log rate, drawn by one death towards that of its age, and that by a tenth of one towards the whole's. */
    private static double[] roughLogRates(Experience data) {
        int ages = data.grid().ageCount();
        double[] deaths = new double[ages];
        double[] exposure = new double[ages];
        for (int i = 0; i < data.grid().size(); i++) {
            deaths[i % ages] += data.deaths().get(i);
            exposure[i % ages] += data.exposure().get(i);
        }
        double livedPerDeath =
                Arrays.stream(exposure).sum() / (Arrays.stream(deaths).sum() + 0.1);
        return Vectors.of(data.grid().size(), i -> {
            double ofAge = (deaths[i % ages] + 0.1) / (exposure[i % ages] + 0.1 * livedPerDeath);
            return Math.log((data.deaths().get(i) + 1) / (data.exposure().get(i) + 1 / ofAge));
        });
    }

    private static Graduation graduation(
            Experience data, SmoothTerms terms, PenalisedPoisson model, RemlSearch.Choice choice) {
        double[] coefficients = model.coefficients();
        double[] rates = Vectors.of(
                terms.cells().size(),
                i -> Math.max(Double.MIN_NORMAL, Math.exp(terms.cells().get(i).valueAt(coefficients))));
        return new Graduation(data, Surface.wrap(data.grid(), rates), coefficients, choice, model.steps());
    }
}
