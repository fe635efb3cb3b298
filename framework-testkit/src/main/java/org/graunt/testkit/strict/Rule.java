package org.graunt.testkit.strict;

/** What the strict contract asks of a method. Each rule applies to the extension points that it names. */
public enum Rule {
    /**
     * Models, projectors, closures and readers: each cause, age and year comes out near the simulated value that is
     * known to belong there.
     */
    RECOVERY("recovers known values"),

    /** All but readers: listing the causes in another order changes no result. */
    CAUSE_ORDER("does not depend on the order of the causes"),

    /** Models, projectors, dependence structures, closures and readers: the same data in later years gives the same. */
    CALENDAR("moves with the calendar"),

    /** Closures, scenarios and valuators: rates that start at a younger age or in an earlier year change no result. */
    POSITIONS("does not take positions for ages or years"),

    /** Models, projectors and valuators: a parameter or figure belongs to the cause, age and year of its label. */
    LABELS("labels its numbers truly"),

    /** All: a result depends on the arguments alone, and not on earlier calls or on other threads. */
    STATE("keeps no state"),

    /** Models and valuators: the arrays that a method is handed stay as they were. */
    ARGUMENTS("leaves its arguments alone"),

    /** Models with indices: a future index moves its own cause in its own year, as it did in the fit. */
    INDICES("follows its future indices"),

    /** Models: a refit follows the new deaths, and not the fit from which it starts. */
    REFIT("refits to the new deaths"),

    /** Models that can be fitted on net rates: each cause has its own exposure. */
    EXPOSURE("uses each cause's exposure"),

    /** Models and readers: a missing cell is not taken for one without deaths. */
    WEIGHTS("tells missing cells from zeros"),

    /** Projectors: the first projected year is one year on from the last fitted one. */
    JUMP_OFF("starts one year after the fit"),

    /** Projectors: a cause that has risen or fallen steadily goes on doing so for some years. */
    TREND("carries on each cause's trend"),

    /** Projectors: a longer horizon leaves the central path of the earlier years as it was. */
    HORIZON("does not depend on the horizon"),

    /** Projectors and scenarios: paths differ as the randomness that they are handed does. */
    RANDOMNESS("draws its paths from the randomness given"),

    /** Projectors and closures: random paths belong with the central one. */
    PATHS("keeps its paths around the central one"),

    /** Projectors: each cause's paths spread about as widely as its simulated past has varied. */
    SPREAD("spreads each cause's paths as its past suggests"),

    /** Dependence structures, scenarios and valuators: it does something with the rates that it is handed. */
    EFFECT("has an effect"),

    /** Dependence structures, closures and scenarios: a change in one rate shows most where it was made. */
    RESPONSE("responds where the rates change"),

    /** Dependence structures: net survival lies within the bounds of Peterson (1976), as under any dependence. */
    BOUNDS("gives net rates that are possible"),

    /** Scenarios and valuators: where net and crude rates differ, the one kind is not taken for the other. */
    NET_AND_CRUDE("tells net rates from crude ones"),

    /** Scenarios: the data's own years are not shocked. */
    PAST("leaves the past alone"),

    /** Scenarios and valuators: age bands are treated as the single ages in them, or are refused. */
    BANDS("treats a band as the ages in it"),

    /** Valuators: no rate outside the declared needs is read, but for the open band's later years in a need for life. */
    NEEDS("reads only the rates that it needs"),

    /** Readers: a file is recognised without its format being named. */
    RECOGNITION("recognises its files"),

    /** Readers: a selection of years gives the figures of those years. */
    SELECTION("reads the years selected"),

    /** Readers: a figure that is not a number is refused. */
    DAMAGE("refuses a damaged figure");

    private final String promise;

    Rule(String promise) {
        this.promise = promise;
    }

    /** Completes a sentence that starts with the method. */
    String promise() {
        return promise;
    }
}
