package org.graunt.plugin.ensemble;

import java.util.List;
import org.graunt.api.Model;
import org.graunt.api.Plugin;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.option.NoOptions;
import org.graunt.plugin.ensemble.average.Ensemble;
import org.graunt.plugin.ensemble.converge.ConvergeOptions;
import org.graunt.plugin.ensemble.converge.ConvergeProjector;
import org.graunt.plugin.ensemble.member.MembersProjector;
import org.graunt.plugin.ensemble.reconciliation.Reconciled;
import org.graunt.plugin.ensemble.smooth.SmoothModel;
import org.graunt.plugin.ensemble.smooth.SmoothOptions;
import org.graunt.plugin.ensemble.trend.TrendModel;
import org.graunt.plugin.ensemble.trend.TrendProjector;

/** The models {@code auto}, {@code local-trend}, {@code smooth}, {@code ensemble} and {@code reconciled}, their projectors, and {@code converge}. */
public final class EnsemblePlugin implements Plugin {
    @Override
    public int apiLevel() {
        return API_LEVEL;
    }

    @Override
    public String name() {
        return "ensemble";
    }

    @Override
    public List<Provider<?>> providers() {
        return List.of(
                Provider.of(
                        Model.class,
                        "auto",
                        "An average of local trend models, weighted by how well they have forecast, with intervals calibrated on its own past errors.",
                        NoOptions.class,
                        options -> TrendModel.auto()),
                Provider.of(
                        Model.class,
                        "local-trend",
                        "Damped local trends, smooth over age, with cohort effects and stated volatilities.",
                        TrendModel.Options.class,
                        TrendModel::single),
                Provider.of(
                        Model.class,
                        "smooth",
                        "Whittaker-Henderson graduation of each cause by age, by age and year, or with age, period and cohort terms.",
                        SmoothOptions.class,
                        SmoothModel::new),
                Provider.composite(
                        Model.class,
                        "ensemble",
                        "A weighted average of any models, with weights that are fixed or learnt out of sample.",
                        Ensemble.Options.class,
                        Ensemble::new),
                Provider.composite(
                        Model.class,
                        "reconciled",
                        "Forecasts by cause made to add up to a forecast of all causes, top-down or by MinT.",
                        Reconciled.Options.class,
                        Reconciled::new),
                Provider.of(
                        Projector.class,
                        TrendProjector.ID,
                        "Carries on the models auto and local-trend under their own dynamics.",
                        TrendProjector.Options.class,
                        TrendProjector::new),
                Provider.composite(
                        Projector.class,
                        ConvergeProjector.ID,
                        "Moves any model's recent improvement to long-term rates by cause and age.",
                        ConvergeOptions.class,
                        ConvergeProjector::new),
                Provider.of(
                        Projector.class,
                        MembersProjector.ID,
                        "Projects each member of an ensemble or a reconciled model by its own projector, and combines them.",
                        NoOptions.class,
                        options -> new MembersProjector()));
    }
}
