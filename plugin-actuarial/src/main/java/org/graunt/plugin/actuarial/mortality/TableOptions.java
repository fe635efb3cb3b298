package org.graunt.plugin.actuarial.mortality;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.plugin.actuarial.standard.SelectBy;
import org.jspecify.annotations.Nullable;

/** The keys that describe one table and its improvement. */
public record TableOptions(
        @Option(TABLE) @Nullable
        Either<
                        Either<InputTable, Path>,
                        Map<String, Either<Either<InputTable, Path>, Map<String, Either<InputTable, Path>>>>>
                table,

        @Option(value = BASE_YEAR, min = FIRST_YEAR, max = LAST_YEAR) @Nullable
        Integer baseYear,

        @Option(IMPROVEMENT) @Nullable
        Either<
                        Double,
                        Either<
                                Improvement,
                                Either<
                                        Either<InputTable, Path>,
                                        Map<String, Either<Double, Either<InputTable, Path>>>>>>
                improvement,

        @Option(value = MULTIPLIER, min = LEAST_MULTIPLIER, max = MOST_MULTIPLIER) @Nullable
        Double multiplier,

        @Option(value = AGE_SHIFT, min = -WIDEST_SHIFT, max = WIDEST_SHIFT) @Nullable
        Integer ageShift,

        @Option(SELECT_BY) @Nullable SelectBy selectBy,
        @Option(WHERE) @Nullable Map<String, String> where) {
    static final String TABLE = "The probabilities of death: a file in XTbML, the SOA's CSV or a plain table of q or l;"
            + " or files by sex or population, by ranges of ages, or by both.";
    static final String BASE_YEAR = "The calendar year of the table's rates, from which they improve.";
    static final String IMPROVEMENT = "How the rates fall: by a yearly rate, as in the projection (model), not at all"
            + " (none), or by a scale in a file; or rates or files by sex or by ranges of ages.";
    static final String MULTIPLIER = "What each probability of death is multiplied by, up to 1.";
    static final String AGE_SHIFT =
            "The years added to a life's age when the table is read; -2 is a setback of two years.";
    static final String SELECT_BY = "Which age labels the rows of select rates, where the file does not settle it.";
    static final String WHERE = "Chooses the rows of plain tables and scales by the text in their columns.";

    static final int FIRST_YEAR = 1700;
    static final int LAST_YEAR = 2500;
    static final double LEAST_MULTIPLIER = 0.01;
    static final double MOST_MULTIPLIER = 20;
    static final int WIDEST_SHIFT = 30;

    /** The improvement, if a word gives it. */
    Optional<Improvement> improvementWord() {
        return improvement == null
                ? Optional.empty()
                : improvement.map(
                        rate -> Optional.empty(), other -> other.map(Optional::of, files -> Optional.empty()));
    }

    /** These, with the keys that are left out taken from {@code usual}. */
    TableOptions orElse(TableOptions usual) {
        return new TableOptions(
                table == null ? usual.table : table,
                baseYear == null ? usual.baseYear : baseYear,
                improvement == null ? usual.improvement : improvement,
                multiplier == null ? usual.multiplier : multiplier,
                ageShift == null ? usual.ageShift : ageShift,
                selectBy == null && table == null ? usual.selectBy : selectBy,
                where == null ? usual.where : where);
    }
}
