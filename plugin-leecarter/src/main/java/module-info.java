// Lee-Carter and its family: cohort, multi-cause and jump models. It is open so that its options can be bound.
open module org.graunt.plugin.leecarter {
    requires transitive org.graunt.api;
    requires transitive org.graunt.numerics;

    exports org.graunt.plugin.leecarter;

    provides org.graunt.api.Plugin with
            org.graunt.plugin.leecarter.LeeCarterPlugin;
}
