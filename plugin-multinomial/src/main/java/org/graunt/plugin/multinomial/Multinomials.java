package org.graunt.plugin.multinomial;

import java.util.List;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.MethodOptions;
import org.graunt.api.option.TypedMethod;

/** Typed factories for the multinomial logit, its projector, and the compositional model. */
public final class Multinomials {
    private static final List<Provider<?>> PROVIDERS = new MultinomialPlugin().providers();

    private Multinomials() {}

    /** A multinomial logit that is estimated from the data. */
    public static Logit multinomialLogit() {
        return new Logit(model("multinomial-logit"));
    }

    /** A multinomial logit with given coefficients, in the columns cause, term and value, estimated on these ages. */
    public static GivenLogit multinomialLogit(InputTable coefficients, Span fittedAges) {
        return new GivenLogit(
                model("multinomial-logit").with("coefficients", coefficients).with("fitted-ages", fittedAges));
    }

    /** The same, with the year in which t is 0, for a table that does not give it. */
    public static GivenLogit multinomialLogit(InputTable coefficients, Span fittedAges, int origin) {
        return new GivenLogit(model("multinomial-logit")
                .with("coefficients", coefficients)
                .with("fitted-ages", fittedAges)
                .with("origin", origin));
    }

    /** The projector of a multinomial logit. */
    public static TrendProjector trendProjector() {
        return new TrendProjector(projector("trend"));
    }

    /** Life-table deaths by age and cause as one composition. */
    public static Coda coda() {
        return new Coda(model("coda"));
    }

    private static MethodOptions<Model> model(String id) {
        return MethodOptions.of(PROVIDERS, Model.class, id);
    }

    private static MethodOptions<Projector> projector(String id) {
        return MethodOptions.of(PROVIDERS, Projector.class, id);
    }

    /** The model {@code multinomial-logit}, to be estimated. A term is written as in {@code t*x^2}. */
    public static final class Logit extends TypedMethod.OfModel<Logit> {
        private Logit(MethodOptions<Model> options) {
            super(options, Logit::new);
        }

        /** Sets the terms that have a coefficient for each cause. */
        public Logit terms(String... terms) {
            return with("terms", terms);
        }

        /** Sets the terms that have one coefficient for all causes. */
        public Logit shared(String... terms) {
            return with("shared", terms);
        }

        /** Sets the year in which t is 0. */
        public Logit origin(int year) {
            return with("origin", year);
        }

        /** Sets how it is estimated. */
        public Logit method(Method method) {
            return with("method", method);
        }

        /** Sets whether terms are chosen by a search. */
        public Logit select(Select select) {
            return with("select", select);
        }

        /** Tests these terms together; call it after they have been set. */
        public Logit test(String... terms) {
            return with("test", terms);
        }
    }

    /** The model {@code multinomial-logit} with given coefficients. */
    public static final class GivenLogit extends TypedMethod.OfModel<GivenLogit> {
        private GivenLogit(MethodOptions<Model> options) {
            super(options, GivenLogit::new);
        }

        /** Sets the years that have rates before the projection starts, so that no data is needed. */
        public GivenLogit years(Span years) {
            return with("years", years);
        }

        /** Sets the ages that have rates when there is no data. */
        public GivenLogit ages(Span ages) {
            return with("ages", ages);
        }
    }

    /** The projector {@code trend}. */
    public static final class TrendProjector extends TypedMethod.OfProjector<TrendProjector> {
        private TrendProjector(MethodOptions<Projector> options) {
            super(options, TrendProjector::new);
        }

        /** Sets the last year in which t rises. */
        public TrendProjector freezeAfter(int year) {
            return with("freeze-after", year);
        }
    }

    /** The model {@code coda}. */
    public static final class Coda extends TypedMethod.OfModel<Coda> {
        private Coda(MethodOptions<Model> options) {
            super(options, Coda::new);
        }

        /** Sets whether each cause has an index of its own too. */
        public Coda form(Form form) {
            return with("form", form);
        }

        /** Sets the number of common indices. */
        public Coda rank(int rank) {
            return with("rank", rank);
        }

        /** Sets what each cause and age weighs in the fit. */
        public Coda weights(Weights weights) {
            return with("weights", weights);
        }
    }

    /** How a multinomial logit is estimated. */
    public enum Method {
        /** By the likelihood of the counts. */
        MAXIMUM_LIKELIHOOD,
        /** By least squares on the empirical log-odds. */
        LEAST_SQUARES
    }

    /** How the terms of a multinomial logit are chosen. */
    public enum Select {
        /** All are kept. */
        NONE,
        /** They are dropped and taken back while that lowers the AIC. */
        AIC
    }

    /** The indices of the compositional model. */
    public enum Form {
        /** Common indices only. */
        COMMON_TREND,
        /** Common indices, and then one for each cause. */
        TWO_STEP
    }

    /** What a cause at an age weighs in the compositional model. */
    public enum Weights {
        /** Its mean share of the life table's deaths. */
        DEATHS,
        /** The same as every other. */
        EQUAL
    }
}
