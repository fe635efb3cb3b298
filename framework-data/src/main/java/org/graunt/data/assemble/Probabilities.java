package org.graunt.data.assemble;

import java.util.List;
import org.graunt.api.data.AgeBand;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Sink.Measure;
import org.graunt.data.cells.Phrases;
import org.graunt.data.store.AgeRow;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.YearFigures;

/** Turns a probability q of dying within n years into the constant force −ln(1 − q)/n that gives it. */
final class Probabilities {
    private Probabilities() {}

    static void settle(FigureStore store) {
        boolean statedByBand = store.measures.remove(Measure.BAND_PROBABILITY);
        if (!statedByBand && !store.measures.remove(Measure.PROBABILITY)) {
            return;
        }
        store.measures.add(Measure.RATE);
        String files = Phrases.list(store.formats.keySet());
        if (store.causes().size() > 1) {
            throw new InputException(files + ": has probabilities of death for several causes, which do not say whether"
                    + " the other causes act too; give central rates in a column 'mx', or deaths");
        }
        List<YearFigures> sheets = store.deaths.values().stream()
                .flatMap(block -> block.years.values().stream())
                .toList();
        // Only a life table has certain death in its last row, and its q is that of a whole band.
        boolean endsInDeath = sheets.stream().anyMatch(Probabilities::endsInDeath);
        boolean byBand = statedByBand || endsInDeath;
        boolean hasBands = false;
        for (YearFigures sheet : sheets) {
            for (AgeRow row : sheet.rows.values()) {
                for (int band : sheet.bands.stream().toArray()) {
                    AgeBand age = store.bands.get(band);
                    hasBands |= age.width() > 1;
                    convert(row, band, byBand ? age.width() : 1, store);
                }
            }
        }
        store.warnings.add("q is read as the probability of dying "
                + (hasBands && byBand ? "in the n years of its band" : "within one year")
                + ", and the rate is -ln(1 - q)" + (hasBands && byBand ? "/n" : "")
                + (hasBands && !byBand ? "; if it is that of dying anywhere in the band, head the column 'nqx'" : "")
                + (endsInDeath ? ". A q of 1 gives no rate, so a closure must end the table" : ""));
    }

    private static boolean endsInDeath(YearFigures sheet) {
        return sheet.rows.values().stream().anyMatch(row -> sheet.bands.stream().anyMatch(band -> row.get(band) == 1));
    }

    private static void convert(AgeRow row, int band, int years, FigureStore store) {
        double q = row.get(band);
        if (q > 1) {
            throw new InputException(store.place(row.place(band)) + ": a probability of death is at most 1; found "
                    + Phrases.number(q) + ". If the figures are per 1,000, set 'data.rate-per' to 1000");
        }
        if (q > 0) {
            row.replace(band, q == 1 ? Double.NaN : -Math.log1p(-q) / years);
        }
    }
}
