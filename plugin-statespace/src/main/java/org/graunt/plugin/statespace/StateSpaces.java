package org.graunt.plugin.statespace;

import java.util.List;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.option.MethodOptions;
import org.graunt.api.option.TypedMethod;
import org.graunt.numerics.series.JumpOff;

/** Typed factories for the state-space model and its projector. */
public final class StateSpaces {
    private static final List<Provider<?>> PROVIDERS = new StateSpacePlugin().providers();

    private StateSpaces() {}

    /** Poisson Lee-Carter whose indices have changing drifts. */
    public static StateSpace stateSpace() {
        return new StateSpace(model("state-space"));
    }

    /** The projector of {@link #stateSpace()}. */
    public static StateSpaceProjector stateSpaceProjector() {
        return new StateSpaceProjector(projector("state-space"));
    }

    private static MethodOptions<Model> model(String id) {
        return MethodOptions.of(PROVIDERS, Model.class, id);
    }

    private static MethodOptions<Projector> projector(String id) {
        return MethodOptions.of(PROVIDERS, Projector.class, id);
    }

    /** The model {@code state-space}. */
    public static final class StateSpace extends TypedMethod.OfModel<StateSpace> {
        private StateSpace(MethodOptions<Model> options) {
            super(options, StateSpace::new);
        }

        /** Sets the E-step. */
        public StateSpace method(Method method) {
            return with("method", method);
        }

        /** Sets how particles are drawn; call it after choosing {@link Method#PARTICLE}. */
        public StateSpace proposal(Proposal proposal) {
            return with("proposal", proposal);
        }

        /** Sets the number of particles; call it after choosing {@link Method#PARTICLE}. */
        public StateSpace particles(int count) {
            return with("particles", count);
        }

        /** Draws the correlations towards zero, as if so many more years had shown none. */
        public StateSpace shrinkage(double years) {
            return with("shrinkage", years);
        }

        /** Gives a state to each group that this model finds, in place of each cause. */
        public StateSpace groups(Model grouping) {
            return with("groups", grouping);
        }

        /** Sets the most EM iterations of the Laplace method. */
        public StateSpace maxIterations(int count) {
            return with("max-iterations", count);
        }
    }

    /** The projector {@code state-space}. */
    public static final class StateSpaceProjector extends TypedMethod.OfProjector<StateSpaceProjector> {
        private StateSpaceProjector(MethodOptions<Projector> options) {
            super(options, StateSpaceProjector::new);
        }

        /** Sets whether it starts from the fitted rates or the observed ones. */
        public StateSpaceProjector jumpOff(JumpOff jumpOff) {
            return with("jump-off", jumpOff);
        }

        /** Sets whether each path draws the last year's level and drift. */
        public StateSpaceProjector stateUncertainty(boolean drawn) {
            return with("state-uncertainty", drawn);
        }

        /** Sets the projected years over which the correlations between causes are reported. */
        public StateSpaceProjector correlationYears(int years) {
            return with("correlation-years", years);
        }

        /** Sets the width in years of the age bands for those correlations. */
        public StateSpaceProjector correlationBands(int width) {
            return with("correlation-bands", width);
        }
    }

    /** The E-step. */
    public enum Method {
        /** A Kalman smoother on the Gaussian approximation at the mode. */
        LAPLACE,
        /** A particle filter and smoother. */
        PARTICLE
    }

    /** The law from which particles are drawn. */
    public enum Proposal {
        /** The Gaussian approximation. */
        GUIDED,
        /** The transition, with no regard to the data. */
        BOOTSTRAP
    }
}
