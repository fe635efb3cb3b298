package org.graunt.plugin.actuarial.book;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.api.data.Sexes;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Problems;
import org.graunt.plugin.actuarial.contract.Spouses;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.graunt.plugin.actuarial.terms.Contract;
import org.graunt.plugin.actuarial.terms.Fractional;
import org.graunt.plugin.actuarial.terms.Lives;
import org.graunt.plugin.actuarial.terms.Product;
import org.graunt.plugin.actuarial.terms.Reversion;
import org.graunt.plugin.actuarial.terms.Sums;
import org.graunt.plugin.actuarial.terms.Timing;

/** Reads the people, terms and sums of model points from rows. It is for one thread. */
final class ModelPointColumns {
    private static final String BORN = "date-of-birth";
    private static final String SPOUSE = "spouse-";
    private static final List<String> KNOWN = List.of(
            "id",
            "life",
            "line",
            "product",
            "age",
            BORN,
            "term",
            "amount",
            "count",
            "premium",
            "premium-term",
            "deferral",
            "pension-age",
            "timing",
            "frequency",
            "fractional",
            "guarantee",
            "indexation",
            "lapse",
            "lapse-term",
            "causes",
            "rating",
            "lives",
            "spouse-age",
            SPOUSE + BORN,
            "spouse-sex",
            "spouse-share",
            "spouse-rating",
            "married",
            "death-in-deferral",
            "overlap");

    /** These mean something only where the valuation has a {@code mortality}. */
    private static final List<String> OF_TABLES = List.of("table", "duration", "spouse-table", "spouse-duration");

    /** These are terms even where they also name the population. */
    private static final List<String> OF_ANY_TABLE = List.of("line", "product");

    private static final List<String> ALSO_BORN = List.of("birth-date", "birthdate", "dob", "born");
    private static final Pattern CAUSE_SEPARATOR = Pattern.compile("\\s*[;,|]\\s*");

    /** So many distinct people and terms are kept once each; in a table with more, the others take more memory. */
    private static final int MOST_SHARED = 100_000;

    private final BookOptions options;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Birthdays birthdays;
    private final Map<Object, Object> shared = new HashMap<>();

    /**
     * One row.
     *
     * @param life the name of its policyholder, whom other rows may share; empty for none
     * @param newTerms whether no earlier row is known to have had its terms
     */
    record Row(ModelPoint point, String life, boolean newTerms) {}

    /** The {@code keys} are the columns that name the population, and so nothing else. */
    ModelPointColumns(BookOptions options, List<String> keys) {
        InputTable table = options.modelPoints();
        this.options = options;
        this.birthdays = new Birthdays(options.year(), options.ageAt(), options.dates());
        for (String name : options.mortality() == null
                ? KNOWN
                : Stream.concat(KNOWN.stream(), OF_TABLES.stream()).toList()) {
            int at = find(table, name);
            if (at >= 0 && (!keys.contains(name) || OF_ANY_TABLE.contains(name))) {
                positions.put(name, at);
            }
        }
    }

    /** Refuses a table without the columns that every row needs. */
    static void require(BookOptions options) {
        InputTable table = options.modelPoints();
        boolean dated = table.find("age") < 0 && find(table, BORN) >= 0;
        Problems problems = new Problems();
        (dated ? Stream.of("product", "amount") : Stream.of("product", "age", "amount"))
                .forEach(name -> problems.check(() -> table.require(name)));
        if (dated && options.year() == null) {
            problems.add(table.source() + ": " + Birthdays.NEEDS_YEAR);
        }
        problems.throwIfAny();
    }

    private static int find(InputTable table, String name) {
        Stream<String> others =
                name.endsWith(BORN) ? ALSO_BORN.stream().map(other -> name.replace(BORN, other)) : Stream.empty();
        return table.find(Stream.concat(Stream.of(name), others).toArray(String[]::new));
    }

    /** Whether the column at a position means something. */
    boolean uses(int position) {
        return positions.containsValue(position);
    }

    List<String> warnings() {
        return birthdays.warnings();
    }

