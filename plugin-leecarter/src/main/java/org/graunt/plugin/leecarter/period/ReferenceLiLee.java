package org.graunt.plugin.leecarter.period;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Model;
import org.graunt.api.PeriodIndex;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.numerics.bilinear.Bilinear;
import org.graunt.numerics.bilinear.PoissonBilinear;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.series.Gaps;
import org.graunt.numerics.terms.AgePeriodFit;
import org.graunt.numerics.terms.AgePeriodTerm;
import org.graunt.numerics.terms.DataSufficiency;
import org.graunt.numerics.terms.ParameterRows;
import org.jspecify.annotations.Nullable;

/**
 * Li and Lee's model as the Dutch and Belgian tables use it. Each series of the reference population is ln μ = A_x + B_x
 * K_t. The series of another population with the same sex and cause adds α_x + β_x κ_t, fitted with the first as offset.
 * The K are the indices, and the κ are {@link Departures}.
 */
final class ReferenceLiLee implements Model {
    private final String reference;

    ReferenceLiLee(String reference) {
        this.reference = reference;
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.POOLS);
    }

    @Override
    public void check(Experience experience) {
        ReferenceSeries.of(experience, reference);
        new LiLee().check(experience);
    }

    @Override
    public Fit fit(Experience experience, Randomness random) {
        check(experience);
        return fitFrom(experience, null);
    }

    @Override
    public Fit refit(Experience experience, Fit start, Randomness random) {
        return fitFrom(experience, ((Fitted) start).terms.estimates(Bilinear[].class));
    }

    @Override
    public Fit update(Experience experience, Fit start, Randomness random) {
        return refit(experience, start, random);
    }

    private Fit fitFrom(Experience experience, Bilinear @Nullable [] start) {
        Grid grid = experience.grid();
        int[] leaderOf = ReferenceSeries.of(experience, reference);
        int[] leaders = IntStream.range(0, leaderOf.length)
                .filter(series -> leaderOf[series] == series)
                .toArray();
        int[] followers = IntStream.range(0, leaderOf.length)
                .filter(series -> leaderOf[series] != series)
                .toArray();
        Findings.Builder findings = Findings.builder();
        AgePeriodFit.Builder fit = AgePeriodFit.builder(experience, findings);
        Bilinear[] estimates = new Bilinear[leaderOf.length];
        AgePeriodTerm[] terms = new AgePeriodTerm[leaderOf.length];
        for (int series : leaders) {
            estimates[series] = estimate(experience, series, start);
            terms[series] = reported(experience, series, estimates[series], findings);
            fit.level(series, estimates[series].alpha()).term("kappa", series, terms[series]);
            Arrays.stream(followers).filter(other -> leaderOf[other] == series).forEach(fit::alsoDriving);
        }
        Experience rest = onReferenceRates(experience, leaderOf, estimates);
        List<Departures.Departure> departures = new ArrayList<>();
        for (int series : followers) {
            estimates[series] = estimate(rest, series, start);
            AgePeriodTerm term = reported(experience, series, estimates[series], findings);
            fit.level(series, Vectors.sum(1, estimates[leaderOf[series]].alpha(), 1, estimates[series].alpha()));
            ParameterRows.byYear(
                    findings, "kappa", grid.causes().get(series), grid.years().first(), term.kappa());
            departures.add(new Departures.Departure(series, Arrays.binarySearch(leaders, leaderOf[series]), term));
        }
        DataSufficiency.checkTrends(experience, findings);
        Departures own = new Departures(
                departures,
                Arrays.stream(leaders).mapToObj(series -> terms[series].kappa()).toList());
        own.report(grid, findings);
        return new Fitted(fit.build(own.given(null), estimates), own);
    }

    private static Bilinear estimate(Experience data, int series, Bilinear @Nullable [] start) {
        return start == null ? PoissonBilinear.fit(data, series) : PoissonBilinear.refit(data, series, start[series]);
    }

    /** A series' own term, with Σβ = 1. */
    private static AgePeriodTerm reported(Experience data, int series, Bilinear estimate, Findings.Builder findings) {
        Grid grid = data.grid();
        String name = grid.causes().get(series);
        AgePeriodTerm term = new AgePeriodTerm(estimate.beta(), estimate.kappa()).summingToOne(name, findings);
        ParameterRows.byAge(findings, "beta", name, grid, term.beta());
        findings.estimation(
                name, 2 * grid.ageCount() + term.knownYears() - 2, estimate.iterations(), estimate.converged());
        DataSufficiency.warnOfFewDeaths(data, series, estimate::isRestrained, findings);
        return term;
    }

    /** The same deaths, on exposure times the reference's fitted rates. */
    private static Experience onReferenceRates(Experience data, int[] leaderOf, Bilinear[] estimates) {
        Grid grid = data.grid();
        double[] exposure = data.exposure().toArray();
        for (int series = 0; series < leaderOf.length; series++) {
            Bilinear leader = estimates[leaderOf[series]];
            double[] level = leader.alpha();
            double[] response = leader.beta();
            double[] index = Gaps.followingDrift(leader.kappa());
            for (int year = 0; year < index.length; year++) {
                for (int age = 0; age < level.length; age++) {
                    exposure[grid.index(series, age, year)] *= Math.exp(level[age] + response[age] * index[year]);
                }
            }
        }
        return Experience.of(data.population(), data.deaths(), Surface.wrap(grid, exposure));
    }

    /** A fit whose departures take their part of the indices' steps. */
    private record Fitted(AgePeriodFit terms, Departures departures) implements IndexFit {
        @Override
        public Experience experience() {
            return terms.experience();
        }

        @Override
        public Surface fitted() {
            return terms.fitted();
        }

        @Override
        public Findings findings() {
            return terms.findings();
        }

        @Override
        public List<PeriodIndex> indices() {
            return terms.indices();
        }

        @Override
        public Surface rates(double[][] future) {
            return terms.rates(future, departures.given(future), null);
        }

        @Override
        public Surface rates(double[][] future, Randomness random) {
            return terms.rates(future, departures.given(future), random);
        }
    }
}
