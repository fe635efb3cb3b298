package org.graunt.plugin.leecarter.jump;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.terms.AgePeriodFit;
import org.graunt.numerics.terms.AgePeriodTerm;
import org.graunt.numerics.terms.DataSufficiency;
import org.graunt.numerics.terms.ParameterRows;

/** From the maximum of the jump likelihood to levels, indices, reported parameters and checks. */
final class JumpEstimates {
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
            JumpChecks checks = new JumpChecks(data, layout, at, posterior);
            checks.ofJumps(2 * likelihood.gainFromJumps(theta), excessDeaths(experience), findings);
            checks.ofLeaps(experience, findings);
            checks.ofIndices(indices, findings);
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
}
