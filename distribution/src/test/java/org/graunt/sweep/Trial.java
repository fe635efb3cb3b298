package org.graunt.sweep;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One level of each factor, and the manifest that they make. Every trial holds all the valuators that it can. */
record Trial(Map<Factor, String> levels, Source source) {
    static final double ADDED_RATE = 0.002;
    static final double INTEREST = 0.02;

    /** Where every path is slow. */
    private static final int FEW_PATHS = 2;

    private static final String TABLE =
            "table: '" + Path.of("../examples/data/made-up-table.csv").toAbsolutePath() + "', base-year: 2015";

    /** Models on one mechanism share a level. The scenarios choose among them, since each meets every level. */
    private static final Map<String, List<String>> KIN = Map.of(
            "lee-carter",
                    List.of(
                            "lee-carter",
                            "lee-carter, factors: 2",
                            "lee-carter",
                            "lee-carter, method: svd, adjust: life-expectancy"),
            "apc",
                    List.of(
                            "apc",
                            "plat",
                            "gapc, terms: [{effect: age}, {effect: period}, {effect: period, loading: above},"
                                    + " {effect: cohort, loading: linear, centre: 110}]"),
            "cbd", List.of("cbd", "cbd, link: logit"),
            "m7", List.of("m7", "m6", "m8"),
            "renshaw-haberman",
                    List.of("renshaw-haberman", "renshaw-haberman", "renshaw-haberman, age-weighted: true"));

    String level(Factor factor) {
        return Objects.requireNonNull(levels.get(factor));
    }

    boolean has(Factor factor, String level) {
        return level(factor).equals(level);
    }

    /** Words of the refusal, if it cannot run. */
    Optional<String> refusal() {
        return Design.pairsOf(levels).stream()
                .flatMap(pair -> pair.refusal().stream())
                .findFirst();
    }

    /** Whether the rates reach the end of life. */
    boolean forLife() {
        return !has(Factor.CLOSURE, "none") || level(Factor.AGES).endsWith("open");
    }

    int firstYear() {
        return source.years().last() + 1;
    }

    /** The year of the figures that look at the end of the projection. */
    int lastYear() {
        return source.years().last() + source.horizon();
    }

    int paths() {
        if (has(Factor.SIMULATION, "none")) {
            return 0;
        }
        return has(Factor.DEPENDENCE, "gaussian") || has(Factor.SIMULATION, "one-year") ? FEW_PATHS : source.paths();
    }

    String manifest() {
        return """
                data: {%s}
                model: %s
                projector: {type: %s}
                horizon: %s
                dependence: %s
                closure: %s
                close-first: %s
                simulation: {paths: %s, bootstrap: %s, resample: %s, view: %s}
                scenarios:
                %svaluations:
                %s""".formatted(
                        data(),
                        model(),
                        has(Factor.PROJECTOR, "own") ? ownProjector() : level(Factor.PROJECTOR),
                        source.horizon(),
                        dependence(),
                        closure(),
                        closesFirst(),
                        paths(),
                        has(Factor.SIMULATION, "bootstrap") ? 2 : 0,
                        has(Factor.SIMULATION, "bootstrap")
                                        && KIN.containsKey(level(Factor.MODEL))
                                        && !has(Factor.DATA, "plain")
                                ? "residuals"
                                : "poisson",
                        has(Factor.SIMULATION, "one-year") ? "one-year" : "run-off",
                        scenarios().indent(2),
                        valuations().indent(2));
    }

    private String data() {
        String sex = has(Factor.DATA, "pool") ? "" : "sex: " + source.sex();
        int last = source.years().last();
        return source.layouts().get(level(Factor.AGES)) + ", years: " + source.years() + ", select: {" + source.keys()
                + sex + "}"
                + switch (level(Factor.DATA)) {
                    case "pool" -> ", pool: [sex]";
                    case "excluded-years" -> ", exclude-years: [" + (last - 6) + "], weights: {" + last + ": 0.25}";
                    default -> "";
                };
    }

    private String model() {
        List<String> kin = KIN.getOrDefault(level(Factor.MODEL), List.of(level(Factor.MODEL)));
        return "{type: " + kin.get(Factor.SCENARIOS.levels(List.of()).indexOf(level(Factor.SCENARIOS)) % kin.size())
                + switch (level(Factor.MODEL)) {
                    case "ensemble" -> ", members: [lee-carter, cbd]}";
                    case "reconciled" -> ", causes: lee-carter}";
                    case "jump" -> source.quick() ? ", jumps: common}" : "}";
                    case "table" -> ", " + TABLE + ", improvement: 1%}";
                    case "k-lee-carter" -> ", clusters: 3, starts: 3}";
                    default -> "}";
                };
    }

