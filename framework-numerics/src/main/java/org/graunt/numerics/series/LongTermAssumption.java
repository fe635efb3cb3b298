package org.graunt.numerics.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Sexes;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.api.pool.Members;

/** The option {@code long-term-rate}: the {@link LongTermRates} of all populations, or of each sex. */
public final class LongTermAssumption {
    static final List<String> SEXES = List.of(Sexes.FEMALE, Sexes.MALE);

    /** Under {@link Grid#TOTAL} alone if the rates do not differ by sex. */
    private final Map<String, LongTermRates> bySex = new HashMap<>();

    private LongTermAssumption(Map<String, LongTermRates.Builder> stated, double otherwise) {
        stated.forEach((sex, rates) -> bySex.put(sex, rates.build(otherwise)));
    }

    /**
     * From one rate; or for each cause a rate or rates by age; or a table with the column rate, and any of cause, age and sex.
     * Causes that it does not cover get the rate {@code otherwise}.
     *
     * @throws InputException for a rate that is too large, an age or a sex that is none, or a cell that is given twice
     */
    public static LongTermAssumption of(
            Either<Double, Either<Map<String, Either<Double, Map<String, Double>>>, InputTable>> option,
            double otherwise) {
        return option.map(
                rate -> new LongTermAssumption(fromKeys(Map.of()), rate),
                several -> new LongTermAssumption(
                        several.map(LongTermAssumption::fromKeys, LongTermAssumption::fromTable), otherwise));
    }

    private static Map<String, LongTermRates.Builder> fromKeys(
            Map<String, Either<Double, Map<String, Double>>> causes) {
        LongTermRates.Builder all = new LongTermRates.Builder();
        causes.forEach((cause, rates) ->
                rates.map(rate -> Map.of("", rate), byAge -> byAge).forEach((age, rate) -> all.add(cause, age, rate)));
        return Map.of(Grid.TOTAL, all);
    }

    private static Map<String, LongTermRates.Builder> fromTable(InputTable table) {
        int cause = table.find("cause");
        int age = table.find("age");
        int sex = table.find(Sexes.KEY, "gender");
        int rate = table.require("rate", "long-term-rate", "improvement");
        List<String> unused = new ArrayList<>(table.columns());
        unused.removeIf(column ->
                List.of(cause, age, sex, rate).contains(table.columns().indexOf(column)));
        if (!unused.isEmpty()) {
            throw new InputException(table.source() + ": the column '" + unused.get(0)
                    + "' has no meaning here; keep cause, age, sex and rate");
        }
        Map<String, LongTermRates.Builder> bySex = new HashMap<>();
        table.forEach(row -> {
            for (String whose : sex < 0 ? List.of(Grid.TOTAL) : sexesIn(row.text(sex))) {
                bySex.computeIfAbsent(whose, any -> new LongTermRates.Builder())
                        .add(
                                row.text(cause).isEmpty() ? LongTermRates.REST : row.text(cause),
                                row.text(age),
                                row.number(rate));
            }
        });
        if (bySex.isEmpty()) {
            throw new InputException(table.source() + ": the table of long-term rates has no rows");
        }
        return bySex;
    }

    private static List<String> sexesIn(String cell) {
        String sex = Sexes.standard(cell);
        if (!sex.equals(Grid.TOTAL) && !SEXES.contains(sex)) {
            throw new InputException("the sex is '" + cell + "'; give female, male or both");
        }
        return sex.equals(Grid.TOTAL) ? SEXES : List.of(sex);
    }

    /** The rates of each of the data's members. Refuses, with an {@link InputException}, a member without any or an unknown cause. */
    public List<LongTermRates> ofMembers(Experience data) {
        List<LongTermRates> rates = data.members().stream().map(this::of).toList();
        List<String> causes = Members.of(data).causes();
        rates.forEach(own -> own.check(causes));
        return rates;
    }

    private LongTermRates of(Population population) {
        String sex = Sexes.standard(population.keys().getOrDefault(Sexes.KEY, ""));
        if (!bySex.containsKey(Grid.TOTAL) && !bySex.containsKey(sex)) {
            throw new InputException("long-term-rate: its table has no row for the population " + population.name()
                    + (SEXES.contains(sex)
                            ? "; add rows for " + sex
                            : ", which is not of one sex; remove the column sex"));
        }
        return Objects.requireNonNull(bySex.getOrDefault(sex, bySex.get(Grid.TOTAL)));
    }
}
