package org.graunt.numerics.apc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.WorstChecks;
import org.graunt.numerics.terms.AgePeriodFit;
import org.graunt.numerics.terms.DataSufficiency;
import org.graunt.numerics.terms.SideTerms;
import org.jspecify.annotations.Nullable;

/**
 * ln μ = α_x + Σ_i β⁽ⁱ⁾_x κ⁽ⁱ⁾_t + γ_{t−x}, fitted to each cause by Poisson likelihood.
 * A model is its list of terms. This one is Plat's (2009):
 *
 * <pre>{@code
 * Model plat = AgePeriodCohortModel.builder("plat")
 *         .ageLevels()
 *         .period("kappa1", AgeLoading.constant())
 *         .period("kappa2", AgeLoading.fixed((age, meanAge) -> meanAge - age))
 *         .period("kappa3", AgeLoading.fixed((age, meanAge) -> Math.max(meanAge - age, 0)))
 *         .cohort(CohortProcess.stationary())
 *         .constrainCohorts(2)
 *         .build();
 * }</pre>
 *
 * <p>Cells without weight are left out of the likelihood. The fit's indices are the κ of each cause, for any index
 * projector to move; it continues the cohort effect itself, and draws it on random paths. A model is immutable.
 */
public final class AgePeriodCohortModel implements Model {
    private final Formula formula;
    private final int clip;

    private AgePeriodCohortModel(Formula formula, int clip) {
        this.formula = formula;
        this.clip = clip;
    }

