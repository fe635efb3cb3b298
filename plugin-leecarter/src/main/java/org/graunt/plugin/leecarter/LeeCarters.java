package org.graunt.plugin.leecarter;

import java.util.List;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.option.MethodOptions;
import org.graunt.api.option.TypedMethod;
import org.graunt.numerics.series.JumpOff;

/** Typed factories for Lee-Carter and its family. */
public final class LeeCarters {
    private static final List<Provider<?>> PROVIDERS = new LeeCarterPlugin().providers();

    private LeeCarters() {}

    /** Lee-Carter for each cause. */
    public static LeeCarter leeCarter() {
        return new LeeCarter(model("lee-carter"));
    }

    /** Li and Lee's model: a common trend, and a deviation from it for each cause. */
    public static LiLee liLee() {
        return new LiLee(model("li-lee"));
    }

    /** One period index for all causes, weighted by age and by cause. */
    public static ThreeWay threeWay() {
        return new ThreeWay(model("three-way"));
    }

    /** Age, period and cohort effects for each cause. */
    public static AgePeriodCohort apc() {
        return new AgePeriodCohort(model("apc"));
    }

    /** Cairns-Blake-Dowd for each cause. */
    public static AgePeriodCohort cbd() {
        return new AgePeriodCohort(model("cbd"));
    }

    /** Cairns-Blake-Dowd with a quadratic in age and a cohort effect. */
    public static AgePeriodCohort m7() {
        return new AgePeriodCohort(model("m7"));
    }

    /** Lee-Carter with a cohort effect. */
    public static AgePeriodCohort renshawHaberman() {
        return new AgePeriodCohort(model("renshaw-haberman"));
    }

    /** Liu and Zhou's model with pandemics that strike by chance. */
    public static Jump jump() {
        return new Jump(model("jump"));
    }

    /** The projector of {@link #jump()}. */
    public static JumpProjector jumpProjector() {
        return new JumpProjector(projector("jump"));
    }

    private static MethodOptions<Model> model(String id) {
        return MethodOptions.of(PROVIDERS, Model.class, id);
    }

    private static MethodOptions<Projector> projector(String id) {
        return MethodOptions.of(PROVIDERS, Projector.class, id);
    }

    /** The model {@code lee-carter}. */
    public static final class LeeCarter extends TypedMethod.OfModel<LeeCarter> {
        private LeeCarter(MethodOptions<Model> options) {
            super(options, LeeCarter::new);
        }

        /** Sets how it is estimated. */
        public LeeCarter method(Method method) {
            return with("method", method);
        }

        /** Sets how β and κ are scaled. */
        public LeeCarter constraints(Constraints constraints) {
            return with("constraints", constraints);
        }

        /** Sets the yearly drift of every κ; call it after choosing {@link Constraints#DRIFT}. */
        public LeeCarter drift(double drift) {
            return with("drift", drift);
        }
    }

    /** The model {@code li-lee}. */
    public static final class LiLee extends TypedMethod.OfModel<LiLee> {
        private LiLee(MethodOptions<Model> options) {
            super(options, LiLee::new);
        }

        /** Names the pooled population whose trends the others follow. */
        public LiLee reference(String population) {
            return with("reference", population);
        }
    }

    /** The model {@code three-way}. */
    public static final class ThreeWay extends TypedMethod.OfModel<ThreeWay> {
        private ThreeWay(MethodOptions<Model> options) {
            super(options, ThreeWay::new);
        }
    }

    /** One of the models {@code apc}, {@code cbd}, {@code m7} and {@code renshaw-haberman}. */
    public static final class AgePeriodCohort extends TypedMethod.OfModel<AgePeriodCohort> {
        private AgePeriodCohort(MethodOptions<Model> options) {
            super(options, AgePeriodCohort::new);
        }

        /** Gives no weight to this many of the oldest and of the youngest cohorts. */
        public AgePeriodCohort clip(int cohorts) {
            return with("clip", cohorts);
        }
    }

    /** The model {@code jump}. */
    public static final class Jump extends TypedMethod.OfModel<Jump> {
        private Jump(MethodOptions<Model> options) {
            super(options, Jump::new);
        }

        /** Sets what the mean size of a jump depends on. */
        public Jump jumps(Jumps jumps) {
            return with("jumps", jumps);
        }
    }

    /** The projector {@code jump}. */
    public static final class JumpProjector extends TypedMethod.OfProjector<JumpProjector> {
        private JumpProjector(MethodOptions<Projector> options) {
            super(options, JumpProjector::new);
        }

        /** Multiplies the yearly probability of a jump. */
        public JumpProjector frequency(double factor) {
            return with("frequency", factor);
        }

        /** Multiplies each jump in the log rate. */
        public JumpProjector severity(double factor) {
            return with("severity", factor);
        }

        /** Sets whether it starts from the fitted rates or the observed ones. */
        public JumpProjector jumpOff(JumpOff jumpOff) {
            return with("jump-off", jumpOff);
        }

        /** Sets whether each path draws drifts of its own. */
        public JumpProjector driftUncertainty(boolean drawn) {
            return with("drift-uncertainty", drawn);
        }
    }

    /** How Lee-Carter is estimated. */
    public enum Method {
        /** By the Poisson likelihood of the deaths. */
        POISSON,
        /** By least squares on the log rates. */
        SVD
    }

    /** How Lee-Carter's β and κ are scaled, which changes no rate. */
    public enum Constraints {
        /** β sums to 1. */
        SUM,
        /** The κ of every cause has the same drift. */
        DRIFT
    }

    /** What the mean size of a jump depends on. */
    public enum Jumps {
        /** Age and cause. */
        AGE_CAUSE,
        /** Age alone. */
        AGE,
        /** Nothing: one size serves all. */
        COMMON,
        /** There are no jumps. */
        NONE
    }
}
