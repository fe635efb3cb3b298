package org.graunt.plugin.actuarial.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.numerics.life.ConstantForce;
import org.graunt.numerics.life.LifeTable;
import org.graunt.plugin.actuarial.life.Life;

/** A life table's deaths by age and cause, d_i = d μ_i/μ, for one survivor at its start. */
final class AgesAtDeath {
    /** How the names of the measures that are ages end. */
    static final String AGE = "-age-at-death";

    private final LineTable line;
    private final LifeTable table;
    private final List<String> causes;

    /** By cause and step. */
    private final double[][] shares;

    AgesAtDeath(LineTable line, Surface rates) {
        this.line = line;
        this.table = line.bySteps(line.lifeLine.forces(rates));
        this.causes = rates.grid().causes();
        this.shares = new double[causes.size()][];
        for (int cause = 0; cause < shares.length; cause++) {
            double[] own = LineTable.at(line.steps, line.lifeLine.forces(rates, cause));
            Arrays.setAll(own, step -> own[step] == 0 ? 0 : own[step] / table.rate(step));
            shares[cause] = own;
        }
    }

    /** A cause's deaths in each row. */
    double[] byRow(int cause) {
        return inRows(bySteps(cause));
    }

    private double[] bySteps(int cause) {
        double[] deaths = new double[line.steps.size()];
        Arrays.setAll(deaths, step -> table.deaths(step) * shares[cause][step]);
        return deaths;
    }

    private double[] inRows(double[] bySteps) {
        double[] rows = new double[line.rows.size()];
        for (int step = 0; step < bySteps.length; step++) {
            rows[Math.min(step, rows.length - 1)] += bySteps[step];
        }
        return rows;
    }

    /** The shares and the summaries. Those of an age or a cause without deaths are left out. */
    List<Estimate> figures() {
        Life life = line.lifeLine.life();
        Ages rows = line.rows;
        double[] all = new double[line.steps.size()];
        Arrays.setAll(all, table::deaths);
        double[] allByRow = inRows(all);
        List<Estimate> figures = new ArrayList<>();
        for (int cause = 0; cause < causes.size(); cause++) {
            double[] deaths = byRow(cause);
            double sum = Arrays.stream(deaths).sum();
            Label ofAge = life.label("share-of-age").withCause(causes.get(cause));
            Label ofCause = life.label("share-of-cause").withCause(causes.get(cause));
            for (int row = 0; row < rows.size(); row++) {
                if (allByRow[row] > 0) {
                    figures.add(ofAge.withAge(rows.get(row)).is(deaths[row] / allByRow[row]));
                }
                if (sum > 0) {
                    figures.add(ofCause.withAge(rows.get(row)).is(deaths[row] / sum));
                }
            }
            addSummaries(figures, causes.get(cause), bySteps(cause));
        }
        addSummaries(figures, Grid.TOTAL, all);
        return figures;
    }

    private void addSummaries(List<Estimate> figures, String cause, double[] deaths) {
        double sum = Arrays.stream(deaths).sum();
        if (sum > 0) {
            Life life = line.lifeLine.life();
            figures.add(life.label("mean" + AGE).withCause(cause).is(sumOfAges(deaths) / sum));
            figures.add(life.label("median" + AGE).withCause(cause).is(ageAfter(sum / 2, deaths)));
        }
    }

    private double sumOfAges(double[] deaths) {
        double sum = 0;
        for (int step = 0; step < deaths.length; step++) {
            if (deaths[step] > 0) {
                AgeBand band = line.steps.get(step);
                sum += deaths[step] * (band.first() + band.width() * LineTable.fractionLived(table, step));
            }
        }
        return sum;
    }

    /** The age by which so many have died. Within a band that has a fraction, deaths are taken as evenly spread. */
    private double ageAfter(double count, double[] deaths) {
        int step = 0;
        double left = count;
        while (left > deaths[step]) {
            left -= deaths[step++];
        }
        AgeBand band = line.steps.get(step);
        double part = left / deaths[step];
        return band.first()
                + (line.hasConstantForce(step)
                        ? ConstantForce.force(part * table.deathProbability(step), 1) / table.rate(step)
                        : part * band.width());
    }
}
