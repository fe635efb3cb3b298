package org.graunt.api;

import java.util.List;
import java.util.Optional;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;

/**
 * How the times to death from each cause depend on each other. Crude rates are those seen when all causes compete; net
 * rates are those of each cause acting alone. The two directions are inverses and keep the grid.
 */
public interface DependenceStructure {
    /** Causes that act independently, so that net rates equal crude ones: the manifest's {@code independent}. */
    static DependenceStructure independent() {
        return new DependenceStructure() {
            @Override
            public Surface toNet(Surface crude) {
                return crude;
            }

            @Override
            public Surface toCrude(Surface net) {
                return net;
            }

            @Override
            public Optional<Basis> fitOn() {
                return Optional.of(Basis.CRUDE);
            }
        };
    }

    /** Net rates from crude ones. */
    Surface toNet(Surface crude);

    /** Crude rates from net ones. */
    Surface toCrude(Surface net);

    /**
     * A shortcut for changing the net rates of a few causes, if it has one. That gives what {@link #toNet}, the change and
     * {@link #toCrude} would, without converting the other causes.
     */
    default Optional<NetPart> netOf(Surface crude, List<String> causes) {
        return Optional.empty();
    }

    /** Refuses, with an {@link InputException}, causes or ages that it cannot serve. Called before any fit. */
    default void check(Grid grid) {}

    /** Which rates the model is to be fitted on; empty for net ones where the model allows it. */
    default Optional<Basis> fitOn() {
        return Optional.empty();
    }

    /** The most random paths that it will serve. */
    default int maxPaths() {
        return Integer.MAX_VALUE;
    }

    /** Some causes of a crude surface, as net rates. */
    interface NetPart {
        /** The net rates of just these causes, in the order in which they were asked for. */
        Surface rates();

        /**
         * The crude rates of all causes, if these have the {@code changed} net rates and the others keep theirs. A cell that
         * no change reaches keeps its crude rate to the last bit.
         */
        Surface toCrude(Surface changed);
    }

    /** The two kinds of rate. */
    enum Basis {
        /** Each cause acting alone. */
        NET,
        /** All causes competing. */
        CRUDE
    }
}
