package org.graunt.plugin.extrapolation.closure;

import org.graunt.plugin.extrapolation.closure.fit.Curve;
import org.graunt.plugin.extrapolation.closure.fit.Sample;
import org.graunt.plugin.extrapolation.closure.fit.Shares;
import org.graunt.plugin.extrapolation.closure.openband.OpenBand;
import org.jspecify.annotations.Nullable;

/**
 * The closure of one year.
 *
 * @param position the year's position in the modelled rates
 * @param band what the open band said; null if there is none, or nobody dies in it
 * @param lastBand the model's deaths in the last kept band
 * @param lastRate the all-cause rate at {@code max-age}
 */
record YearFit(
        int position,
        Curve curve,
        Shares shares,
        @Nullable OpenBand band,
        Tail tail,
        Sample lastBand,
        double lastRate) {}
