package org.graunt.plugin.multinomial.formula;

import java.util.List;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Label;
import org.jspecify.annotations.Nullable;

/** One regressor: a term, for one age band if the term holds the factor. A shared one serves all causes. */
public record Regressor(Term term, @Nullable AgeBand level, boolean shared) {
    /** The part of its value that depends on age; x is a band's middle. */
    public double atAge(AgeBand band) {
        return level == null || holds(level, band)
                ? Math.pow(band.middle(), term.shape().agePower())
                : 0;
    }

    public Term.Time time() {
        return term.shape().time();
    }

    public static boolean holds(AgeBand outer, AgeBand inner) {
        return inner.first() >= outer.first() && (outer.open() || (!inner.open() && inner.last() <= outer.last()));
    }

    /** Its row of parameters.csv. */
    public Label label(String cause) {
        return new Label(term.name(), shared ? null : cause, level, null);
    }

    /** Refuses years in which a logarithm of t is needed and does not exist. */
    public static void checkTime(List<Regressor> columns, int origin, Span years) {
        if (years.first() <= origin
                && columns.stream().anyMatch(column -> column.time().logPower() > 0)) {
            throw new InputException("log(t) needs t above 0, but t is " + (years.first() - origin) + " in "
                    + years.first() + "; the origin must be " + (years.first() - 1) + " or earlier");
        }
    }
}
