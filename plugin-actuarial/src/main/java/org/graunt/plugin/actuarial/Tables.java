package org.graunt.plugin.actuarial;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.MethodOptions;
import org.graunt.api.option.TypedMethod;

/**
 * Typed factories for standard tables: the model {@code table}, and the {@code mortality} of a valuator.
 *
 * <pre>{@code
 * Valuators.lifeExpectancy().mortality(Tables.mortality(Tables.file(Path.of("t3534.xml"))).baseYear(2012))
 * }</pre>
 */
public final class Tables {
    private static final List<Provider<?>> PROVIDERS = new ActuarialPlugin().providers();

    private Tables() {}

    /** The improvement that needs no scale. */
    public enum Improvement {
        /** That of the projection; not for the model {@code table}. */
        MODEL,
        /** The rates stay as they are. */
        NONE
    }

    /** Which age labels the rows of select rates. */
    public enum SelectBy {
        /** The age at selection. */
        ISSUE_AGE,
        /** The age reached. */
        ATTAINED_AGE
    }

    /** Which result of a book's experience is applied. */
    public enum Result {
        /** The ratio of actual to expected deaths, weighted by its credibility. */
        CREDIBILITY,
        /** The plain ratio. */
        RATIO,
        /** The relational fit. */
        RELATIONAL
    }

    /** What each life counts for. */
    public enum Weighting {
        /** One. */
        LIVES,
        /** Its amount. */
        AMOUNTS
    }

    /** A table or a scale in XTbML or in the SOA's CSV. */
    public static Rates file(Path file) {
        return new Rates(file);
    }

    /** A plain table of q, of l or of improvement. */
    public static Rates plain(InputTable table) {
        return new Rates(table);
    }

    /** One yearly rate of improvement, as 0.015 for 1.5%. */
    public static Rates rate(double improvement) {
        return new Rates(improvement);
    }

    /** Rates by sex or population, such as {@code male}, or by ranges of ages, such as {@code 62+}. */
    public static Rates by(Map<String, Rates> choices) {
        Map<String, Object> values = new TreeMap<>();
        choices.forEach((key, rates) -> values.put(key, rates.value));
        return new Rates(values);
    }

    /** The model of a table whose rates are those of a calendar year. */
    public static TableModel model(Rates table, int baseYear) {
        return new TableModel(MethodOptions.of(PROVIDERS, Model.class, "table")
                .with("table", table.value)
                .with("base-year", baseYear));
    }

    /** The projector of that model. */
    public static TableProjector projector() {
        return new TableProjector(MethodOptions.of(PROVIDERS, Projector.class, "table"));
    }

    /** The population's own rates, to be adjusted. */
    public static Mortality mortality() {
        return new Mortality(Map.of());
    }

    /** A table. Its keys are checked together when a valuator is given it. */
    public static Mortality mortality(Rates table) {
        return new Mortality(Map.of("table", table.value));
    }

    /** A book's own deaths, to adjust a {@link Mortality} to. */
    public static Adjustment adjustment(InputTable data) {
        return new Adjustment(Map.of("data", data));
    }

    private static Map<String, Object> plus(Map<?, ?> keys, String key, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>();
        keys.forEach((name, old) -> changed.put(name.toString(), old));
        changed.put(key, value);
        return changed;
    }

    /** Where the rates of a table or a scale come from. */
    public static final class Rates {
        private final Object value;

        private Rates(Object value) {
            this.value = value;
        }
    }

    /** The option {@code mortality}. Each method returns a copy with one key set. */
    public static final class Mortality {
        final Map<String, Object> keys;

        private Mortality(Map<String, Object> keys) {
            this.keys = keys;
        }

        private Mortality with(String key, Object value) {
            return new Mortality(plus(keys, key, value));
        }

        /** Sets the calendar year of the table's rates. */
        public Mortality baseYear(int year) {
            return with("base-year", year);
        }

