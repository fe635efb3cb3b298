package org.graunt.sweep;

import java.util.List;

/** What the sweep varies. The first level of each is the plainest, and is taken where the design leaves a choice. */
enum Factor {
    MODEL(
            "lee-carter",
            "apc",
            "auto",
            "cbd",
            "coda",
            "ensemble",
            "jump",
            "k-lee-carter",
            "li-lee",
            "local-trend",
            "m7",
            "multinomial-logit",
            "observed",
            "reconciled",
            "renshaw-haberman",
            "smooth",
            "state-space",
            "table",
            "three-way"),
    /** Its levels are the names of the sweep's sources. */
    SOURCE,
    PROJECTOR("own", "random-walk", "arima", "break-point", "vecm", "level", "converge"),
    DEPENDENCE("independent", "clayton", "frank", "gumbel", "nested", "gaussian"),
    SCENARIOS("cure", "cure-on-other-scales", "catastrophe", "lasting-stress", "undo", "chance"),
    CLOSURE("kannisto", "none", "gompertz-makeham", "coale-kisker", "denuit-goderniaux"),
    AGES("bands-open", "bands", "single-open", "single", "ungrouped-open"),
    COPULA_USE("default", "along-period", "fit-crude"),
    SIMULATION("none", "paths", "bootstrap", "one-year"),
    DATA("plain", "pool", "excluded-years");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> levels;

    Factor(String... levels) {
        this.levels = List.of(levels);
    }

    List<String> levels(List<Source> sources) {
        return this == SOURCE ? sources.stream().map(Source::name).toList() : levels;
    }
}
