package org.graunt.plugin.ensemble.layer;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.data.Surface;
import org.graunt.numerics.linear.Vectors;

/** The future of {@link Layers}: a member's rates are the common layer's times its own. */
public final class LayersFuture {
    private final Layers layers;
    private final List<LayerFuture> futures;

    public LayersFuture(Layers layers, int horizon) {
        this.layers = layers;
        futures = layers.all().stream()
                .map(layer -> new LayerFuture(layer, horizon))
                .toList();
    }

    public Surface central(int member) {
        Surface common = futures.get(0).central();
        return futures.size() == 1
                ? common
                : Layers.product(common, futures.get(1 + member).central());
    }

    /** How many draws each series takes at the start of a walk. */
    public int drawsAtStart() {
        return futures.get(0).drawsAtStart();
    }

    /** And in each year. */
    public int drawsInAYear() {
        return futures.get(0).drawsInAYear();
    }

    /** One year's deviation of single ages from the smooth rates, by member and band. */
    public double[][] roughness(RandomGenerator generator) {
        double[] shared = roughness(layers.common(), generator);
        return layers.own().isEmpty()
                ? new double[][] {shared}
                : layers.own().stream()
                        .map(layer -> Vectors.sum(1, shared, 1, roughness(layer, generator)))
                        .toArray(double[][]::new);
    }

    private static double[] roughness(Layer layer, RandomGenerator generator) {
        double[] deviations = new double[layer.grid().ageCount()];
        for (int band = 0; band < deviations.length; band++) {
            double roughness = layer.roughness().at(band);
            deviations[band] = roughness == 0 ? 0 : roughness * generator.nextGaussian();
        }
        return deviations;
    }

    /** Starts a random path from {@link SharedNormals}, among whose series these layers' causes begin at {@code first}. */
    public Walk walk(double[][][] normals, int first) {
        return new Walk(IntStream.range(0, futures.size())
                .mapToObj(layer -> futures.get(layer).new Errors(normals[layer], first))
                .toList());
    }

    /** One random path of all members. */
    public static final class Walk {
        private final List<LayerFuture.Errors> walks;

        private Walk(List<LayerFuture.Errors> walks) {
            this.walks = walks;
        }

        /** Moves on a year, and returns the deviations from the central log rates by member, cause and band. */
        public double[][][] next(double[][][] normals) {
            double[][] common = walks.get(0).next(normals[0]);
            if (walks.size() == 1) {
                return new double[][][] {common};
            }
            double[][][] members = new double[walks.size() - 1][][];
            for (int member = 0; member < members.length; member++) {
                members[member] = walks.get(1 + member).next(normals[1 + member]);
                for (int cause = 0; cause < common.length; cause++) {
                    Vectors.addTo(members[member][cause], 1, common[cause]);
                }
            }
            return members;
        }
    }
}
