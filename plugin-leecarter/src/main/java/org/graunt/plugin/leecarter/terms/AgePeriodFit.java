package org.graunt.plugin.leecarter.terms;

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
import org.graunt.numerics.bilinear.Bilinear;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.series.Gaps;
import org.jspecify.annotations.Nullable;

/** What every fit of the family comes to: ln μ = level + Σ response by age × period index + side terms. */
public final class AgePeriodFit implements IndexFit {
    private final Experience experience;
    private final double[][] levels;
    private final List<PeriodIndex> indices;
    private final List<Response> responses;
    private final SideTerms side;
    private final Start start;
    private final Findings findings;
    private final Surface fitted;

    private AgePeriodFit(Builder parts, SideTerms side, Start start) {
        this.experience = parts.experience;
        this.levels = parts.levels;
        this.indices = List.copyOf(parts.indices);
        this.responses = List.copyOf(parts.responses);

        this.side = side;
        this.start = start;
        double[] logs = logRates(experience.grid(), parts.filled.toArray(double[][]::new));
        TrendWarnings.warn(
                Surface.wrap(experience.grid(), logs.clone()), logRatesAtDrift(parts.filled), parts.findings);
        this.findings = parts.findings.build();
        side.addFitted(logs, experience.grid());
        this.fitted = exponentiate(experience.grid(), logs);
    }

    public Start start() {
        return start;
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

    /** Future rates under other side terms. */
    public Surface rates(double[][] future, SideTerms terms, @Nullable Randomness random) {
        Grid grid = experience.grid().following(future[0].length);
        double[] logs = logRates(grid, future);
        terms.addFuture(logs, grid, random);
        return exponentiate(grid, logs);
    }

    private Surface logRatesAtDrift(List<double[]> past) {
        Grid grid = experience.grid().following(TrendWarnings.YEARS);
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
            addProduct(logs, grid.index(response.cause, 0, 0), response.byAge, values[response.index]);
        }
        return logs;
    }

    /** Adds byAge × byYear to the cells of the cause that starts at {@code first}. */
    public static void addProduct(double[] logs, int first, double[] byAge, double[] byYear) {
        int row = first;
        for (double value : byYear) {
            for (int age = 0; age < byAge.length; age++) {
                logs[row + age] += byAge[age] * value;
            }
            row += byAge.length;
        }
    }

    private static Surface exponentiate(Grid grid, double[] logs) {
        for (int cell = 0; cell < logs.length; cell++) {
            logs[cell] = TableExp.exp(logs[cell]);
        }
        return Surface.wrap(grid, logs);
    }

    /** The estimates in the form from which a refit starts. */
    public record Start(List<Bilinear> bilinear, List<double[]> vectors) {}

    private record Response(int cause, int index, double[] byAge) {}

    /** Collects the terms, and reports levels and indices as parameters. */
    public static final class Builder {
        private final Experience experience;
        private final Grid grid;
        private final Findings.Builder findings;
        private final double[][] levels;
        private final List<PeriodIndex> indices = new ArrayList<>();
        private final List<double[]> filled = new ArrayList<>();
        private final List<Response> responses = new ArrayList<>();

        public Builder(Experience experience, Findings.Builder findings) {
            this.experience = experience;
            this.grid = experience.grid();
            this.findings = findings;
            this.levels = new double[grid.causeCount()][grid.ageCount()];
        }

        /** Sets a cause's α, which is NaN at an age that has none. */
        public void level(int cause, double[] alpha) {
            Arrays.setAll(levels[cause], age -> Double.isNaN(alpha[age]) ? 0 : alpha[age]);
            ParameterRows.byAge(findings, "alpha", grid.causes().get(cause), grid, alpha);
        }

        /** Adds an index that drives one cause. */
        public void term(String name, int cause, AgePeriodTerm term) {
            responses.add(new Response(cause, indices.size(), term.beta()));
            index(name, grid.causes().get(cause), term.kappa());
        }

        /** Adds an index that drives each cause c in the measure φ_c. */
        public void sharedTerm(String name, IntToDoubleFunction phi, AgePeriodTerm term) {
            for (int cause = 0; cause < levels.length; cause++) {
                double measure = phi.applyAsDouble(cause);
                responses.add(new Response(
                        cause,
                        indices.size(),
                        Arrays.stream(term.beta()).map(b -> measure * b).toArray()));
            }
            index(name, null, term.kappa());
        }

        private void index(String name, @Nullable String cause, double[] kappa) {
            indices.add(PeriodIndex.copyOf(Label.of(name).withCause(cause), grid.years(), kappa));
            filled.add(Gaps.followingDrift(kappa));
            ParameterRows.byYear(findings, name, cause, grid.years().first(), kappa);
        }

        public AgePeriodFit build(SideTerms side, Start start) {
            return new AgePeriodFit(this, side, start);
        }
    }
}
