package org.graunt.plugin.actuarial.book;

import java.util.List;
import java.util.Map;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.plugin.actuarial.life.Dates;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.graunt.plugin.actuarial.terms.Expenses;
import org.graunt.plugin.actuarial.terms.Fractional;
import org.jspecify.annotations.Nullable;

/** The options that the valuators of model points share. */
interface BookOptions {
    String TABLE =
            "The policies: a table with the columns product, amount and age or date-of-birth, and where needed their"
                    + " other terms, a spouse, a table and rating, and population keys such as sex.";
    String YEAR = "The calendar year at whose start they are valued; the first projected year if left out.";
    String LAPSE = "Yearly lapse rates for each named line, counted from the valuation; the last holds from then"
            + " on. A row's own lapse comes first.";
    String LAPSE_TERM = "For each named line, the years from the valuation at whose end its policies can lapse;"
            + " all if left out. A row's own lapse-term comes first.";
    String UNMATCHED = "What becomes of rows that belong to no population of the run: they are refused, or"
            + " skipped with a warning.";
    String ACROSS = "The pooled keys, such as sex, over which it gives one set of figures for the whole book.";
    String AGE_AT = "The birthday whose age counts, for a date of birth.";

    String RANDOM_DEATHS =
            "Whether the book's own deaths and lapses are drawn on each random path, and not taken as" + " expected.";
    String CASH_FLOWS = "Whether its cash flows are reported.";

    /** What becomes of rows that belong to no population of the run. */
    enum Unmatched {
        REFUSE,
        SKIP
    }

    InputTable modelPoints();

    @Nullable
    Integer year();

    Either<Double, InputTable> interest();

    @Nullable
    Map<String, List<Double>> lapse();

    @Nullable
    Map<String, Integer> lapseTerm();

    Unmatched unmatched();

    Mortality.@Nullable Options mortality();

    @Nullable
    List<String> across();

    @Nullable
    Expenses expenses();

    Fractional fractional();

    Birthdays.AgeAt ageAt();

    Dates.@Nullable Order dates();

    boolean randomDeaths();

    boolean cashFlows();
}
