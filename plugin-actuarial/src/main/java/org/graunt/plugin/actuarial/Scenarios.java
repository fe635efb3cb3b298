package org.graunt.plugin.actuarial;

import java.util.List;
import org.graunt.api.Provider;
import org.graunt.api.Scenario;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.MethodOptions;
import org.graunt.api.option.TypedMethod;

/** Typed factories for the steps of a scenario. */
public final class Scenarios {
    private static final List<Provider<?>> PROVIDERS = new ActuarialPlugin().providers();

    private Scenarios() {}

    /** A shock that multiplies mortality. */
    public static Shock shock(double factor) {
        return new Shock(scenario("shock").with("factor", factor));
    }

    /** A shock that adds to mortality. */
    public static Shock shockAdd(double add) {
        return new Shock(scenario("shock").with("add", add));
    }

    /** A shock by a table with the column {@code factor} and any of cause, age, year and population keys. */
    public static Shock shockTable(InputTable table) {
        return new Shock(scenario("shock").with("table", table));
    }

    /** A life stress of the Solvency II standard formula. */
    public static Solvency2 solvency2(Risk risk) {
        return new Solvency2(scenario("solvency-2").with("risk", risk));
    }

    private static MethodOptions<Scenario> scenario(String id) {
        return MethodOptions.of(PROVIDERS, Scenario.class, id);
    }

    /** The scenario {@code shock}. */
    public static final class Shock extends TypedMethod.OfScenario<Shock> {
        private Shock(MethodOptions<Scenario> options) {
            super(options, Shock::new);
        }

        /** Sets the causes that are shocked. */
        public Shock causes(String... causes) {
            return with("causes", causes);
        }

        /** Sets the ages that are shocked. */
        public Shock ages(Span ages) {
            return with("ages", ages);
        }

        /** Sets its first year. */
        public Shock from(int year) {
            return with("from", year);
        }

        /** Sets the year in which it reaches full size, rising in equal steps. */
        public Shock reached(int year) {
            return with("reached", year);
        }

        /** Sets its last year. */
        public Shock until(int year) {
            return with("until", year);
        }

        /** Lets it start by chance, with this probability a year. */
        public Shock chance(double probability) {
            return with("chance", probability);
        }

        /** Lets it start in the same year as the other steps of this event; set {@link #chance} first. */
        public Shock event(String name) {
            return with("event", name);
        }

        /** Sets what it moves. */
        public Shock scale(Scale scale) {
            return with("scale", scale);
        }
    }

    /** The scenario {@code solvency-2}. */
    public static final class Solvency2 extends TypedMethod.OfScenario<Solvency2> {
        private Solvency2(MethodOptions<Scenario> options) {
            super(options, Solvency2::new);
        }

        /** Sets the causes of the extra deaths in a catastrophe. */
        public Solvency2 causes(String... causes) {
            return with("causes", causes);
        }

        /** Sets the year in which it strikes. */
        public Solvency2 from(int year) {
            return with("from", year);
        }
    }

    /** What a shock moves. */
    public enum Scale {
        /** Net rates; the dependence structure passes deaths on to other causes. */
        NET,
        /** Crude rates; those of other causes stay, whatever the dependence. */
        CRUDE,
        /** The odds of death against survival. */
        ODDS,
        /** The yearly probability of death. */
        PROBABILITY
    }

    /** A life risk of the standard formula. */
    public enum Risk {
        /** More deaths for good. */
        MORTALITY,
        /** Fewer deaths for good. */
        LONGEVITY,
        /** More deaths for one year. */
        CATASTROPHE
    }
}
