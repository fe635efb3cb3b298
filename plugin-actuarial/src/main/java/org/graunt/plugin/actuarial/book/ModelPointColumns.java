package org.graunt.plugin.actuarial.book;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.graunt.plugin.actuarial.contract.Contract;
import org.graunt.plugin.actuarial.contract.ContractOptions;
import org.graunt.plugin.actuarial.contract.Product;
import org.graunt.plugin.actuarial.contract.Timing;
import org.graunt.plugin.actuarial.life.Life;
import org.jspecify.annotations.Nullable;

/** Reads the terms and sums of one model point from a row. */
final class ModelPointColumns {
    private static final Set<String> KNOWN = Set.of(
            "id",
            "line",
            "product",
            "age",
            "term",
            "amount",
            "count",
            "premium",
            "premium-term",
            "deferral",
            "timing",
            "frequency",
            "indexation",
            "lapse",
            "lapse-term",
            "causes");
    private static final Pattern CAUSE_SEPARATOR = Pattern.compile("\\s*[;,|]\\s*");

    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, List<Double>> lapseByLine;
    private final Map<String, Integer> lapseTermByLine;

    /** The maps by line serve rows without a lapse rate or term of their own. */
    ModelPointColumns(InputTable table, Map<String, List<Double>> lapseByLine, Map<String, Integer> lapseTermByLine) {
        Problems problems = new Problems();
        Stream.of("product", "age", "amount").forEach(name -> problems.check(() -> table.require(name)));
        problems.throwIfAny();
        KNOWN.forEach(name -> positions.put(name, table.find(name)));
        this.lapseByLine = lapseByLine;
        this.lapseTermByLine = lapseTermByLine;
    }

    static boolean isKnown(String column) {
        return KNOWN.contains(column);
    }

    /** The row's model point; every mistake in it is reported. */
    ModelPoint read(InputTable.Row row) {
        Cells cells = new Cells(row);
        Product product = cells.choice("product", Product.values(), null);
        String line =
                cells.has("line") ? cells.text("line") : cells.text("product").toLowerCase(Locale.ROOT);
        int age = cells.whole("age", 0, Life.OLDEST, null);
        double count = cells.number("count", 0, ContractOptions.LARGEST_AMOUNT, 1.0);
        double amount = cells.number("amount", -ContractOptions.LARGEST_AMOUNT, ContractOptions.LARGEST_AMOUNT, null);
        double premium = cells.number("premium", -ContractOptions.LARGEST_AMOUNT, ContractOptions.LARGEST_AMOUNT, 0.0);
        Integer term = cells.has("term") ? cells.whole("term", 1, Life.OLDEST, null) : null;
        Integer premiumTerm = cells.has("premium-term") ? cells.whole("premium-term", 0, Life.OLDEST, null) : null;
        List<Double> lapse = cells.has("lapse")
                ? List.of(cells.number("lapse", 0, 1, null))
                : lapseByLine.getOrDefault(line, List.of(0.0));
        Integer lapseTerm = cells.has("lapse-term")
                ? Integer.valueOf(cells.whole("lapse-term", 0, Life.OLDEST, null))
                : lapseTermByLine.get(line);
        List<String> causes = cells.has("causes") ? List.of(CAUSE_SEPARATOR.split(cells.text("causes"), -1)) : null;
        double indexation = cells.number("indexation", -Double.MAX_VALUE, Double.MAX_VALUE, 0.0);
        Contract.Payout payout = new Contract.Payout(
                cells.whole("deferral", 0, Life.OLDEST, 0.0),
                cells.choice("timing", Timing.values(), Timing.DUE),
                cells.whole("frequency", 1, Contract.Payout.MOST_FREQUENT, 1.0));
        cells.problems.throwIfAny();
        Contract contract = new Contract(
                product,
                term,
                premiumTerm,
                lapse,
                lapseTerm,
                causes,
                indexation,
                payout.equals(Contract.Payout.YEARLY) ? Contract.Payout.YEARLY : payout);
        check(contract, premium);
        return new ModelPoint(line.intern(), age, contract, count * amount, count * premium, 1);
    }

    private static void check(Contract contract, double premium) {
        Problems problems = new Problems();
        Product product = contract.product();
        if (product == Product.WHOLE_LIFE && contract.term() != null) {
            problems.add("whole-life has no term, but " + contract.term() + " is given; leave the cell empty");
        }
        if ((product == Product.TERM_INSURANCE || product == Product.ENDOWMENT) && contract.term() == null) {
            problems.add(id(product) + " needs a term: the years of cover that are left");
        }
        if (product == Product.ANNUITY && contract.causes() != null) {
            problems.add("an annuity pays nothing on death, but causes are given; leave the cell empty");
        }
        if (product != Product.ANNUITY && !contract.payout().equals(Contract.Payout.YEARLY)) {
            problems.add("deferral, timing and frequency are for annuities; leave them empty for " + id(product));
        }
        if (premium != 0 && contract.premiumYears() == 0) {
            problems.add(
                    "a premium is given, but there is no year in which it is due; give a premium-term, or leave it empty");
        }
        problems.throwIfAny();
    }

    private static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The cells of a row. A wrong one is noted, and reads as a harmless value so that the others are checked too. */
    private final class Cells {
        private final InputTable.Row row;
        private final Problems problems = new Problems();

        Cells(InputTable.Row row) {
            this.row = row;
        }

        String text(String column) {
            return row.text(positions.getOrDefault(column, -1));
        }

        boolean has(String column) {
            return !text(column).isEmpty();
        }

        /** A number within bounds; an empty cell is a mistake unless there is {@code orElse}. */
        double number(String column, double least, double most, @Nullable Double orElse) {
            if (orElse != null && !has(column)) {
                return orElse;
            }
            try {
                double number = row.number(positions.getOrDefault(column, -1));
                if (number >= least && number <= most) {
                    return number;
                }
                problems.add(String.format(
                        Locale.ROOT, "%s is %s; it must be from %.0f to %.0f", column, text(column), least, most));
            } catch (InputException e) {
                e.problems().forEach(problems::add);
            }
            return least;
        }

        int whole(String column, int least, int most, @Nullable Double orElse) {
            double number = number(column, least, most, orElse);
            if (number != Math.rint(number)) {
                problems.add(column + " is " + text(column) + "; it must be a whole number");
            }
            return (int) number;
        }

        <E extends Enum<E>> E choice(String column, E[] choices, @Nullable E orElse) {
            if (orElse != null && !has(column)) {
                return orElse;
            }
            String name = text(column).replace('-', '_').replace(' ', '_');
            for (E choice : choices) {
                if (choice.name().equalsIgnoreCase(name)) {
                    return choice;
                }
            }
            problems.add(Names.unknown(
                    column,
                    text(column),
                    Stream.of(choices).map(ModelPointColumns::id).toList()));
            return choices[0];
        }
    }
}
