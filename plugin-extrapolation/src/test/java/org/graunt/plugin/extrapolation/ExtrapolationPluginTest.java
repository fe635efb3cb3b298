package org.graunt.plugin.extrapolation;

import org.graunt.api.Plugin;
import org.graunt.testkit.strict.StrictPluginContract;

class ExtrapolationPluginTest extends StrictPluginContract {
    @Override
    protected Plugin plugin() {
        return new ExtrapolationPlugin();
    }
}
