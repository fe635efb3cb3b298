package org.graunt.plugin.leecarter;

import java.util.List;
import org.graunt.api.Model;
import org.graunt.api.Plugin;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.option.NoOptions;
import org.graunt.plugin.leecarter.cohort.Gapc;
import org.graunt.plugin.leecarter.cohort.NamedModels;
import org.graunt.plugin.leecarter.jump.JumpModel;
import org.graunt.plugin.leecarter.jump.JumpProjector;
import org.graunt.plugin.leecarter.period.LeeCarter;
import org.graunt.plugin.leecarter.period.LiLee;
import org.graunt.plugin.leecarter.period.ThreeWay;

/** Lee-Carter and its family. */
public final class LeeCarterPlugin implements Plugin {
    /** For {@link java.util.ServiceLoader}. */
    public LeeCarterPlugin() {}

    @Override
    public int apiLevel() {
        return API_LEVEL;
    }

    @Override
    public String name() {
        return "leecarter";
    }

    @Override
    public List<Provider<?>> providers() {
        return List.of(
                Provider.of(
                        Model.class,
                        "lee-carter",
                        "Lee-Carter for each cause: an age pattern, and one period index to which each age responds.",
                        LeeCarter.Options.class,
                        LeeCarter.Options::model),
                Provider.of(
                        Model.class,
                        "li-lee",
                        "A trend common to all causes, or that of a reference population, and deviations from it that level off.",
                        LiLee.Options.class,
                        LiLee.Options::model),
                Provider.of(
                        Model.class,
                        "three-way",
                        "One period index for all causes, weighted by age and by cause.",
                        NoOptions.class,
                        options -> new ThreeWay()),
                Provider.of(
                        Model.class,
                        "apc",
                        "Age, period and cohort effects for each cause; needs single ages.",
                        NamedModels.Options.class,
                        NamedModels::apc),
                Provider.of(
                        Model.class,
                        "cbd",
                        "Cairns-Blake-Dowd for each cause: each year's log rates lie on a line in age.",
                        NamedModels.CbdOptions.class,
                        NamedModels::cbd),
                Provider.of(
                        Model.class,
                        "m6",
                        "Cairns-Blake-Dowd with a cohort effect; needs single ages.",
                        NamedModels.Options.class,
                        NamedModels::m6),
                Provider.of(
                        Model.class,
                        "m7",
                        "Cairns-Blake-Dowd with a quadratic in age and a cohort effect; needs single ages.",
                        NamedModels.Options.class,
                        NamedModels::m7),
                Provider.of(
                        Model.class,
                        "m8",
                        "Cairns-Blake-Dowd with a cohort effect that fades with age; needs single ages.",
                        NamedModels.M8Options.class,
                        NamedModels::m8),
                Provider.of(
                        Model.class,
                        "plat",
                        "Plat's model: an age pattern, indices for level, slope and the younger ages, and a cohort effect; needs single ages.",
                        NamedModels.PlatOptions.class,
                        NamedModels::plat),
                Provider.of(
                        Model.class,
                        "renshaw-haberman",
                        "Lee-Carter with a cohort effect, for each cause; needs single ages.",
                        NamedModels.RenshawHabermanOptions.class,
                        NamedModels::renshawHaberman),
                Provider.of(
                        Model.class,
                        "gapc",
                        "A model of your own for each cause, written as its list of age, period and cohort terms.",
                        Gapc.class,
                        Gapc::model),
                Provider.of(
                        Model.class,
                        "jump",
                        "Liu and Zhou's model: two trends shared by the causes, and pandemics that strike by chance and pass.",
                        JumpModel.Options.class,
                        JumpModel::new),
                Provider.of(
                        Projector.class,
                        "jump",
                        "Projects the jump model from the level without the jump, with new jumps on random paths.",
                        JumpProjector.Options.class,
                        JumpProjector::new));
    }
}
