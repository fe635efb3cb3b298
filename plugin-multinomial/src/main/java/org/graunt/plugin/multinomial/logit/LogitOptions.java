package org.graunt.plugin.multinomial.logit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.graunt.api.Model;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Option;
import org.graunt.plugin.multinomial.formula.Formula;
import org.graunt.plugin.multinomial.formula.Term;
import org.jspecify.annotations.Nullable;

/** The options of {@code multinomial-logit}. */
public record LogitOptions(
        @Option("Terms with a coefficient for each cause: products of x (age), t (year less origin), their powers,"
                + " log(t) and the factor age. The intercept is implied. With neither terms nor shared:"
                + " [t, x, x^2, t*x^2].")
        @Nullable
        List<String> terms,

        @Option("Terms with one coefficient for all causes; they need not be listed under terms too.") @Nullable
        List<String> shared,

        @Option(value = "The year in which t is 0. Left out: the year before the data's first.", min = 0, max = 9999)
        @Nullable
        Integer origin,

        @Option(
                value = "Maximum likelihood on the counts, or least squares on the empirical log-odds.",
                orElse = "maximum-likelihood")
        Method method,

        @Option(
                value = "With aic, terms are dropped and taken back one at a time while that lowers the AIC.",
                orElse = "none")
        Select select,

        @Option("Terms to test together against the formula without them: an F-test under least squares, a"
                + " likelihood-ratio test otherwise.")
        @Nullable
        List<String> test,

        @Option("Given coefficients, in place of a fit: columns cause, term and value, age for the factor's levels,"
                + " and any key columns such as sex.")
        @Nullable
        InputTable coefficients,

        @Option("With coefficients: the ages on which they were estimated.") @Nullable
        Span fittedAges,

        @Option("With coefficients: the years to give rates for before the projection starts. With it, the manifest"
                + " needs no data.")
        @Nullable
        Span years,

        @Option("With coefficients and no data: the ages to give rates for. Left out: fitted-ages.") @Nullable
        Span ages) {

    /** Kwon and Nguyen's formula for Korea. */
    private static final List<String> USUAL_TERMS = List.of("t", "x", "x^2", "t*x^2");

    public enum Method {
        MAXIMUM_LIKELIHOOD,
        LEAST_SQUARES
    }

    public enum Select {
        NONE,
        AIC
    }

    public LogitOptions {
        Problems problems = new Problems();
        if (coefficients == null && (fittedAges != null || years != null || ages != null)) {
            problems.add("fitted-ages, years and ages describe given coefficients; for a fit, set data.ages and"
                    + " data.years");
        }
        if (coefficients != null && fittedAges == null) {
            problems.add(
                    "coefficients need fitted-ages, such as 35-84; without data they also need years, such as 2000-2016");
        }
        boolean estimating = method != Method.MAXIMUM_LIKELIHOOD || select != Select.NONE || test != null;
        if (coefficients != null && (estimating || terms != null || shared != null)) {
            problems.add("given coefficients are not fitted and name their own terms; leave out terms, shared, method,"
                    + " select and test");
        }
        if (select == Select.AIC && test != null) {
            problems.add("a test is not valid on terms that were selected on the same data; leave out select or test");
        }
        for (List<String> list : Arrays.asList(terms, shared, test)) {
            problems.check(() -> Term.parseAll(list));
        }
        problems.throwIfAny();
    }

    public Model model() {
        if (coefficients != null) {
            return new GivenLogitModel(
                    CoefficientTable.read(coefficients, origin), Objects.requireNonNull(fittedAges), ages, years);
        }
        Formula formula =
                Formula.of(Term.parseAll(terms == null && shared == null ? USUAL_TERMS : terms), Term.parseAll(shared));
        return new LogitModel(formula, origin, method, select, Term.parseAll(test));
    }
}
