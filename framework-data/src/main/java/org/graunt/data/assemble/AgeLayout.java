package org.graunt.data.assemble;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.data.cells.Phrases;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;
import org.jspecify.annotations.Nullable;

/** The age bands of one population's result: the finest that all its years and its exposure share, cut and banded. */
final class AgeLayout {
    private final List<AgeBand> source;
    private final Ages ages;

    /** For each band as read, its position in the result, or -1. */
    private final int[] positions;

    AgeLayout(PopulationParts target, FigureStore store, DataSpec spec, Consumer<String> warn) {
        source = store.bands;
        BitSet ofDeaths = bands(target.deaths(), target.years(), store);
        BitSet ofExposure = bands(target.exposure(), target.years(), store);
        List<AgeBand> own = ofDeaths.stream().mapToObj(source::get).toList();
        List<AgeBand> common = merged(Stream.concat(
                        own.stream(),
                        ofExposure.stream()
                                .mapToObj(source::get)
                                .filter(band -> own.stream().anyMatch(other -> overlap(band, other))))
                .toList());
        List<AgeBand> kept = inside(common, spec.ages(), warn);
        List<AgeBand> widened = kept.stream()
                .filter(band ->
                        own.stream().filter(other -> overlap(band, other)).count() > 1)
                .toList();
        if (!widened.isEmpty()) {
            warn.accept("age bands differ between years, or between deaths and exposure, so ages are summed to "
                    + Phrases.list(widened));
        }
        ages = new Ages(banded(withoutGaps(kept), spec.bands()));
        positions = source.stream()
                .mapToInt(band -> end(band) <= end(ages.get(ages.size() - 1)) ? ages.indexOf(band.first()) : -1)
                .toArray();
    }

    Ages ages() {
        return ages;
    }

    int position(int band) {
        return positions[band];
    }

    /** For each band of the result, whether the sheet's bands leave none of its ages out. */
    boolean[] covered(YearFigures sheet) {
        int[] width = new int[ages.size()];
        for (int band = sheet.bands.nextSetBit(0); band >= 0; band = sheet.bands.nextSetBit(band + 1)) {
            if (positions[band] >= 0) {
                width[positions[band]] += width(source.get(band));
            }
        }
        boolean[] covered = new boolean[width.length];
        for (int age = 0; age < width.length; age++) {
            covered[age] = width[age] == width(ages.get(age));
        }
        return covered;
    }

    /** The age after the band's last. */
    static int end(AgeBand band) {
        return band.open() ? Span.UNBOUNDED + 1 : band.last() + 1;
    }

    static int width(AgeBand band) {
        return end(band) - band.first();
    }

    static boolean overlap(AgeBand one, AgeBand other) {
        return one.first() < end(other) && other.first() < end(one);
    }

    private static AgeBand between(int first, int end) {
        return end > Span.UNBOUNDED ? AgeBand.from(first) : AgeBand.of(first, end - 1);
    }

    /** The bands in use. Within one year they must not overlap. */
    private BitSet bands(List<PopulationFigures> blocks, Set<Integer> years, FigureStore store) {
        BitSet all = new BitSet();
        Set<BitSet> checked = new HashSet<>();
        Problems problems = new Problems();
        for (PopulationFigures block : blocks) {
            block.years.forEach((year, sheet) -> {
                if (years.contains(year) && checked.add(sheet.bands)) {
                    all.or(sheet.bands);
                    checkApart(sheet, store, problems);
                }
            });
        }
        problems.throwIfAny();
        return all;
    }

    private void checkApart(YearFigures sheet, FigureStore store, Problems problems) {
        List<Integer> sorted = sheet.bands.stream()
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(
                                band -> source.get(band).first())
                        .thenComparingInt(band -> end(source.get(band))))
                .toList();
        for (int i = 1; i < sorted.size(); i++) {
            int one = sorted.get(i - 1);
            int other = sorted.get(i);
            if (overlap(source.get(one), source.get(other))) {
                problems.add(store.place(sheet.place(other)) + ": age " + source.get(other) + " overlaps age "
                        + source.get(one) + " (" + store.place(sheet.place(one))
                        + "); give each age once, in bands such as 60-64 and 65-69");
            }
        }
    }

    private static List<AgeBand> merged(List<AgeBand> bands) {
        List<AgeBand> merged = new ArrayList<>();
        for (AgeBand band :
                bands.stream().sorted(Comparator.comparingInt(AgeBand::first)).toList()) {
            if (!merged.isEmpty() && overlap(merged.get(merged.size() - 1), band)) {
                AgeBand last = merged.remove(merged.size() - 1);
                merged.add(between(last.first(), Math.max(end(last), end(band))));
            } else {
                merged.add(band);
            }
        }
        return merged;
    }

    private static List<AgeBand> inside(List<AgeBand> bands, @Nullable Span span, Consumer<String> warn) {
        if (span == null) {
            return bands;
        }
        List<AgeBand> kept = bands.stream()
                .filter(band -> band.first() >= span.first() && end(band) <= span.last() + 1)
                .toList();
        if (kept.isEmpty()) {
            throw new InputException(
                    "data.ages: no age band lies inside " + span + "; the data has " + Phrases.list(bands));
        }
        AgeBand last = kept.get(kept.size() - 1);
        if (kept.get(0).first() > span.first() || (end(last) <= span.last() && span.last() != Span.UNBOUNDED)) {
            boolean open = bands.get(bands.size() - 1).open() && !last.open();
            warn.accept("of the ages " + span + ", the data has whole bands only for "
                    + between(kept.get(0).first(), end(last))
                    + (open ? "; write " + span.first() + "+ to keep the open band" : ""));
        }
        return kept;
    }

    /** Ages that no year has become bands without weight. */
    private static List<AgeBand> withoutGaps(List<AgeBand> bands) {
        List<AgeBand> whole = new ArrayList<>();
        int gaps = 0;
        for (AgeBand band : bands) {
            AgeBand previous = whole.isEmpty() ? null : whole.get(whole.size() - 1);
            if (previous != null && end(previous) < band.first()) {
                gaps++;
                int step = previous.width() == 1 && band.width() == 1 ? 1 : band.first() - end(previous);
                for (int age = end(previous); age < band.first(); age += step) {
                    whole.add(between(age, age + step));
                }
            }
            whole.add(band);
        }
        if (gaps > 1 && 2 * gaps >= bands.size()) {
            throw new InputException(
                    "data.file: the ages " + Phrases.list(bands) + " leave gaps. If they are the first ages"
                            + " of bands, write the bands out, as in 65-69, and the last one as in 85+");
        }
        return whole;
    }

    /** A last band that is short, or open, stays as it is. */
    private static List<AgeBand> banded(List<AgeBand> bands, int width) {
        if (width == 1) {
            return bands;
        }
        List<AgeBand> banded = new ArrayList<>();
        int first = bands.get(0).first();
        for (AgeBand band : bands) {
            if (!band.open() && (band.first() - first) / width != (band.last() - first) / width) {
                throw new InputException("data.bands: bands of " + width + " years from age " + first
                        + " would cut the data's band " + band + " in two; choose another width or first age");
            }
            boolean starts = band.open() || (band.first() - first) % width == 0;
            banded.add(starts ? band : between(banded.remove(banded.size() - 1).first(), end(band)));
        }
        return banded;
    }
}
