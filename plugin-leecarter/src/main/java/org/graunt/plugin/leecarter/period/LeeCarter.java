package org.graunt.plugin.leecarter.period;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.graunt.api.result.Findings;
import org.graunt.numerics.apc.Clipping;
import org.graunt.numerics.bilinear.Bilinear;
import org.graunt.numerics.bilinear.LowRank;
import org.graunt.numerics.bilinear.PoissonBilinear;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.numerics.series.Gaps;
import org.graunt.numerics.terms.AgePeriodFit;
import org.graunt.numerics.terms.AgePeriodTerm;
import org.graunt.numerics.terms.DataSufficiency;
import org.graunt.numerics.terms.Link;
import org.graunt.numerics.terms.ParameterRows;
import org.graunt.numerics.terms.RunawayFactors;
import org.graunt.numerics.terms.SideTerms;
import org.graunt.plugin.leecarter.cohort.Gapc;
import org.graunt.plugin.leecarter.cohort.NamedModels;
import org.jspecify.annotations.Nullable;

/** ln μ = α_x + β_x κ_t for each cause (Lee and Carter 1992). By least squares it may have several such products. */
public final class LeeCarter implements Model {
    /** The drift of Li and Lu (2019), which Ulcinaite adopts. */
    private static final double USUAL_DRIFT = -0.2;

    private final Options options;

    private LeeCarter(Options options) {
        this.options = options;
    }

    @Override
    public Set<Trait> traits() {
        return options.method() == Method.SVD && options.adjust() != Adjust.DEATHS
                ? Set.of(Trait.POOLS, Trait.NEEDS_NO_EXPOSURE)
                : Set.of(Trait.POOLS);
    }

    @Override
    public void check(Experience experience) {
        Experience data = Clipping.of(experience, options.clip());
        try {
            DataSufficiency.requireEveryAge(data);
        } catch (InputException e) {
            throw options.clip() == 0 ? e : e.at("after 'clip: " + options.clip() + "'");
        }
        Grid grid = data.grid();
        for (int c = 0; c < grid.causeCount() && options.factors() > 1; c++) {
            int cause = c;
            long years = IntStream.range(0, grid.yearCount())
                    .filter(year -> data.isObserved(cause, year))
                    .count();
            if (options.factors() > Math.min(grid.ageCount(), years - 1)) {
                throw new InputException(options.factors() + " factors need as many ages and one year more, but "
                        + grid.causes().get(cause) + " has " + grid.ageCount() + " ages and " + years
                        + " years; use fewer factors");
            }
        }
    }

    @Override
    public Fit fit(Experience experience, Randomness random) {
        check(experience);
        return fitFrom(Clipping.of(experience, options.clip()), null);
    }

    @Override
    public Fit refit(Experience experience, Fit start, Randomness random) {
        return fitFrom(options.clip() == 0 ? experience : Clipping.like(experience, start.experience()), start);
    }

    @Override
    public Fit update(Experience experience, Fit start, Randomness random) {
        return fitFrom(Clipping.of(experience, options.clip()), start);
    }

    private Fit fitFrom(Experience data, @Nullable Fit start) {
        Findings.Builder findings = Findings.builder();
        AgePeriodFit.Builder fit = AgePeriodFit.builder(data, findings);
        AgePeriodFit earlier = start instanceof AgePeriodFit own ? own : null;
        Object estimates = options.method() == Method.SVD
                ? byLeastSquares(data, earlier, fit, findings)
                : byLikelihood(data, earlier, fit, findings);
        DataSufficiency.checkTrends(data, findings);
        return fit.build(SideTerms.NONE, estimates);
    }

    private Bilinear[] byLikelihood(
            Experience data, @Nullable AgePeriodFit start, AgePeriodFit.Builder fit, Findings.Builder findings) {
        Bilinear[] estimates = new Bilinear[data.grid().causeCount()];
        for (int cause = 0; cause < estimates.length; cause++) {
            Bilinear found = start == null
                    ? PoissonBilinear.fit(data, cause)
                    : PoissonBilinear.refit(data, cause, start.estimates(Bilinear[].class)[cause]);
            AgePeriodTerm[] terms = {new AgePeriodTerm(found.beta(), found.kappa())};
            int parameters = add(data.grid(), cause, found.alpha(), terms, fit, findings);
            findings.estimation(data.grid().causes().get(cause), parameters, found.iterations(), found.converged());
            DataSufficiency.warnOfFewDeaths(data, cause, found::isRestrained, findings);
            estimates[cause] = found;
        }
        return estimates;
    }

