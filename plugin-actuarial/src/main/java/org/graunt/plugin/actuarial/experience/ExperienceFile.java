package org.graunt.plugin.actuarial.experience;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.InputTable.Row;
import org.graunt.plugin.actuarial.life.Dates;
import org.graunt.plugin.actuarial.life.PopulationLabels;
import org.graunt.plugin.actuarial.life.RowCells;
import org.jspecify.annotations.Nullable;

/** A table of a book's own deaths and exposure, whose rows belong to populations by their sex and key columns. */
public final class ExperienceFile {
    public static final String DATA = "The book's own experience: deaths and exposure by age, year and sex, or one row"
            + " for each life with its dates.";
    public static final String WHERE = "Chooses rows by the text in their columns.";
    public static final String AGES = "The ages that count; all if left out.";
    public static final String YEARS = "The calendar years that count; all if left out.";

    private final InputTable table;
    private final Map<Integer, String> wanted = new HashMap<>();
    private final ExperienceRows rows;
    private final int sex;
    private final Set<String> sexes = new TreeSet<>();
    private final Map<Population, OwnDeaths> byPopulation = new ConcurrentHashMap<>();

    /** Reads every chosen row, so that all mistakes are found at once. */
    public ExperienceFile(
            InputTable table,
            @Nullable Map<String, String> where,
            @Nullable Span ages,
            @Nullable Span years,
            Dates.@Nullable Order dates) {
        this.table = table;
        Objects.requireNonNullElse(where, Map.<String, String>of())
                .forEach((column, text) -> wanted.put(table.require(RowCells.columnName(column)), text));
        rows = ExperienceRows.of(table, ages, years, dates);
        sex = wanted.containsKey(table.find("sex", "gender")) ? -1 : table.find("sex", "gender");
        int cause = table.find("cause");
        Set<String> causes = new TreeSet<>();
        OwnDeaths all = read(row -> {
            causes.add(row.text(cause));
            sexes.add(sex(row));
            return true;
        });
        if (all.cells().isEmpty()) {
            throw new InputException(table.source() + ": no row has exposure"
                    + (where == null && ages == null && years == null ? "" : " within where, ages and years"));
        }
        if (causes.size() > 1 && !rows.isByLife()) {
            throw new InputException(table.source() + ": has the causes " + String.join(", ", causes)
                    + ", whose exposure would count once for each; give the deaths of all causes together");
        }
    }

    public boolean hasAmounts() {
        return rows.hasAmounts();
    }

    public OwnDeaths of(Population population) {
        return byPopulation.computeIfAbsent(population, whose -> {
            OwnDeaths deaths = read(belongingTo(whose));
            String own = PopulationLabels.sexIn(whose.name());
            if (deaths.cells().isEmpty()) {
                deaths.warn(table.source() + " has no exposure for the population " + whose.name());
            } else if (own != null && table.find("sex", "gender") < 0) {
                deaths.warn(table.source() + " has no column 'sex', so all its lives are taken to be " + own);
            }
            if (deaths.cells().stream().anyMatch(cell -> cell.ages().size() > 1)) {
                deaths.warn(table.source() + " has bands of ages, within which the exposure is taken to be even;"
                        + " at high ages that expects too many deaths");
            }
            rows.warnings().forEach(deaths::warn);
            List<String> unused = unused(whose);
            if (!unused.isEmpty()) {
                deaths.warn(table.source() + ": these columns are not used: " + String.join(", ", unused));
            }
            return deaths;
        });
    }

    /** Such a column may be meant to count, as a rating or a number of lives would. */
    private List<String> unused(Population population) {
        Set<Integer> used = new HashSet<>(rows.columns());
        used.addAll(wanted.keySet());
        Stream.concat(Stream.of("id", "sex", "gender", "cause"), population.keys().keySet().stream())
                .forEach(key -> used.add(table.find(RowCells.columnName(key))));
        return IntStream.range(0, table.columns().size())
                .filter(column -> !used.contains(column))
                .mapToObj(table.columns()::get)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Warns of rows that belong to none of these populations. */
    public List<String> unclaimed(List<Population> populations) {
        List<Predicate<Row>> claims = new ArrayList<>();
        populations.forEach(population -> claims.add(belongingTo(population)));
        long[] count = {0};
        table.forEach(row -> {
            if (RowCells.has(row, wanted) && claims.stream().noneMatch(claim -> claim.test(row))) {
                count[0]++;
            }
        });
        return count[0] == 0
                ? List.of()
                : List.of(count[0] + " rows of " + table.source()
                        + " belong to no population of the study, and are left out");
    }

    /** A population of both sexes takes the rows of totals if there are any, and else those of each sex. */
    private Predicate<Row> belongingTo(Population population) {
        Map<Integer, String> keys = new HashMap<>();
        population.keys().forEach((key, value) -> keys.put(table.find(RowCells.columnName(key)), value));
        keys.keySet().removeIf(column -> column < 0 || column == sex || wanted.containsKey(column));
        String own = Objects.requireNonNullElse(PopulationLabels.sexIn(population.name()), PopulationLabels.ALL);
        boolean anySex = sex < 0 || (own.equals(PopulationLabels.ALL) && !sexes.contains(own));
        return row -> RowCells.has(row, keys) && (anySex || sex(row).equals(own));
    }

    private String sex(Row row) {
        return sex < 0 ? PopulationLabels.ALL : PopulationLabels.inSexColumn(row.text(sex));
    }

    private OwnDeaths read(Predicate<Row> chosen) {
        OwnDeaths deaths = new OwnDeaths();
        table.forEach(row -> {
            if (RowCells.has(row, wanted) && chosen.test(row)) {
                rows.add(row, deaths);
            }
        });
        return deaths;
    }
}
