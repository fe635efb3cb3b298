package org.graunt.data.read;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.graunt.data.cells.Labels;
import org.graunt.data.cells.Phrases;

/**
 * What a figure is. Only labels that are known in full count as deaths or population, so that a standardised rate, a
 * bound or a share is never taken for either.
 *
 * @param per the person-years to which a rate refers
 */
record Quantity(Kind kind, double per) {
    static final Quantity COUNT = new Quantity(Kind.COUNT, 1);
    static final Quantity OTHER = new Quantity(Kind.OTHER, 1);

    private static final Pattern NOT_PLAIN = Pattern.compile(
            "standardi[sz]|adjusted|\\bas[dm]?r\\b|per ?cent|%|thousand|'000|million|probabilit|\\bqx\\b|expectancy"
                    + "|(upper|lower) (bound|limit|conf)|\\blog");
    private static final Pattern RATES = Pattern.compile("\\brates?\\b|\\bper \\d|\\bmxt?\\b");
    private static final Pattern START = Pattern.compile("\\b1(st)? jan|january 1\\b");
    private static final Pattern END = Pattern.compile("\\b31(st)? dec|december 31|year[- ]end");

    /** The kinds, each with its labels as {@link Labels#bare} writes them. */
    enum Kind {
        /** A count that does not say of what. */
        COUNT("|number|numbers|counts?|n|values?|units|persons|people|anzahl|estimate|mean"),
        DEATHS("(numberof)?(registered)?deaths?(counts?|number|n|registered)?|dxt|gestorbene|sterbefalle|deces"),
        RATE("((agespecific|crude|central)?(death|mortality)?rates?|mxt?|deaths(?=per))"
                + "(per\\d+k?(population|persons|people|inhabitants|personyears)?)?"),
        PROBABILITY("qxt?|probabilityof(death|dying)(qx)?|deathprobability(qx)?"),
        BAND_PROBABILITY("(n|5|10)qx"),
        EXPOSURE("(central)?exposures?(torisk)?|personyears|ext|(midyear|average|mean)?population(estimates?|size)?"
                + "|populationon(1july|july1|30june)"),
        /** People at the start of the year. */
        AT_START("pop(ulation)?(on|at|asat|asof)?(0?1(st)?jan(uary)?|jan(uary)?0?1(st)?)"),
        /** People at the end of the year. */
        AT_END("pop(ulation)?(on|at|asat|asof)?(31(st)?dec(ember)?|dec(ember)?31(st)?|yearend)|yearendpopulation"),
        OTHER(".*");

        private final Pattern labels;

        Kind(String labels) {
            this.labels = Pattern.compile(labels);
        }
    }

    static Quantity of(Kind kind) {
        return new Quantity(kind, 1);
    }

    /** What a label in a column of measures says. */
    static Quantity ofLabel(String label) {
        String bare = Labels.bare(label);
        if (label.contains("%") || (bare.isEmpty() && !label.isEmpty())) {
            return OTHER;
        }
        for (Kind kind : Kind.values()) {
            if (kind.labels.matcher(bare).matches()) {
                return new Quantity(kind, kind == Kind.RATE ? HeadingUnits.per(label) : 1);
            }
        }
        return OTHER;
    }

    /** What free text above a table says: other if it speaks of anything but counts or rates, and rates if of those. */
    static Quantity ofTitle(List<String> lines) {
        String title = String.join(" ", lines).toLowerCase(Locale.ROOT).replace('_', ' ');
        if (NOT_PLAIN.matcher(title).find()) {
            return OTHER;
        }
        if (RATES.matcher(title).find()) {
            return of(Kind.RATE);
        }
        if (title.contains("population") && !title.contains("death")) {
            return of(
                    START.matcher(title).find()
                            ? Kind.AT_START
                            : END.matcher(title).find() ? Kind.AT_END : Kind.EXPOSURE);
        }
        return COUNT;
    }

    /** What a figure with both labels is. */
    Quantity and(Quantity other) {
        if (kind.compareTo(other.kind) > 0) {
            return other.and(this);
        }
        boolean narrows = kind == Kind.COUNT
                || (kind == Kind.DEATHS && other.kind == Kind.RATE)
                || (kind == Kind.EXPOSURE && other.isPopulation());
        if (kind == other.kind) {
            return per > other.per ? this : other;
        }
        return narrows ? other : OTHER;
    }

    boolean isPopulation() {
        return kind == Kind.EXPOSURE || kind == Kind.AT_START || kind == Kind.AT_END;
    }

    boolean isAtTurnOfYear() {
        return kind == Kind.AT_START || kind == Kind.AT_END;
    }

    /** The heading of its column in the tidy layout. */
    String heading() {
        if (kind == Kind.RATE) {
            return ColumnRole.RATE.key() + (per > 1 ? " per " + Phrases.number(per) : "");
        }
        if (kind == Kind.PROBABILITY || kind == Kind.BAND_PROBABILITY) {
            return kind == Kind.PROBABILITY ? "qx" : "nqx";
        }
        return (isPopulation() ? ColumnRole.EXPOSURE : ColumnRole.DEATHS).key();
    }
}