    /** Gives the terms by cause and factor. */
    private AgePeriodTerm[][] byLeastSquares(
            Experience data, @Nullable AgePeriodFit start, AgePeriodFit.Builder fit, Findings.Builder findings) {
        Grid grid = data.grid();
        Surface logs = ObservedRates.logs(data, findings);
        List<LowRank> parts = IntStream.range(0, grid.causeCount())
                .mapToObj(cause -> leastSquares(data, logs, cause, findings))
                .toList();
        AgePeriodTerm[][] terms = new AgePeriodTerm[grid.causeCount()][options.factors()];
        IndexAdjustment adjustment =
                options.adjust() == Adjust.NONE ? null : new IndexAdjustment(data, logs, fittedLogs(grid, parts));
        for (int cause = 0; cause < terms.length; cause++) {
            LowRank part = parts.get(cause);
            double[] alpha = part.level();
            AgePeriodTerm first = new AgePeriodTerm(part.loading(0), part.score(0));
            terms[cause][0] = adjustment == null
                    ? first
                    : adjustment
                            .of(cause, first, options.adjust() == Adjust.DEATHS, findings)
                            .centredInto(alpha);
            for (int i = 1; i < options.factors(); i++) {
                terms[cause][i] = new AgePeriodTerm(part.loading(i), part.score(i))
                        .ofUnitLength(start == null ? null : start.estimates(AgePeriodTerm[][].class)[cause][i]);
            }
            int parameters = add(grid, cause, alpha, terms[cause], fit, findings);
            findings.estimation(grid.causes().get(cause), parameters, part.iterations(), part.converged());
            DataSufficiency.warnOfNoDeaths(data, cause, findings);
        }
        return terms;
    }

    /** A cause's fit or, if that has {@linkplain RunawayFactors run off}, the one with the empty cells filled by one factor. */
    private LowRank leastSquares(Experience data, Surface logs, int cause, Findings.Builder findings) {
        LowRank found = LowRank.fit(logs, cause, options.factors());
        if (options.factors() == 1 || !RunawayFactors.hasRoom(data, cause)) {
            return found;
        }
        double[][] one = sum(LowRank.fit(logs, cause, 1), 1);
        if (!RunawayFactors.found(data, cause, sum(found, options.factors()), one, findings)) {
            return found;
        }
        return LowRank.fit(
                IntStream.range(0, one.length)
                        .mapToObj(age -> Vectors.of(
                                one[age].length,
                                year -> data.isObserved(cause, age, year)
                                        ? logs.get(cause, age, year)
                                        : one[age][year]))
                        .toArray(double[][]::new),
                options.factors());
    }

    private static double[][] sum(LowRank fit, int factors) {
        return RunawayFactors.sum(
                fit.level(),
                IntStream.range(0, factors)
                        .mapToObj(i -> new AgePeriodTerm(fit.loading(i), fit.score(i)))
                        .toList());
    }

    private Surface fittedLogs(Grid grid, List<LowRank> parts) {
        double[] logs = new double[grid.size()];
        for (int cause = 0; cause < parts.size(); cause++) {
            LowRank part = parts.get(cause);
            new AgePeriodTerm(part.level(), Vectors.of(grid.yearCount(), year -> 1)).addTo(logs, grid, cause);
            for (int i = 0; i < options.factors(); i++) {
                new AgePeriodTerm(part.loading(i), Gaps.followingDrift(part.score(i))).addTo(logs, grid, cause);
            }
        }
        return Surface.wrap(grid, logs);
    }

    /** Adds a cause's terms, the first scaled as the options say, and gives the number of free parameters. */
    private int add(
            Grid grid,
            int cause,
            double[] alpha,
            AgePeriodTerm[] terms,
            AgePeriodFit.Builder fit,
            Findings.Builder findings) {
        String name = grid.causes().get(cause);
        AgePeriodTerm first = options.constraints() == Constraints.SUM
                ? terms[0].summingToOne(name, findings)
                : terms[0].drifting(Objects.requireNonNullElse(options.drift(), USUAL_DRIFT), name, findings);
        fit.level(cause, alpha);
        for (int i = 0; i < terms.length; i++) {
            String number = terms.length == 1 ? "" : Integer.toString(i + 1);
            AgePeriodTerm term = i == 0 ? first : terms[i];
            fit.term("kappa" + number, cause, term);
            ParameterRows.byAge(findings, "beta" + number, name, grid, term.beta());
        }
        return grid.ageCount() + terms.length * (grid.ageCount() + first.knownYears() - 1 - terms.length);
    }

    enum Adjust {
        NONE,
        DEATHS,
        LIFE_EXPECTANCY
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
            Double drift,

            @Option(value = "How many products of a beta and a kappa each cause has.", orElse = "1", min = 1, max = 5)
            int factors,

            @Option(value = "Under 'method: svd', what each year's kappa is then moved to reproduce.", orElse = "none")
            Adjust adjust,

            @Option(value = Gapc.CLIP, orElse = "0", min = 0, max = 100)
            int clip,

            @Option(value = Gapc.LINK, orElse = "log") Link link) {
        /** One factor with Poisson deaths has a faster search of its own than the family's. */
        public Model model() {
            return method == Method.SVD || (factors == 1 && link == Link.LOG)
                    ? new LeeCarter(this)
                    : NamedModels.leeCarter(factors, clip, link);
        }

        public Options {
            if (adjust != Adjust.NONE && method != Method.SVD) {
                throw new InputException("adjust corrects a fit by least squares; add 'method: svd', or remove adjust");
            }
            if (link != Link.LOG && method == Method.SVD) {
                throw new InputException("'method: svd' fits log rates; remove it, or remove link");
            }
            if (constraints == Constraints.DRIFT && (factors > 1 || link != Link.LOG)) {
                throw new InputException(
                        "'constraints: drift' is for one factor and the log link; remove it, which changes no rate");
            }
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
