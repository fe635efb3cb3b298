package org.graunt.numerics.apc;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.data.Ages;
import org.graunt.numerics.glm.OrthonormalBasis;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.terms.AgePeriodTerm;

/**
 * Writes a sum of terms with fixed loadings in a form that depends only on what those loadings span.
 *
 * <p>The orthogonal polynomials in age are taken in turn, from the constant up. The part of each that the loadings can give,
 * and that earlier ones have not, is the next loading. So the components are the level, the slope and the curve in age,
 * as far as the model has them.
 */
final class Components {
    /** A part of a polynomial of length 1 that is shorter than this is rounding error. */
    private static final double NOTHING = 1e-6;

    private Components() {}

    /** As many terms with the same sum, whose loadings are orthogonal and have a mean square of 1. */
    static List<AgePeriodTerm> of(List<AgePeriodTerm> terms, Ages ages) {
        List<AgePeriodTerm> components = new ArrayList<>();
        for (double[] unit : loadings(terms.stream().map(AgePeriodTerm::beta).toList(), ages)) {
            double[] index = new double[terms.get(0).kappa().length];
            terms.forEach(term -> Vectors.addTo(index, Vectors.dot(term.beta(), unit), term.kappa()));
            components.add(new AgePeriodTerm(unit, index).rescaled(Vectors.rootMeanSquare(unit)));
        }
        return components;
    }

    private static List<double[]> loadings(List<double[]> given, Ages ages) {
        OrthonormalBasis span = basis(given);
        List<double[]> polynomials = new ArrayList<>();
        List<double[]> found = new ArrayList<>();
        double[] next = Vectors.of(ages.size(), age -> 1);
        while (found.size() < given.size() && polynomials.size() < ages.size()) {
            double[] polynomial = ofLengthOne(basis(polynomials).residuals(next));
            polynomials.add(polynomial);
            double[] part = basis(found).residuals(Vectors.sum(1, polynomial, -1, span.residuals(polynomial)));
            if (Math.sqrt(Vectors.dot(part, part)) > NOTHING) {
                found.add(ofLengthOne(part));
            }
            next = Vectors.of(ages.size(), age -> ages.get(age).middle() * polynomial[age]);
        }
        return found;
    }

    private static OrthonormalBasis basis(List<double[]> vectors) {
        return OrthonormalBasis.of(vectors.toArray(double[][]::new));
    }

    private static double[] ofLengthOne(double[] vector) {
        double length = Math.sqrt(Vectors.dot(vector, vector));
        return Vectors.of(vector.length, i -> vector[i] / length);
    }
}
