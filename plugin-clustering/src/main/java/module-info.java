// K-Lee-Carter clustering. It is open so that its options can be bound.
open module org.graunt.plugin.clustering {
    requires transitive org.graunt.api;
    requires org.graunt.numerics;

    exports org.graunt.plugin.clustering;

    provides org.graunt.api.Plugin with
            org.graunt.plugin.clustering.ClusteringPlugin;
}
