package org.graunt.plugin.actuarial.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Estimate;
import org.graunt.numerics.life.ConstantForce;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;

/**
 * Vaupel and Canudas-Romo (2003): while rates fall at the relative pace ρ, life expectancy rises at the pace
 * ė = Σ_i ∫ ρ_i e f_i dx = ρ̄ e† + Cov_f(ρ, e). Here f = μ l is the density of deaths, ρ̄ the mean of ρ over it, and
 * e† = ∫ e f dx the life that deaths cut off. These paces are integrated while each rate moves in a straight line from
 * its old value to its new one, which is defined also for a cause that appears or vanishes.
 */
final class GradualChange {
    static final String IMPROVEMENT = "improvement";

    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(6, 0, 1);

    /** A stretch of the way is halved until its parts miss its change by less than this share of the life expectancy. */
    private static final double TOLERANCE = 1e-12;

    private static final int MOST_HALVINGS = 40;

    /** Below this force the closed form of {@link #meanTime} loses more to rounding than its series leaves out. */
    private static final double SMALL_FORCE = 1e-3;

    private final LifeLine lifeLine;

    /** By cause, with all causes together last, and by cell. */
    private final double[][] before;

    private final double[][] after;

    /** From the forces by cause and cell. */
    GradualChange(LifeLine lifeLine, double[][] before, double[][] after) {
        this.lifeLine = lifeLine;
        this.before = withTotal(before);
        this.after = withTotal(after);
    }

    private static double[][] withTotal(double[][] byCause) {
        double[] total = new double[byCause[0].length];
        Arrays.stream(byCause).forEach(forces -> Vectors.addTo(total, 1, forces));
        double[][] all = Arrays.copyOf(byCause, byCause.length + 1);
        all[byCause.length] = total;
        return all;
    }

    /** The years of life gained for each unit by which the force falls in each cell, on the way between the two. */
    static double[] sensitivities(LifeLine lifeLine, double[] before, double[] after) {
        double[] mean = new double[before.length];
        way(lifeLine, before, after).forEach(point -> Vectors.addTo(mean, point.weight, point.atStake));
        return mean;
    }

    /** The level and the covariance, in all and by cause, with the two factors of the level. */
    List<Estimate> figures(List<String> causes) {
        int total = causes.size();
        List<Point> way = way(lifeLine, before[total], after[total]);
        Point end = new Point(lifeLine, after[total], 1, 0);
        Life life = lifeLine.life();
        List<Estimate> figures = new ArrayList<>();
        for (int cause = 0; cause <= total; cause++) {
            double[] fall = between(before[cause], after[cause], 0);
            Vectors.addTo(fall, -1, after[cause]);
            double gain = 0;
            double level = 0;
            double improvement = 0;
            for (Point point : way) {
                double[] forces = between(before[cause], after[cause], point.share);
                double deaths = Vectors.dot(forces, point.lived);
                double pace = deaths == 0 ? 0 : Vectors.dot(fall, point.lived) / deaths;
                gain += point.weight * Vectors.dot(fall, point.atStake);
                level += point.weight * pace * Vectors.dot(forces, point.atStake);
                improvement += point.weight * pace;
            }
            String name = cause < total ? causes.get(cause) : null;
            String suffix = cause < total ? "-by-cause" : "";
            figures.add(life.label("level" + suffix).withCause(name).is(level));
            figures.add(life.label("covariance" + suffix).withCause(name).is(gain - level));
            figures.add(life.label("life-disparity")
                    .withCause(name == null ? Grid.TOTAL : name)
                    .is(Vectors.dot(after[cause], end.atStake)));
            if (cause == total) {
                figures.add(life.label(IMPROVEMENT).is(improvement));
            }
        }
        return figures;
    }

    private static double[] between(double[] before, double[] after, double share) {
        return Vectors.of(before.length, k -> (1 - share) * before[k] + share * after[k]);
    }

    /** Gauss's points, on stretches so short that the parts add up to the change. */
    private static List<Point> way(LifeLine lifeLine, double[] before, double[] after) {
        List<Point> way = new ArrayList<>();
        addStretch(way, lifeLine, before, after, 0, 1);
        return way;
    }

    private static void addStretch(
            List<Point> way, LifeLine lifeLine, double[] before, double[] after, double from, double length) {
        double start = lifeLine.expectancies(between(before, after, from))[0];
        double end = lifeLine.expectancies(between(before, after, from + length))[0];
        double[] fall = Vectors.of(before.length, k -> before[k] - after[k]);
        List<Point> points = new ArrayList<>();
        double gain = 0;
        for (int at = 0; at < GAUSS.getNumberOfPoints(); at++) {
            double share = from + length * GAUSS.getPoint(at);
            Point point = new Point(lifeLine, between(before, after, share), share, length * GAUSS.getWeight(at));
            gain += point.weight * Vectors.dot(fall, point.atStake);
            points.add(point);
        }
        if (Math.abs(gain - (end - start)) <= TOLERANCE * Math.max(start, end)) {
            way.addAll(points);
        } else if (length < Math.scalb(1.0, -MOST_HALVINGS)) {
            throw new InputException("the rates differ too much for this method; use method: pollard");
        } else {
            addStretch(way, lifeLine, before, after, from, length / 2);
            addStretch(way, lifeLine, before, after, from + length / 2, length / 2);
        }
    }

    /** ∫ u e^(−μu) du over one year. */
    private static double meanTime(double force) {
        return force < SMALL_FORCE
                ? 0.5 - force * (1.0 / 3 - force * (1.0 / 8 - force / 30))
                : (ConstantForce.yearsLived(force, 1) - Math.exp(-force)) / force;
    }

    /** The life table at a share of the way, with its weight in the integral. */
    private static final class Point {
        final double share;
        final double weight;

        /** ∫ l dx over each cell. */
        final double[] lived;

        /** ∫ l e dx over each cell. */
        final double[] atStake;

        Point(LifeLine lifeLine, double[] forces, double share, double weight) {
            this.share = share;
            this.weight = weight;
            lived = new double[forces.length];
            atStake = new double[forces.length];
            double[] expectancies = lifeLine.expectancies(forces);
            double alive = 1;
            int end = lifeLine.years();
            for (int k = 0; k < end; k++) {
                double surviving = Math.exp(-forces[k]);
                lived[k] = alive * ConstantForce.yearsLived(forces[k], 1);
                atStake[k] = alive * (meanTime(forces[k]) + surviving * expectancies[k + 1]);
                alive *= surviving;
            }
            if (lifeLine.isForLife()) {
                lived[end] = alive * expectancies[end];
                atStake[end] = lived[end] * expectancies[end];
            }
        }
    }
}
