package org.graunt.plugin.clustering;

import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.Problems;
import org.graunt.api.result.Findings;
import org.graunt.numerics.rates.GroupedRates;
import org.graunt.numerics.rates.ObservedRates;

/** The model {@code k-lee-carter}. */
final class KLeeCarter implements Model {
    /** A line fits two years exactly, and so says nothing of which index suits them. */
    static final int FEWEST_YEARS = 3;

    /** Any run of ages this long is a whole cause. */
    private static final int WHOLE_CAUSE = Span.UNBOUNDED;

    private final ClusteringOptions options;

    KLeeCarter(ClusteringOptions options) {
        options.checkAllServe();
        this.options = options;
    }

    @Override
    public Class<? extends Fit> fitType() {
        return ClusterFit.class;
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.POOLS, Trait.NEEDS_NO_EXPOSURE);
    }

    @Override
    public void check(Experience experience) {
        Grid grid = experience.grid();
        Problems problems = new Problems();
        problems.check(() -> GroupedRates.requireYears(experience, FEWEST_YEARS));
        problems.check(() -> {
            OptionalInt given = options.givenClusters();
            new Links(options, grid)
                    .checkClusters(
                            given.isPresent() ? "clusters" : "max-clusters",
                            given.orElse(options.mostClusters()),
                            given.isPresent());
        });
        if (options.leavesAChoice()) {
            problems.check(() -> HoldoutChoice.firstHeldYear(options, experience));
        }
        problems.throwIfAny();
    }

    @Override
    public Fit fit(Experience experience, Randomness random) {
        check(experience);
        Findings.Builder findings = Findings.builder();
        Surface logRates = ObservedRates.logs(experience, findings);
        Panel panel = new Panel(logRates);
        Links links = new Links(options, experience.grid());
        int[] priorOf = priorGroups(experience.grid());
        if (options.givenPenalty().orElse(0) > 0 && priorOf[priorOf.length - 1] == 0) {
            findings.warning("the penalty has no effect, since all series are in one prior group; set prior-blocks to"
                    + " a few years of age");
        }
        int clusters = options.givenClusters().orElse(0);
        double penalty = options.givenPenalty().orElse(0);
        if (options.leavesAChoice()) {
            HoldoutChoice.Candidate chosen = new HoldoutChoice(options, experience, logRates, links, priorOf)
                    .choose(random.branch("choice"), findings);
            clusters = chosen.clusters();
            penalty = chosen.penalty();
        }
        KCentroids algorithm = new KCentroids(panel, links, priorOf);
        Partition best = algorithm.search(clusters, penalty, options.starts(), random.branch("starts"));
        Partition polished = algorithm.descend(best, KCentroids.FINE).largestFirst(links);
        return ClusterFit.of(experience, panel, links, Clusters.oriented(panel, links, polished), findings);
    }

    /** Descends from the first fit's partition, so that each cluster keeps its number and the sign of its index. */
    @Override
    public Fit refit(Experience experience, Fit start, Randomness random) {
        Partition first = ((ClusterFit) start).partition();
        Findings.Builder findings = Findings.builder();
        Panel panel = new Panel(ObservedRates.logs(experience, findings));
        Links links = new Links(options, experience.grid());
        KCentroids algorithm = new KCentroids(panel, links, priorGroups(experience.grid()));
        return ClusterFit.of(
                experience,
                panel,
                links,
                algorithm.descend(first.restarted(first.penalty()), KCentroids.FINE),
                findings);
    }

    private int[] priorGroups(Grid grid) {
        return Panel.ageBlocks(grid, Objects.requireNonNullElse(options.priorBlocks(), WHOLE_CAUSE));
    }
}
