package org.graunt.plugin.extrapolation;

import java.util.List;
import org.graunt.api.Closure;
import org.graunt.api.Plugin;
import org.graunt.testkit.strict.Check;
import org.graunt.testkit.strict.Exemption;
import org.graunt.testkit.strict.StrictPluginContract;

class ExtrapolationPluginTest extends StrictPluginContract {
    @Override
    protected Plugin plugin() {
        return new ExtrapolationPlugin();
    }

    @Override
    protected List<Exemption> exemptions() {
        return List.of(new Exemption(
                Closure.class,
                "top-down",
                Check.CAUSE_ORDER,
                "its default link, alr, sets each cause against the last"));
    }
}
