package org.graunt.plugin.clustering;

import java.util.List;
import java.util.Map;
import org.graunt.api.Model;
import org.graunt.api.Plugin;
import org.graunt.testkit.strict.Exemption;
import org.graunt.testkit.strict.Rule;
import org.graunt.testkit.strict.StrictPluginContract;

class ClusteringPluginTest extends StrictPluginContract {
    @Override
    protected Plugin plugin() {
        return new ClusteringPlugin();
    }

    @Override
    protected Map<String, String> options() {
        return Map.of("k-lee-carter", "{starts: 5, max-clusters: 4}");
    }

    @Override
    protected List<Exemption> exemptions() {
        return List.of(new Exemption(
                Model.class,
                "k-lee-carter",
                Rule.LABELS,
                "clusters are numbered in the order in which their series are listed"));
    }
}
