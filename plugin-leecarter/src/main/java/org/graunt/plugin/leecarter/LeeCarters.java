package org.graunt.plugin.leecarter;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.option.MethodOptions;
import org.graunt.api.option.TypedMethod;
import org.graunt.numerics.apc.CohortProcess;
import org.graunt.numerics.series.JumpOff;
import org.graunt.numerics.terms.Link;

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

    /** Cairns-Blake-Dowd with a cohort effect. */
    public static AgePeriodCohort m6() {
        return new AgePeriodCohort(model("m6"));
    }

    /** Cairns-Blake-Dowd with a cohort effect that fades with age. */
    public static M8 m8() {
        return new M8(model("m8"));
    }

    /** Plat's model. */
    public static Plat plat() {
        return new Plat(model("plat"));
    }

    /** A model of your own, as its list of terms. */
    public static Gapc gapc(Term first, Term... more) {
        return new Gapc(model("gapc")
                .with(
                        "terms",
                        Stream.concat(Stream.of(first), Arrays.stream(more))
                                .map(term -> term.keys)
                                .toList()));
    }

    /** A term for {@link #gapc}, which every age feels alike. */
    public static Term term(Effect effect) {
        return new Term(Map.of("effect", effect));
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

        /** Sets how many products of β and κ each cause has. */
        public LeeCarter factors(int count) {
            return with("factors", count);
        }

        /** Sets what each year's κ is moved to reproduce; call it after choosing {@link Method#SVD}. */
        public LeeCarter adjust(Adjust target) {
            return with("adjust", target);
        }

        /** Gives no weight to this many of the oldest and of the youngest cohorts. */
        public LeeCarter clip(int cohorts) {
            return with("clip", cohorts);
        }

        /** Sets what the terms add up to. */
        public LeeCarter link(Link link) {
            return with("link", link);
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

    /** One of the models {@code apc}, {@code cbd}, {@code m6}, {@code m7} and {@code renshaw-haberman}. */
    public static final class AgePeriodCohort extends TypedMethod.OfModel<AgePeriodCohort> {
        private AgePeriodCohort(MethodOptions<Model> options) {
            super(options, AgePeriodCohort::new);
        }

        /** Gives no weight to this many of the oldest and of the youngest cohorts. */
        public AgePeriodCohort clip(int cohorts) {
            return with("clip", cohorts);
        }

        /** Sets what the terms add up to. */
        public AgePeriodCohort link(Link link) {
            return with("link", link);
        }

        /** Sets how the cohort effect goes on, in a model that has one. */
        public AgePeriodCohort cohortProcess(CohortProcess process) {
            return with("cohort-process", process);
        }

        /** Sets whether each age feels the cohort effect in its own measure; for {@code renshaw-haberman} only. */
        public AgePeriodCohort ageWeighted(boolean weighted) {
            return with("age-weighted", weighted);
        }
    }

    /** The model {@code m8}. */
    public static final class M8 extends TypedMethod.OfModel<M8> {
        private M8(MethodOptions<Model> options) {
            super(options, M8::new);
        }

        /** Sets the age at which the cohort effect has faded to nothing. */
        public M8 xc(double age) {
            return with("xc", age);
        }

        /** Gives no weight to this many of the oldest and of the youngest cohorts. */
        public M8 clip(int cohorts) {
            return with("clip", cohorts);
        }

        /** Sets what the terms add up to. */
        public M8 link(Link link) {
            return with("link", link);
        }

        /** Sets how the cohort effect goes on, in a model that has one. */
        public M8 cohortProcess(CohortProcess process) {
            return with("cohort-process", process);
        }
    }

    /** The model {@code plat}. */
    public static final class Plat extends TypedMethod.OfModel<Plat> {
        private Plat(MethodOptions<Model> options) {
            super(options, Plat::new);
        }

        /** Sets whether the index of the younger ages is left out. */
        public Plat reduced(boolean reduced) {
            return with("reduced", reduced);
        }

        /** Gives no weight to this many of the oldest and of the youngest cohorts. */
        public Plat clip(int cohorts) {
            return with("clip", cohorts);
        }

        /** Sets what the terms add up to. */
        public Plat link(Link link) {
            return with("link", link);
        }

        /** Sets how the cohort effect goes on, in a model that has one. */
        public Plat cohortProcess(CohortProcess process) {
            return with("cohort-process", process);
        }
    }

    /** The model {@code gapc}. */
    public static final class Gapc extends TypedMethod.OfModel<Gapc> {
        private Gapc(MethodOptions<Model> options) {
            super(options, Gapc::new);
        }

        /** Gives no weight to this many of the oldest and of the youngest cohorts. */
        public Gapc clip(int cohorts) {
            return with("clip", cohorts);
        }

        /** Sets what the terms add up to. */
        public Gapc link(Link link) {
            return with("link", link);
        }

        /** Sets how the cohort effect goes on, in a model that has one. */
        public Gapc cohortProcess(CohortProcess process) {
            return with("cohort-process", process);
        }
    }

    /** A term of {@link #gapc}. */
    public static final class Term {
        private final Map<String, Object> keys;

        private Term(Map<String, Object> keys) {
            this.keys = new TreeMap<>(keys);
        }

        /** Sets how strongly each age feels a period or cohort effect. */
        public Term loading(Loading loading) {
            return with("loading", loading);
        }

        /** Sets the age from which the loading is measured. */
        public Term centre(double age) {
            return with("centre", age);
        }

        /** Multiplies the loading, which changes no rate. */
        public Term scale(double factor) {
            return with("scale", factor);
        }

        private Term with(String key, Object value) {
            Term copy = new Term(keys);
            copy.keys.put(key, value);
            return copy;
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

    /** What κ is moved to reproduce after a fit by least squares. */
    public enum Adjust {
        /** It is not moved. */
        NONE,
        /** Each year's deaths. */
        DEATHS,
        /** Each year's life expectancy at the first age. */
        LIFE_EXPECTANCY
    }

    /** What a term has a parameter for. */
    public enum Effect {
        /** Each age. */
        AGE,
        /** Each calendar year. */
        PERIOD,
        /** Each year of birth. */
        COHORT
    }

    /** How strongly each age feels an effect, with z the age less the centre. */
    public enum Loading {
        /** 1. */
        CONSTANT,
        /** z. */
        LINEAR,
        /** z² less its mean. */
        QUADRATIC,
        /** z³ less its mean. */
        CUBIC,
        /** The years below the centre. */
        BELOW,
        /** The years above the centre. */
        ABOVE,
        /** A parameter for each age. */
        FREE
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
