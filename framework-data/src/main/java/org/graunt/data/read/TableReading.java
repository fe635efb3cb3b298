package org.graunt.data.read;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Vocabulary;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Phrases;
import org.graunt.data.read.Measures.Series;
import org.graunt.data.read.Quantity.Kind;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.split.CrossTable;
import org.graunt.data.split.StreamedTable;
import org.graunt.data.split.TextTable;

/** Reads a table in whichever shape it has. A tidy one goes straight to {@link TidyReader}, and any other as a view. */
final class TableReading {
    private final FileSource source;
    private final TextTable text;
    private final DataSpec spec;
    private final FileSink sink;
    private final DerivedExposure derived;
    private final Wording wording;

    TableReading(FileSource source, DataSpec spec, FileSink sink, DerivedExposure derived, Vocabulary vocabulary) {
        this.source = source;
        this.text = source.text();
        this.spec = spec;
        this.sink = sink;
        this.derived = derived;
        this.wording = new Wording(vocabulary, spec.columns());
    }

    /** Whether the user has said which of this file's columns holds the figures. It is then read as they describe it. */
    static boolean isMapped(FileSource source, DataSpec spec) {
        return (source.isExposure() ? Stream.of("exposure") : Stream.of("deaths", "rate", "causes"))
                .flatMap(key -> spec.columns().getOrDefault(key, List.of()).stream())
                .anyMatch(name -> source.text().find(Cells.columnName(name)) >= 0);
    }

    void read() {
        text.requireText();
        boolean isPlain = wording.vocabulary().equals(Wording.PLAIN);
        List<String> roles = IntStream.range(0, text.columns().size())
                .mapToObj(column -> Dimensions.byName(text.columns(), column, wording, Set.of()))
                .toList();
        boolean isLong = roles.contains(Vocabulary.YEAR) && (roles.contains(Vocabulary.AGE) || !isPlain);
        List<String> named =
                text.columns().stream().filter(column -> !column.isEmpty()).toList();
        boolean isRepeated = Set.copyOf(named).size() < named.size();
        if (isLong && isPlain && !isRepeated && isTidy(roles)) {
            readTidy();
            return;
        }
        boolean hasFigures =
                isLong && !(isPlain && isRepeated) && roles.stream().anyMatch(Dimensions::holdsFigures);
        // A file of no known publisher with one row of plain headings is a tidy one that lacks a column, and is told
        // so.
        Optional<CrossTable> cross = hasFigures
                ? Optional.empty()
                : CrossTable.of(text, wording)
                        .filter(table -> !isPlain
                                || table.hasAxis()
                                || table.headerRows() > 1
                                || (isLong && !isRepeated)
                                || (!roles.contains(Vocabulary.YEAR)
                                        && (table.hasYearAbove() || wording.isYear(source.sheetName()))));
        if (cross.isPresent()) {
            readCross(cross.get());
        } else if (hasFigures) {
            readLong(text, dimensions(text), text.title());
        } else {
            readTidy();
        }
    }

    /** A table with columns of years and ages is tidy unless it has dates, or a column that says what each figure is. */
    private boolean isTidy(List<String> roles) {
        int year = roles.indexOf(Vocabulary.YEAR);
        AtomicBoolean tidy = new AtomicBoolean(true);
        text.search(cells -> {
            tidy.set(year >= cells.size() || CountingDay.of(cells.get(year)).isEmpty());
            return false;
        });
        boolean hasValues = roles.contains(Vocabulary.VALUE)
                && !roles.contains(ColumnRole.DEATHS.key())
                && !roles.contains(ColumnRole.RATE.key())
                && !(source.isExposure() && roles.contains(ColumnRole.EXPOSURE.key()));
        if (hasValues && roles.contains(Vocabulary.CAUSE)) {
            return false;
        }
        for (int column = 0; column < roles.size() && tidy.get(); column++) {
            if (roles.get(column).equals(Vocabulary.MEASURE) && !isSelected(column)) {
                tidy.set(!(hasValues || namesSeveralQuantities(column)));
            }
        }
        return tidy.get();
    }

    /** A user who selects by a column has made it a key. */
    private boolean isSelected(int column) {
        return spec.select().keySet().stream()
                .map(Selection::key)
                .anyMatch(text.columns().get(column)::equals);
    }

