package org.graunt.plugin.copula;

import java.util.Map;
import org.graunt.api.Plugin;
import org.graunt.testkit.strict.StrictPluginContract;

class CopulaPluginTest extends StrictPluginContract {
    @Override
    protected Plugin plugin() {
        return new CopulaPlugin();
    }

    @Override
    protected Map<String, String> options() {
        return Map.of(
                "clayton", "{theta: 2}",
                "frank", "{tau: 0.4, along: period}",
                "gumbel", "{theta: 1.5, fit: crude}",
                "nested", "{theta: 1, groups: [{causes: [dementia, circulatory], tau: 0.6}]}",
                "gaussian", "{causes: [cancer, dementia], matrix: [[1, 0.4], [0.4, 1]]}");
    }
}
