package org.graunt.plugin.extrapolation.closure.fit;

import java.util.Arrays;
import org.graunt.api.data.AgeBand;

/** A law with values for its parameters. */
public final class Curve {
    private final Law law;
    private final Law.Axis axis;
    private final double[] working;

    Curve(Law law, Law.Axis axis, double[] working) {
        this.law = law;
        this.axis = axis;
        this.working = working;
    }

    public double rate(double age) {
        return law.rate(working, age, axis);
    }

    /**
     * Deaths over person-years among lives that follow the law through a band. Its younger ages hold more lives, so this
     * is not the rate at its middle.
     */
    public double rate(AgeBand band) {
        if (band.width() == 1) {
            return rate(band.first());
        }
        double alive = 1;
        double deaths = 0;
        double lived = 0;
        for (int age = band.first(); age <= band.last(); age++) {
            double rate = rate(age);
            if (!(rate > 0)) {
                return Double.NaN;
            }
            double dying = -alive * Math.expm1(-rate);
            deaths += dying;
            lived += dying / rate;
            alive -= dying;
        }
        return deaths / lived;
    }

    /**
     * The rates at the closed ages, for lives who age at {@code pace} times the law's speed from the anchor on. A law
     * that peaks is held at its peak.
     */
    public double[] closedRates(Layout layout, double pace) {
        double[] rates = new double[layout.added()];
        double highest = rate(layout.anchor());
        for (int i = 0; i < rates.length; i++) {
            highest = Math.max(highest, rate(law.aged(layout.anchor(), layout.join() + i, pace, axis)));
            rates[i] = highest;
        }
        return rates;
    }

    /** The curve whose working parameters lie {@code length} times {@code direction} away. */
    Curve moved(double[] direction, double length) {
        double[] other = new double[working.length];
        Arrays.setAll(other, i -> working[i] + length * direction[i]);
        return new Curve(law, axis, other);
    }

    int size() {
        return working.length;
    }

    boolean isAdmitted() {
        return law.admits(working) && Arrays.stream(parameters()).allMatch(Double::isFinite);
    }

    /** The law's usual parameters. */
    public double[] parameters() {
        return law.usual(working, axis);
    }
}
