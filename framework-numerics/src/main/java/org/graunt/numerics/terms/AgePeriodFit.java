package org.graunt.numerics.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.graunt.api.IndexFit;
import org.graunt.api.PeriodIndex;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.series.Gaps;
import org.jspecify.annotations.Nullable;

/**
 * A fit of the form ln μ = level + Σ response by age × period index + {@linkplain SideTerms side terms}, assembled from
 * estimates. In a year without weight the fitted rates bridge the indices in a straight line. It checks for trends and swings
 * that no projection can bear.
 */
public final class AgePeriodFit implements IndexFit {
    private final Experience experience;
    private final double[][] levels;
    private final List<PeriodIndex> indices;
    private final List<Response> responses;
    private final Link link;
    private final SideTerms side;
    private final Object estimates;
    private final Findings findings;
    private final Surface fitted;

    private AgePeriodFit(Builder parts, SideTerms side, Object estimates) {
        this.experience = parts.experience;
        this.levels = Arrays.stream(parts.levels).map(double[]::clone).toArray(double[][]::new);
        this.indices = List.copyOf(parts.indices);
        this.responses = List.copyOf(parts.responses);
        this.link = parts.link;
        this.side = side;
        this.estimates = estimates;
        double[] logs = logRates(experience.grid(), parts.filled.toArray(double[][]::new));
        IndexChecks.check(
                experience,
                Surface.wrap(experience.grid(), logs.clone()),
                logRatesAtDrift(parts.filled),
                parts.findings);
        this.findings = parts.findings.build();
        side.addFitted(logs, experience.grid());
        this.fitted = toRates(experience.grid(), logs);
    }

    /** Starts a fit of this data. What it reports is added to {@code findings}, which the fit then holds. */
    public static Builder builder(Experience experience, Findings.Builder findings) {
        return new Builder(experience, findings);
    }

    /**
     * What the model gave to {@link Builder#build}, for a refit to start from.
     *
     * @throws ClassCastException if that is of another type, as when another model made the fit
     */
    public <T> T estimates(Class<T> type) {
        return type.cast(estimates);
    }

    @Override
    public Experience experience() {
        return experience;
    }

    @Override
    public Surface fitted() {
        return fitted;
    }

    @Override
    public Findings findings() {
        return findings;
    }

    @Override
    public List<PeriodIndex> indices() {
        return indices;
    }

    @Override
    public Surface rates(double[][] future) {
        return rates(future, side, null);
    }

    @Override
    public Surface rates(double[][] future, Randomness random) {
        return rates(future, side, random);
    }

    /** Future rates under other side terms: their central course, or with {@code random} a drawn one. */
    public Surface rates(double[][] future, SideTerms terms, @Nullable Randomness random) {
        Grid grid = experience.grid().following(future[0].length);
        double[] logs = logRates(grid, future);
        terms.addFuture(logs, grid, random);
        return toRates(grid, logs);
    }

    private Surface logRatesAtDrift(List<double[]> past) {
        Grid grid = experience.grid().following(IndexChecks.YEARS);
        int last = experience.grid().yearCount() - 1;
        double[] logs = logRates(
                grid,
                past.stream()
                        .map(k -> Vectors.of(grid.yearCount(), h -> k[last] + (h + 1) * (k[last] - k[0]) / last))
                        .toArray(double[][]::new));
        side.addFuture(logs, grid, null);
        return Surface.wrap(grid, logs);
    }

    private double[] logRates(Grid grid, double[][] values) {
        double[] logs = new double[grid.size()];
        int ages = grid.ageCount();
        int years = grid.yearCount();
        for (int row = 0; row < levels.length * years; row++) {
            System.arraycopy(levels[row / years], 0, logs, row * ages, ages);
        }
        for (Response response : responses) {
            new AgePeriodTerm(response.byAge, values[response.index]).addTo(logs, grid, response.cause);
        }
        return logs;
    }

    private Surface toRates(Grid grid, double[] logs) {
        return Surface.wrap(grid, link.rates(logs));
    }

    private record Response(int cause, int index, double[] byAge) {}

    /** Collects the terms, and reports levels and indices as parameters. Causes are positions in the grid. Not thread-safe. */
    public static final class Builder {
        private final Experience experience;
        private final Grid grid;
        private final Findings.Builder findings;
        private final double[][] levels;
        private final List<PeriodIndex> indices = new ArrayList<>();
        private final List<double[]> filled = new ArrayList<>();
        private final List<Response> responses = new ArrayList<>();
        private Link link = Link.LOG;

        private Builder(Experience experience, Findings.Builder findings) {
            this.experience = experience;
            this.grid = experience.grid();
            this.findings = findings;
            this.levels = new double[grid.causeCount()][grid.ageCount()];
        }

        /** Says what the terms add up to, if not the log rate. */
        public Builder link(Link chosen) {
            link = chosen;
            return this;
        }

        /** Sets a cause's α, which is NaN at an age that has none. */
        public Builder level(int cause, double[] alpha) {
            if (alpha.length != grid.ageCount()) {
                throw new IllegalArgumentException(alpha.length + " levels for " + grid.ageCount() + " ages");
            }
            Arrays.setAll(levels[cause], age -> Double.isNaN(alpha[age]) ? 0 : alpha[age]);
            ParameterRows.byAge(findings, "alpha", grid.causes().get(cause), grid, alpha);
            return this;
        }

        /** Adds an index that drives one cause. */
        public Builder term(String name, int cause, AgePeriodTerm term) {
            term.requireShape(grid);
            responses.add(new Response(cause, indices.size(), term.beta().clone()));
            index(name, grid.causes().get(cause), term.kappa());
            return this;
        }

        /** Lets the index last added by {@link #term} drive another cause too, with the same response by age. */
        public Builder alsoDriving(int cause) {
            Response last = responses.get(responses.size() - 1);
            responses.add(new Response(cause, last.index, last.byAge));
            return this;
        }

        /** Adds an index that drives each cause c in the measure φ_c. */
        public Builder sharedTerm(String name, IntToDoubleFunction phi, AgePeriodTerm term) {
            term.requireShape(grid);
            for (int cause = 0; cause < levels.length; cause++) {
                double measure = phi.applyAsDouble(cause);
                responses.add(new Response(
                        cause,
                        indices.size(),
                        Arrays.stream(term.beta()).map(b -> measure * b).toArray()));
            }
            index(name, null, term.kappa());
            return this;
        }

        private void index(String name, @Nullable String cause, double[] kappa) {
            indices.add(PeriodIndex.copyOf(Label.of(name).withCause(cause), grid.years(), kappa));
            filled.add(Gaps.followingDrift(kappa));
            ParameterRows.byYear(findings, name, cause, grid.years().first(), kappa);
        }

        /**
         * The fit.
         *
         * @param estimates whatever the model needs to start a refit; see {@link AgePeriodFit#estimates}
         */
        public AgePeriodFit build(SideTerms side, Object estimates) {
            return new AgePeriodFit(this, side, estimates);
        }
    }
}
