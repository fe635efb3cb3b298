package org.graunt.plugin.leecarter;

import java.util.List;
import org.graunt.api.Model;
import org.graunt.api.Plugin;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.option.NoOptions;
import org.graunt.plugin.leecarter.cohort.CohortModel;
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
                        LeeCarter::new),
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
                perCause(CohortModel.APC, "Age, period and cohort effects for each cause; needs single ages."),
                perCause(
                        CohortModel.CBD,
                        "Cairns-Blake-Dowd for each cause: each year's log rates lie on a line in age."),
                perCause(
                        CohortModel.M7,
                        "Cairns-Blake-Dowd with a quadratic in age and a cohort effect; needs single ages."),
                perCause(
                        CohortModel.RENSHAW_HABERMAN,
                        "Lee-Carter with a cohort effect, for each cause; needs single ages."),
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

    private static Provider<Model> perCause(CohortModel model, String description) {
        return Provider.of(Model.class, model.id(), description, CohortModel.Options.class, model::with);
    }
}
