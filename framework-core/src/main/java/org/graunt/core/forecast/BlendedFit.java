package org.graunt.core.forecast;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.checks.PartFindings;

/**
 * The fits that {@link YearWeights} asks for, as one. Its log rates are the mean of theirs, by their shares. Each has the
 * random numbers that it would have alone.
 */
final class BlendedFit implements Fit {
    private static final String SHARE = "share-of-blend";

    private final YearWeights weights;
    private final List<Fit> fits;
    private final Surface fitted;

    private BlendedFit(YearWeights weights, List<Fit> fits) {
        this.weights = weights;
        this.fits = fits;
        this.fitted = blend(fits.stream().map(Fit::fitted).toList());
    }

    /** {@code fitter} is given each part's data and position. If no year is partly weighted, this is its own fit. */
    static Fit of(YearWeights weights, Experience data, BiFunction<Experience, Integer, Fit> fitter) {
        List<Fit> fits = IntStream.range(0, weights.parts().size())
                .mapToObj(part -> fitter.apply(weights.parts().get(part).of(data), part))
                .toList();
        return fits.size() == 1 ? fits.get(0) : new BlendedFit(weights, fits);
    }

    /** The model's own fits within one that {@link #of} gave. */
    static List<Fit> parts(Fit fit) {
        return fit instanceof BlendedFit blend ? blend.fits : List.of(fit);
    }

    /** Projects a fit that {@link #of} gave. */
    static Projection project(Projector projector, Fit fit, int horizon, Randomness random) {
        if (fit instanceof BlendedFit blend) {
            return blend.new Future(blend.fits.stream()
                    .map(part -> projector.project(part, horizon, random))
                    .toList());
        }
        return projector.project(fit, horizon, random);
    }

    @Override
    public Experience experience() {
        return fits.get(weights.main()).experience();
    }

    @Override
    public Surface fitted() {
        return fitted;
    }

    /** The blend has converged only where every fit has. */
    @Override
    public Findings findings() {
        List<Findings> each = fits.stream().map(Fit::findings).toList();
        Findings.Builder all = joined(each);
        for (int part = 0; part < fits.size(); part++) {
            all.parameter(Label.of(SHARE + suffix(part)).is(share(part)));
            for (Estimate statistic : each.get(part).statistics()) {
                Label label = statistic.label();
                if (part != weights.main() && label.name().equals("converged") && statistic.value() == 0) {
                    all.statistic(label.name(), Objects.requireNonNull(label.cause()), 0);
                }
            }
        }
        return all.build();
    }

    /** All that the main fit reports, and of the others their parameters and what else is amiss with them. */
    private Findings.Builder joined(List<Findings> each) {
        Findings main = each.get(weights.main());
        Findings.Builder all = Findings.builder().include(main);
        Set<String> failed = main.checks().stream()
                .filter(check -> !check.passed())
                .map(Check::name)
                .collect(Collectors.toSet());
        for (int part = 0; part < each.size(); part++) {
            if (part == weights.main()) {
                continue;
            }
            for (Estimate parameter : each.get(part).parameters()) {
                Label label = parameter.label();
                all.parameter(new Estimate(
                        new Label(label.name() + suffix(part), label.cause(), label.age(), label.year()),
                        parameter.value(),
                        parameter.standardError()));
            }
            String name = "the fit " + weights.name(part) + " of data.weights";
            each.get(part).checks().stream()
                    .filter(check -> !check.passed() && !failed.contains(check.name()))
                    .forEach(check -> all.check(check.of(name)));
            PartFindings.notices(each.get(part)).stream()
                    .filter(notice -> !main.warnings().contains(notice))
                    .forEach(notice -> all.warning(name + ": " + notice));
        }
        return all;
    }

    private String suffix(int part) {
        return part == weights.main() ? "" : "@" + weights.name(part);
    }

    private double share(int part) {
        return weights.parts().get(part).share();
    }

    /** The geometric mean; the arithmetic one where a rate is 0, which the least share would otherwise impose. */
    private Surface blend(List<Surface> rates) {
        double[] blended = new double[rates.get(0).grid().size()];
        for (int i = 0; i < blended.length; i++) {
            double logs = 0;
            double plain = 0;
            for (int part = 0; part < rates.size(); part++) {
                logs += share(part) * Math.log(rates.get(part).get(i));
                plain += share(part) * rates.get(part).get(i);
            }
            blended[i] = logs == Double.NEGATIVE_INFINITY ? plain : Math.exp(logs);
        }
        return Surface.wrap(rates.get(0).grid(), blended);
    }

    /**
     * A path is one fit's, drawn by the shares and moved to the blended centre, so the variance of a log rate is the mean
     * of the fits' variances. A mean of their paths would be too narrow wherever they use their random numbers differently.
     */
    private final class Future implements Projection {
        private final List<Projection> projections;
        private final List<Surface> centres;
        private final Surface central;

        Future(List<Projection> projections) {
            this.projections = projections;
            this.centres = projections.stream().map(Projection::central).toList();
            this.central = blend(centres);
        }

        @Override
        public Surface central() {
            return central;
        }

        @Override
        public Surface path(Randomness random) {
            int part = drawn(random.branch("year-weights").generator().nextDouble());
            Surface centre = centres.get(part);
            double[] rates = projections.get(part).path(random).toArray();
            for (int i = 0; i < rates.length; i++) {
                rates[i] = centre.get(i) > 0 ? central.get(i) * (rates[i] / centre.get(i)) : central.get(i) + rates[i];
            }
            return Surface.wrap(central.grid(), rates);
        }

        private int drawn(double uniform) {
            int part = 0;
            double reached = share(0);
            while (uniform >= reached && part < fits.size() - 1) {
                reached += share(++part);
            }
            return part;
        }

        @Override
        public Findings findings() {
            return joined(projections.stream().map(Projection::findings).toList())
                    .build();
        }
    }
}
