package org.graunt.plugin.copula.gaussian;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Broyden's method for a run of similar systems f(y) = 0 whose Jacobian is near the identity. The inverse Jacobian passes
 * from each system to the next; when its step fails, it is renewed by differences and the step is halved until it helps.
 */
final class Broyden {
    private static final double TOLERANCE = 2e-11;
    private static final int MOST_ITERATIONS = 200;
    private static final int MOST_HALVINGS = 30;
    private static final double LONGEST_STEP = 2;
    private static final double BUMP = 1e-6;

    /** A step from an inherited Jacobian must cut the residual to this part. */
    private static final double PROGRESS = 0.7;

    private RealMatrix inverse;

    Broyden(int size) {
        inverse = MatrixUtils.createRealIdentityMatrix(size);
    }

    /** The root; empty if none was found. */
    Optional<double[]> solve(double[] start, UnaryOperator<double[]> function) {
        Point point = Point.at(new ArrayRealVector(start), function);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (point.size() < TOLERANCE) {
                return Optional.of(point.y().toArray());
            }
            Point next = step(point, 1, function);
            if (!(next.size() < PROGRESS * point.size())) {
                Optional<Point> rescued = newtonStep(point, function);
                if (rescued.isEmpty()) {
                    break;
                }
                next = rescued.get();
            }
            update(next.y().subtract(point.y()), next.value().subtract(point.value()));
            point = next;
        }
        return Optional.empty();
    }

    private Point step(Point from, double length, UnaryOperator<double[]> function) {
        RealVector step = inverse.operate(from.value());
        return Point.at(from.y().combine(1, -length * Math.min(1, LONGEST_STEP / step.getLInfNorm()), step), function);
    }

    private Optional<Point> newtonStep(Point from, UnaryOperator<double[]> function) {
        RealMatrix jacobian = inverse.copy();
        for (int k = 0; k < jacobian.getColumnDimension(); k++) {
            RealVector bumped = from.y().copy();
            bumped.addToEntry(k, BUMP);
            jacobian.setColumnVector(
                    k, Point.at(bumped, function).value().subtract(from.value()).mapDivide(BUMP));
        }
        DecompositionSolver solver = new LUDecomposition(jacobian).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        inverse = solver.getInverse();
        return IntStream.range(0, MOST_HALVINGS)
                .mapToObj(halvings -> step(from, Math.scalb(1.0, -halvings), function))
                .filter(trial -> trial.size() < from.size())
                .findFirst();
    }

    /** The secant update, by the Sherman-Morrison formula. */
    private void update(RealVector moved, RealVector changed) {
        RealVector predicted = inverse.operate(changed);
        double overlap = moved.dotProduct(predicted);
        if (overlap > 0) {
            inverse =
                    inverse.add(moved.subtract(predicted).mapDivide(overlap).outerProduct(inverse.preMultiply(moved)));
        }
    }

    private record Point(RealVector y, RealVector value) {
        static Point at(RealVector y, UnaryOperator<double[]> function) {
            return new Point(y, new ArrayRealVector(function.apply(y.toArray()), false));
        }

        double size() {
            return value.getNorm();
        }
    }
}
