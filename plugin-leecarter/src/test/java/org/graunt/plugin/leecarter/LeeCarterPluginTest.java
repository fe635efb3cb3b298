package org.graunt.plugin.leecarter;

import java.util.Map;
import org.graunt.api.Plugin;
import org.graunt.testkit.strict.StrictPluginContract;

class LeeCarterPluginTest extends StrictPluginContract {
    @Override
    protected Plugin plugin() {
        return new LeeCarterPlugin();
    }

    /** The contract's data holds no pandemic, and the search for one is slow; JumpTest has awkward data that does. */
    @Override
    protected Map<String, String> options() {
        return Map.of(
                "jump",
                "{jumps: none}",
                "gapc",
                "{link: logit, terms: [{effect: age}, {effect: period}, {effect: period, loading: free}]}");
    }
}
