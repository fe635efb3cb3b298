package org.graunt.numerics.apc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
import org.graunt.numerics.terms.AgePeriodTerm;
import org.graunt.numerics.terms.DataSufficiency;
import org.graunt.numerics.terms.Link;
import org.graunt.numerics.terms.ParameterRows;
import org.graunt.numerics.terms.SideTerms;
import org.jspecify.annotations.Nullable;

/**
 * ln μ = α_x + Σ_i β⁽ⁱ⁾_x κ⁽ⁱ⁾_t + β⁽⁰⁾_x γ_{t−x}, fitted to each cause by maximum likelihood.
 * A model is its list of terms, from which the constraints follow. This one is Plat's (2009):
 *
 * <pre>{@code
 * Model plat = AgePeriodCohortModel.builder("plat")
 *         .ageLevels()
 *         .period("kappa1", AgeLoading.constant())
 *         .period("kappa2", AgeLoading.fixed((age, meanAge) -> meanAge - age))
 *         .period("kappa3", AgeLoading.fixed((age, meanAge) -> Math.max(meanAge - age, 0)))
 *         .cohort(AgeLoading.constant())
 *         .build();
 * }</pre>
 *
 * <p>Cells without weight are left out of the likelihood. The fit's indices are the κ of each cause, for any index
 * projector to move; it continues the cohort effect itself, and draws it on random paths. A model is immutable.
 */
public final class AgePeriodCohortModel implements Model {
    private static final String COMPONENT = "component";

    private final Formula formula;
    private final @Nullable CohortProcess process;
    private final int clip;
    private final boolean asComponents;

    private AgePeriodCohortModel(Formula formula, @Nullable CohortProcess process, int clip, boolean asComponents) {
        this.formula = formula;
        this.process = process;
        this.clip = clip;
        this.asComponents = asComponents;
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
        if (formula.hasCohorts()) {
            DataCheck.requireSingleAges(formula.name(), experience.grid());
        }
        DataCheck.requireEnough(formula, clip, Clipping.of(experience, clip));
    }

    @Override
    public IndexFit fit(Experience experience, Randomness random) {
        check(experience);
        return fitFrom(Clipping.of(experience, clip), null);
    }

    @Override
    public IndexFit refit(Experience experience, Fit start, Randomness random) {
        if (start instanceof AgePeriodFit earlier
                && earlier.estimates(Object.class) instanceof Start from
                && from.formula.equals(formula)
                && earlier.experience().grid().equals(experience.grid())) {
            return fitFrom(Clipping.like(experience, earlier.experience()), from);
        }
        return fit(experience, random);
    }

