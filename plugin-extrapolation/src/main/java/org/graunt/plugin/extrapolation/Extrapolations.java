package org.graunt.plugin.extrapolation;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.Closure;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.data.Span;
import org.graunt.api.option.MethodOptions;
import org.graunt.api.option.TypedMethod;
import org.graunt.numerics.series.JumpOff;

/** Typed factories for the projectors of period indices, and for the closure at the oldest ages. */
public final class Extrapolations {
    private static final List<Provider<?>> PROVIDERS = new ExtrapolationPlugin().providers();

    private Extrapolations() {}

    /** An ARIMA model for each index. */
    public static Arima arima() {
        return new Arima(projector("arima"));
    }

    /** Carries on the drift that each index has had since its last break. */
    public static BreakPoint breakPoint() {
        return new BreakPoint(projector("break-point"));
    }

    /** Johansen's vector error-correction model. */
    public static Vecm vecm() {
        return new Vecm(projector("vecm"));
    }

    /** Extends all-cause rates by a law of mortality, and splits them by extrapolated shares. */
    public static TopDown topDown() {
        return new TopDown(closure("top-down"));
    }

    /** The mean of these closures' rates. */
    public static Average average(Closure... members) {
        return new Average(closure("average").with("members", members));
    }

    private static MethodOptions<Projector> projector(String id) {
        return MethodOptions.of(PROVIDERS, Projector.class, id);
    }

    private static MethodOptions<Closure> closure(String id) {
        return MethodOptions.of(PROVIDERS, Closure.class, id);
    }

    /** The projector {@code arima}. */
    public static final class Arima extends TypedMethod.OfProjector<Arima> {
        private Arima(MethodOptions<Projector> options) {
            super(options, Arima::new);
        }

        /** Sets the order of all indices, in place of a search. */
        public Arima order(int p, int d, int q) {
            return with("order", List.of(p, d, q));
        }

        /** Sets how often each index is differenced in the search for an order. */
        public Arima differences(int d) {
            return with("differences", d);
        }

        /** Sets the highest p and the highest q of that search. */
        public Arima maxOrder(int order) {
            return with("max-order", order);
        }

        /** Sets whether a constant is fitted. */
        public Arima drift(boolean fitted) {
            return with("drift", fitted);
        }

        /** Sets whether it starts from the fitted rates or the observed ones. */
        public Arima jumpOff(JumpOff jumpOff) {
            return with("jump-off", jumpOff);
        }

        /** Sets whether each path draws drifts of its own. */
        public Arima driftUncertainty(boolean drawn) {
            return with("drift-uncertainty", drawn);
        }
    }

    /** The projector {@code break-point}. */
    public static final class BreakPoint extends TypedMethod.OfProjector<BreakPoint> {
        private BreakPoint(MethodOptions<Projector> options) {
            super(options, BreakPoint::new);
        }

        /** Sets the fewest yearly steps in a segment. */
        public BreakPoint minSegment(int steps) {
            return with("min-segment", steps);
        }

        /** Sets the most breaks in an index. */
        public BreakPoint maxBreaks(int count) {
            return with("max-breaks", count);
        }

        /** Sets whether it starts from the fitted rates or the observed ones. */
        public BreakPoint jumpOff(JumpOff jumpOff) {
            return with("jump-off", jumpOff);
        }

        /** Sets whether each path draws drifts of its own. */
        public BreakPoint driftUncertainty(boolean drawn) {
            return with("drift-uncertainty", drawn);
        }
    }

    /** The projector {@code vecm}. */
    public static final class Vecm extends TypedMethod.OfProjector<Vecm> {
        private Vecm(MethodOptions<Projector> options) {
            super(options, Vecm::new);
        }

        /** Sets the number of long-run relations, in place of trace tests. */
        public Vecm rank(int rank) {
            return with("rank", rank);
        }

        /** Sets the number of lagged steps in each equation. */
        public Vecm lags(int count) {
            return with("lags", count);
        }

        /** Sets whether the long-run relations may have a linear trend. */
        public Vecm trend(boolean allowed) {
            return with("trend", allowed);
        }

        /** Sets whether it starts from the fitted rates or the observed ones. */
        public Vecm jumpOff(JumpOff jumpOff) {
            return with("jump-off", jumpOff);
        }

        /** Sets whether each path draws drifts of its own. */
        public Vecm driftUncertainty(boolean drawn) {
            return with("drift-uncertainty", drawn);
        }
    }

    /** The closure {@code top-down}. */
    public static final class TopDown extends TypedMethod.OfClosure<TopDown> {
        private TopDown(MethodOptions<Closure> options) {
            super(options, TopDown::new);
        }

        /** Sets the law that all-cause rates follow. */
        public TopDown law(Law law) {
            return with("law", law);
        }

        /** Sets the log-ratios of cause shares that are smoothed. */
        public TopDown link(Link link) {
            return with("link", link);
        }

        /** Sets the first age of the open band that ends the table. */
        public TopDown maxAge(int age) {
            return with("max-age", age);
        }

        /** Sets the modelled ages on which law and shares are fitted. */
        public TopDown fitAges(Span ages) {
            return with("fit-ages", ages);
        }

        /** Sets the age at which death is certain; call it after choosing {@link Law#DENUIT_GODERNIAUX}. */
        public TopDown omega(int age) {
            return with("omega", age);
        }

        /** Sets the weight of the penalty on rough shares, in place of a choice by AIC. */
        public TopDown lambda(double weight) {
            return with("lambda", weight);
        }

        /** Sets the most years of age between the knots of the splines. */
        public TopDown knotSpacing(int years) {
            return with("knot-spacing", years);
        }

        /** Sets the first age that it serves; the deaths at modelled ages from there on test it. */
        public TopDown join(int age) {
            return with("join", age);
        }
    }

    /** The closure {@code average}. */
    public static final class Average extends TypedMethod.OfClosure<Average> {
        private Average(MethodOptions<Closure> options) {
            super(options, Average::new);
        }

        /** Sets a weight for each member, in place of equal ones. */
        public Average weights(double... weights) {
            return with("weights", Arrays.stream(weights).boxed().toList());
        }

        /** Sets the first age that it serves; the deaths at modelled ages from there on test it. */
        public Average join(int age) {
            return with("join", age);
        }
    }

    /** A law of mortality for the oldest ages. */
    public enum Law {
        /** A logistic curve, which levels off. */
        KANNISTO,
        /** A constant plus an exponential. */
        GOMPERTZ_MAKEHAM,
        /** Log rates whose rise with age changes linearly. */
        COALE_KISKER,
        /** Log probabilities of death that are quadratic, and reach certainty at a last age. */
        DENUIT_GODERNIAUX
    }

    /** The log-ratios of cause shares. */
    public enum Link {
        /** Additive log-ratios. */
        ALR,
        /** Centred log-ratios. */
        CLR,
        /** Isometric log-ratios, which ignore the order of the causes. */
        ILR
    }
}