        /** Sets a scale or a rate of improvement. */
        public Mortality improvement(Rates scale) {
            return with("improvement", scale.value);
        }

        /** Sets the model's improvement, or none. */
        public Mortality improvement(Improvement improvement) {
            return with("improvement", improvement);
        }

        /** Sets what each probability of death is multiplied by. */
        public Mortality multiplier(double factor) {
            return with("multiplier", factor);
        }

        /** Sets the years added to a life's age when the table is read. */
        public Mortality ageShift(int years) {
            return with("age-shift", years);
        }

        /** Sets the whole years since selection. */
        public Mortality duration(int years) {
            return with("duration", years);
        }

        /** Sets which age labels the rows of select rates. */
        public Mortality selectBy(SelectBy age) {
            return with("select-by", age);
        }

        /** Chooses the rows of plain tables and scales by the text in their columns. */
        public Mortality where(Map<String, String> cells) {
            return with("where", Map.copyOf(cells));
        }

        /** Adds a table that lives can choose by name. It can have no duration, tables or experience of its own. */
        public Mortality table(String name, Mortality table) {
            return with("tables", plus((Map<?, ?>) keys.getOrDefault("tables", Map.of()), name, table.keys));
        }

        /** Adjusts the rates to a book's own deaths. */
        public Mortality experience(Adjustment adjustment) {
            return with("experience", adjustment.keys);
        }
    }

    /** The key {@code experience} of a {@link Mortality}. Each method returns a copy with one key set. */
    public static final class Adjustment {
        private final Map<String, Object> keys;

        private Adjustment(Map<String, Object> keys) {
            this.keys = keys;
        }

        private Adjustment with(String key, Object value) {
            return new Adjustment(plus(keys, key, value));
        }

        /** Chooses rows by the text in their columns. */
        public Adjustment where(Map<String, String> cells) {
            return with("where", Map.copyOf(cells));
        }

        /** Sets the ages that count. */
        public Adjustment ages(Span ages) {
            return with("ages", ages);
        }

        /** Sets the calendar years that count. */
        public Adjustment years(Span years) {
            return with("years", years);
        }

        /** Sets the order of dates written with slashes. */
        public Adjustment dates(Valuators.DateOrder order) {
            return with("dates", order);
        }

        /** Sets which result is applied. */
        public Adjustment apply(Result result) {
            return with("apply", result);
        }

        /** Sets what each life counts for. */
        public Adjustment by(Weighting weighting) {
            return with("by", weighting);
        }

        /** Sets the number of deaths that earns full credibility. */
        public Adjustment fullCredibility(double deaths) {
            return with("full-credibility", deaths);
        }
    }

    /** The model {@code table}. */
    public static final class TableModel extends TypedMethod.OfModel<TableModel> {
        private TableModel(MethodOptions<Model> options) {
            super(options, TableModel::new);
        }

        /** Sets a scale or a rate of improvement. */
        public TableModel improvement(Rates scale) {
            return with("improvement", scale.value);
        }

        /** Sets that there is none. */
        public TableModel improvement(Improvement improvement) {
            return with("improvement", improvement);
        }

        /** Sets the first projected year, where there is no data. */
        public TableModel start(int year) {
            return with("start", year);
        }

        /** Sets what each probability of death is multiplied by. */
        public TableModel multiplier(double factor) {
            return with("multiplier", factor);
        }

        /** Sets the years added to an age when the table is read. */
        public TableModel ageShift(int years) {
            return with("age-shift", years);
        }

        /** Sets which age labels the rows of a plain select table. */
        public TableModel selectBy(SelectBy age) {
            return with("select-by", age);
        }

        /** Chooses the rows of plain tables and scales by the text in their columns. */
        public TableModel where(Map<String, String> cells) {
            return with("where", cells);
        }
    }

    /** The projector {@code table}. */
    public static final class TableProjector extends TypedMethod.OfProjector<TableProjector> {
        private TableProjector(MethodOptions<Projector> options) {
            super(options, TableProjector::new);
        }
    }
}
