package org.graunt.data.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Population;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Problems;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Sink.Measure;
import org.graunt.api.read.Vocabulary;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Labels;
import org.graunt.data.cells.LostCells;
import org.graunt.data.icd.IcdCodes;
import org.graunt.data.icd.IcdRevisions;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.split.StreamedTable;
import org.graunt.data.store.YearFigures;
import org.graunt.data.totals.TotalLabels;
import org.jspecify.annotations.Nullable;

/** Reads one tidy table: long, with a column of causes, or wide, with a column for each cause or sex. */
final class TidyReader {
    static final String ID = "tidy";

    /** Labels are parsed once each, up to so many of a kind. */
    private static final int MOST_REMEMBERED = 50_000;

    /** No central death rate is so high; one that is must be per thousand or more. */
    private static final double HIGHEST_RATE = 20;

    private final FileSource source;
    private final StreamedTable table;
    private final Vocabulary vocabulary;
    private final Sink sink;
    private final TidyColumns columns;
    private final List<String> names;
    private final int[] keys;
    private final int[] wide;
    private final int yearColumn;
    private final int ageColumn;
    private final int causeColumn;
    private final int icdColumn;
    private final int codesColumn;
    private final int value;
    private final int exposure;
    private final Measure measure;

    /** As {@link #measure}, but tells probabilities from central rates. */
    private final Measure stated;

    private final double per;
    private final boolean wideBySex;
    private final Map<String, Integer> years = new HashMap<>();
    private final Map<String, Optional<AgeBand>> ages = new HashMap<>();
    private final Map<String, Cause> causes = new HashMap<>();
    private final Map<String, Population> populations = new HashMap<>();
    private final String[] lastKeys;
    private @Nullable Population lastPopulation;
    private long rowsAboveExposure;
    private long rowsBelowExposure;
    private @Nullable Exposed lastExposed;

    /** An exposure is repeated with each cause, and is read only the first time. */
    private record Exposed(
            Population population, int year, @Nullable AgeBand age, String text, double value) {
        boolean isRepeatedBy(Population whose, int when, @Nullable AgeBand band, String figure) {
            return year == when && Objects.equals(age, band) && text.equals(figure) && population.equals(whose);
        }
    }

    TidyReader(
            FileSource source,
            StreamedTable table,
            Map<String, List<String>> mapping,
            DataSpec spec,
            Vocabulary vocabulary,
            Sink sink) {
        this.source = source;
        this.sink = sink;
        this.table = table;
        this.vocabulary = vocabulary;
        columns = new TidyColumns(table, mapping, source.isExposure());
        names = table.headings();
        keys = columns.keys();
        lastKeys = new String[keys.length];
        wide = columns.wide();
        yearColumn = columns.at(ColumnRole.YEAR);
        ageColumn = columns.at(ColumnRole.AGE);
        causeColumn = columns.at(ColumnRole.CAUSE);
        icdColumn = columns.at(ColumnRole.ICD);
        codesColumn = source.table().find(Labels.SEPARATE_CODES);
        exposure = columns.at(ColumnRole.EXPOSURE);
        int deaths = columns.at(ColumnRole.DEATHS);
        int rate = columns.at(ColumnRole.RATE);
        boolean deathsAreRates = deaths >= 0
                && (HeadingUnits.per(names.get(deaths)) > 1
                        || HeadingUnits.kindOfRate(names.get(deaths)) != Measure.RATE
                        || (rate < 0 && spec.ratePer() != null));
        boolean rates = wide.length > 0 ? spec.ratePer() != null : deaths < 0 || deathsAreRates;
        measure = source.isExposure() ? Measure.EXPOSURE : rates ? Measure.RATE : Measure.DEATHS;
        value = source.isExposure() ? -1 : deaths < 0 ? rate : deaths;
        stated = measure == Measure.RATE && value >= 0 ? HeadingUnits.kindOfRate(names.get(value)) : measure;
        per = measure != Measure.RATE
                ? 1
                : spec.ratePer() != null ? spec.ratePer() : value < 0 ? 1 : HeadingUnits.per(names.get(value));
        wideBySex = columns.at(ColumnRole.SEX) < 0
                && Arrays.stream(wide)
                        .anyMatch(column -> Labels.sex(names.get(column)).endsWith("male"));
    }

