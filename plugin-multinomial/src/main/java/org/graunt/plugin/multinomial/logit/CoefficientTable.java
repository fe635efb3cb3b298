package org.graunt.plugin.multinomial.logit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Problems;
import org.graunt.plugin.multinomial.formula.LogOdds;
import org.graunt.plugin.multinomial.formula.Regressor;
import org.graunt.plugin.multinomial.formula.Term;
import org.jspecify.annotations.Nullable;

/** Given coefficients, by population. It reads a published table as well as a run's own parameters.csv. */
final class CoefficientTable {
    /** The name of the row that gives the year in which t is 0. */
    static final String ORIGIN = "origin";

    /** Columns that come with coefficients and do not split populations. */
    private static final Set<String> BESIDE =
            Set.of("case", "year", "se", "sd", "mean", "standard-error", "statistic", "p-value");

    private static final Pattern QUANTILE = Pattern.compile("q[0-9.]+");
    private static final Pattern BAND = Pattern.compile("([0-9]{1,3})(?:-([0-9]{1,3})|(\\+))?");

    /** The cause of a coefficient that all causes share. */
    private static final String SHARED = "";

    private final String source;
    private final Map<Population, Entries> populations = new LinkedHashMap<>();

    private CoefficientTable(String source) {
        this.source = source;
    }

    /** One population's coefficients, by column and then cause. */
    private static final class Entries {
        final Map<Term.Shape, Term> terms = new HashMap<>();
        final Map<Regressor, Map<String, Double>> values = new LinkedHashMap<>();
        final Set<String> causes = new LinkedHashSet<>();

        @Nullable
        Integer origin;

        void add(Term spelt, @Nullable AgeBand level, String cause, double value) {
            if (spelt.shape().byAge() != (level != null)) {
                throw new InputException("the term " + spelt.name()
                        + (level == null
                                ? " needs its age band in a column 'age'"
                                : " does not hold the factor age; leave its age blank"));
            }
            Regressor column = new Regressor(terms.computeIfAbsent(spelt.shape(), shape -> spelt), level, false);
            Map<String, Double> byCause = values.computeIfAbsent(column, key -> new HashMap<>());
            boolean clash = cause.equals(SHARED) ? !byCause.isEmpty() : byCause.containsKey(SHARED);
            if (clash || byCause.putIfAbsent(cause, value) != null) {
                throw new InputException(
                        describe(column) + " is given twice" + (cause.equals(SHARED) ? "" : " for " + cause)
                                + "; give it once for each cause, or once with a blank cause for all");
            }
            if (!cause.equals(SHARED)) {
                causes.add(cause);
            }
        }

        void setOrigin(double year) {
            if (year != Math.rint(year) || year < 0 || year > Span.UNBOUNDED) {
                throw new InputException("the origin is " + year + "; it must be a calendar year");
            }
            if (origin != null && origin != year) {
                throw new InputException("the origin is given as both " + origin + " and " + (int) year);
            }
            origin = (int) year;
        }
    }

    static CoefficientTable read(InputTable table, @Nullable Integer origin) {
        Problems problems = new Problems();
        problems.check(() -> table.require("cause"));
        problems.check(() -> table.require("term", "parameter"));
        problems.check(() -> table.require("value", "coefficient", "estimate"));
        problems.throwIfAny();
        CoefficientTable read = new CoefficientTable(table.source());
        read.addRows(table);
        if (read.populations.isEmpty()) {
            problems.add(table.source() + ": has no coefficients");
        }
        read.populations.forEach(
                (population, entries) -> problems.check(() -> read.complete(population, entries, origin)));
        problems.throwIfAny();
        return read;
    }