    private IndexFit fitFrom(Experience experience, @Nullable Start start) {
        Grid grid = experience.grid();
        Findings.Builder findings = Findings.builder();
        AgePeriodFit.Builder fit = AgePeriodFit.builder(experience, findings).link(formula.link());
        List<CauseEstimates> causes = new ArrayList<>();
        WorstChecks checks = new WorstChecks();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            CauseEstimates estimates = new CauseSearch(
                            formula,
                            experience.cause(cause),
                            start == null ? null : start.causes.get(cause),
                            findings,
                            checks)
                    .run();
            fit.level(cause, estimates.alpha());
            addPeriods(estimates.periods(), grid, cause, fit, findings);
            Maximiser.Solution solution = estimates.solution();
            findings.estimation(
                    grid.causes().get(cause), estimates.parameters(), solution.iterations(), solution.converged());
            causes.add(estimates);
        }
        checks.reportTo(findings);
        if (formula.hasFreeLoading()) {
            DataSufficiency.checkTrends(experience, findings);
        }
        SideTerms side = formula.hasCohorts()
                ? CohortEffects.reported(
                        formula.name(),
                        process != null
                                ? process
                                : CohortProcess.usual(new FixedLoadings(formula, grid.ages()).cohortDegree()),
                        experience,
                        causes.stream().map(CauseEstimates::cohort).toList(),
                        findings)
                : SideTerms.NONE;
        if (start == null) {
            ProjectionCheck.add(formula, experience, causes, side, findings);
        }
        return fit.build(side, new Start(formula, causes));
    }

    /** Gives the fit a cause's indices, as written or with the fixed terms as their components. */
    private void addPeriods(
            List<AgePeriodTerm> terms, Grid grid, int cause, AgePeriodFit.Builder fit, Findings.Builder findings) {
        String name = grid.causes().get(cause);
        boolean recombined = asComponents && formula.fixedPeriods().size() > 1;
        List<AgePeriodTerm> fixed = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Formula.Period period = formula.periods().get(i);
            if (recombined && !period.loading().isFree()) {
                ParameterRows.byYear(
                        findings,
                        period.name(),
                        name,
                        grid.years().first(),
                        terms.get(i).kappa());
                fixed.add(terms.get(i));
            } else {
                fit.term(period.name(), cause, terms.get(i));
            }
        }
        List<AgePeriodTerm> components = Components.of(fixed, grid.ages());
        for (int i = 0; i < components.size(); i++) {
            fit.term(COMPONENT + (i + 1), cause, components.get(i));
            ParameterRows.byAge(
                    findings,
                    "beta-" + COMPONENT + (i + 1),
                    name,
                    grid,
                    components.get(i).beta());
        }
    }

    /** What a refit starts from. */
    private record Start(Formula formula, List<CauseEstimates> causes) {}

    /** Collects the terms. Not thread-safe. */
    public static final class Builder {
        private final String name;
        private final List<Formula.Period> periods = new ArrayList<>();
        private boolean hasLevels;
        private @Nullable AgeLoading cohort;
        private @Nullable CohortProcess process;
        private Link link = Link.LOG;
        private int clip;
        private boolean asComponents;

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
         * <p>A {@linkplain AgeLoading#free free} loading is reported as {@code beta2} for the index {@code kappa2}, and as
         * {@code beta-NAME} for an index of another name. Free loadings are orthogonal to each other and to the fixed ones,
         * and the one that explains most comes first. If all are free, the first sums to 1. Otherwise a loading's squares sum
         * to 1, and its largest value in size is positive.
         */
        public Builder period(String index, AgeLoading loading) {
            periods.add(new Formula.Period(
                    Objects.requireNonNull(index, "index"), Objects.requireNonNull(loading, "loading")));
            return this;
        }

        /**
         * Adds β_x γ_{t−x}, which needs single ages. γ is reported as {@code gamma} by year of birth, without any polynomial
         * trend that the other terms can take up. A free loading is reported as {@code beta0}, and its mean square is 1.
         */
        public Builder cohort(AgeLoading loading) {
            if (cohort != null) {
                throw new InputException(name + " has a cohort effect already; a model can have only one");
            }
            cohort = Objects.requireNonNull(loading, "loading");
            return this;
        }

        /** Sets how γ goes on. By default it is stationary if the other terms take up its slope and bend, and else drifts. */
        public Builder cohortProcess(CohortProcess chosen) {
            process = Objects.requireNonNull(chosen, "process");
            return this;
        }

        /** Sets what the terms add up to; by default, the log rate. */
        public Builder link(Link chosen) {
            link = Objects.requireNonNull(chosen, "link");
            return this;
        }

        /**
         * Makes every projector's forecast independent of how the fixed loadings are written. Where there are several, the
         * fit's indices are then {@code component1}, {@code component2} and so on, whose loadings are orthogonal and depend
         * only on what the fixed ones span. The indices as written are still reported.
         */
        public Builder projectComponents() {
            asComponents = true;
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
            Formula formula = new Formula(name, link, hasLevels, List.copyOf(periods), cohort);
            if (formula.hasFreeCohortLoading() && taken.contains("kappa0")) {
                problems.add(name + " cannot name an index 'kappa0', since beta0 is the loading of its cohort effect");
            }
            if (asComponents && taken.stream().anyMatch(index -> index.startsWith(COMPONENT))) {
                problems.add(name + " projects components, so no name of an index may start with 'component'");
            }
            if (formula.hasFreeLoading() && !hasLevels) {
                problems.add(name + " has a free age loading, which needs a level for each age; add the age effect");
            }
            if (cohort == null && process != null) {
                problems.add(name + " has a process for a cohort effect that it does not have; add the effect, or"
                        + " remove the process");
            }
            problems.throwIfAny();
            return new AgePeriodCohortModel(formula, process, clip, asComponents);
        }
    }
}