    /** The row's model point; every mistake in it is reported. */
    Row read(InputTable.Row row) {
        NamedCells cells = new NamedCells(row, positions);
        Product product = cells.choice("product", Product.values(), null);
        String line =
                cells.has("line") ? cells.text("line") : cells.text("product").toLowerCase(Locale.ROOT);
        Insured holder = insured(cells, "");
        Insured spouse = cells.has("spouse-age") || cells.has(SPOUSE + BORN) ? insured(cells, SPOUSE) : null;
        Lives lives = cells.choice("lives", Lives.values(), Lives.SINGLE);
        double count = cells.number("count", 0, Sums.LARGEST, 1.0);
        double amount = cells.number("amount", -Sums.LARGEST, Sums.LARGEST, null);
        double premium = cells.number("premium", -Sums.LARGEST, Sums.LARGEST, 0.0);
        double share = cells.number("spouse-share", 0, 1, 0.0);
        double married = cells.number("married", 0, 1, 1.0);
        Integer term = cells.years("term", 1);
        Integer premiumTerm = cells.years("premium-term", 0);
        List<Double> lapse = cells.has("lapse")
                ? List.of(cells.number("lapse", 0, 1, null))
                : Objects.requireNonNullElse(options.lapse(), Map.<String, List<Double>>of())
                        .getOrDefault(line, List.of(0.0));
        Integer lapseTerm = cells.has("lapse-term") || options.lapseTerm() == null
                ? cells.years("lapse-term", 0)
                : options.lapseTerm().get(line);
        List<String> causes = cells.has("causes") ? List.of(CAUSE_SEPARATOR.split(cells.text("causes"), -1)) : null;
        double indexation = cells.number("indexation", -Double.MAX_VALUE, Double.MAX_VALUE, 0.0);
        Contract.Payout payout = payout(cells, holder.age());
        Reversion reversion = new Reversion(
                cells.choice("death-in-deferral", Reversion.InDeferral.values(), Reversion.InDeferral.DEFERRED),
                cells.flag("overlap"));
        cells.problems().throwIfAny();

        // A row of a scheme's table may have a share of 0, or married 0, to say that there is no spouse's pension.
        boolean none = lives == Lives.SINGLE && (married == 0 || (share == 0 && cells.has("spouse-share")));
        Spouses.check(lives, spouse != null && !none, share > 0 && !none, married);
        boolean reverts = lives == Lives.SINGLE && spouse != null && !none;
        Contract contract = new Contract(
                product,
                term,
                premiumTerm,
                lapse,
                lapseTerm,
                causes,
                indexation,
                once(payout),
                lives,
                reverts ? once(reversion) : null);
        check(contract, premium);
        boolean newTerms = !shared.containsKey(contract);
        ModelPoint point = new ModelPoint(
                once(line),
                once(holder),
                spouse == null || none ? null : once(spouse),
                once(contract),
                Sums.of(amount, premium, reverts ? married : 0, share).times(count),
                1);
        return new Row(point, cells.text("life"), newTerms);
    }

    /** The person whose columns have this prefix. An age comes before a date of birth. */
    private Insured insured(NamedCells cells, String prefix) {
        String ageColumn = prefix.isEmpty() ? "age" : "spouse-age";
        String born = prefix.isEmpty() ? BORN : SPOUSE + BORN;
        int[] age = {0};
        if (cells.has(ageColumn) || !positions.containsKey(born)) {
            age[0] = cells.whole(ageColumn, 0, Life.OLDEST, null);
            if (cells.has(born)) {
                birthdays.compare(born, cells.text(born), age[0]);
            }
        } else {
            cells.problems().check(() -> age[0] = birthdays.age(born, cells.text(born)));
        }
        String sex = prefix.isEmpty() ? null : cells.textOrNull("spouse-sex");
        return new Insured(
                age[0],
                new Mortality.Risk(
                        cells.textOrNull(prefix + "table"),
                        cells.number(prefix + "rating", Spouses.LOWEST_RATING, Spouses.HIGHEST_RATING, 1.0),
                        cells.years(prefix + "duration", 0)),
                sex == null ? null : Sexes.standard(sex));
    }

    private Contract.Payout payout(NamedCells cells, int age) {
        Integer pensionAge = cells.years("pension-age", 0);
        if (pensionAge != null && cells.has("deferral")) {
            cells.problems().add("there is both a deferral and a pension-age; leave one of them empty");
        }
        return new Contract.Payout(
                pensionAge != null ? Math.max(0, pensionAge - age) : cells.whole("deferral", 0, Life.OLDEST, 0.0),
                cells.choice("timing", Timing.values(), Timing.DUE),
                cells.whole("frequency", 1, Contract.Payout.MOST_FREQUENT, 1.0),
                cells.choice("fractional", Fractional.values(), options.fractional()),
                cells.whole("guarantee", 0, Life.OLDEST, 0.0));
    }

    @SuppressWarnings("unchecked") // Each is kept under itself.
    private <T> T once(T value) {
        Object known = shared.size() < MOST_SHARED ? shared.putIfAbsent(value, value) : shared.get(value);
        return known == null ? value : (T) known;
    }

    private static void check(Contract contract, double premium) {
        Problems problems = new Problems();
        Product product = contract.product();
        if (product == Product.WHOLE_LIFE && contract.term() != null) {
            problems.add("whole-life has no term, but " + contract.term() + " is given; leave the cell empty");
        }
        if ((product == Product.TERM_INSURANCE || product == Product.ENDOWMENT) && contract.term() == null) {
            problems.add(product.id() + " needs a term: the years of cover that are left");
        }
        if (product == Product.ANNUITY && contract.causes() != null) {
            problems.add("an annuity pays nothing on death, but causes are given; leave the cell empty");
        }
        if (product != Product.ANNUITY && !contract.payout().equals(Contract.Payout.YEARLY)) {
            problems.add("deferral, timing and frequency are for annuities, as is a guarantee; leave them empty for "
                    + product.id());
        }
        if (premium != 0 && contract.premiumYears() == 0) {
            problems.add(
                    "a premium is given, but there is no year in which it is due; give a premium-term, or leave it empty");
        }
        problems.throwIfAny();
    }
}
