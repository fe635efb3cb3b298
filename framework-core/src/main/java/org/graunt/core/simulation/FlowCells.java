package org.graunt.core.simulation;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.pool.CashFlow;
import org.graunt.core.results.CashFlowYear;

/**
 * The benefits, premiums and net flow of one line of cash flows, in each of its years.
 *
 * <p>An amount x of either sign is binned as the rate y = (1 + |x|/s)^sign(x), where s is a sixteenth of the year's
 * largest central amount. The bins are thus of even width near zero, which a swap's net flow crosses, and logarithmic far
 * from it, where the last survivors' pensions lie. Zeros are counted apart, so that they take no bins and stay exact.
 */
final class FlowCells implements Cells {
    private static final int AMOUNTS = 3;
    private static final double LINEAR_SHARE = 1.0 / 16;

    /** The s of a year without central amounts, against the largest. One too large would round small amounts away. */
    private static final double EMPTY_YEAR = 0x1p-16;

    /** Keeps y within the range of a float. */
    private static final double MOST_UNITS = 1e30;

    private final int strand;
    private final int line;
    private final int years;
    private final double[] units;

    /** The central amounts, and then a zero for the sign of each, whose moments count the negative paths and the zeros. */
    private final double[] central;

    FlowCells(PathSource.Path path, int strand, int line) {
        this.strand = strand;
        this.line = line;
        this.years = flowOn(path).benefits().length;
        this.central = new double[momentCount()];
        gather(path, central);
        this.units = new double[years];
        double largest = 0;
        for (int cell = 0; cell < size(); cell++) {
            units[cell % years] = Math.max(units[cell % years], LINEAR_SHARE * Math.abs(central[cell]));
            largest = Math.max(largest, units[cell % years]);
        }
        for (int year = 0; year < years; year++) {
            if (units[year] == 0) {
                units[year] = largest > 0 ? EMPTY_YEAR * largest : LINEAR_SHARE;
            }
        }
    }

    /** How many cells a line takes. */
    static int sizeOf(CashFlow flow) {
        return AMOUNTS * flow.benefits().length;
    }

    @Override
    public int size() {
        return AMOUNTS * years;
    }

    @Override
    public int momentCount() {
        return 2 * size();
    }

    private CashFlow flowOn(PathSource.Path path) {
        return path.values().get(strand).cashFlows().get(line);
    }

    private void gather(PathSource.Path path, double[] into) {
        CashFlow flow = flowOn(path);
        System.arraycopy(flow.benefits(), 0, into, 0, years);
        System.arraycopy(flow.premiums(), 0, into, years, years);
        for (int year = 0; year < years; year++) {
            into[2 * years + year] = flow.benefits()[year] + flow.expenses()[year] - flow.premiums()[year];
        }
    }

    @Override
    public void note(PathSource.Path path, Scratch arrays, PathBlock block, int position, Moments moments) {
        double[] scratch = arrays.values();
        gather(path, scratch);
        int size = size();
        for (int cell = 0; cell < size; cell++) {
            scratch[size + cell] = Math.signum(scratch[cell]);
        }
        moments.add(scratch, central);
        for (int first = 0; first < size; first += years) {
            for (int year = 0; year < years; year++) {
                scratch[first + year] = asRate(scratch[first + year], units[year]);
            }
        }
        block.set(position, scratch);
    }

    private static double asRate(double amount, double unit) {
        if (amount == 0) {
            return 0;
        }
        double size = 1 + Math.min(MOST_UNITS, Math.abs(amount) / unit);
        return amount > 0 ? size : 1 / size;
    }

    private static double asAmount(double rate, double unit) {
        return rate >= 1 ? (rate - 1) * unit : (1 - 1 / rate) * unit;
    }

    /** The distributions, year by year. */
    List<CashFlowYear.Spreads> spreads(Moments moments, RateHistograms histograms, int paths, List<Double> quantiles) {
        List<CashFlowYear.Spreads> spreads = new ArrayList<>();
        for (int year = 0; year < years; year++) {
            spreads.add(new CashFlowYear.Spreads(
                    amount(year, moments, histograms, paths, quantiles),
                    amount(years + year, moments, histograms, paths, quantiles),
                    amount(2 * years + year, moments, histograms, paths, quantiles)));
        }
        return spreads;
    }

    private CashFlowYear.Amount amount(
            int cell, Moments moments, RateHistograms histograms, int paths, List<Double> quantiles) {
        double shift = moments.sums()[cell] / paths;
        double mean = central[cell] + shift;
        double sd = Math.sqrt(Math.max(0, moments.squares()[cell] - paths * shift * shift) / (paths - 1));
        int zeros = paths - (int) moments.squares()[size() + cell];
        int negatives = (paths - zeros - (int) moments.sums()[size() + cell]) / 2;
        if (zeros == paths) {
            return new CashFlowYear.Amount(
                    0, 0, quantiles.stream().map(p -> 0.0).toList());
        }
        if (sd == 0) {
            return new CashFlowYear.Amount(
                    mean, 0, quantiles.stream().map(p -> mean).toList());
        }
        RateHistograms.Ranks rates = histograms.ranks(cell, paths);
        // The histogram has the zeros first, and the negative amounts after them.
        RateHistograms.Ranks amounts = rank -> rank >= negatives && rank < negatives + zeros
                ? 0
                : asAmount(rates.orderStatistic(rank < negatives ? rank + zeros : rank), units[cell % years]);
        return new CashFlowYear.Amount(
                mean,
                sd,
                quantiles.stream().map(p -> amounts.quantile(paths, p)).toList());
    }
}