    /** Beside a column of deaths, one named {@code unit} may as well be a key. */
    private boolean namesSeveralQuantities(int column) {
        Set<String> labels = new HashSet<>();
        text.search(cells -> {
            labels.add(column < cells.size() ? cells.get(column) : "");
            return labels.size() < 1_000;
        });
        labels.remove("");
        List<Kind> kinds =
                labels.stream().map(label -> Quantity.ofLabel(label).kind()).toList();
        return kinds.contains(Kind.RATE)
                || labels.stream().anyMatch(HeadingUnits::isDerived)
                || (kinds.size() > 1 && kinds.stream().anyMatch(kind -> kind != Kind.OTHER));
    }

    private void readTidy() {
        Quantity people = people();
        Sink into = people.isAtTurnOfYear() ? derived.ofCounts(sink, people.kind() == Kind.AT_END) : sink;
        new TidyReader(source, text, spec.columns(), spec, Wording.PLAIN, into).read();
    }

    /** What the heading of a tidy table's exposure, or else its title, says of it. A column that the user names is exposure. */
    private Quantity people() {
        int column = new TidyColumns(text, spec.columns(), source.isExposure()).at(ColumnRole.EXPOSURE);
        String heading = column < 0 ? "" : text.columns().get(column);
        boolean isUsed = source.isExposure() || spec.exposure().isEmpty();
        if (!isUsed
                || spec.columns().containsKey(ColumnRole.EXPOSURE.key())
                || !(column < 0 || heading.contains("pop"))) {
            return Quantity.COUNT;
        }
        Quantity headed = Quantity.ofLabel(heading);
        return headed.isAtTurnOfYear() || !source.isExposure() ? headed : Quantity.ofTitle(text.title());
    }

    private Dimensions dimensions(StreamedTable table) {
        return new Dimensions(table, wording, source.sheetName(), !source.isExposure());
    }

    private void readCross(CrossTable cross) {
        Dimensions dimensions = dimensions(cross);
        Set<Integer> parts = Set.copyOf(dimensions.all(Vocabulary.PARTS::equals));
        for (int column : parts) {
            if (!cross.isAcross(column) || dimensions.labels(column).stream().anyMatch(wording::isTotal)) {
                throw new InputException(source.name() + ": the figures cannot be added up over "
                        + dimensions.some(column) + "; download the table without that split, or with it across the"
                        + " columns and without totals");
            }
        }
        readLong(
                parts.isEmpty() ? cross : cross.addedOver(parts, cell -> wording.figure(cell, flags -> {})),
                dimensions,
                cross.title());
    }

    private void readLong(StreamedTable table, Dimensions dimensions, List<String> title) {
        if (dimensions.at(Vocabulary.YEAR) < 0) {
            throw new InputException(
                    source.name() + ": has no years; download or save it with a row or column of" + " calendar years");
        }
        Measures measures = measures(table, dimensions, title);
        boolean people = source.isExposure() || measures.hasDates();
        Optional<Series> population = measures.population(people);
        Optional<Series> deaths = source.isExposure() ? Optional.empty() : deaths(measures, population.isEmpty());
        if (population.isEmpty() && deaths.isEmpty()) {
            throw holdsNothing(measures);
        }
        warnOfLabels(dimensions);
        deaths.ifPresent(series -> read(table, dimensions, series, sink));
        population.ifPresent(series -> read(
                table,
                dimensions,
                series,
                series.quantity().kind() == Kind.AT_START ? derived.ofCounts(sink, false) : sink));
        if (population.isEmpty()
                && spec.exposure().isEmpty()
                && wording.vocabulary().hasExactRates()
                && deaths.filter(series -> series.quantity().kind() != Kind.RATE)
                        .isPresent()) {
            measures.series(Kind.RATE).ifPresent(series -> read(table, dimensions, series, derived.ofRates(sink)));
        }
        if (!measures.unused().isEmpty()) {
            sink.warn("the figures for " + measures.unused() + " are not used");
        }
    }