    static boolean isUnknown(String text) {
        return Cells.isMissing(text) || isSuppressed(text) || LostCells.isLost(text);
    }

    private static boolean isSuppressed(String text) {
        return text.equalsIgnoreCase("suppressed") || text.equals("<10");
    }

    void read() {
        requireCount(exposure);
        if (measure != Measure.RATE) {
            requireCount(value);
            Arrays.stream(wide).forEach(this::requireCount);
        }
        if (!columns.unused().isEmpty()) {
            sink.warn("columns not used: " + String.join(", ", columns.unused())
                    + ". To use one, list it under 'data.columns'"
                    + " as one of the 'keys' or 'causes'; to silence this, under 'ignore'");
        }
        Problems problems = new Problems();
        problems.check(() -> table.forEach(source::reach, this::readRow));
        if (rowsAboveExposure > rowsBelowExposure) {
            throw new InputException(source.name() + ": column '" + names.get(value) + "' is larger than column '"
                    + names.get(exposure) + "' in " + rowsAboveExposure + " of "
                    + (rowsAboveExposure + rowsBelowExposure)
                    + " rows, so deaths and exposure seem swapped; swap the two headings, or give exposure in"
                    + " person-years if it is in thousands");
        }
        problems.throwIfAny();
    }

    private void requireCount(int column) {
        if (column >= 0) {
            HeadingUnits.requireCount(source.name(), names.get(column));
        }
    }

    private void readRow(InputTable.Row row) {
        String yearLabel = row.text(yearColumn);
        Integer year = years.get(yearLabel);
        // A row of totals may be short, or have its label merged over the age.
        String ageLabel = year == null && TotalLabels.isTotal(yearLabel) ? "" : row.text(ageColumn);
        Optional<AgeBand> band = ages.get(ageLabel);
        if (year == null || band == null) {
            if (TotalLabels.isTotal(yearLabel) || TotalLabels.isTotal(ageLabel)) {
                sink.warn("rows of totals over ages or years are not counted");
                return;
            }
            year = remember(years, yearLabel, parsed(ColumnRole.YEAR, () -> sink.period(Labels.years(yearLabel))));
            band = remember(ages, ageLabel, parsed(ColumnRole.AGE, () -> Optional.ofNullable(Labels.age(ageLabel))));
        }
        AgeBand age = band.orElse(null);
        Population population = lastPopulation;
        if (population == null || !hasLastKeys(row)) {
            population = population(row, "");
            lastPopulation = population;
            Arrays.setAll(lastKeys, key -> row.text(keys[key]));
        }
        String exposureText = row.text(exposure);
        Exposed last = lastExposed;
        boolean repeats = last != null && last.isRepeatedBy(population, year, age, exposureText);
        double exposed = last != null && repeats ? last.value : exposure < 0 ? Double.NaN : figure(row, exposure);
        if (value >= 0) {
            double figure = scaled(row, value);
            if (measure == Measure.DEATHS && figure > 0 && age != null && age.first() < Labels.VERY_OLD) {
                rowsAboveExposure += figure > exposed ? 1 : 0;
                rowsBelowExposure += figure <= exposed ? 1 : 0;
            }
            sink.add(stated, population, cause(row), year, age, figure);
            if (columns.allCauses() >= 0 && !row.text(columns.allCauses()).isEmpty()) {
                sink.add(stated, population, YearFigures.KEPT_TOTAL, year, age, scaled(row, columns.allCauses()));
            }
        }
        for (int column : wide) {
            Population whose = wideBySex ? population(row, names.get(column)) : population;
            Cause cause = wideBySex || source.isExposure() ? cause(row) : cause(names.get(column), revision(row), true);
            sink.add(measure, whose, cause, year, age, scaled(row, column));
        }
        if (exposure >= 0 && !repeats) {
            sink.add(Measure.EXPOSURE, population, Cause.ALL, year, age, exposed);
            lastExposed = new Exposed(population, year, age, exposureText, exposed);
        }
    }

    private boolean hasLastKeys(InputTable.Row row) {
        for (int key = 0; key < keys.length; key++) {
            if (!row.text(keys[key]).equals(lastKeys[key])) {
                return false;
            }
        }
        return true;
    }

    private <T> T parsed(ColumnRole role, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (InputException e) {
            throw e.at("column '" + names.get(columns.at(role)) + "'");
        }
    }

