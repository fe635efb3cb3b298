package org.graunt.plugin.actuarial.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.plugin.actuarial.life.Basis;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.graunt.plugin.actuarial.life.PopulationLabels;
import org.graunt.plugin.actuarial.life.RowCells;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.jspecify.annotations.Nullable;

/** Chiang's a_i: the fraction of each band that is lived by those who die in it. NaN stands for a constant force. */
public final class Fractions {
    static final String OPTION =
            "Makes the table Chiang's: the fraction of a band that is lived by those who die in it, as one"
                    + " number or a table with the columns age and fraction. If left out, the force of mortality is constant in each band.";
    static final String INFANT =
            "That fraction at age 0, or the rule that gives it from the infants' death rate; as at other ages if left out.";

    /** The fraction at age 0 from the central death rate m at that age. */
    public enum InfantRule {
        /** Andreev and Kingkade (2015), as the Human Mortality Database's protocol states it in m. */
        ANDREEV_KINGKADE,
        /** Coale and Demeny's, as Preston, Heuveline and Guillot (2001) state it in m. */
        COALE_DEMENY;

        double female(double m) {
            return switch (this) {
                case ANDREEV_KINGKADE ->
                    m < 0.01724 ? 0.14903 - 2.05527 * m : m < 0.06891 ? 0.04667 + 3.88089 * m : 0.31411;
                case COALE_DEMENY -> m < 0.107 ? 0.053 + 2.8 * m : 0.35;
            };
        }

        double male(double m) {
            return switch (this) {
                case ANDREEV_KINGKADE ->
                    m < 0.023 ? 0.14929 - 1.99545 * m : m < 0.08307 ? 0.02832 + 3.26021 * m : 0.29915;
                case COALE_DEMENY -> m < 0.107 ? 0.045 + 2.684 * m : 0.33;
            };
        }

        /** A population of both sexes gets the mean of the two rules. */
        DoubleUnaryOperator of(Population population) {
            String sex = PopulationLabels.sexIn(population.name());
            if (sex == null) {
                return m -> (female(m) + male(m)) / 2;
            }
            return sex.equals(PopulationLabels.FEMALE) ? this::female : this::male;
        }
    }

    private final boolean given;
    private final ToDoubleFunction<AgeBand> ofBand;
    private final @Nullable Either<Double, InfantRule> infant;

    Fractions(
            @Nullable Either<Double, InputTable> fractions,
            @Nullable Either<Double, InfantRule> infant,
            Mortality.@Nullable Options mortality) {
        this.given = fractions != null || infant != null;
        if (given && mortality != null) {
            throw new InputException("found fractions with mortality; they turn central death rates into probabilities"
                    + " of death, which mortality gives already, so leave one of them out");
        }
        this.infant = infant;
        this.ofBand = fractions == null
                ? band -> Double.NaN
                : fractions.<ToDoubleFunction<AgeBand>>map(fraction -> band -> fraction, Fractions::read);
    }

    private static ToDoubleFunction<AgeBand> read(InputTable table) {
        int age = table.require("age", "ages");
        int column = table.require("fraction");
        Map<Span, Double> byAges = new HashMap<>();
        table.forEach(row -> {
            Span ages = RowCells.ages(row, age);
            if (ages.last() == Span.UNBOUNDED) {
                return; // An open band's years follow from its rate.
            }
            double fraction = row.number(column);
            if (fraction < 0 || fraction > 1) {
                throw new InputException("the fraction is " + row.text(column)
                        + "; give a part of the band, from 0 to 1, and not a number of years");
            }
            if (byAges.put(ages, fraction) != null) {
                throw new InputException("age " + ages + " is there twice; keep one row for each band");
            }
        });
        return band -> {
            Double fraction = byAges.get(new Span(band.first(), band.last()));
            if (fraction == null) {
                throw new InputException(table.source() + ": no fraction is given for age " + band
                        + "; give a row for each row of the life table, with bands written as in 5-9");
            }
            return fraction;
        };
    }

    boolean areGiven() {
        return given;
    }

    /** Refuses, before any fit, what does not suit the tables of these lives. */
    void check(List<Life> lives, Scope scope, @Nullable Integer term) {
        Ages ages = scope.grid().ages();
        if (infant != null
                && lives.stream().anyMatch(life -> life.age() == 0)
                && ages.first() == 0
                && !ages.get(0).equals(AgeBand.of(0))) {
            throw new InputException("infant-fraction is for age 0 alone, but ages " + ages.get(0)
                    + " share one rate; keep age 0 apart in data.bands, or give the band's fraction in fractions");
        }
        for (Life life : given ? lives : List.<Life>of()) {
            Life period = new Life(life.age(), scope.grid().years().first(), Basis.PERIOD);
            // Ages that the rates lack are for the framework to refuse, with its remedy.
            if (life.age() >= ages.first()
                    && (ages.endsOpen() || (term != null && life.age() + term - 1 <= ages.last()))) {
                of(LineTable.rows(LifeLine.of(period, scope.grid(), term).bandsPassed(), life.basis()));
            }
        }
    }

    /** For each row, but NaN for an open one, and for age 0 if that has a fraction of its own. */
    double[] of(Ages rows) {
        return rows.bands().stream()
                .mapToDouble(row ->
                        row.open() || (infant != null && row.first() == 0) ? Double.NaN : ofBand.applyAsDouble(row))
                .toArray();
    }

    /** From the rate at age 0 to its fraction, if that has one of its own. */
    @Nullable
    DoubleUnaryOperator ofInfants(Population population) {
        return infant == null
                ? null
                : infant.<DoubleUnaryOperator>map(fraction -> m -> fraction, rule -> rule.of(population));
    }
}
