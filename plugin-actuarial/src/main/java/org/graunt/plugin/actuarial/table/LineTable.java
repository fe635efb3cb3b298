package org.graunt.plugin.actuarial.table;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.numerics.life.LifeTable;
import org.graunt.plugin.actuarial.life.Basis;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.jspecify.annotations.Nullable;

/** The life table along one life line: by the rates' bands for a period, by single ages for a cohort. */
final class LineTable {
    final LifeLine lifeLine;
    final Ages rows;

    /**
     * The rows, with an open one taken apart into the life line's years. The rates are the same throughout a step, while a
     * cohort meets several years' rates in the open row.
     */
    final Ages steps;

    private final double[] fractionsOfRows;
    private final double[] fractionsOfSteps;
    private final @Nullable DoubleUnaryOperator ofInfants;

    LineTable(LifeLine lifeLine, Fractions fractions, Population population) {
        this.lifeLine = lifeLine;
        this.rows = rows(lifeLine.bandsPassed(), lifeLine.life().basis());
        int lasting = rows.first() + lifeLine.years();
        this.steps = new Ages(rows.bands().stream()
                .flatMap(row -> row.open() ? singleAges(row.first(), lasting, true) : Stream.of(row))
                .toList());
        this.fractionsOfRows = fractions.of(rows);
        this.fractionsOfSteps = IntStream.range(0, steps.size())
                .mapToDouble(step -> fractionsOfRows[Math.min(step, rows.size() - 1)])
                .toArray();
        this.ofInfants = rows.first() == 0 ? fractions.ofInfants(population) : null;
    }

    static Ages rows(Ages passed, Basis basis) {
        return basis == Basis.PERIOD
                ? passed
                : new Ages(singleAges(passed.first(), passed.last(), passed.endsOpen())
                        .toList());
    }

    private static Stream<AgeBand> singleAges(int first, int last, boolean open) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(age -> open && age == last ? AgeBand.from(age) : AgeBand.of(age));
    }

    /** The table by rows, from the force in each of the life line's cells. An open row's rate is deaths over years lived. */
    LifeTable of(double[] forces) {
        double[] rates = at(rows, forces);
        if (rows.endsOpen()) {
            rates[rows.size() - 1] = 1 / lifeLine.expectancies(forces)[rows.last() - rows.first()];
        }
        return table(rows, rates, fractionsOfRows);
    }

    /** The same table by {@link #steps}. */
    LifeTable bySteps(double[] forces) {
        return table(steps, at(steps, forces), fractionsOfSteps);
    }

    /** The forces at the start of each band. */
    static double[] at(Ages bands, double[] forces) {
        double[] rates = new double[bands.size()];
        for (int at = 0; at < rates.length; at++) {
            rates[at] = forces[bands.get(at).first() - bands.first()];
        }
        return rates;
    }

    private LifeTable table(Ages bands, double[] rates, double[] fractions) {
        double[] own = fractions.clone();
        if (ofInfants != null) {
            own[0] = ofInfants.applyAsDouble(rates[0]);
        }
        return LifeTable.chiang(bands, rates, own);
    }

    /** Whether the force of mortality is constant within a step. */
    boolean hasConstantForce(int step) {
        return Double.isNaN(fractionsOfSteps[step]) && (step > 0 || ofInfants == null);
    }

    /** The years lived in a band by those who die in it, as a part of its width; an open band has the width 1. */
    static double fractionLived(LifeTable table, int band) {
        double width = table.ages().get(band).width();
        return (table.personYears(band) / width - table.survivors(band + 1)) / table.deaths(band);
    }

    /** Those of the life lines, and of the first band in which the fractions end the table before its time. */
    static List<String> warnings(List<LineTable> tables, Followed followed, Scope scope, Surface baseline) {
        List<LifeLine> lifeLines = tables.stream().map(table -> table.lifeLine).toList();
        return Stream.concat(
                        followed.mortality.warnings(lifeLines, scope, baseline).stream(),
                        tables.stream()
                                .flatMap(table -> table.earlyEnds(baseline))
                                .limit(1))
                .toList();
    }

    private Stream<String> earlyEnds(Surface baseline) {
        int[] withFractions = IntStream.range(0, rows.size())
                .filter(row -> !hasConstantForce(row))
                .toArray();
        if (withFractions.length == 0) {
            return Stream.empty();
        }
        LifeTable table = of(lifeLine.forces(baseline));
        return IntStream.of(withFractions)
                .filter(row -> table.deathProbability(row) == 1 && table.survivors(row) > LifeLine.NOTABLE_SHARE)
                .mapToObj(row -> "the rate at age " + rows.get(row) + " in "
                        + lifeLine.life().year()
                        + " is too high for its fraction, so all who reach that age die there; give it a smaller"
                        + " fraction, or use narrower bands");
    }
}
