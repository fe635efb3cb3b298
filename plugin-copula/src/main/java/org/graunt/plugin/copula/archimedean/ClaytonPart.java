package org.graunt.plugin.copula.archimedean;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.graunt.api.DependenceStructure.Basis;
import org.graunt.api.DependenceStructure.NetPart;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.plugin.copula.conversion.Converter;

/**
 * A few causes' net rates under Clayton's copula. The other causes keep their rises of the {@linkplain ClaytonSeries state}
 * when these change, so none of them needs an exponential or a logarithm.
 */
final class ClaytonPart implements NetPart {
    private final ClaytonSeries series;
    private final Converter whole;
    private final Surface crude;
    private final int[] chosen;
    private final Surface net;

    /** By cell, the rise for each unit of crude rate, and the sum of the other causes' rises. */
    private final double[] risePerRate;

    private final double[] others;

    private ClaytonPart(
            ClaytonSeries series, ClaytonSeries.Work work, Converter whole, Surface crude, List<String> names) {
        Grid grid = crude.grid();
        this.series = series;
        this.whole = whole;
        this.crude = crude;
        this.chosen = names.stream().mapToInt(grid::causeIndex).toArray();
        this.others = new double[series.cells()];
        BitSet isChosen = new BitSet();
        Arrays.stream(chosen).forEach(isChosen::set);
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            work.read(crude, cause);
            work.addTo(isChosen.get(cause) ? work.totals : others);
        }
        work.read(others, 0);
        work.addTo(work.totals);
        work.read(work.totals, 0);
        work.toRises();
        work.totalsToFactors();
        this.risePerRate = work.totals.clone();
        work.read(others, 0);
        work.multiplyBy(risePerRate);
        work.write(others, 0);
        double[] rates = new double[chosen.length * series.cells()];
        for (int k = 0; k < chosen.length; k++) {
            work.read(crude, chosen[k]);
            work.multiplyBy(risePerRate);
            work.toRates();
            work.write(rates, k);
        }
        this.net = Surface.wrap(new Grid(names, grid.ages(), grid.years()), rates);
    }

    /** Empty for rates that need logarithms. */
    static Optional<NetPart> of(ClaytonSeries series, Converter whole, Surface crude, List<String> names) {
        try (ClaytonSeries.Work work = series.from(0)) {
            ClaytonPart part = new ClaytonPart(series, work, whole, crude, names);
            return work.isValid() ? Optional.of(part) : Optional.empty();
        }
    }

    @Override
    public Surface rates() {
        return net;
    }

    @Override
    public Surface toCrude(Surface changed) {
        double[] result = crude.toArray();
        if (!convert(changed, result)) {
            result = whole.convert(crude, Basis.NET).toArray();
            for (int k = 0; k < chosen.length; k++) {
                changed.copy(k * series.cells(), result, chosen[k] * series.cells(), series.cells());
            }
            result = whole.convert(Surface.wrap(crude.grid(), result), Basis.CRUDE)
                    .toArray();
        }
        restoreUnreached(changed, result);
        return Surface.wrap(crude.grid(), result);
    }

    /** Turns the crude rates into those after the change; false if that needs logarithms. */
    private boolean convert(Surface changed, double[] rates) {
        try (ClaytonSeries.Work work = series.from(0)) {
            System.arraycopy(others, 0, work.totals, 0, others.length);
            double[] rises = new double[changed.grid().size()];
            for (int k = 0; k < chosen.length; k++) {
                work.read(changed, k);
                work.toRises();
                work.addTo(work.totals);
                work.write(rises, k);
            }
            work.read(work.totals, 0);
            work.toRates();
            work.totalsToFactors();
            for (int k = 0; k < chosen.length; k++) {
                work.read(rises, k);
                work.multiplyBy(work.totals);
                work.write(rises, k);
            }
            work.read(work.totals, 0);
            work.multiplyBy(risePerRate);
            work.write(work.totals, 0);
            for (int cause = 0; cause < crude.grid().causeCount(); cause++) {
                work.read(rates, cause);
                work.multiplyBy(work.totals);
                work.write(rates, cause);
            }
            for (int k = 0; k < chosen.length; k++) {
                work.read(rises, k);
                work.write(rates, chosen[k]);
            }
            return work.isValid();
        }
    }

    /** Spares the rounding of the way to net and back where neither a cell's lives nor their past have met a change. */
    private void restoreUnreached(Surface changed, double[] rates) {
        int cells = series.cells();
        boolean[] reached = new boolean[cells + 1];
        for (int k = 0; k < chosen.length; k++) {
            noteChanges(changed, k * cells, reached);
        }
        int start = 0;
        for (int cell = 0; cell <= cells; cell++) {
            if (cell < cells && reached[series.source(cell)]) {
                reached[cell] = true;
            }
            if (cell == cells || reached[cell]) {
                for (int index = start; cell > start && index < rates.length; index += cells) {
                    crude.copy(index, rates, index, cell - start);
                }
                start = cell + 1;
            }
        }
    }

    private void noteChanges(Surface changed, int first, boolean[] reached) {
        for (int cell = 0; cell < reached.length - 1; cell++) {
            reached[cell] |= changed.get(first + cell) != net.get(first + cell);
        }
    }
}
