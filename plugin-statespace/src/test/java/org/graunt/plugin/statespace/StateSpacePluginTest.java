package org.graunt.plugin.statespace;

import org.graunt.api.Plugin;
import org.graunt.testkit.strict.StrictPluginContract;

class StateSpacePluginTest extends StrictPluginContract {
    @Override
    protected Plugin plugin() {
        return new StateSpacePlugin();
    }
}
