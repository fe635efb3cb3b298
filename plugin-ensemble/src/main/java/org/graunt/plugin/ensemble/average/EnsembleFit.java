package org.graunt.plugin.ensemble.average;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.Projection;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.Percent;
import org.graunt.numerics.checks.WorstChecks;
import org.graunt.plugin.ensemble.member.CombinedFit;
import org.graunt.plugin.ensemble.member.Member;
import org.graunt.plugin.ensemble.member.MemberFindings;

/**
 * The members' fits and their weights. Fitted and central rates are their {@link BoundedMean}. A random path is one member's,
 * drawn by weight, so that it is as coherent as that member's and the intervals take in the members' disagreement.
 */
final class EnsembleFit implements CombinedFit {
    /** A lighter member has too few paths to set a 1-in-200 quantile. */
    private static final double NEGLIGIBLE = 0.005;

    /** The factor by which a member's all-cause forecast may differ from the median member's. */
    private static final double FARTHEST = 3;

    private final Experience data;
    private final List<Member.Fitted> fits;
    private final double[] weights;
    private final Findings ofWeights;

    EnsembleFit(Experience data, List<Member.Fitted> fits, double[] weights, Findings ofWeights) {
        this.data = data;
        this.fits = fits;
        this.weights = weights;
        this.ofWeights = ofWeights;
    }

    EnsembleFit refit(Experience redrawn, Randomness random) {
        List<Member.Fitted> refits = IntStream.range(0, fits.size())
                .mapToObj(m -> fits.get(m).refit(redrawn, random.branch(m)))
                .toList();
        return new EnsembleFit(redrawn, refits, weights, ofWeights);
    }

    /** Without the cells that every member left out. */
    @Override
    public Experience experience() {
        List<Experience> weighted =
                fits.stream().map(fitted -> fitted.fit().experience()).toList();
        return data.without((c, a, y) -> weighted.stream().noneMatch(own -> own.isObserved(c, a, y)));
    }

    @Override
    public Surface fitted() {
        return BoundedMean.of(fits.stream().map(fitted -> fitted.fit().fitted()).toList(), weights);
    }

    @Override
    public Findings findings() {
        return Findings.builder()
                .include(ofWeights)
                .include(MemberFindings.ofFits(fits, this::counts).build())
                .build();
    }

    @Override
    public Projection project(int horizon, Randomness random) {
        List<Projection> projections = IntStream.range(0, fits.size())
                .mapToObj(m -> fits.get(m).project(horizon, random.branch(m)))
                .toList();
        List<Surface> centrals = projections.stream().map(Projection::central).toList();
        Surface central = BoundedMean.of(centrals, weights);
        return new Projection() {
            @Override
            public Surface central() {
                return central;
            }

            @Override
            public Surface path(Randomness place) {
                return projections
                        .get(drawMember(place.branch("member").generator()))
                        .path(place.branch("path"));
            }

            @Override
            public Findings findings() {
                Findings.Builder findings = Findings.builder();
                checkAgreement(centrals, findings);
                return findings.include(MemberFindings.ofProjections(fits, projections, EnsembleFit.this::counts))
                        .build();
            }
        };
    }

    private int drawMember(RandomGenerator random) {
        double left = random.nextDouble();
        int drawn = 0;
        for (int m = 0; m < weights.length && left >= 0; m++) {
            drawn = weights[m] > 0 ? m : drawn;
            left -= weights[m];
        }
        return drawn;
    }

    private boolean counts(int member) {
        return weights[member] >= NEGLIGIBLE;
    }

    /** Members are held against the median one, since a heavy member that runs away takes the central path with it. */
    private void checkAgreement(List<Surface> centrals, Findings.Builder findings) {
        Grid grid = centrals.get(0).grid();
        WorstChecks worst = new WorstChecks();
        int year = grid.yearCount() - 1;
        for (int m = 0; m < fits.size(); m++) {
            for (int age = 0; counts(m) && age < grid.ageCount(); age++) {
                int middle = median(centrals, age, year);
                double ratio =
                        centrals.get(m).total(age, year) / centrals.get(middle).total(age, year);
                if (ratio > 0 && Double.isFinite(ratio)) {
                    worst.add(
                            fits.get(m).member().name(),
                            Check.atMost(
                                    "members-agree",
                                    Math.max(ratio, 1 / ratio),
                                    FARTHEST,
                                    String.format(
                                            Locale.ROOT,
                                            "its all-cause rate at age %s in %d is %.3g times that of %s, the median, and it makes %s of the random paths",
                                            grid.ages().get(age),
                                            grid.years().last(),
                                            ratio,
                                            fits.get(middle).member().name(),
                                            Percent.of(weights[m])),
                                    "run each of the two alone, and drop the one that runs away; it leads the means and the tails"));
                }
            }
        }
        worst.reportTo(findings);
    }

    /** The member with the weighted median of the all-cause rates at these positions. */
    private int median(List<Surface> centrals, int age, int year) {
        List<Integer> ascending = IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(m -> centrals.get(m).total(age, year)))
                .toList();
        int at = 0;
        for (double below = weights[ascending.get(0)]; below < 0.5 && at + 1 < ascending.size(); ) {
            below += weights[ascending.get(++at)];
        }
        return ascending.get(at);
    }
}
