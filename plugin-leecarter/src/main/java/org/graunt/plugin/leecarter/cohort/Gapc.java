package org.graunt.plugin.leecarter.cohort;

import java.util.List;
import org.graunt.api.Model;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.graunt.numerics.apc.AgePeriodCohortModel;
import org.graunt.numerics.apc.CohortProcess;
import org.graunt.numerics.terms.Link;
import org.jspecify.annotations.Nullable;

/** A generalised age-period-cohort model (Villegas, Kaishev and Millossovich 2018), as its list of terms. */
public record Gapc(
        @Option("The terms: at most one age effect, one or more period effects, and at most one cohort effect.")
        List<Term> terms,

        @Option(value = Gapc.CLIP, orElse = "0", min = 0, max = 100)
        int clip,

        @Option(value = Gapc.LINK, orElse = "log") Link link,
        @Option(Gapc.PROCESS) @Nullable CohortProcess cohortProcess) {
    public static final String CLIP =
            "Give no weight to this many of the oldest and of the youngest cohorts, which are seen in few cells; 3 is usual.";
    public static final String LINK =
            "Whether the terms add up to the log of the rate, with Poisson deaths, or to the logit"
                    + " of q, with binomial deaths.";
    static final String PROCESS = "How the cohort effect goes on: ARIMA(1,1,0) with drift, AR(1), or a random walk with"
            + " drift. If left out, stationary where the other terms hold its slope and bend, and else drifting.";

    /** The user's own model, whose forecast does not depend on how its terms are written. */
    public Model model() {
        return builder("gapc").projectComponents().build();
    }

    /** A model of the literature, whose indices are projected as its authors wrote them. */
    Model named(String name) {
        return builder(name).build();
    }

    /** The indices are kappa, or kappa1, kappa2 and so on. */
    private AgePeriodCohortModel.Builder builder(String name) {
        if (count(Term.Effect.AGE) > 1) {
            throw new InputException(
                    name + " has " + count(Term.Effect.AGE) + " age effects; a model can have only one");
        }
        AgePeriodCohortModel.Builder model =
                AgePeriodCohortModel.builder(name).clip(clip).link(link);
        int periods = 0;
        for (Term term : terms) {
            switch (term.effect()) {
                case AGE -> model.ageLevels();
                case COHORT -> model.cohort(term.ageLoading());
                case PERIOD -> {
                    periods++;
                    model.period(count(Term.Effect.PERIOD) == 1 ? "kappa" : "kappa" + periods, term.ageLoading());
                }
            }
        }
        return cohortProcess == null ? model : model.cohortProcess(cohortProcess);
    }

    private long count(Term.Effect effect) {
        return terms.stream().filter(term -> term.effect() == effect).count();
    }
}
