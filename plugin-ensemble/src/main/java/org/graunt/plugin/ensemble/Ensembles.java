package org.graunt.plugin.ensemble;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.MethodOptions;
import org.graunt.api.option.TypedMethod;
import org.graunt.numerics.series.RandomWalkProjector;

/** Typed factories for local trends, graduation, convergence to long-term rates, and models made of other models. */
public final class Ensembles {
    /** With the random walk, which is the own projector of most members. */
    private static final List<Provider<?>> PROVIDERS = Stream.concat(
                    new EnsemblePlugin().providers().stream(), Stream.of(RandomWalkProjector.provider()))
            .toList();

    private Ensembles() {}

    /** An average of local trend models, with intervals calibrated on its past errors. */
    public static Auto auto() {
        return new Auto(model("auto"));
    }

    /** One local trend model with stated volatilities. */
    public static LocalTrend localTrend() {
        return new LocalTrend(model("local-trend"));
    }

    /** The projector of {@link #auto()} and {@link #localTrend()}. */
    public static LocalTrendProjector localTrendProjector() {
        return new LocalTrendProjector(projector("local-trend"));
    }

    /** Whittaker-Henderson graduation of each cause. */
    public static Smooth smooth() {
        return new Smooth(model("smooth"));
    }

    /** The projector that moves any model's recent improvement to long-term rates. */
    public static Converge converge() {
        return new Converge(projector("converge"));
    }

    /** An average of these models, each with its own projector. */
    public static Ensemble ensemble(Model... members) {
        return new Ensemble(model("ensemble").with("members", members));
    }

    /** An average of members that have a projector, a weight or a name. */
    public static Ensemble ensemble(Member... members) {
        return new Ensemble(model("ensemble")
                .with(
                        "members",
                        Arrays.stream(members).map(member -> member.keys).toList()));
    }

    /** A model as a member of an ensemble. */
    public static Member member(Model model) {
        return new Member(Map.of("model", model));
    }

    /** Forecasts by cause made to add up to a forecast of all causes. */
    public static Reconciled reconciled() {
        return new Reconciled(model("reconciled"));
    }

    /** The projector of an ensemble and of a reconciled model. */
    public static MembersProjector membersProjector() {
        return new MembersProjector(projector("members"));
    }

    private static MethodOptions<Model> model(String id) {
        return MethodOptions.of(PROVIDERS, Model.class, id);
    }

    private static MethodOptions<Projector> projector(String id) {
        return MethodOptions.of(PROVIDERS, Projector.class, id);
    }

    /** The model {@code auto}. */
    public static final class Auto extends TypedMethod.OfModel<Auto> {
        private Auto(MethodOptions<Model> options) {
            super(options, Auto::new);
        }
    }

    /** The model {@code local-trend}. Its volatilities are standard deviations of log rates. */
    public static final class LocalTrend extends TypedMethod.OfModel<LocalTrend> {
        private LocalTrend(MethodOptions<Model> options) {
            super(options, LocalTrend::new);
        }

        /** Sets the volatility of the lasting yearly step. */
        public LocalTrend levelVolatility(double deviation) {
            return with("level-volatility", deviation);
        }

        /** Sets the volatility of the passing trend. */
        public LocalTrend trendVolatility(double deviation) {
            return with("trend-volatility", deviation);
        }

        /** Sets the volatility of a year's deviation that does not last. */
        public LocalTrend noiseVolatility(double deviation) {
            return with("noise-volatility", deviation);
        }

        /** Sets the volatility of cohort effects. */
        public LocalTrend cohortVolatility(double deviation) {
            return with("cohort-volatility", deviation);
        }

        /** Sets the share of the passing trend that is left after a year. */
        public LocalTrend damping(double share) {
            return with("damping", share);
        }

        /** Sets whether years such as those of a pandemic get no weight. */
        public LocalTrend excludeShocks(boolean excluded) {
            return with("exclude-shocks", excluded);
        }
    }

    /** The projector {@code local-trend}. */
    public static final class LocalTrendProjector extends TypedMethod.OfProjector<LocalTrendProjector> {
        private LocalTrendProjector(MethodOptions<Projector> options) {
            super(options, LocalTrendProjector::new);
        }

