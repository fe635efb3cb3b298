package org.graunt.plugin.leecarter.period;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.graunt.api.result.Findings;
import org.graunt.numerics.bilinear.Bilinear;
import org.graunt.numerics.bilinear.LowRank;
import org.graunt.numerics.bilinear.PoissonBilinear;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.numerics.terms.AgePeriodFit;
import org.graunt.numerics.terms.AgePeriodTerm;
import org.graunt.numerics.terms.DataSufficiency;
import org.graunt.numerics.terms.ParameterRows;
import org.graunt.numerics.terms.SideTerms;
import org.jspecify.annotations.Nullable;

/** ln μ = α_x + β_x κ_t for each cause (Lee and Carter 1992). */
public final class LeeCarter implements AgeLevelModel {
    /** The drift of Li and Lu (2019), which Ulcinaite adopts. */
    private static final double USUAL_DRIFT = -0.2;

    private final Options options;

    public LeeCarter(Options options) {
        this.options = options;
    }

    @Override
    public Set<Trait> traits() {
        return options.method() == Method.SVD ? Set.of(Trait.POOLS, Trait.NEEDS_NO_EXPOSURE) : Set.of(Trait.POOLS);
    }

    @Override
    public AgePeriodFit fitFrom(Experience experience, @Nullable AgePeriodFit start) {
        Findings.Builder findings = Findings.builder();
        if (options.method() == Method.SVD) {
            Surface logs = ObservedRates.logs(experience, findings);
            return assemble(experience, cause -> LowRank.leeCarter(logs, cause), findings);
        }
        return assemble(
                experience,
                cause -> start == null
                        ? PoissonBilinear.fit(experience, cause)
                        : PoissonBilinear.refit(experience, cause, start.estimates(Bilinear[].class)[cause]),
                findings);
    }

    @Override
    public Fit update(Experience experience, Fit start, Randomness random) {
        return refit(experience, start, random);
    }

    private AgePeriodFit assemble(Experience experience, IntFunction<Bilinear> estimator, Findings.Builder findings) {
        Grid grid = experience.grid();
        List<Bilinear> estimates =
                IntStream.range(0, grid.causeCount()).mapToObj(estimator).toList();
        AgePeriodFit.Builder fit = AgePeriodFit.builder(experience, findings);
        for (int cause = 0; cause < estimates.size(); cause++) {
            Bilinear estimate = estimates.get(cause);
            String name = grid.causes().get(cause);
            AgePeriodTerm term = new AgePeriodTerm(estimate.beta(), estimate.kappa());
            term = options.constraints() == Constraints.SUM
                    ? term.summingToOne(name, findings)
                    : term.drifting(Objects.requireNonNullElse(options.drift(), USUAL_DRIFT), name, findings);
            fit.level(cause, estimate.alpha());
            fit.term("kappa", cause, term);
            ParameterRows.byAge(findings, "beta", name, grid, term.beta());
            findings.estimation(
                    name, 2 * grid.ageCount() + term.knownYears() - 2, estimate.iterations(), estimate.converged());
            DataSufficiency.warnOfFewDeaths(experience, cause, estimate::isRestrained, findings);
        }
        DataSufficiency.checkTrends(experience, findings);
        return fit.build(SideTerms.NONE, estimates.toArray(Bilinear[]::new));
    }

    enum Method {
        POISSON,
        SVD
    }

    enum Constraints {
        SUM,
        DRIFT
    }

    public record Options(
            @Option(
                    value = "Maximise the Poisson likelihood of deaths, or fit log rates by least squares.",
                    orElse = "poisson")
            Method method,

            @Option(
                    value =
                            "How beta and kappa are scaled, which changes no rate: beta sums to 1, or the kappa of every cause has the same drift, so that the betas of causes can be compared.",
                    orElse = "sum")
            Constraints constraints,

            @Option("The yearly drift of every kappa under 'constraints: drift'; -0.2 if left out.") @Nullable
            Double drift) {
        public Options {
            if (drift != null && constraints != Constraints.DRIFT) {
                throw new InputException(
                        "drift only scales kappa under 'constraints: drift'; add that, or remove drift");
            }
            if (drift != null && drift == 0) {
                throw new InputException(
                        "kappa cannot be scaled to a drift of 0; give another, such as " + USUAL_DRIFT);
            }
        }
    }
}
