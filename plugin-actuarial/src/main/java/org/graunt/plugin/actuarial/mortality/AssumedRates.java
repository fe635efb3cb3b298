package org.graunt.plugin.actuarial.mortality;

import java.util.List;
import java.util.stream.Collectors;
import org.graunt.api.input.InputException;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.mortality.Choice.Piece;
import org.graunt.plugin.actuarial.standard.Scale;
import org.graunt.plugin.actuarial.standard.StandardTable;
import org.graunt.plugin.actuarial.standard.StandardTable.Ending;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Assumption} for one population. Ages are the life's own: the shift only moves the row that is read.
 *
 * @param tables none if the population's own rates serve
 * @param scales none if the improvement is the model's, or there is none
 * @param warnings the doubts about the files
 */
record AssumedRates(
        List<Piece<StandardTable>> tables,
        List<Piece<Scale>> scales,
        boolean followsModel,
        int baseYear,
        double multiplier,
        int ageShift,
        List<String> warnings) {

    boolean hasTable() {
        return !tables.isEmpty();
    }

    /** The youngest age with an ultimate rate. */
    int firstAge() {
        Piece<StandardTable> first = tables.get(0);
        return Math.max(first.ages().first(), first.value().ages().first() - ageShift);
    }

    /** The age of certain death, the first of an open band, or else the first without a rate. */
    int endAge() {
        Piece<StandardTable> last = tables.get(tables.size() - 1);
        int beyond = ending() == Ending.CERTAIN || ending() == Ending.OPEN ? 0 : 1;
        return Math.max(last.ages().first(), last.value().ages().last() + beyond - ageShift);
    }

    Ending ending() {
        return tables.get(tables.size() - 1).value().ending();
    }

    /** Refuses one who is too old for the table. */
    void requireAlive(Life life) {
        if (life.age() > endAge() && ending() != Ending.OPEN && ending() != Ending.CUT) {
            throw new InputException(table(life.age()).name() + " leaves no one alive after age " + endAge()
                    + ", but a life of " + life.age() + " is valued; check the age, or extend the table");
        }
    }

    StandardTable table(int age) {
        if (age < tables.get(0).ages().first()) {
            throw new InputException(
                    "table has pieces from age " + tables.get(0).ages().first() + ", but a life of " + age
                            + " is valued; add a piece for younger ages");
        }
        return at(tables, age);
    }

    /** Ages below the first range take its scale. */
    @Nullable
    Scale scale(int age) {
        return scales.isEmpty() ? null : at(scales, age);
    }

    private static <T> T at(List<Piece<T>> pieces, int age) {
        int at = 0;
        while (age > pieces.get(at).ages().last()) {
            at++;
        }
        return pieces.get(at).value();
    }

    /** The table's rate, before improvement. */
    double baseProbability(int age, int duration, int year) {
        return table(age).q(age + ageShift, duration, year);
    }

    /** A base year's probability of death in another year, by the scale if there is one. Certain death stays certain. */
    double improved(double probability, int age, int year) {
        Scale scale = scale(age);
        return scale == null || probability == 1
                ? probability
                : Math.min(1, probability * scale.factor(age, baseYear, year));
    }

    /** Refuses a year to which the scales cannot carry the base year's rates. */
    void requireScales(int year) {
        scales.forEach(scale -> scale.value().require(baseYear, year));
    }

    /** The warning for ages that a scale does not cover. */
    String nearestAgeWarning() {
        return scales.stream().map(scale -> scale.value().coverage()).collect(Collectors.joining(" and "))
                + "; other ages improve as the nearest of those";
    }
}
