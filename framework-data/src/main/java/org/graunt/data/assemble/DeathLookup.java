package org.graunt.data.assemble;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graunt.api.data.AgeBand;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.data.cells.Phrases;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.AgeRow;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;
import org.jspecify.annotations.Nullable;

/** Looks up the deaths of a sheet, applying the rules for suppressed and absent cells and turning rates into counts. */
final class DeathLookup {
    private final FigureStore store;
    private final double suppressed;
    private final DataSpec.@Nullable Unknown absent;
    private long suppressedCells;
    private long absentCells;

    DeathLookup(FigureStore store, DataSpec spec) {
        this.store = store;
        this.suppressed = spec.suppressed().map(Function.identity(), DataSpec.Unknown::deaths);
        this.absent = spec.absent();
    }

    /** Whether the user has said that what has no row had no deaths. */
    boolean absentIsZero() {
        return absent == DataSpec.Unknown.ZERO;
    }

    /** Counts the ages that no row covers, and that the user's rule so leaves at zero. */
    void countAsZero(boolean[] covered) {
        for (boolean isCovered : covered) {
            absentCells += isCovered ? 0 : 1;
        }
    }

    /** The figure, or NaN. Filled cells are counted if {@code counts}. */
    double get(YearFigures sheet, @Nullable AgeRow row, int band, boolean counts) {
        double value = row == null ? AgeRow.ABSENT : row.get(band);
        if (value == AgeRow.ABSENT) {
            value = absent != null ? absent.deaths() : sheet.absent;
            absentCells += counts && value >= 0 && (absent != null || sheet.absent != 0) ? 1 : 0;
        }
        if (value == Sink.SUPPRESSED) {
            suppressedCells += counts ? 1 : 0;
            return suppressed;
        }
        return value;
    }

    /** For each band of the sheet, what its figures are multiplied by: its exposure if they are rates, or else 1. */
    double[] scales(YearFigures sheet, PopulationParts target, int year) {
        double[] scales = new double[store.bands.size()];
        Arrays.fill(scales, 1);
        if (store.measures.contains(Sink.Measure.RATE)) {
            sheet.bands.stream().forEach(band -> scales[band] = exposure(target, year, store.bands.get(band)));
        }
        return scales;
    }

    private double exposure(PopulationParts target, int year, AgeBand within) {
        double sum = 0;
        for (PopulationFigures block : target.exposure()) {
            YearFigures sheet = block.years.get(year);
            AgeRow row = sheet == null ? null : sheet.rows.get(Cause.ALL);
            int width = 0;
            for (int band = 0; row != null && band < store.bands.size(); band++) {
                if (row.get(band) != AgeRow.ABSENT && AgeLayout.overlap(store.bands.get(band), within)) {
                    width += AgeLayout.width(store.bands.get(band));
                    sum += row.get(band);
                }
            }
            sum += width == AgeLayout.width(within) ? 0 : Double.NaN;
        }
        return sum;
    }

    void report(Consumer<String> warn) {
        if (suppressedCells > 0) {
            warn.accept(Phrases.count(suppressedCells, "suppressed count") + " (1 to 9 deaths) "
                    + (Double.isNaN(suppressed)
                            ? "treated as missing, not as zero; to impute them, set 'data.suppressed' to midpoint or a number"
                            : "imputed as " + Phrases.number(suppressed) + ", by the rule in 'data.suppressed'"));
        }
        if (absentCells > 0 && absent != null) {
            warn.accept(Phrases.count(absentCells, "cell") + " without a row imputed as "
                    + Phrases.number(absent.deaths()) + ", by the rule in 'data.absent'");
        }
    }
}