    private static <T> T remember(Map<String, T> known, String label, T value) {
        if (known.size() >= MOST_REMEMBERED) {
            known.clear();
        }
        known.put(label, value);
        return value;
    }

    private double figure(InputTable.Row row, int column) {
        String text = row.text(column);
        if (text.isEmpty() || isSuppressed(text)) {
            return text.isEmpty() ? Double.NaN : Sink.SUPPRESSED;
        }
        double figure = row.number(column);
        if (figure < 0 || (text.endsWith("%") && (measure != Measure.RATE || column == exposure))) {
            throw new InputException("column '" + names.get(column) + "': needs a number that is not negative; found "
                    + Cells.quoted(text) + ". Leave the cell empty if the figure is not known");
        }
        return figure;
    }

    private double scaled(InputTable.Row row, int column) {
        double figure = figure(row, column) / per;
        if (measure == Measure.RATE && figure > HIGHEST_RATE) {
            throw new InputException(
                    "column '" + names.get(column) + "': " + Cells.quoted(row.text(column))
                            + " is too high for deaths per person-year; if the rates are per 100,000, set 'data.rate-per' to 100000");
        }
        return figure;
    }

    private Population population(InputTable.Row row, String sex) {
        String joined = joinedKeys(row, sex);
        Population known = populations.get(joined);
        if (known != null) {
            return known;
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (int column : keys) {
            String label = row.text(column);
            if (label.isEmpty()) {
                throw new InputException("column '" + names.get(column) + "': is empty or NA, but names the population;"
                        + " fill it in, or list the column under 'data.columns.ignore'");
            }
            boolean isSex = column == columns.at(ColumnRole.SEX);
            if (isSex && Labels.isDigits(label)) {
                sink.warn("the sexes are coded as numbers; 1 is read as male and 2 as female");
            }
            values.put(
                    isSex ? Labels.SEX : Cells.columnName(names.get(column)),
                    isSex ? Labels.sex(label) : Cells.spaced(label));
        }
        if (!sex.isEmpty()) {
            values.put(Labels.SEX, Labels.sex(sex));
        }
        return remember(populations, joined, new Population(values));
    }

    private String joinedKeys(InputTable.Row row, String sex) {
        StringBuilder joined = new StringBuilder(sex);
        for (int column : keys) {
            joined.append('\n').append(row.text(column));
        }
        return joined.toString();
    }

    private Cause cause(InputTable.Row row) {
        if (causeColumn < 0) {
            return Cause.ALL;
        }
        String label = row.text(causeColumn);
        if (label.isEmpty()) {
            throw new InputException(
                    "column '" + names.get(causeColumn) + "': needs the name or code of a cause; found nothing");
        }
        if (codesColumn >= 0 && !TotalLabels.isTotal(label)) {
            return new Cause(label, revision(row), row.text(codesColumn), Cause.ALL.name());
        }
        return cause(label, revision(row), false);
    }

    private int revision(InputTable.Row row) {

        return row.text(icdColumn).isEmpty()
                ? IcdRevisions.UNKNOWN
                : parsed(ColumnRole.ICD, () -> IcdRevisions.parse(row.text(icdColumn)));
    }

    private Cause cause(String label, int revision, boolean isHeading) {
        String key = revision == 0 ? label : revision + "\n" + label;
        Cause known = causes.get(key);
        if (known != null) {
            return known;
        }
        Cause translated = vocabulary.cause(label);
        if (translated != null) {
            return remember(causes, key, translated);
        }
        String name = isHeading ? label.replaceFirst("(?i)^deaths?[_ .-]+|[_ .-]+deaths?$", "") : label;
        if (TotalLabels.isTotal(name)) {
            return remember(causes, key, Cause.ALL);
        }
        String codes = IcdCodes.within(name);
        name = codes.equals(name)
                ? name.toUpperCase(Locale.ROOT)
                : Cells.spaced(name)
                        .toLowerCase(Locale.ROOT)
                        .replace(
                                "(" + codes.toLowerCase(Locale.ROOT) + ")", "(" + codes.toUpperCase(Locale.ROOT) + ")");
        return remember(causes, key, new Cause(name, revision, codes.toUpperCase(Locale.ROOT), ""));
    }
}