    private String ownProjector() {
        return switch (level(Factor.MODEL)) {
            case "auto", "local-trend" -> "local-trend";
            case "ensemble", "reconciled" -> "members";
            case "jump", "state-space", "table" -> level(Factor.MODEL);
            case "multinomial-logit" -> "trend";
            case "observed" -> "level";
            case "smooth" -> "converge";
            default -> "random-walk";
        };
    }

    /** Only some do, and none that would be refused for redrawing deaths. */
    private boolean closesFirst() {
        return !has(Factor.CLOSURE, "none")
                && has(Factor.DATA, "excluded-years")
                && (has(Factor.SIMULATION, "none") || has(Factor.SIMULATION, "paths"));
    }

    private String closure() {
        String law = "{type: top-down, max-age: " + source.maxAge() + ", law: ";
        return switch (level(Factor.CLOSURE)) {
            case "none" -> "none";
            // An average shares the plainest law's level.
            case "kannisto" ->
                has(Factor.DATA, "pool")
                        ? "{type: average, members: [" + law + "kannisto}, " + law + "denuit-goderniaux}]}"
                        : law + "kannisto}";
            default -> law + level(Factor.CLOSURE) + "}";
        };
    }

    private String dependence() {
        String use = switch (level(Factor.COPULA_USE)) {
            case "along-period" -> ", along: period}";
            case "fit-crude" -> ", fit: crude}";
            default -> "}";
        };
        return "{type: " + level(Factor.DEPENDENCE)
                + switch (level(Factor.DEPENDENCE)) {
                    case "independent" -> "}";
                    case "nested" -> ", tau: 0.2, groups: [{causes: [dementia, circulatory], tau: 0.5}]" + use;
                    case "gaussian" -> ", rho: 0.4, causes: [dementia, circulatory]" + use;
                    default -> ", tau: 0.35" + use;
                };
    }

    /** The invariants know a scenario by the start of its name. */
    private String scenarios() {
        String text = switch (level(Factor.SCENARIOS)) {
            case "cure" -> """
                    cure-dementia: {steps: [{type: shock, DEMENTIA}]}
                    cure-circulatory: {steps: [{type: shock, CIRCULATORY}]}
                    """;
            case "cure-on-other-scales" -> """
                    cure-crude: {steps: [{type: shock, DEMENTIA, scale: crude}]}
                    cure-odds: {steps: [{type: shock, CIRCULATORY, scale: odds}]}
                    cure-probability: {steps: [{type: shock, DEMENTIA, scale: probability}]}
                    """;
            case "catastrophe" -> """
                    rise-solvency: {steps: [{type: solvency-2, risk: catastrophe}]}
                    rise-crude: {steps: [{type: shock, add: ADDED, until: FIRST, scale: crude}]}
                    net-rise: {steps: [{type: shock, add: ADDED, until: FIRST}]}
                    """;
            case "lasting-stress" -> """
                    rise-mortality: {steps: [{type: solvency-2, risk: mortality}]}
                    cure-longevity: {steps: [{type: solvency-2, risk: longevity}]}
                    """;
            case "undo" -> """
                    undo-net: {steps: [{type: shock, SOME factor: 2}, {type: shock, SOME factor: 0.5}]}
                    undo-table:
                      steps:
                        - {type: shock, SOME table: [{age: 65-69, factor: 2}, {age: 70+, factor: 0.8}]}
                        - {type: shock, SOME table: [{age: 65-69, factor: 0.5}, {age: 70+, factor: 1.25}]}
                    undo-others:
                      steps:
                        - {type: shock, SOME factor: 0.25, scale: odds}
                        - {type: shock, add: ADDED, ages: 70+, scale: crude}
                        - {type: shock, add: -ADDED, ages: 70+, scale: crude}
                        - {type: shock, SOME factor: 4, scale: odds}
                    """;
            default -> """
                    rise-by-chance:
                      steps:
                        - {type: shock, ages: 65-69, add: 0.001, until: FIRST, scale: crude, chance: 0.1, event: flu}
                        - {type: shock, ages: 70+, add: 0.004, until: FIRST, scale: crude, chance: 0.1, event: flu}
                    undo-by-chance:
                      steps:
                        - {type: shock, add: ADDED, scale: crude, chance: 0.1, event: false-alarm}
                        - {type: shock, add: -ADDED, scale: crude, chance: 0.1, event: false-alarm}
                    """;
        };
        boolean byCause = source.byCause();
        return text.replace("DEMENTIA", byCause ? "causes: [dementia], factor: 0" : "factor: 0.9")
                .replace("CIRCULATORY", byCause ? "causes: [circulatory], factor: 0" : "factor: 0.6")
                .replace("SOME", byCause ? "causes: [circulatory]," : "")
                .replace("ADDED", String.valueOf(ADDED_RATE))
                .replace("FIRST", String.valueOf(firstYear()));
    }

