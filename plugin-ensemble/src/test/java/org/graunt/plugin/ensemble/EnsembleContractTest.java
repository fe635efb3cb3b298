package org.graunt.plugin.ensemble;

import java.util.Map;
import org.graunt.api.Plugin;
import org.graunt.testkit.strict.StrictPluginContract;

class EnsembleContractTest extends StrictPluginContract {
    @Override
    protected Plugin plugin() {
        return new EnsemblePlugin();
    }

    @Override
    protected Map<String, String> options() {
        return Map.of(
                "ensemble", "{members: [observed, local-trend], weights: learnt, origins: 2}",
                "reconciled", "{causes: local-trend, method: mint, origins: 2}");
    }
}