    /** Starts a model with no terms. Messages call it by this name. */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.POOLS);
    }

    @Override
    public void check(Experience experience) {
        DataCheck.requireSingleAges(formula, clip, experience.grid());
        DataCheck.requireEnough(formula, clip, clipped(experience));
    }

    /** Takes the weight off the oldest and youngest of the cohorts that have any. */
    private Experience clipped(Experience experience) {
        if (clip == 0) {
            return experience;
        }
        WeightedCells cells = new WeightedCells(experience);
        var seen = IntStream.range(0, cells.count()).map(cells::cohort).summaryStatistics();
        return experience.without((cause, age, year) -> {
            int cohort = CohortEffects.position(cells.grid, age, year);
            return cohort - seen.getMin() < clip || seen.getMax() - cohort < clip;
        });
    }

    @Override
    public IndexFit fit(Experience experience, Randomness random) {
        check(experience);
        return fitFrom(clipped(experience), null);
    }

    @Override
    public IndexFit refit(Experience experience, Fit start, Randomness random) {
        if (start instanceof AgePeriodFit earlier
                && earlier.estimates(Object.class) instanceof Start from
                && from.formula.equals(formula)
                && earlier.experience().grid().equals(experience.grid())) {
            // Data redrawn from the start's own is clipped already, so clipping afresh would clip it twice.
            return fitFrom(experience.without((c, a, y) -> !earlier.experience().isObserved(c, a, y)), from);
        }
        return fit(experience, random);
    }

    private IndexFit fitFrom(Experience experience, @Nullable Start start) {
        Grid grid = experience.grid();
        Findings.Builder findings = Findings.builder();
        AgePeriodFit.Builder fit = AgePeriodFit.builder(experience, findings);
        List<double[]> vectors = new ArrayList<>();
        List<double[]> gammas = new ArrayList<>();
        WorstChecks checks = new WorstChecks();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            CauseEstimates estimates = new CauseSearch(formula, experience.cause(cause), findings, checks)
                    .from(start == null ? null : start.vectors.get(cause));
            fit.level(cause, estimates.alpha());
            for (int i = 0; i < formula.periods().size(); i++) {
                fit.term(
                        formula.periods().get(i).name(),
                        cause,
                        estimates.periods().get(i));
            }
            PoissonEngine.Solution solution = estimates.solution();
            findings.estimation(
                    grid.causes().get(cause), estimates.parameters(), solution.iterations(), solution.converged());
            vectors.add(solution.theta());
            gammas.add(estimates.gamma());
        }
        checks.reportTo(findings);
        if (formula.hasFreeLoading()) {
            DataSufficiency.checkTrends(experience, findings);
        }
        CohortProcess process = formula.cohorts();
        SideTerms side = process == null
                ? SideTerms.NONE
                : CohortEffects.reported(formula.name(), process, experience, gammas, findings);
        return fit.build(side, new Start(formula, vectors));
    }

    /** Each cause's parameters as the search left them. */
    private record Start(Formula formula, List<double[]> vectors) {}

    /** Collects terms and constraints. Not thread-safe. */
    public static final class Builder {
        private final String name;
        private final List<Formula.Period> periods = new ArrayList<>();
        private boolean hasLevels;
        private @Nullable CohortProcess cohorts;
        private int cohortDegree = Formula.UNCONSTRAINED;
        private int clip;

        private Builder(String name) {
            this.name = Objects.requireNonNull(name, "name");
        }

        /**
         * Adds α_x, a level for each age, reported as {@code alpha}. Every index then sums to zero over the years. Without
         * this term only an open last band has a level.
         */
        public Builder ageLevels() {
            hasLevels = true;
            return this;
        }

        /**
         * Adds β_x κ_t, whose index is reported under this name.
         *
         * <p>One loading may be {@linkplain AgeLoading#free free}. It is reported as {@code beta2} for the index {@code
         * kappa2}, and as {@code beta-NAME} for an index of another name. Alone, it sums to 1; beside fixed loadings it is
         * orthogonal to them, its squares sum to 1, and its largest value in size is positive.
         */
        public Builder period(String index, AgeLoading loading) {
            periods.add(new Formula.Period(
                    Objects.requireNonNull(index, "index"), Objects.requireNonNull(loading, "loading")));
            return this;
        }

        /** Adds γ_{t−x}, reported as {@code gamma} by year of birth. It needs single ages, and {@link #constrainCohorts}. */
        public Builder cohort(CohortProcess process) {
            if (cohorts != null) {
                throw new InputException(name + " has a cohort effect already; a model can have only one");
            }
            cohorts = Objects.requireNonNull(process, "process");
            return this;
        }

        /**
         * Imposes Σ_c cᵏ γ_c = 0 for k from 0 to {@code degree}: 0 leaves the cohort effect no mean, 1 no slope either, and
         * 2 no bend. The other terms take up what it loses, so no fitted rate changes. {@link Model#check} refuses a degree
         * that they cannot take up or that leaves the effect undetermined, and names the right one.
         */
        public Builder constrainCohorts(int degree) {
            if (degree < 0) {
                throw new InputException(
                        name + ": the degree of constrainCohorts is " + degree + "; it must be at least 0");
            }
            cohortDegree = degree;
            return this;
        }

        /** Gives no weight to this many of the oldest and of the youngest cohorts, which are seen in few cells. */
        public Builder clip(int cohortCount) {
            if (cohortCount < 0) {
                throw new InputException(name + ": clip is " + cohortCount + "; it must be at least 0");
            }
            clip = cohortCount;
            return this;
        }

        /**
         * The model.
         *
         * @throws InputException with all that is wrong with the terms, whatever the data
         */
        public AgePeriodCohortModel build() {
            Problems problems = new Problems();
            if (periods.isEmpty()) {
                problems.add(name + " has no period term, so nothing for a projector to move; add one");
            }
            Set<String> taken = new HashSet<>(Set.of("alpha", "beta", "gamma"));
            for (Formula.Period period : periods) {
                if (period.name().isBlank() || !taken.add(period.name())) {
                    problems.add(name + " cannot name an index '" + period.name()
                            + "'; each needs a name of its own other than alpha, beta and gamma, such as kappa2");
                }
            }
            long free =
                    periods.stream().filter(period -> period.loading().isFree()).count();
            if (free > 1) {
                problems.add(name + " has " + free + " free age loadings; at most one can be free");
            }
            if (free > 0 && !hasLevels) {
                problems.add(name + " has a free age loading, which needs ageLevels()");
            }
            if (cohorts == null && cohortDegree != Formula.UNCONSTRAINED) {
                problems.add(name + " constrains a cohort effect that it does not have; add cohort(…)");
            }
            problems.throwIfAny();
            return new AgePeriodCohortModel(
                    new Formula(name, hasLevels, List.copyOf(periods), cohorts, cohortDegree), clip);
        }
    }
}
