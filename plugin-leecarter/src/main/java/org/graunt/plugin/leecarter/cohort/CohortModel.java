package org.graunt.plugin.leecarter.cohort;

import java.util.Locale;
import org.graunt.api.Model;
import org.graunt.api.option.Option;
import org.graunt.numerics.apc.AgeLoading;
import org.graunt.numerics.apc.AgePeriodCohortModel;
import org.graunt.numerics.apc.CohortProcess;

/** The models that Cairns et al. (2009) compare, each as its list of terms. z is the age less the mean age. */
public enum CohortModel {
    /** α_x + κ_t + γ_{t−x}. */
    APC,
    /** κ1_t + z κ2_t. */
    CBD,
    /** κ1_t + z κ2_t + (z² − mean z²) κ3_t + γ_{t−x}. */
    M7,
    /** α_x + β_x κ_t + γ_{t−x} (Renshaw and Haberman 2006, with no age weight on the cohort effect). */
    RENSHAW_HABERMAN;

    private static final AgeLoading Z = AgeLoading.fixed((age, meanAge) -> age - meanAge);
    private static final AgeLoading Z_SQUARED = AgeLoading.fixed((age, meanAge) -> (age - meanAge) * (age - meanAge));

    /** The model's id in a manifest. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The model under these options. */
    public Model with(Options options) {
        return terms(AgePeriodCohortModel.builder(id())).clip(options.clip()).build();
    }

    private AgePeriodCohortModel.Builder terms(AgePeriodCohortModel.Builder model) {
        return switch (this) {
            case APC ->
                model.ageLevels()
                        .period("kappa", AgeLoading.constant())
                        .cohort(CohortProcess.drifting())
                        .constrainCohorts(1);
            case CBD -> model.period("kappa1", AgeLoading.constant()).period("kappa2", Z);
            case M7 ->
                CBD.terms(model)
                        .period("kappa3", Z_SQUARED.centred())
                        .cohort(CohortProcess.stationary())
                        .constrainCohorts(2);
            case RENSHAW_HABERMAN ->
                model.ageLevels()
                        .period("kappa", AgeLoading.free())
                        .cohort(CohortProcess.drifting())
                        .constrainCohorts(0);
        };
    }

    public record Options(
            @Option(
                    value =
                            "Give no weight to this many of the oldest and of the youngest cohorts, which are seen in few cells; 3 is usual.",
                    orElse = "0",
                    min = 0,
                    max = 100)
            int clip) {}
}
