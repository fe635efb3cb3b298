package org.graunt.plugin.leecarter.jump;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.terms.AgePeriodFit;
import org.graunt.numerics.terms.AgePeriodTerm;
import org.graunt.numerics.terms.DataSufficiency;
import org.graunt.numerics.terms.ParameterRows;

/** From the maximum of the jump likelihood to levels, indices, reported parameters and warnings. */
final class JumpEstimates {
    /** σ_J below this share of σ_ε has gone to zero. */
    private static final double COLLAPSED = 0.1;

    /** Twice the gain from k sizes fitted to mere noise is about χ² on k degrees; a jump lies this many deviations above. */
    private static final double STANDS_OUT = 4;

    /** An index's step this many times its median surprise, about five standard deviations, is a shock. */
    private static final double SHOCK = 7.5;

    /** A shock that moves no log rate by this much is not worth a warning. */
    private static final double NOTICEABLE = 0.1;

    /** The largest share of years that can pass for rare events. */
    private static final double RARE = 0.2;

    /** A jump that adds less than this share of deaths is within the swing of ordinary years. */
    private static final double SLIGHT = 0.02;

    private final LogRateSeries data;
    private final Grid grid;
    private final ParameterLayout layout;
    private final double[] theta;
    private final JumpLikelihood likelihood;
    private final JumpParameters at;
    private final double[] posterior;

    /** The expected κ¹ and κ² given the data and the posterior jumps, which the fit on changes leaves open. */
    private final double[][] indices;

    JumpEstimates(LogRateSeries data, ParameterLayout layout, double[] theta, JumpLikelihood likelihood) {
        this.data = data;
        this.grid = data.grid();
        this.layout = layout;
        this.theta = theta;
        this.likelihood = likelihood;
        posterior = likelihood.posterior(theta);
        at = layout.parameters(theta);
        int years = posterior.length;
        double[] both = new WindowDensity(new YearWindow(data, 0, years), at, posterior).indices();
        indices =
                new double[][] {centred(Arrays.copyOf(both, years)), centred(Arrays.copyOfRange(both, years, 2 * years))
                };
    }

    private static double[] centred(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Vectors.of(values.length, t -> values[t] - mean);
    }

    JumpFit toFit(Experience experience, Findings.Builder findings) {
        AgePeriodFit.Builder fit = AgePeriodFit.builder(experience, findings);
        for (int cause = 0; cause < layout.causes; cause++) {
            int first = cause * layout.ages;
            fit.level(cause, Vectors.of(layout.ages, age -> level(first + age)));
        }
        double[] found = Arrays.copyOfRange(theta, layout.phi, layout.drift);
        double scale = Math.copySign(
                Vectors.rootMeanSquare(found), Arrays.stream(found).sum());
        double[] phi = Vectors.of(found.length, cause -> found[cause] / scale);
        ParameterRows.byCause(findings, "phi", grid, phi);
        List<JumpFit.Walk> walks = List.of(
                addIndex(0, Arrays.copyOf(theta, layout.ages), cause -> 1, fit, findings),
                addIndex(
                        1,
                        Vectors.of(layout.ages, age -> scale * theta[layout.beta2 + age]),
                        cause -> phi[cause],
                        fit,
                        findings));
        findings.parameter(Label.of("noise-sd").is(Math.sqrt(at.noiseVariance)));
        if (layout.hasJumps()) {
            reportJumps(findings);
            warnOfJumps(excessDeaths(experience), findings);
        }
        double[] byYear = Arrays.stream(data.onGrid(posterior))
                .map(p -> Double.isNaN(p) ? 0 : p)
                .toArray();
        JumpTerms jumps = new JumpTerms(at.probability(), at.size, Math.sqrt(at.jumpVariance), byYear);
        return new JumpFit(experience, fit.build(jumps, theta), walks, jumps);
    }

    private double level(int series) {
        double sum = 0;
        double total = 0;
        for (int t = 0; t < posterior.length; t++) {
            double value = data.values()[series][t];
            if (!Double.isNaN(value)) {
                double weight = 1 / (at.noiseVariance + posterior[t] * at.jumpVariance);
                sum += weight
                        * (value
                                - at.u[series] * indices[0][t]
                                - at.v[series] * indices[1][t]
                                - posterior[t] * at.size[series]);
                total += weight;
            }
        }
        return sum / total;
    }