    private String valuations() {
        String text = """
                period: {type: life-expectancy, age: 65, year: LAST SPAN}
                cohort: {type: life-expectancy, age: 65, basis: cohort, term: TERM}
                table: {type: life-table, by-cause: true, age: 65, year: LAST SPAN}
                gain: {type: decomposition, age: 65, year: LAST SPAN}
                gradual: {type: decomposition, method: vaupel-canudas-romo, age: 65, year: LAST SPAN}
                standardised: {type: standardised-rate, standard: european-2013, ages: 65-79, years: LAST}
                excess: {type: excess-deaths, ages: 65-79, years: LAST}
                decrements: {type: multiple-decrement, age: 65, year: LAST DEATHS}
                cover: {type: term-insurance, age: 65, term: TERM, amount: 100000, RATE}
                pension: {type: annuity, age: 70, term: TERM, amount: 10000, RATE}
                endowment: {type: endowment, age: 70, term: TERM, amount: 10000, RATE}
                deferred: {type: annuity, age: 65, deferral: 4, term: 4, amount: 1000, lapse: 0.05, lapse-term: 4, RATE}
                book:
                  type: portfolio
                  RATE
                  model-points:
                    - &cover {product: term-insurance, age: 65, term: TERM, amount: 100000, line: cover}
                    - &pension {product: annuity, age: 70, term: TERM, amount: 10000, line: pension}
                    - {product: annuity, age: 65, deferral: 4, term: 4, amount: 1000, lapse: 0.05, lapse-term: 4, line: deferred}
                standard: {type: annuity, age: 70, term: TERM, amount: 10000, RATE, mortality: {STANDARD, multiplier: 0.9}}
                actual: {type: experience, data: [{age: 70, year: LAST, deaths: 20, exposure: 1000}], mortality: {STANDARD}}
                widow: {type: annuity, age: 70, term: TERM, amount: 10000, guarantee: 2, spouse: {age: 67, share: 0.5SPOUSE}, RATE}
                swap: {type: swap, confidence: 0.5, margin: 2%, book: {type: annuity, age: 70, term: TERM, amount: 10000, RATE}}
                gross: {type: capital, RATE, model-points: [*cover, *pension]}
                retained:
                  type: capital
                  RATE
                  model-points: [*cover, *pension, {<<: *cover, amount: -90000, line: re}, {<<: *pension, amount: -9000, line: re}]
                half-ceded: {type: capital, RATE, model-points: [*cover, *pension, {<<: *pension, amount: -5000, line: re}]}
                """;
        if (forLife()) {
            text += """
                    whole-life: {type: whole-life, age: 65, year: LAST, basis: period, RATE}
                    life-annuity: {type: annuity, age: 65, year: LAST, basis: period, RATE}
                    """;
        }
        boolean certain = has(Factor.PROJECTOR, "level") || has(Factor.MODEL, "observed") || has(Factor.MODEL, "table");
        if (paths() > 0 && !certain) {
            text += """
                    mix:
                      type: hedge
                      weight: best
                      annuity: {type: annuity, age: 70, term: TERM, RATE}
                      insurance: {type: term-insurance, age: 65, term: TERM, RATE}
                    """;
        }
        return text.replace(" SPAN", forLife() ? "" : ", term: 20")
                .replace(" DEATHS", forLife() ? ", lifetime: true" : ", term: 20")
                .replace("STANDARD", TABLE)
                .replace("SPOUSE", has(Factor.DATA, "pool") ? "" : ", sex: " + source.sex())
                .replace("LAST", String.valueOf(lastYear()))
                .replace("TERM", String.valueOf(Math.min(15, source.horizon())))
                .replace("RATE", "interest: " + INTEREST);
    }

    @Override
    public String toString() {
        return String.join(" ", levels.values());
    }
}