        /** Sets the yearly fall in log rates to which every drift tends. */
        public LocalTrendProjector longTermRate(double rate) {
            return with("long-term-rate", rate);
        }

        /** Sets that rate for each named cause; the name {@code rest} stands for the others. */
        public LocalTrendProjector longTermRate(Map<String, Double> byCause) {
            return with("long-term-rate", byCause);
        }

        /** Sets those rates from a table with the columns cause, age, sex and rate. */
        public LocalTrendProjector longTermRate(InputTable byCauseAndAge) {
            return with("long-term-rate", byCauseAndAge);
        }
    }

    /** The model {@code smooth}. */
    public static final class Smooth extends TypedMethod.OfModel<Smooth> {
        private Smooth(MethodOptions<Model> options) {
            super(options, Smooth::new);
        }

        /** Sets what is smoothed. */
        public Smooth form(Form form) {
            return with("form", form);
        }

        /** Sets the order of the differences that are penalised. */
        public Smooth order(int order) {
            return with("order", order);
        }

        /** Sets one λ for every penalty. */
        public Smooth smoothing(double lambda) {
            return with("smoothing", lambda);
        }

        /** Sets the λ of the penalties named, among age, year, slope and cohort; call it after choosing the form. */
        public Smooth smoothing(Map<String, Double> byPenalty) {
            return with("smoothing", byPenalty);
        }

        /** Sets whether the years of a shock get no weight. */
        public Smooth excludeShocks(boolean excluded) {
            return with("exclude-shocks", excluded);
        }
    }

    /** What {@link Smooth} smooths. */
    public enum Form {
        /** One curve over age for all years together. */
        AGE,
        /** A surface over age and year. */
        AGE_YEAR,
        /** A level and a trend by age, a period effect and a cohort effect. */
        APCI
    }

    /** The projector {@code converge}. */
    public static final class Converge extends TypedMethod.OfProjector<Converge> {
        private Converge(MethodOptions<Projector> options) {
            super(options, Converge::new);
        }

        /** Sets one long-term rate for all causes, as a fraction. */
        public Converge longTermRate(double rate) {
            return with("long-term-rate", rate);
        }

        /** Sets that rate for each named cause; the name {@code rest} stands for the others. */
        public Converge longTermRate(Map<String, Double> byCause) {
            return with("long-term-rate", byCause);
        }

        /** Sets those rates from a table with the columns cause, age, sex and rate. */
        public Converge longTermRate(InputTable byCauseAndAge) {
            return with("long-term-rate", byCauseAndAge);
        }

        /** Sets how the improvement moves to the long-term rate; call it before the options of one shape. */
        public Converge shape(Shape shape) {
            return with("shape", shape);
        }

        /** Sets the years after which each age has the long-term rate. */
        public Converge years(int years) {
            return with("years", years);
        }

        /** Sets the years after which each cohort has it, under the cubic shape. */
        public Converge cohortYears(int years) {
            return with("cohort-years", years);
        }

        /** Sets the share of the improvement that follows cohorts, under the cubic shape. */
        public Converge cohortShare(double share) {
            return with("cohort-share", share);
        }

        /** Sets the share of the gap to the long-term rate that is left after a year, under the geometric shape. */
        public Converge persistence(double share) {
            return with("persistence", share);
        }

        /** Sets whether improvements are those of the death rate or of the probability of death. */
        public Converge improvementOf(Measure measure) {
            return with("improvement-of", measure);
        }

        /** Sets where the first improvement comes from. */
        public Converge start(Start start) {
            return with("start", start);
        }

        /** Sets the number of years through which the starting trend is drawn. */
        public Converge trendYears(int years) {
            return with("trend-years", years);
        }

        /** Starts so many years before the last. */
        public Converge stepBack(int years) {
            return with("step-back", years);
        }

        /** Sets the level from which it starts. */
        public Converge jumpOff(Level level) {
            return with("jump-off", level);
        }

        /** Sets whether the start passes over the years of a shock. */
        public Converge excludeShocks(boolean excluded) {
            return with("exclude-shocks", excluded);
        }

