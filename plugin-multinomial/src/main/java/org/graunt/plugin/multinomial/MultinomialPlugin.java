package org.graunt.plugin.multinomial;

import java.util.List;
import org.graunt.api.Model;
import org.graunt.api.Plugin;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.plugin.multinomial.coda.CodaModel;
import org.graunt.plugin.multinomial.logit.LogitOptions;
import org.graunt.plugin.multinomial.logit.TrendProjector;

/** The models {@code multinomial-logit} and {@code coda}, and the projector {@code trend}. */
public final class MultinomialPlugin implements Plugin {
    @Override
    public int apiLevel() {
        return API_LEVEL;
    }

    @Override
    public String name() {
        return "multinomial";
    }

    @Override
    public List<Provider<?>> providers() {
        return List.of(
                Provider.of(
                        Model.class,
                        "multinomial-logit",
                        "The log-odds of dying from each cause against surviving, as a formula in age and time.",
                        LogitOptions.class,
                        LogitOptions::model),
                Provider.of(
                        Model.class,
                        "coda",
                        "Life-table deaths by age and cause as one composition, so that a fall in one part feeds the others.",
                        CodaModel.Options.class,
                        CodaModel::new),
                Provider.of(
                        Projector.class,
                        "trend",
                        "Carries on the time terms of a multinomial logit, for good or up to a year.",
                        TrendProjector.Options.class,
                        TrendProjector::new));
    }
}
