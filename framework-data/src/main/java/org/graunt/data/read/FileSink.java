package org.graunt.data.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Vocabulary;
import org.graunt.data.cells.Phrases;
import org.graunt.data.store.AgeRow;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;
import org.jspecify.annotations.Nullable;

/** Puts the figures of one file into the {@link FigureStore}, refusing repeated cells and exposure that contradicts itself. */
final class FileSink implements Sink {
    /** Repeated figures may differ by rounding in their last digits. */
    private static final double SAME = 1e-7;

    private static final int AGELESS_BYTES = 200;

    private final FileSource source;
    private final FigureStore store;
    private final Selection selection;
    private final boolean keepsExposure;
    private final BiConsumer<String, Consumer<Consumer<List<String>>>> tables;
    private final BiConsumer<FileSink, Vocabulary> translations;
    private final int firstPlace;
    private final Cursor deaths;
    private final Cursor exposure;
    private final Map<Integer, Span> periodsByMiddle = new HashMap<>();
    private double absent = Double.NaN;
    private @Nullable Population population;
    private Map<String, String> folded = Map.of();
    private boolean selected;
    private boolean isEmpty = true;
    private boolean hasExposure;
    private boolean hasDeaths;
    private boolean isOfficial;

    FileSink(
            FileSource source,
            FigureStore store,
            Selection selection,
            boolean keepsExposure,
            BiConsumer<String, Consumer<Consumer<List<String>>>> tables,
            BiConsumer<FileSink, Vocabulary> translations) {
        this.source = source;
        this.store = store;
        this.selection = selection;
        this.keepsExposure = keepsExposure;
        this.tables = tables;
        this.translations = translations;
        this.firstPlace = store.open(source.name());
        this.deaths = new Cursor(store.deaths);
        this.exposure = new Cursor(store.exposure);
    }

    /** Refuses a file without figures, or without the exposure that it was given for. */
    void finish() {
        if (isEmpty) {
            throw new InputException(source.name() + ": there is a header but no row of data; the file may be cut off");
        }
        if (source.isExposure() && hasDeaths && !hasExposure) {
            throw swapped();
        }
    }

    /** An office's table may repeat a row, as one does that was chosen twice. */
    void markOfficial() {
        isOfficial = true;
    }

    InputException swapped() {
        return new InputException(source.name()
                + ": is given as the exposure but holds deaths or rates; see whether the files are swapped");
    }

    @Override
    public void read(Vocabulary vocabulary) {

        translations.accept(this, vocabulary);
    }

    @Override
    public boolean wants(Population whose, int year) {
        return selects(whose) && selection.keeps(year, !source.isExposure());
    }

    private boolean selects(Population whose) {
        isEmpty = false;
        if (!whose.equals(population)) {
            population = whose;
            selected = selection.keeps(whose, source.isExposure());
            folded = PopulationFigures.folded(whose.keys());
            deaths.forget();
            exposure.forget();
        }
        return selected;
    }

    @Override
    public void add(Measure measure, Population whose, Cause cause, int year, @Nullable AgeBand age, double value) {
        boolean isExposure = measure == Measure.EXPOSURE;
        if ((value < 0 && value != SUPPRESSED) || value == Double.POSITIVE_INFINITY) {
            throw new InputException("a count must be finite and not negative; found " + Phrases.number(value));
        }
        if (!isExposure && !source.isExposure()) {
            store.measures.add(measure);
        }
        hasExposure |= isExposure;
        hasDeaths |= !isExposure;
        if (!wants(whose, year) || (isExposure ? !keepsExposure || !(value >= 0) : source.isExposure())) {
            return;
        }
        if (age == null) {
            if (measure == Measure.DEATHS && value > 0) {
                Map<Cause, Double> ageless = deaths.sheet(whose, year).ageless;
                store.budget.spend(ageless.containsKey(cause) ? 0 : AGELESS_BYTES);
                ageless.merge(cause, value, Double::sum);
            }
            return;
        }
        Cursor cursor = isExposure ? exposure : deaths;
        YearFigures sheet = cursor.sheet(whose, year);
        AgeRow row = cursor.row(sheet, isExposure ? Cause.ALL : cause);
        int band = store.number(age);
        double before = row.get(band);
        double figure = value == SUPPRESSED && measure != Measure.DEATHS ? Double.NaN : value;
        if (before != AgeRow.ABSENT) {
            if (before == figure && cause.equals(YearFigures.KEPT_TOTAL)) {
                return;
            }
            if (!isExposure) {
                checkRepeat(Phrases.cell(whose, cause.name(), age, year), row.place(band), before, figure);
            } else if (Math.abs(before - figure) > SAME * before) {
                throw new InputException(
                        "exposure for " + Phrases.cell(whose, "", age, year) + " is " + Phrases.number(figure)
                                + " here but " + Phrases.number(before)
                                + " in an earlier row; it must not differ between causes: give the whole population's person-years with each");
            }
            return;
        }
        store.reached(firstPlace + source.line());
        row.set(band, figure, firstPlace + source.line(), !isExposure, store.bands.size(), store.budget);
        sheet.bands.set(band);
    }