        /** Sets the projector whose deviations make the random paths. */
        public Converge paths(Projector projector) {
            return with("paths", projector);
        }
    }

    /** How {@link Converge} moves to the long-term rate. */
    public enum Shape {
        /** Along a cubic that is level at both ends, by age and by cohort. */
        CUBIC,
        /** By a fixed share of the gap each year. */
        GEOMETRIC
    }

    /** What an improvement is the yearly fall of. */
    public enum Measure {
        /** The death rate. */
        RATE,
        /** The probability of death. */
        Q
    }

    /** Where {@link Converge} takes its first improvement from. */
    public enum Start {
        /** The fit's last yearly change. */
        LATEST,
        /** A weighted log-linear trend through the fit's last years. */
        TREND
    }

    /** The level from which {@link Converge} starts. */
    public enum Level {
        /** The model's rates. */
        FITTED,
        /** The data's rates. */
        OBSERVED,
        /** The end of the trend through the fit's last years. */
        TREND
    }

    /** The model {@code ensemble}. */
    public static final class Ensemble extends TypedMethod.OfModel<Ensemble> {
        private Ensemble(MethodOptions<Model> options) {
            super(options, Ensemble::new);
        }

        /** Sets where the weights come from. */
        public Ensemble weights(Weights weights) {
            return with("weights", weights);
        }

        /** Sets the number of past origins from which weights are learnt. */
        public Ensemble origins(int count) {
            return with("origins", count);
        }
    }

    /** A member of an ensemble. It is immutable, and is checked when the ensemble is made. */
    public static final class Member {
        private final Map<String, Object> keys;

        private Member(Map<String, Object> keys) {
            this.keys = keys;
        }

        /** Sets a projector in place of the model's own. */
        public Member projector(Projector projector) {
            return with("projector", projector);
        }

        /** Sets its weight; give one to every member or to none. */
        public Member weight(double weight) {
            return with("weight", weight);
        }

        /** Sets its name in results and messages. */
        public Member name(String name) {
            return with("name", name);
        }

        private Member with(String key, Object value) {
            Map<String, Object> changed = new LinkedHashMap<>(keys);
            changed.put(key, value);
            return new Member(changed);
        }
    }

    /** The model {@code reconciled}. */
    public static final class Reconciled extends TypedMethod.OfModel<Reconciled> {
        private Reconciled(MethodOptions<Model> options) {
            super(options, Reconciled::new);
        }

        /** Sets the model of the causes. */
        public Reconciled causes(Model model) {
            return with("causes", model);
        }

        /** Sets the model of the causes, with a projector in place of its own. */
        public Reconciled causes(Model model, Projector projector) {
            return with("causes", Map.of("model", model, "projector", projector));
        }

        /** Sets the model of all causes together. */
        public Reconciled total(Model model) {
            return with("total", model);
        }

        /** Sets the model of all causes together, with a projector in place of its own. */
        public Reconciled total(Model model, Projector projector) {
            return with("total", Map.of("model", model, "projector", projector));
        }

        /** Sets which forecast gives way. */
        public Reconciled method(Method method) {
            return with("method", method);
        }

        /** Sets the number of past origins from which MinT learns. */
        public Reconciled origins(int count) {
            return with("origins", count);
        }

        /** Sets how far MinT shrinks the correlations between errors towards 0. */
        public Reconciled shrinkage(double share) {
            return with("shrinkage", share);
        }
    }

    /** The projector {@code members}. */
    public static final class MembersProjector extends TypedMethod.OfProjector<MembersProjector> {
        private MembersProjector(MethodOptions<Projector> options) {
            super(options, MembersProjector::new);
        }
    }

    /** Where an ensemble's weights come from. */
    public enum Weights {
        /** They are as stated, or equal. */
        FIXED,
        /** They also follow each member's deviance out of sample. */
        LEARNT
    }

    /** How forecasts are reconciled. */
    public enum Method {
        /** The causes are scaled to the all-cause forecast. */
        TOP_DOWN,
        /** Both move, each by how unsure it has been out of sample. */
        MINT
    }
}
