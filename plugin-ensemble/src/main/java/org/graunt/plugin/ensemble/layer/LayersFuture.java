package org.graunt.plugin.ensemble.layer;

import java.util.List;
import java.util.random.RandomGenerator;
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

    /** Draws a year's deviations of single ages from the smooth rates, into each member's array by year and band. */
    public void drawRoughness(int h, RandomGenerator generator, double[][] byMember) {
        int bands = layers.common().grid().ageCount();
        addRoughness(layers.common(), generator, byMember[0], h * bands);
        for (int member = 1; member < byMember.length; member++) {
            System.arraycopy(byMember[0], h * bands, byMember[member], h * bands, bands);
        }
        for (int member = 0; member < layers.own().size(); member++) {
            addRoughness(layers.own().get(member), generator, byMember[member], h * bands);
        }
    }

    private static void addRoughness(Layer layer, RandomGenerator generator, double[] into, int first) {
        for (int band = 0, bands = layer.grid().ageCount(); band < bands; band++) {
            double roughness = layer.roughness().at(band);
            into[first + band] += roughness == 0 ? 0 : roughness * generator.nextGaussian();
        }
    }

    /**
     * One random path's deviations from the central log rates, by member, by cause, and then by year and band. Among the series
     * of the {@link SharedNormals}, these layers' causes begin at {@code first}.
     */
    public double[][][] deviations(double[][][] atStart, double[][][] yearly, int first) {
        double[][] common = futures.get(0).deviations(atStart[0], yearly[0], first);
        if (futures.size() == 1) {
            return new double[][][] {common};
        }
        double[][][] members = new double[futures.size() - 1][][];
        for (int member = 0; member < members.length; member++) {
            members[member] = futures.get(1 + member).deviations(atStart[1 + member], yearly[1 + member], first);
            for (int cause = 0; cause < common.length; cause++) {
                Vectors.addTo(members[member][cause], 1, common[cause]);
            }
        }
        return members;
    }
}
