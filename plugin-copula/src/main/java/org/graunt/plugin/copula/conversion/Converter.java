package org.graunt.plugin.copula.conversion;

import java.util.List;
import java.util.Optional;
import org.graunt.api.DependenceStructure;
import org.graunt.api.DependenceStructure.Basis;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;

/**
 * Takes rates on one grid from crude to net or back, from the youngest age to the oldest. Thread-safe.
 *
 * <p>Along a cohort, those who enter a band in year t entered the band below, of width n, in year t − n; years before the
 * first take the first year's rates. A band is crossed in one step of its {@link #width}. Each cell depends only on
 * younger ones, which makes the two directions inverses, and on no later year.
 *
 * <p>Random paths share their fitted years, so a converter may keep one conversion as a precedent, and start later ones
 * from the first year in which they differ from it. The result is the same to the last bit with any precedent or none.
 */
@FunctionalInterface
public interface Converter {
    /** Independent causes: net and crude rates are the same. */
    Converter INDEPENDENT = (rates, target) -> rates;

    /** An open band is crossed half the way to this age. */
    int OPEN_BAND_HORIZON = 105;

    Surface convert(Surface rates, Basis target);

    /** See {@link DependenceStructure#netOf}. */
    default Optional<DependenceStructure.NetPart> netOf(Surface crude, List<String> causes) {
        return Optional.empty();
    }

    /**
     * The years over which a band's rates are converted. Net rates drift through an open band while its crude ones stand
     * still, and their mean over about one and a half remaining lifetimes gives a shock its right effect on life
     * expectancy. That width must not depend on the rates, or the directions would not be inverses.
     */
    static double width(AgeBand band) {
        return band.open() ? Math.max(1, (OPEN_BAND_HORIZON - band.first()) / 2.0) : band.width();
    }

    /** How many leading years two sets of rates on one grid have in common; the last year never counts. */
    static int sharedYears(Surface one, Surface other) {
        Grid grid = one.grid();
        int shared = grid.yearCount() - 1;
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            int start = grid.index(cause, 0, 0);
            shared = (firstDifference(one, other, start, start + shared * grid.ageCount()) - start) / grid.ageCount();
        }
        return shared;
    }

    private static int firstDifference(Surface one, Surface other, int from, int to) {
        for (int index = from; index < to; index++) {
            if (one.get(index) != other.get(index)) {
                return index;
            }
        }
        return to;
    }

    /** A rate, which is refused unless it is finite and not negative. */
    static double validRate(Surface rates, int index) {
        double rate = rates.get(index);
        if (!(rate >= 0 && rate < Double.POSITIVE_INFINITY)) {
            throw new InputException(rates.grid().describe(index) + ": the rate is " + rate
                    + "; a copula needs rates that are finite and not negative");
        }
        return rate;
    }
}