    private void addRows(InputTable table) {
        int cause = table.find("cause");
        int term = table.find("term", "parameter");
        int value = table.find("value", "coefficient", "estimate");
        int age = table.find("age");
        List<String> names = table.columns();
        int[] keys = IntStream.range(0, names.size())
                .filter(at -> at != cause && at != term && at != value && at != age)
                .filter(at -> !BESIDE.contains(names.get(at))
                        && !QUANTILE.matcher(names.get(at)).matches())
                .toArray();
        table.forEach(row -> {
            Map<String, String> key = new LinkedHashMap<>();
            Arrays.stream(keys).forEach(at -> key.put(names.get(at), row.text(at)));
            Entries entries = populations.computeIfAbsent(new Population(key), population -> new Entries());
            if (row.text(term).equals(ORIGIN)) {
                entries.setOrigin(row.number(value));
            } else {
                entries.add(Term.parse(row.text(term)), band(row.text(age)), row.text(cause), row.number(value));
            }
        });
    }

    private static @Nullable AgeBand band(String text) {
        if (text.isEmpty()) {
            return null;
        }
        Matcher match = BAND.matcher(text);
        if (!match.matches()) {
            throw new InputException("the age '" + text + "' must read like 65, 65-69 or 85+");
        }
        int first = Integer.parseInt(match.group(1));
        return new AgeBand(
                first, match.group(2) == null ? first : Integer.parseInt(match.group(2)), match.group(3) != null);
    }

    /** A coefficient that is left out is more often a slip than a zero. */
    private void complete(Population population, Entries entries, @Nullable Integer origin) {
        Problems problems = new Problems();
        if (origin != null) {
            problems.check(() -> entries.setOrigin(origin));
        } else if (entries.origin == null) {
            problems.add("the year in which t is 0 is not known; set origin");
        }
        if (entries.causes.isEmpty() || entries.causes.contains(Grid.TOTAL)) {
            problems.add("the rows must name their causes, and none can be called '" + Grid.TOTAL + "'");
        }
        if (!entries.terms.containsKey(Term.INTERCEPT.shape())) {
            problems.add("there is no term 'intercept'");
        }
        entries.values.forEach((column, byCause) -> entries.causes.stream()
                .filter(cause -> !byCause.containsKey(cause) && !byCause.containsKey(SHARED))
                .forEach(cause -> problems.add(
                        cause + " has no coefficient of " + describe(column) + "; give 0 if it has none")));
        try {
            problems.throwIfAny();
        } catch (InputException e) {
            throw e.at(source + (population.keys().isEmpty() ? "" : ", " + population.name()));
        }
    }

    private static String describe(Regressor column) {
        return column.term().name() + (column.level() == null ? "" : " at age " + column.level());
    }

    Set<Population> populations() {
        return populations.keySet();
    }

    List<String> causes(Population population) {
        return List.copyOf(entriesOf(population).causes);
    }

    /** The model of a population, with the causes in the order given. */
    LogOdds logOdds(Population population, List<String> causes) {
        Entries entries = entriesOf(population);
        if (!entries.causes.equals(Set.copyOf(causes))) {
            throw new InputException(source + " has the causes " + entries.causes + " but the data has " + causes
                    + "; make them the same under data.causes");
        }
        double[][] coefficients = causes.stream()
                .map(cause -> entries.values.values().stream()
                        .mapToDouble(
                                byCause -> Objects.requireNonNull(byCause.getOrDefault(cause, byCause.get(SHARED))))
                        .toArray())
                .toArray(double[][]::new);
        List<Regressor> columns = entries.values.entrySet().stream()
                .map(entry -> new Regressor(
                        entry.getKey().term(),
                        entry.getKey().level(),
                        entry.getValue().containsKey(SHARED)))
                .toList();
        return new LogOdds(columns, Objects.requireNonNull(entries.origin), coefficients);
    }

    /** The rows whose keys the population has; a column {@code population} holds its whole name. */
    private Entries entriesOf(Population population) {
        Map<String, String> keys = new HashMap<>(population.keys());
        keys.putIfAbsent("population", population.name());
        return populations.entrySet().stream()
                .filter(entry ->
                        keys.entrySet().containsAll(entry.getKey().keys().entrySet()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(
                        () -> new InputException(source + " has no coefficients for " + population.keys() + "; it has "
                                + populations().stream().map(Population::keys).toList()));
    }
}
