package org.graunt.api.result;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.graunt.api.data.Grid;

/** What a fit, projection or closure has to report beside its rates. */
public final class Findings {
    /** Nothing to report. */
    public static final Findings NONE = builder().build();

    private final List<Estimate> parameters;
    private final List<Estimate> statistics;
    private final List<String> warnings;
    private final List<Table> tables;
    private final List<Check> checks;

    private Findings(Builder builder) {
        parameters = List.copyOf(builder.parameters);
        statistics = List.copyOf(builder.statistics);
        warnings = List.copyOf(builder.warnings);
        tables = List.copyOf(builder.tables);
        checks = List.copyOf(builder.checks);
    }

    /** Starts with nothing. */
    public static Builder builder() {
        return new Builder();
    }

    /** Rows of parameters.csv. */
    public List<Estimate> parameters() {
        return parameters;
    }

    /** Rows of fit.csv, labelled by name and cause. */
    public List<Estimate> statistics() {
        return statistics;
    }

    /** What the user must know before relying on the results, failed checks included. */
    public List<String> warnings() {
        return warnings;
    }

    /** The method's own tables. */
    public List<Table> tables() {
        return tables;
    }

    /** Rows of checks.csv, passed or failed. */
    public List<Check> checks() {
        return checks;
    }

    /** Collects findings. Not thread-safe. */
    public static final class Builder {
        private final List<Estimate> parameters = new ArrayList<>();
        private final List<Estimate> statistics = new ArrayList<>();
        private final Set<String> warnings = new LinkedHashSet<>();
        private final List<Table> tables = new ArrayList<>();
        private final Set<Check> checks = new LinkedHashSet<>();

        private Builder() {}

        /** Adds a parameter. */
        public Builder parameter(Estimate parameter) {
            parameters.add(parameter);
            return this;
        }

        /**
         * Adds a statistic of a cause, or of {@link Grid#TOTAL} for the whole fit. The framework works out {@code
         * deviance}, {@code log-likelihood}, {@code mse}, {@code aic} and {@code bic} on the Poisson likelihood unless
         * they are given here.
         */
        public Builder statistic(String name, String cause, double value) {
            statistics.add(Label.of(name).withCause(cause).is(value));
            return this;
        }

        /**
         * Adds the three statistics that every fit must give, either for each cause or for {@link Grid#TOTAL}. The
         * framework checks that the fit has converged.
         */
        public Builder estimation(String cause, double freeParameters, int iterations, boolean converged) {
            return statistic("parameters", cause, freeParameters)
                    .statistic("iterations", cause, iterations)
                    .statistic("converged", cause, converged ? 1 : 0);
        }

        /** Adds a warning; a repeated one is kept once. */
        public Builder warning(String warning) {
            warnings.add(warning);
            return this;
        }

        /** Adds a check. One that failed is a warning too, so that a program which shows only warnings does not miss it. */
        public Builder check(Check check) {
            checks.add(check);
            return check.passed() ? this : warning(check.toString());
        }

        /** Adds a table. */
        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        /** Adds all of {@code other}. */
        public Builder include(Findings other) {
            parameters.addAll(other.parameters);
            statistics.addAll(other.statistics);
            warnings.addAll(other.warnings);
            tables.addAll(other.tables);
            checks.addAll(other.checks);
            return this;
        }

        /** The findings so far. */
        public Findings build() {
            return new Findings(this);
        }
    }
}
