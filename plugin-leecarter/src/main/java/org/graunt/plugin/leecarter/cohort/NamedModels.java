package org.graunt.plugin.leecarter.cohort;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graunt.api.Model;
import org.graunt.api.option.Option;
import org.graunt.numerics.apc.CohortProcess;
import org.graunt.numerics.terms.Link;
import org.graunt.plugin.leecarter.cohort.Term.Effect;
import org.graunt.plugin.leecarter.cohort.Term.Loading;
import org.jspecify.annotations.Nullable;

/** The models of the literature, each as its list of terms. z is the age less the mean age. */
public final class NamedModels {
    private static final Term AGE = Term.of(Effect.AGE, Loading.CONSTANT);
    private static final Term LEVEL = Term.of(Effect.PERIOD, Loading.CONSTANT);
    private static final Term SLOPE = Term.of(Effect.PERIOD, Loading.LINEAR);
    private static final Term FREE = Term.of(Effect.PERIOD, Loading.FREE);
    private static final Term COHORT = Term.of(Effect.COHORT, Loading.CONSTANT);

    private NamedModels() {}

    /** α_x + Σ_i β⁽ⁱ⁾_x κ⁽ⁱ⁾_t. */
    public static Model leeCarter(int factors, int clip, Link link) {
        List<Term> terms = new ArrayList<>(Collections.nCopies(factors, FREE));
        terms.add(AGE);
        return new Gapc(terms, clip, link, null).named("lee-carter");
    }

    /** κ1_t + z κ2_t. */
    public static Model cbd(CbdOptions options) {
        return new Gapc(List.of(LEVEL, SLOPE), options.clip, options.link, null).named("cbd");
    }

    /** α_x + κ_t + γ_{t−x}. */
    public static Model apc(Options options) {
        return options.model("apc", AGE, LEVEL, COHORT);
    }

    /** κ1_t + z κ2_t + γ_{t−x}. */
    public static Model m6(Options options) {
        return options.model("m6", LEVEL, SLOPE, COHORT);
    }

    /** κ1_t + z κ2_t + (z² − mean z²) κ3_t + γ_{t−x}. */
    public static Model m7(Options options) {
        return options.model("m7", LEVEL, SLOPE, Term.of(Effect.PERIOD, Loading.QUADRATIC), COHORT);
    }

    /** κ1_t + z κ2_t + (x_c − x) γ_{t−x}. */
    public static Model m8(M8Options options) {
        return new Options(options.clip, options.link, options.cohortProcess)
                .model("m8", LEVEL, SLOPE, new Term(Effect.COHORT, Loading.LINEAR, options.xc, -1.0));
    }

    /** α_x + κ1_t − z κ2_t + (−z)⁺ κ3_t + γ_{t−x}. */
    public static Model plat(PlatOptions options) {
        Options shared = new Options(options.clip, options.link, options.cohortProcess);
        Term younger = new Term(Effect.PERIOD, Loading.LINEAR, null, -1.0);
        return options.reduced
                ? shared.model("plat", AGE, LEVEL, younger, COHORT)
                : shared.model("plat", AGE, LEVEL, younger, Term.of(Effect.PERIOD, Loading.BELOW), COHORT);
    }

    /** α_x + β_x κ_t + γ_{t−x}, or with β⁽⁰⁾_x γ_{t−x}. */
    public static Model renshawHaberman(RenshawHabermanOptions options) {
        return new Options(options.clip, options.link, options.cohortProcess)
                .model(
                        "renshaw-haberman",
                        AGE,
                        FREE,
                        options.ageWeighted ? Term.of(Effect.COHORT, Loading.FREE) : COHORT);
    }

    public record CbdOptions(
            @Option(value = Gapc.CLIP, orElse = "0", min = 0, max = 100)
            int clip,

            @Option(value = Gapc.LINK, orElse = "log") Link link) {}

    public record Options(
            @Option(value = Gapc.CLIP, orElse = "0", min = 0, max = 100)
            int clip,

            @Option(value = Gapc.LINK, orElse = "log") Link link,
            @Option(Gapc.PROCESS) @Nullable CohortProcess cohortProcess) {
        private Model model(String name, Term... terms) {
            return new Gapc(List.of(terms), clip, link, cohortProcess).named(name);
        }
    }

    public record M8Options(
            @Option(
                    value = "The age at which the cohort effect has faded to nothing.",
                    orElse = "110",
                    min = 0,
                    max = 1000)
            double xc,

            @Option(value = Gapc.CLIP, orElse = "0", min = 0, max = 100)
            int clip,

            @Option(value = Gapc.LINK, orElse = "log") Link link,
            @Option(Gapc.PROCESS) @Nullable CohortProcess cohortProcess) {}

    public record PlatOptions(
            @Option(
                    value = "Leave out the index of the younger ages, as is usual when all ages are above 60.",
                    orElse = "false")
            boolean reduced,

            @Option(value = Gapc.CLIP, orElse = "0", min = 0, max = 100)
            int clip,

            @Option(value = Gapc.LINK, orElse = "log") Link link,
            @Option(Gapc.PROCESS) @Nullable CohortProcess cohortProcess) {}

    public record RenshawHabermanOptions(
            @Option(value = "Estimate how strongly each age feels the cohort effect.", orElse = "false")
            boolean ageWeighted,

            @Option(value = Gapc.CLIP, orElse = "0", min = 0, max = 100)
            int clip,

            @Option(value = Gapc.LINK, orElse = "log") Link link,
            @Option(Gapc.PROCESS) @Nullable CohortProcess cohortProcess) {}
}
