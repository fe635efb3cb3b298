package org.graunt.plugin.ensemble.smooth;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.numerics.smooth.WhittakerHenderson;
import org.jspecify.annotations.Nullable;

/** The options of {@code smooth}. */
public record SmoothOptions(
        @Option(
                value =
                        "What is smoothed: one curve over age for all years together; a surface over age and year; or, on"
                                + " single ages, a level and a trend by age with a period and a cohort effect (apci).",
                orElse = "age-year")
        Form form,

        @Option(
                value = "The order of the differences that are penalised; 2 if left out. Not for apci.",
                min = 1,
                max = 3)
        @Nullable
        Integer order,

        @Option(
                value =
                        "The weight λ of the penalties on roughness: one for all, or for each of age and year, and for apci"
                                + " also slope and cohort. Those left out are chosen for each cause by REML.",
                orElse = "{}",
                min = 0,
                max = 1e12)
        Either<Double, Map<String, Double>> smoothing,

        @Option(
                value = "Give no weight to the years of a shock, such as a pandemic. The form age keeps them.",
                orElse = "true")
        boolean excludeShocks) {
    static final String YEAR = "year";

    /** Refuses what does not suit the form. */
    public SmoothOptions {
        Problems problems = new Problems();
        if (form == Form.APCI && order != null) {
            problems.add("order: the form apci has fixed orders, 2 for year and 3 for the others; leave order out");
        }
        for (String name : smoothing.<Set<String>>map(all -> Set.of(), Map::keySet)) {
            if (!form.penalties().contains(name)) {
                problems.add("smoothing: for this form, " + Names.unknown("penalty", name, form.penalties()));
            }
        }
        problems.throwIfAny();
    }

    int orderOrDefault() {
        return order == null ? 2 : order;
    }

    WhittakerHenderson method() {
        return switch (form) {
            case AGE -> WhittakerHenderson.byAge(orderOrDefault());
            case AGE_YEAR -> WhittakerHenderson.byAgeAndYear(orderOrDefault());
            case APCI -> WhittakerHenderson.improvement();
        };
    }

    /** The λ of a penalty, or {@link WhittakerHenderson#BY_REML}. */
    double lambda(String penalty) {
        return smoothing.map(all -> all, named -> named.getOrDefault(penalty, WhittakerHenderson.BY_REML));
    }

    double[] lambdas() {
        return form.penalties().stream().mapToDouble(this::lambda).toArray();
    }

    boolean leavesShocksOut() {
        return excludeShocks && form != Form.AGE;
    }

    /** What is smoothed. */
    public enum Form {
        AGE,
        AGE_YEAR,
        APCI;

        /** The names of its penalties, in the order of {@link WhittakerHenderson}. */
        List<String> penalties() {
            return switch (this) {
                case AGE -> List.of("age");
                case AGE_YEAR -> List.of("age", YEAR);
                case APCI -> List.of("age", "slope", YEAR, "cohort");
            };
        }
    }
}
