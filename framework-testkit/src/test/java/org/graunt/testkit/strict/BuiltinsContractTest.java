package org.graunt.testkit.strict;

import java.util.List;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Plugin;
import org.graunt.api.Projector;
import org.graunt.core.builtin.Builtins;

class BuiltinsContractTest extends StrictPluginContract {
    @Override
    protected Plugin plugin() {
        return new Builtins();
    }

    @Override
    protected List<Exemption> exemptions() {
        return List.of(
                new Exemption(Projector.class, "level", Rule.TREND, "it holds the last year's rates"),
                new Exemption(Projector.class, "level", Rule.RANDOMNESS, "it holds them on every path"),
                new Exemption(Projector.class, "level", Rule.SPREAD, "its paths are all the same"),
                new Exemption(DependenceStructure.class, "independent", Rule.EFFECT, "net rates are the crude ones"));
    }
}