    /** Exports that are joined may overlap, so long as they agree. */
    private void checkRepeat(String cell, int place, double before, double value) {
        if ((place >= firstPlace && !isOfficial) || Double.compare(before, value) != 0) {
            throw new InputException(
                    "duplicate of " + cell + ", first given in " + store.place(place)
                            + "; remove one, or add the column that tells them apart (under 'data.columns.keys' if it is there)");
        }
        warn("repeats cells" + (place < firstPlace ? " of an earlier file" : "")
                + " with the same figures; they are counted once");
    }

    @Override
    public int period(Span years) {
        int middle = YearFigures.middle(years);
        if (years.size() > 1 && !years.equals(periodsByMiddle.computeIfAbsent(middle, year -> years))) {
            throw overlapping(middle);
        }
        if (!source.isExposure()) {
            selection.notePeriod(years, middle);
        }
        return middle;
    }

    private static InputException overlapping(int year) {
        return new InputException("different periods hold " + year + "; give each year once");
    }

    @Override
    public void absentRowsAre(double value) {
        absent = value;
    }

    @Override
    public void lacks(String advice) {
        store.lacks.add(source.name() + ": " + advice);
    }

    @Override
    public void hasOnlyDeaths(String which) {
        if (!source.isExposure()) {
            store.omissions.add(source.name() + " has only the deaths " + which);
        }
    }

    @Override
    public void warn(String warning) {
        store.warnings.add(source.name() + ": " + warning);
    }

    @Override
    public void table(String name, Consumer<Consumer<List<String>>> rows) {
        isEmpty = false;
        tables.accept(name, rows);
    }

    /** Remembers the last sheet and row, which the next figure mostly shares. */
    private final class Cursor {
        private final Map<Map<String, String>, PopulationFigures> blocks;
        private @Nullable PopulationFigures block;
        private @Nullable YearFigures sheet;
        private @Nullable AgeRow row;
        private Cause cause = Cause.ALL;
        private int year;

        Cursor(Map<Map<String, String>, PopulationFigures> blocks) {
            this.blocks = blocks;
        }

        void forget() {
            block = null;
            sheet = null;
        }

        YearFigures sheet(Population whose, int wanted) {
            if (sheet != null && year == wanted) {
                return sheet;
            }
            if (block == null) {
                block = blocks.computeIfAbsent(folded, keys -> {
                    store.budget.spend(
                            PopulationFigures.BYTES + 4L * whose.name().length());
                    return new PopulationFigures(whose);
                });
                block.alsoSpelt(whose);
            }
            YearFigures found = block.years.get(wanted);
            if (found == null) {
                store.budget.spend(YearFigures.BYTES);
                found = new YearFigures(absent);
                found.isOfficial = isOfficial;
                found.period = periodsByMiddle.get(wanted);
                block.years.put(wanted, found);
            } else if (!Objects.equals(found.period, periodsByMiddle.get(wanted))) {
                throw overlapping(wanted);
            } else if (found.absent != absent) {
                // Files that disagree on what a missing row means leave it unknown.
                found.absent = Double.NaN;
            }
            year = wanted;
            sheet = found;
            row = null;
            return found;
        }

        AgeRow row(YearFigures in, Cause wanted) {
            if (row == null || !cause.equals(wanted)) {
                cause = wanted;
                row = in.rows.get(wanted);
                if (row == null) {
                    row = new AgeRow();
                    in.rows.put(blocks == store.exposure ? wanted : store.intern(wanted), row);
                }
            }
            return row;
        }
    }
}
