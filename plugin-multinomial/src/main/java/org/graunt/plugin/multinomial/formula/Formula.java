package org.graunt.plugin.multinomial.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.data.Ages;
import org.graunt.api.input.InputException;

/** The terms of a model beside the intercept: those with a coefficient for each cause, and those with one for all. */
public record Formula(List<Term> own, List<Term> shared) {
    /** A term that is in both lists is shared. */
    public static Formula of(List<Term> terms, List<Term> shared) {
        if (has(shared, Term.INTERCEPT.shape())) {
            throw new InputException("the intercept cannot be shared: each cause has its own");
        }
        return new Formula(less(less(terms, shared), List.of(Term.INTERCEPT)), shared);
    }

    public List<Term> terms() {
        return Stream.concat(own.stream(), shared.stream()).toList();
    }

    public Formula without(List<Term> dropped) {
        return new Formula(less(own, dropped), less(shared, dropped));
    }

    /**
     * The regressors, in the order of the terms. A term with the factor leaves out the youngest band if the same term
     * without the factor stands for it, as under R's treatment contrasts.
     */
    public List<Regressor> columns(Ages ages) {
        List<Regressor> columns = new ArrayList<>(List.of(new Regressor(Term.INTERCEPT, null, false)));
        for (Term term : terms()) {
            boolean isShared = shared.contains(term);
            if (term.shape().byAge()) {
                Term.Shape margin = term.shape().margin();
                boolean hasMargin = margin.equals(Term.INTERCEPT.shape()) || has(isShared ? terms() : own, margin);
                ages.bands().stream()
                        .skip(hasMargin ? 1 : 0)
                        .forEach(band -> columns.add(new Regressor(term, band, isShared)));
            } else {
                columns.add(new Regressor(term, null, isShared));
            }
        }
        return columns;
    }

    public static boolean has(List<Term> terms, Term.Shape shape) {
        return terms.stream().anyMatch(term -> term.shape().equals(shape));
    }

    private static List<Term> less(List<Term> terms, List<Term> others) {
        return terms.stream().filter(term -> !has(others, term.shape())).toList();
    }
}
