package org.graunt.plugin.statespace.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Table;
import org.graunt.plugin.statespace.Simulated;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;

class GroupsTest {
    private static final Experience BY_CAUSE =
            Simulated.of(Simulated.dynamics(0.05, 0.02), 25, 5000, 4).experience();

    /** The two oldest ages change places between the causes, so that the true states cut across them. */
    private static final Experience CROSSED =
            Experience.of(Population.ALL, crossed(BY_CAUSE.deaths()), crossed(BY_CAUSE.exposure()));

    private static Surface crossed(Surface surface) {
        return Surface.of(surface.grid(), (c, a, y) -> surface.get(a < 3 ? c : 1 - c, a, y));
    }

    @Test
    void clustersFindTheStatesThatTheCausesHide() {
        StateSpaceFit grouped = Simulated.fit("groups: {type: k-lee-carter, clusters: 2}", CROSSED);
        Surface expected =
                crossed(Simulated.project("", Simulated.fit("", BY_CAUSE), 5).central());
        assertThat(Simulated.project("", grouped, 5).central().toArray())
                .containsExactly(expected.toArray(), within(1e-6));
        assertThat(grouped.findings().tables())
                .extracting(Table::name)
                .contains("clusters", "level-correlations", "drift-correlations");
        assertThat(grouped.indices()).extracting(index -> index.label().name()).containsExactly("kappa-1", "kappa-2");
    }

    @Test
    void runsFromAManifestWithABootstrap() {
        assertThat(Methods.study(
                                "{model: {type: state-space, groups: {type: k-lee-carter, clusters: 3}}, horizon: 3, simulation: {paths: 6, bootstrap: 3}}",
                                CROSSED)
                        .run()
                        .only()
                        .parameters())
                .extracting(parameter -> parameter.estimate().label().name())
                .contains("group", "rho-3", "drift-3");
    }

    @Test
    void placesTheGroupingsRefusal() {
        assertThatThrownBy(() -> Simulated.model("groups: {type: k-lee-carter, clusters: 11}")
                        .check(CROSSED))
                .hasMessageStartingWith("groups: clusters is 11");
    }
}