    /** A title counts only where neither the publisher nor the table says what the figures are. */
    private Measures measures(StreamedTable table, Dimensions dimensions, List<String> title) {
        String stated = wording.vocabulary().measure();
        if (!stated.isEmpty() && Quantity.ofLabel(stated).equals(Quantity.OTHER)) {
            throw new InputException(source.name() + ": holds " + Cells.quoted(stated)
                    + ", which are neither deaths nor population; download the numbers of deaths");
        }
        Measures measures = new Measures(table, dimensions, wording, Quantity.ofLabel(stated));
        if (!measures.areUnsaid()) {
            return measures;
        }
        Quantity titled = Quantity.ofTitle(title);
        boolean rates = titled.kind() == Kind.RATE;
        if (titled.equals(Quantity.OTHER) || (rates && (source.isExposure() || spec.ratePer() == null))) {
            throw new InputException(source.name() + ": by its title, " + Cells.quoted(String.join(" ", title))
                    + ", the figures may not be plain counts. "
                    + (rates && !source.isExposure()
                            ? "If they are death rates, set 'data.rate-per', as to 1 or 100000; if"
                            : "Give the numbers themselves or, if")
                    + " they are counts after all, take the title out");
        }
        return titled.isPopulation() && source.isExposure()
                ? new Measures(table, dimensions, wording, titled)
                : measures;
    }

    /** Counts of deaths, or else their rates. A user who gives the unit of the rates asks for those. */
    private Optional<Series> deaths(Measures measures, boolean any) {
        Optional<Series> rates = spec.ratePer() == null ? Optional.empty() : measures.series(Kind.RATE);
        Optional<Series> deaths = rates.or(() -> measures.series(Kind.DEATHS))
                .or(() -> any ? measures.series(Kind.COUNT) : Optional.empty())
                .or(() -> measures.series(Kind.RATE))
                .or(() -> measures.series(Kind.PROBABILITY))
                .or(() -> measures.series(Kind.BAND_PROBABILITY));
        if (spec.ratePer() == null && measures.areUnsaid() && deaths.isPresent()) {
            if (measures.lookLikeRates(deaths.get())) {
                throw new InputException(source.name() + ": most figures are below 1, so they seem to be rates; set"
                        + " 'data.rate-per' to 1 or, if they are deaths, save the table with a column 'deaths'");
            }
            sink.warn("does not say what its figures are; they are read as deaths. For rates, set 'data.rate-per'");
        }
        return deaths;
    }

    private InputException holdsNothing(Measures measures) {
        if (source.isExposure()
                && measures.series(Kind.DEATHS)
                        .or(() -> measures.series(Kind.RATE))
                        .isPresent()) {
            return sink.swapped();
        }
        return new InputException(source.name() + ": holds " + measures.unused() + ", but no "
                + (source.isExposure()
                        ? "population; download the numbers of people"
                        : "deaths; download the numbers of deaths by age, or label them 'deaths'"));
    }

    private void warnOfLabels(Dimensions dimensions) {
        for (int column : dimensions.all(role -> Wording.isLabelling(role) && !role.equals(Vocabulary.MEASURE))) {
            String role = dimensions.role(column);
            List<String> passed = dimensions.labels(column).stream()
                    .filter(label -> wording.label(role, label) == null)
                    .map(Cells::quoted)
                    .toList();
            if (!passed.isEmpty()) {
                sink.warn("the rows for the " + role + " " + Phrases.list(passed) + " are not used");
            }
        }
        if (dimensions.guessesCauses()) {
            sink.warn("the labels " + dimensions.some(dimensions.at(Vocabulary.CAUSE))
                    + " have no heading, and are read as causes");
        }
    }

    private void read(StreamedTable table, Dimensions dimensions, Series series, Sink into) {
        TidyView view = TidyView.of(text, table, dimensions, wording, series);
        if (view.lacksAges()) {
            sink.lacks("has no ages; download it again with age groups, or single ages");
        }
        List<String> keys = view.columns().stream()
                .filter(column -> column.startsWith("group")
                        || column.equals("population")
                        || TidyColumns.isKey(column, spec.columns()))
                .toList();
        new TidyReader(source, view, Map.of("keys", keys), spec, wording.vocabulary(), into).read();
        if (!view.flags().isEmpty()) {
            sink.warn("some figures are flagged (" + Phrases.list(view.flags()) + "); they are used as they stand");
        }
    }
}