    private JumpFit.Walk addIndex(
            int f, double[] beta, IntToDoubleFunction phi, AgePeriodFit.Builder fit, Findings.Builder findings) {
        String name = "kappa" + (f + 1);
        AgePeriodTerm term = new AgePeriodTerm(beta, data.onGrid(indices[f])).summingToOne(name, findings);
        fit.sharedTerm(name, phi, term);
        ParameterRows.byAge(findings, "beta" + (f + 1), null, grid, term.beta());
        if (layout.hasJumps()) {
            warnOfShockIn(name, indices[f], f == 0 ? at.u : at.v, findings);
        }
        double stretch = Vectors.dot(beta, term.beta()) / Vectors.dot(term.beta(), term.beta());
        return new JumpFit.Walk(stretch * at.drift[f], Math.abs(stretch * at.volatility[f]));
    }

    private void reportJumps(Findings.Builder findings) {
        findings.parameter(Label.of("jump-probability").is(at.probability()))
                .parameter(Label.of("jump-sd").is(Math.sqrt(at.jumpVariance)));
        for (int cause = 0; cause < layout.causes; cause++) {
            double[] sizes = Arrays.copyOfRange(at.size, cause * layout.ages, (cause + 1) * layout.ages);
            ParameterRows.byAge(findings, "jump-size", grid.causes().get(cause), grid, sizes);
        }
        ParameterRows.byYear(findings, "jump-posterior", null, grid.years().first(), data.onGrid(posterior));
    }

    /** The share by which a mean jump would raise all the data's deaths. */
    private double excessDeaths(Experience experience) {
        double[] deaths = Vectors.of(
                at.size.length,
                i -> DataSufficiency.sumOverYears(experience.deaths(), i / layout.ages, i % layout.ages));
        return Vectors.dot(deaths, Vectors.of(deaths.length, i -> Math.expm1(at.size[i])))
                / Arrays.stream(deaths).sum();
    }

    private void warnOfJumps(double excessDeaths, Findings.Builder findings) {
        List<String> years = IntStream.range(0, posterior.length)
                .filter(t -> posterior[t] >= JumpTerms.LIKELY)
                .mapToObj(t -> Integer.toString(calendarYear(t)))
                .toList();
        double chance = layout.sizeCount + STANDS_OUT * Math.sqrt(2.0 * layout.sizeCount);

        if (years.isEmpty() || 2 * likelihood.gainFromJumps(theta) < chance) {
            findings.warning(
                    "no year stands out from the noise as a jump, so the jump parameters say nothing of pandemics;"
                            + " fit years that hold one, or use another model");
        } else if (years.size() > RARE * posterior.length) {
            findings.warning(
                    "the fit takes " + years.size() + " of " + posterior.length
                            + " years for jumps, which suggests breaks in trend or coding and not pandemics; look at jump-posterior, or use another model");
        } else if (excessDeaths < SLIGHT) {
            findings.warning(
                    "the jumps found (" + String.join(", ", years) + ") add under " + Math.round(100 * SLIGHT)
                            + "% to deaths, so the simulated ones are no pandemics; fit years that hold one, or use another model");
        } else if (years.size() == 1) {
            findings.warning("the data holds one jump (" + years.get(0)
                    + "), so its probability only reflects the number of years"
                    + (at.jumpVariance < COLLAPSED * COLLAPSED * at.noiseVariance
                            ? ", and jump-sd tends to 0: every simulated jump repeats this one"
                            : "")
                    + "; vary the projector's frequency and severity");
        }
    }

    /** What the jump cannot take of a shock, an index does, and then it lasts. */
    private void warnOfShockIn(String name, double[] index, double[] loadings, Findings.Builder findings) {
        double[] steps =
                Vectors.of(index.length - 1, t -> (index[t + 1] - index[t]) / (calendarYear(t + 1) - calendarYear(t)));
        double usual = Median.of(steps);
        double[] surprises = Vectors.of(steps.length, t -> Math.abs(steps[t] - usual));
        double reach = Arrays.stream(loadings).map(Math::abs).max().orElseThrow();
        double least = Math.max(SHOCK * Median.of(surprises), NOTICEABLE / reach);
        String years = IntStream.range(0, steps.length)
                .filter(t -> surprises[t] > least)
                .mapToObj(t -> Integer.toString(calendarYear(t + 1)))
                .collect(Collectors.joining(", "));
        if (!years.isEmpty()) {
            findings.warning(
                    name + " takes up a shock in " + years + " that the jumps do not, and projects it as lasting; "
                            + (layout.sizeCount < at.size.length
                                    ? "'jumps: age-cause' lets a jump differ by cause and age"
                                    : "look for a break in the coding of causes"));
        }
    }

    private int calendarYear(int t) {
        return grid.years().first() + data.years()[t];
    }
}
