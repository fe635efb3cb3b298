package org.graunt.data.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.data.cells.DecimalMark;
import org.jspecify.annotations.Nullable;

/** The manifest's {@code data}: which files to read, and what to make of them. */
public record DataSpec(
        @Option("The file of deaths or death rates, or several to be joined.")
        List<Path> file,

        @Option(value = "Files of exposure, used in place of any exposure in the files of deaths.", orElse = "[]")
        List<Path> exposure,

        @Option("The reader of the files of deaths, such as tidy or hmd. Left out, the content decides.") @Nullable
        String format,

        @Option(
                value = "The file's own names for the columns year, age, sex, cause, deaths, exposure, rate and icd;"
                        + " also lists of columns under keys, causes and ignore.",
                orElse = "{}")
        Map<String, List<String>> columns,

        @Option("The sheet of a workbook, by name or number.") @Nullable
        String sheet,

        @Option("The sheet of the workbook of exposure, by name or number.") @Nullable
        String exposureSheet,

        @Option("The decimal mark, for a file whose numbers could be read either way.") @Nullable
        DecimalMark decimal,

        @Option(value = "The person-years to which a column of rates refers, such as 100000.", min = 1) @Nullable
        Double ratePer,

        @Option(
                value = "The values of key columns to keep, such as {sex: male}. Left out, every population is run.",
                orElse = "{}")
        Map<String, List<String>> select,

        @Option(value = "Key columns to add up, such as race.", orElse = "[]")
        List<String> sumOver,

        @Option(
                value = "Key columns, such as sex, whose populations are fitted together and share their random paths.",
                orElse = "[]")
        List<String> pool,

        @Option("Keeps the age bands that lie inside this range; 65+ keeps an open last band too.") @Nullable
        Span ages,

        @Option("Keeps these calendar years.") @Nullable Span years,

        @Option(value = "Sums ages into bands of this width, from the first age.", orElse = "1", min = 1, max = 100)
        int bands,

        @Option(
                value = "Spreads closed age bands smoothly over single ages. Each band keeps its deaths and exposure.",
                orElse = "false")
        boolean ungroup,

        @Option(
                value = "Groups of causes, each a list of names or of ICD codes and ranges, or 'rest' for all"
                        + " that is left; or the name of a preset grouping.",
                orElse = "{}")
        Either<String, Map<String, Either<List<String>, CauseGroup>>> causes,

        @Option(
                value = "Causes to leave out, by name or ICD code; 'rest' leaves out all that no group takes.",
                orElse = "[]")
        List<String> drop,

        @Option(
                value = "By column, the rows that are totals of others, or 'none', where the figures leave a doubt: as"
                        + " in {cause: Gesamt, region: [England, UK]}.",
                orElse = "{}")
        Map<String, List<String>> totals,

        @Option(
                value = "The causes that lie within a cause, or 'none', where neither codes nor figures show it: as in"
                        + " {cancer: [lung, breast]}.",
                orElse = "{}")
        Map<String, List<String>> parts,

        @Option(
                value =
                        "The first year of each ICD revision, such as {9: 1979, 10: 1999}, where the file does not say.",
                orElse = "{}")
        Map<String, Integer> revisions,

        @Option(
                value = "For the first year of a new coding, 'estimate' or comparability ratios by cause (new over"
                        + " old), by which the earlier deaths are multiplied.",
                orElse = "{}")
        Map<String, Either<Estimated, Map<String, Either<Double, Estimated>>>> bridge,

        @Option(
                value = "What a suppressed count of 1 to 9 becomes: missing, zero, midpoint (5) or a number.",
                orElse = "missing",
                min = 0)
        Either<Double, Unknown> suppressed,

        @Option("What a cause without a row stands for: missing, zero or midpoint (5). Left out, the format decides.")
        @Nullable
        Unknown absent,

        @Option(
                value =
                        "Causes that are not fitted, but have their observed rates in the past and fade in the future, such"
                                + " as {covid: {half-life: 1}}, or just their names.",
                orElse = "{}",
                key = "transient")
        Either<Map<String, Transient>, List<String>> transientCauses,

        @Option(value = "Years that get no weight in the fit; time still counts them.", orElse = "[]")
        List<Integer> excludeYears,

        @Option(
                value =
                        "Weights of years, such as {2022: 0.25}: the forecast lies so far from that without the year to that with it.",
                orElse = "{}",
                min = 0,
                max = 1)
        Map<String, Double> weights) {

    /** Refuses an empty list of files, and weights that are not for one year each or that contradict an exclusion. */
    public DataSpec {
        if (file.isEmpty()) {
            throw new InputException("'file' needs at least one file");
        }
        Problems problems = new Problems();
        for (Map.Entry<String, Double> weight : weights.entrySet()) {
            String year = weight.getKey();
            if (!year.matches("[1-9][0-9]{3}")) {
                problems.add(
                        "'weights' has the key '" + year + "'; give each calendar year its own, as in {2022: 0.25}");
            } else if (weight.getValue() > 0 && excludeYears.contains(Integer.valueOf(year))) {
                problems.add(year + " has a weight in 'weights' and none in 'exclude-years'; keep it in one of them");
            }
        }
        problems.throwIfAny();
    }

    /** The years that are excluded or have only a part of their weight. */
    public Set<Integer> unusualYears() {
        Set<Integer> years = new TreeSet<>(excludeYears);
        weightsByYear().forEach((year, weight) -> {
            if (weight < 1) {
                years.add(year);
            }
        });
        return years;
    }

    /** The half-life of each transient cause, by its name in lower case. */
    public Map<String, Double> halfLives() {
        Map<String, Double> halfLives = new TreeMap<>();
        transientCauses
                .map(
                        stated -> stated,
                        names -> names.stream()
                                .distinct()
                                .collect(Collectors.toMap(name -> name, name -> new Transient(Transient.HALF_LIFE))))
                .forEach((cause, fading) -> halfLives.put(cause.toLowerCase(Locale.ROOT), fading.halfLife()));
        return halfLives;
    }

    /** The weights that are given, by calendar year. */
    public Map<Integer, Double> weightsByYear() {
        Map<Integer, Double> byYear = new TreeMap<>();
        weights.forEach((year, weight) -> byYear.put(Integer.valueOf(year), weight));
        return byYear;
    }

    /** The years that are excluded, or have a weight of 0. */
    public List<Integer> yearsWithoutWeight() {
        List<Integer> years = new ArrayList<>(excludeYears);
        weightsByYear().forEach((year, weight) -> {
            if (weight == 0 && !years.contains(year)) {
                years.add(year);
            }
        });
        return List.copyOf(years);
    }

    /** All that these files hold, with every other option at its default. */
    public static DataSpec of(List<Path> file, List<Path> exposure) {
        return new DataSpec(
                file,
                exposure,
                null,
                Map.of(),
                null,
                null,
                null,
                null,
                Map.of(),
                List.of(),
                List.of(),
                null,
                null,
                1,
                false,
                Either.second(Map.of()),
                List.of(),
                Map.of(),
                Map.of(),
                Map.of(),
                Map.of(),
                Either.second(Unknown.MISSING),
                null,
                Either.first(Map.of()),
                List.of(),
                Map.of());
    }

    /** How a transient cause fades. */
    public record Transient(
            @Option(
                    value = "The years in which its rates halve.",
                    orElse = "" + Transient.HALF_LIFE,
                    min = 0.01,
                    max = 1000)
            double halfLife) {
        static final double HALF_LIFE = 1;
    }

    /** A group whose members depend on the file or on the ICD revision. */
    public record CauseGroup(
            @Option(value = "Names or codes that may be absent, so long as one is there.", orElse = "[]")
            List<String> anyOf,

            @Option(value = "Members in the years of ICD-7.", orElse = "[]", key = "icd-7")
            List<String> icd7,

            @Option(value = "Members in the years of ICD-8.", orElse = "[]", key = "icd-8")
            List<String> icd8,

            @Option(value = "Members in the years of ICD-9.", orElse = "[]", key = "icd-9")
            List<String> icd9,

            @Option(value = "Members in the years of ICD-10.", orElse = "[]", key = "icd-10")
            List<String> icd10) {}

    /** Asks for a comparability ratio to be taken from the data. */
    public enum Estimated {
        /** The step at the change, net of the trend around it. */
        ESTIMATE
    }

    /** A rule for counts that a file does not give. */
    public enum Unknown {
        /** The cell has no weight. */
        MISSING(Double.NaN),
        /** No deaths. */
        ZERO(0),
        /** The middle of 1 to 9. */
        MIDPOINT(5);

        private final double deaths;

        Unknown(double deaths) {
            this.deaths = deaths;
        }

        public double deaths() {
            return deaths;
        }
    }
}
