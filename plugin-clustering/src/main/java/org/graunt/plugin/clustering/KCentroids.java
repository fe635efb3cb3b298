package org.graunt.plugin.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.Randomness;

/**
 * Piveteau's (2021, section 3.3) K-centroids algorithm, which lowers
 *
 * <pre>Σ_a Σ_t (ln μ_at − α_a − β_a κ_t^j(a))² + λ Σ_a ‖H_a − H^j(a)‖²</pre>
 *
 * by turns over the indices and over the allocation j. H_a marks the prior group of series a, and H^j holds the shares
 * of the prior groups in cluster j.
 */
final class KCentroids {
    private static final int MOST_ROUNDS = 1000;

    /** While starts compete, rough indices do: the error in the objective is the square of theirs. */
    static final Precision ROUGH = new Precision(1e-4, 10);

    static final Precision FINE = new Precision(1e-11, 20_000);

    private final Panel panel;
    private final Links links;
    private final int[] priorOf;

    KCentroids(Panel panel, Links links, int[] priorOf) {
        this.panel = panel;
        this.links = links;
        this.priorOf = priorOf;
    }

    /** The best of so many seeded starts, with rough indices. Among equals the earliest wins, on any threads. */
    Partition search(int clusters, double penalty, int starts, Randomness random) {
        int[] separation = links.separation(clusters).orElseThrow();
        return IntStream.range(0, starts)
                .parallel()
                .mapToObj(start -> descend(
                        seed(separation, clusters, penalty, random.branch(start).generator()), ROUGH))
                .reduce(KCentroids::better)
                .orElseThrow();
    }

    static Partition better(Partition first, Partition second) {
        return second.objective() < first.objective() ? second : first;
    }

    /** Runs rounds until no unit moves. */
    Partition descend(Partition start, Precision precision) {
        Partition current = round(start, precision);
        while (!current.stable() && current.rounds() < MOST_ROUNDS) {
            current = round(current, precision);
        }
        return current;
    }

    /** Seeds as in k-means++: each next index is a unit's, drawn in proportion to its distance from the earlier ones. */
    Partition seed(int[] separation, int clusters, double penalty, RandomGenerator random) {
        List<Centroid> centroids = new ArrayList<>();
        double[][] cost = new double[links.unitCount()][clusters];
        double[] nearest = new double[links.unitCount()];
        Arrays.fill(nearest, 1);
        for (int cluster = 0; cluster < clusters; cluster++) {
            int[] members = links.members(draw(nearest, random));
            centroids.add(Centroid.seededBy(panel, members).fittedTo(panel, members, ROUGH.tolerance, ROUGH.mostSteps));
            addDistances(cost, cluster, centroids.get(cluster));
            for (int unit = 0; unit < nearest.length; unit++) {
                nearest[unit] = cluster == 0 ? cost[unit][0] : Math.min(nearest[unit], cost[unit][cluster]);
            }
        }
        int[] clusterOf = Allocation.improve(links, cost, separation);
        fillEmptyClusters(clusterOf, centroids, cost);
        return new Partition(clusterOf, centroids, penalty, Double.POSITIVE_INFINITY, 0, false);
    }

    private static int draw(double[] weights, RandomGenerator random) {
        double left = random.nextDouble() * Arrays.stream(weights).sum();
        int unit = 0;
        while (unit < weights.length - 1 && left >= weights[unit]) {
            left -= weights[unit++];
        }
        return unit;
    }

    /** Fits each cluster's index and shares, which gives the objective, and then reallocates the units. */
    Partition round(Partition from, Precision precision) {
        List<Centroid> centroids = new ArrayList<>();
        double[][] cost = new double[links.unitCount()][from.clusters()];
        for (int cluster = 0; cluster < from.clusters(); cluster++) {
            int[] members = members(from, cluster);
            centroids.add(
                    from.centroids().get(cluster).fittedTo(panel, members, precision.tolerance, precision.mostSteps));
            addDistances(cost, cluster, centroids.get(cluster));
            if (from.penalty() > 0) {
                addPenalties(cost, cluster, members, from.penalty());
            }
        }
        double objective = 0;
        for (int unit = 0; unit < cost.length; unit++) {
            objective += cost[unit][from.clusterOf()[unit]];
        }
        int[] clusterOf = Allocation.improve(links, cost, from.clusterOf());
        fillEmptyClusters(clusterOf, centroids, cost);
        boolean stable = Arrays.equals(clusterOf, from.clusterOf());
        return new Partition(clusterOf, centroids, from.penalty(), objective, from.rounds() + 1, stable);
    }

    /** The series in a cluster. */
    int[] members(Partition partition, int cluster) {
        int[] clusterOf = partition.clusterOf();
        int[] members = new int[panel.size()];
        int count = 0;
        for (int series = 0; series < members.length; series++) {
            members[count] = series;
            count += clusterOf[links.unitOf(series)] == cluster ? 1 : 0;
        }
        return Arrays.copyOf(members, count);
    }

    private void addDistances(double[][] cost, int cluster, Centroid centroid) {
        double[] distances = panel.distances(centroid.index());
        for (int series = 0; series < distances.length; series++) {
            cost[links.unitOf(series)][cluster] += distances[series];
        }
    }

    /** ‖H_a − H^j‖² = 1 − 2 p_g + Σ p², for a series of prior group g and the cluster's shares p. */
    private void addPenalties(double[][] cost, int cluster, int[] members, double penalty) {
        double[] shares = new double[priorOf[priorOf.length - 1] + 1];
        for (int series : members) {
            shares[priorOf[series]] += 1.0 / members.length;
        }
        double squares = Arrays.stream(shares).map(share -> share * share).sum();
        for (int series = 0; series < panel.size(); series++) {
            cost[links.unitOf(series)][cluster] += penalty * (1 - 2 * shares[priorOf[series]] + squares);
        }
    }

    /** An empty cluster takes the costliest unit that can be spared, and that unit's index, so nothing costs more. */
    private static void fillEmptyClusters(int[] clusterOf, List<Centroid> centroids, double[][] cost) {
        int[] sizes = new int[centroids.size()];
        for (int cluster : clusterOf) {
            sizes[cluster]++;
        }
        for (int empty = 0; empty < sizes.length; empty++) {
            if (sizes[empty] == 0) {
                int worst = IntStream.range(0, clusterOf.length)
                        .filter(unit -> sizes[clusterOf[unit]] > 1)
                        .boxed()
                        .max(Comparator.comparingDouble(unit -> cost[unit][clusterOf[unit]]))
                        .orElseThrow();
                centroids.set(empty, centroids.get(clusterOf[worst]));
                sizes[clusterOf[worst]]--;
                sizes[empty]++;
                clusterOf[worst] = empty;
            }
        }
    }

    /** When to stop fitting an index within a round. */
    record Precision(double tolerance, int mostSteps) {}
}
