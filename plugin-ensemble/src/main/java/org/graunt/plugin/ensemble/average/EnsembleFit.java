package org.graunt.plugin.ensemble.average;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.Projection;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.plugin.ensemble.member.CombinedFit;
import org.graunt.plugin.ensemble.member.Member;
import org.graunt.plugin.ensemble.member.MemberFindings;

/**
 * The members' fits and their weights. Fitted and central rates are weighted means. A random path is one member's,
 * drawn by weight, so that it is as coherent as that member's and the intervals take in the members' disagreement.
 */
final class EnsembleFit implements CombinedFit {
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
        return mean(fits.stream().map(fitted -> fitted.fit().fitted()).toList());
    }

    @Override
    public Findings findings() {
        return Findings.builder()
                .include(ofWeights)
                .include(MemberFindings.ofFits(fits).build())
                .build();
    }

    @Override
    public Projection project(int horizon, Randomness random) {
        List<Projection> projections = IntStream.range(0, fits.size())
                .mapToObj(m -> fits.get(m).project(horizon, random.branch(m)))
                .toList();
        Surface central = mean(projections.stream().map(Projection::central).toList());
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
                return MemberFindings.ofProjections(fits, projections);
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

    private Surface mean(List<Surface> surfaces) {
        double[] mean = new double[surfaces.get(0).grid().size()];
        for (int m = 0; m < weights.length; m++) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] += weights[m] * surfaces.get(m).get(i);
            }
        }
        return Surface.wrap(surfaces.get(0).grid(), mean);
    }
}
