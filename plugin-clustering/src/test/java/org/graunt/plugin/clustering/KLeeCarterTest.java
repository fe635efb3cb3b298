package org.graunt.plugin.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.Model;
import org.graunt.api.PeriodIndex;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Table;
import org.graunt.numerics.bilinear.Bilinear;
import org.graunt.numerics.bilinear.LowRank;
import org.graunt.numerics.random.Streams;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.graunt.numerics.series.RandomWalk;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;

class KLeeCarterTest {
    private static final Experience DATA = Planted.data(1e6, 1);

    private static void assertRecovered(ClusterFit fit) {
        Set<List<Integer>> pairs = IntStream.range(0, 36)
                .mapToObj(s -> List.of(Planted.cluster(s / 12, s % 12), fit.groupOf(s / 12, s % 12)))
                .collect(Collectors.toSet());
        assertThat(fit.groupCount()).isEqualTo(3);
        assertThat(pairs).hasSize(3);
        assertThat(fit.partition().converged()).isTrue();
    }

    @Test
    void recoversPlantedClustersWithIndicesOfMeanZeroAndLengthOne() {
        ClusterFit fit = Planted.fit("clusters: 3", DATA);
        assertRecovered(fit);
        for (PeriodIndex index : fit.indices()) {
            double[] values =
                    Arrays.stream(index.knownYears()).mapToDouble(index::at).toArray();
            assertThat(Arrays.stream(values).sum()).isCloseTo(0, within(1e-12));
            assertThat(Arrays.stream(values).map(v -> v * v).sum()).isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void recoversThemAndTheMissingRatesThroughGaps() {
        ClusterFit fit =
                Planted.fit("clusters: 3", DATA.without((c, a, y) -> y == 8 || y == 29 || (c + 2 * a + y) % 7 == 0));
        assertRecovered(fit);
        assertThat(fit.indices().get(0).knownYears()).hasSize(28).doesNotContain(1998, 2019);
        for (int age = 0; age < 12; age++) {
            int year = 14 + Math.floorMod(-2 * age, 7);
            assertThat(Math.log(fit.fitted().get(0, age, year))).isCloseTo(Planted.logRate(0, age, year), within(0.02));
        }
    }

    @Test
    void oneClusterIsTheSingularValueDecomposition() {
        Experience cause = DATA.cause(1);
        Bilinear svd = LowRank.leeCarter(ObservedRates.logs(cause, Findings.builder()), 0);
        Surface fitted = Planted.fit("clusters: 1", cause).fitted();
        for (int age = 0; age < 12; age++) {
            assertThat(Math.log(fitted.get(0, age, 4)))
                    .isCloseTo(svd.alpha()[age] + svd.beta()[age] * svd.kappa()[4], within(1e-9));
        }
    }

    @Test
    void leavesNoClusterEmptyEvenWhenAllSeriesAreAlike() {
        Experience flat = Experience.of(
                Population.ALL, Surface.of(Planted.GRID, (c, a, y) -> 10), Surface.of(Planted.GRID, (c, a, y) -> 1000));
        for (Experience data : List.of(flat, DATA)) {
            ClusterFit fit = Planted.fit("clusters: 36, starts: 2", data);
            assertThat(Arrays.stream(fit.partition().clusterOf()).distinct()).hasSize(36);
            assertThat(PoissonLikelihood.deviance(data, fit.fitted())).isCloseTo(0, within(1e-6));
        }
    }

    @Test
    void aHeavyPenaltyGivesThePriorGroupsAndALightOneChangesNothing() {
        assertRecovered(Planted.fit("clusters: 3, penalty: 1e-4", DATA));
        ClusterFit heavy = Planted.fit("clusters: 3, penalty: 100", DATA);
        for (int cause = 0; cause < 3; cause++) {
            assertThat(Planted.clusters(heavy, cause, 0, 12)).hasSize(1);
        }
    }

    @Test
    void onOneCauseThePenaltyNeedsPriorBlocksAndThenGivesThem() {
        Experience cause = DATA.cause(0);
        assertThat(Planted.fit("clusters: 2, penalty: 100", cause).findings().warnings())
                .anyMatch(warning -> warning.contains("the penalty has no effect"));

        ClusterFit blocked = Planted.fit("clusters: 2, penalty: 100, prior-blocks: 6", cause);
        assertThat(blocked.findings().warnings()).isEmpty();
        assertThat(Planted.clusters(blocked, 0, 0, 6)).hasSize(1);
        assertThat(Planted.clusters(blocked, 0, 6, 12)).hasSize(1);
    }

    @Test
    void autoFitsTheCandidateThatForecastBest() {
        ClusterFit fit = Planted.fit("max-clusters: 6", DATA);
        Table choice = fit.findings().tables().get(0);
        double least = choice.rows().stream()
                .mapToDouble(row -> (Double) row.get(3))
                .min()
                .orElseThrow();
        List<Object> chosen = choice.rows().stream()
                .filter(row -> row.get(4).equals(1))
                .findFirst()
                .orElseThrow();
        assertThat(choice.rows()).hasSize(1 + 5 * 5);
        assertThat(chosen.get(0)).isEqualTo(fit.groupCount());
        assertThat(chosen.get(2)).isEqualTo(fit.partition().penalty());
        assertThat((Double) chosen.get(3)).isBetween(least, 1.01 * least);
    }

    @Test
    void autoScoresTheDriftOfTheEarlierYearsOnTheLastFive() {
        ClusterFit early = Planted.fit("clusters: 1", DATA.during(new Span(1990, 2014)));
        Surface forecast = early.rates(
                RandomWalk.calibrate(early.indices(), new int[] {1990}, false).central(5));
        Experience late = DATA.during(new Span(2015, 2019));
        double mse = Arrays.stream(Surface.of(
                                late.grid(),
                                (c, a, y) -> Math.pow(Math.log(late.rate(c, a, y) / forecast.get(c, a, y)), 2))
                        .toArray())
                .average()
                .orElseThrow();
        ClusterFit auto = Planted.fit("max-clusters: 2", DATA);
        assertThat((Double) auto.findings().tables().get(0).rows().get(0).get(3))
                .isCloseTo(mse, withinPercentage(0.1));
    }

    @Test
    void aRefitKeepsTheNumbersAndSignsOfTheClusters() {
        Model model = Planted.model("clusters: 3");
        ClusterFit first = (ClusterFit) model.fit(DATA, Streams.seeded(1));
        ClusterFit again = (ClusterFit) model.refit(Planted.data(1e6, 2), first, Streams.seeded(2));
        assertThat(again.partition().clusterOf()).isEqualTo(first.partition().clusterOf());
        for (int cluster = 0; cluster < 3; cluster++) {
            double before = first.indices().get(cluster).at(1991);
            assertThat(again.indices().get(cluster).at(1991))
                    .isCloseTo(before, within(0.02))
                    .isNotEqualTo(before);
        }
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() throws Exception {
        List<double[]> results = new ArrayList<>();
        for (int threads : new int[] {1, 4}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(
                    pool.submit(() -> Planted.fit("clusters: 5", DATA).fitted().toArray())
                            .get());
            pool.shutdown();
        }
        assertThat(results.get(0)).isEqualTo(results.get(1));
    }

    @Test
    void findsTheYoungAdultsOfTheUnitedStates() {
        List<Experience> sexes = RealData.populations("usa-allcause.csv", "{ages: 21-85, years: 1980-2012}");
        Experience both = Experience.pooled(sexes);
        ClusterFit bySex = Planted.fit("clusters: 2, blocks: 65", both);
        ClusterFit free = Planted.fit("clusters: 2", both);
        assertThat(bySex.partition().objective() / both.grid().size()).isCloseTo(0.00231560, withinPercentage(1e-3));
        assertThat(free.partition().objective() / both.grid().size()).isLessThan(0.00141995 * (1 + 1e-5));
        for (int age = 21; age <= 85; age++) {
            assertThat(free.groupOf(both.grid().causeIndex("female:all"), age - 21))
                    .isEqualTo(age >= 25 && age <= 38 ? 1 : 0);
            assertThat(free.groupOf(both.grid().causeIndex("male:all"), age - 21))
                    .isEqualTo(age >= 26 && age <= 43 ? 1 : 0);
        }
    }
}
