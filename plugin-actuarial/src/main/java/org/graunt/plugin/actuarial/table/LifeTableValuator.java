package org.graunt.plugin.actuarial.table;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.numerics.life.LifeTable;
import org.graunt.plugin.actuarial.life.Basis;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.graunt.plugin.actuarial.life.LifeLineValuation;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.jspecify.annotations.Nullable;

/** A life table for each chosen year: by the rates' bands for a period, by single ages for a cohort. */
public final class LifeTableValuator implements Valuator {
    private static final String PERSON_YEARS = "person-years";

    public record Options(
            @Option(
                    value = "The age at which the table starts; the youngest age of the rates if left out.",
                    min = 0,
                    max = Life.OLDEST)
            @Nullable
            Integer age,

            @Option(Life.YEAR) @Nullable List<Integer> year,
            @Option(value = Life.BASIS, orElse = "period") Basis basis,

            @Option(
                    value =
                            "The number of ages in the table, whose life expectancies then stop at its end; up to the end of"
                                    + " life if left out.",
                    min = 1,
                    max = Life.OLDEST)
            @Nullable
            Integer term,

            @Option(value = "The number alive at the first age.", orElse = "100000", min = 1, max = 1e12)
            double radix,

            @Option(Mortality.OPTION) Mortality.@Nullable Options mortality,

            @Option(value = Fractions.OPTION, min = 0, max = 1) @Nullable
            Either<Double, InputTable> fractions,

            @Option(value = Fractions.INFANT, min = 0, max = 1) @Nullable
            Either<Double, Fractions.InfantRule> infantFraction,

            @Option(
                    value = "Whether the deaths are also split by cause, with each cause's ages at death.",
                    orElse = "false")
            boolean byCause) {}

    private final Options options;
    private final Followed followed;
    private final Fractions fractions;
    private final @Nullable List<Integer> firstAge;

    public LifeTableValuator(Options options) {
        this.options = options;
        this.followed = new Followed(options.year(), options.basis(), options.mortality());
        this.fractions = new Fractions(options.fractions(), options.infantFraction(), options.mortality());
        this.firstAge = options.age() == null ? null : List.of(options.age());
    }

    @Override
    public List<Need> needs(Scope scope) {
        fractions.check(followed.lives(firstAge, scope), scope, options.term());
        return followed.needs(firstAge, scope, options.term());
    }

    @Override
    public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
        List<LifeLine> lines = followed.lifeLines(firstAge, scope, baseline, options.term());
        List<LineTable> tables = lines.stream()
                .map(line -> new LineTable(line, fractions, scope.population()))
                .toList();
        return new Tables(lines, tables, scope, baseline);
    }

    private final class Tables extends LifeLineValuation {
        private final List<LineTable> tables;
        private final Ages rows;

        /** Those that the deaths are split by, if any. */
        private final List<String> causes;

        Tables(List<LifeLine> lifeLines, List<LineTable> tables, Scope scope, Surface baseline) {
            super(lifeLines, LineTable.warnings(tables, followed, scope, baseline));
            this.tables = tables;
            this.rows = tables.get(0).rows;
            this.causes = options.byCause() ? baseline.grid().causes() : List.of();
        }

        @Override
        public List<Label> figures() {
            List<Label> labels = new ArrayList<>();
            for (LifeLine lifeLine : lifeLines) {
                rows.bands().forEach(row -> labels.add(label(VALUE, lifeLine, row)));
                for (String cause : causes) {
                    rows.bands()
                            .forEach(row -> labels.add(
                                    label("deaths-by-cause", lifeLine, row).withCause(cause)));
                }
            }
            return labels;
        }

        @Override
        public double[] value(Surface rates, Surface baseline) {
            double[] values = new double[tables.size() * rows.size() * (1 + causes.size())];
            int at = 0;
            for (LineTable table : tables) {
                System.arraycopy(table.of(table.lifeLine.forces(rates)).expectancies(), 0, values, at, rows.size());
                at += rows.size();
                if (options.byCause()) {
                    AgesAtDeath deaths = new AgesAtDeath(table, rates);
                    for (int cause = 0; cause < causes.size(); cause++) {
                        for (double part : deaths.byRow(cause)) {
                            values[at++] = options.radix() * part;
                        }
                    }
                }
            }
            return values;
        }

        @Override
        public List<Estimate> centralFigures(Surface rates, Surface baseline) {
            List<Estimate> figures = new ArrayList<>();
            for (LineTable own : tables) {
                LifeLine lifeLine = own.lifeLine;
                LifeTable table = own.of(lifeLine.forces(rates));
                for (int at = 0; at < rows.size(); at++) {
                    AgeBand row = rows.get(at);
                    figures.add(label("rate", lifeLine, row).is(table.rate(at)));
                    figures.add(label("death-probability", lifeLine, row).is(table.deathProbability(at)));
                    figures.add(label("survivors", lifeLine, row).is(options.radix() * table.survivors(at)));
                    figures.add(label("deaths", lifeLine, row).is(options.radix() * table.deaths(at)));
                    figures.add(label(PERSON_YEARS, lifeLine, row).is(options.radix() * table.personYears(at)));
                    if (fractions.areGiven() && !row.open() && table.deaths(at) > 0) {
                        figures.add(label("fraction", lifeLine, row).is(LineTable.fractionLived(table, at)));
                    }
                }
                if (options.byCause()) {
                    figures.addAll(new AgesAtDeath(own, rates).figures());
                }
            }
            return figures;
        }

        @Override
        public String unit(String measure) {
            return measure.equals(VALUE) || measure.equals(PERSON_YEARS) || measure.endsWith(AgesAtDeath.AGE)
                    ? YEARS
                    : "";
        }

        /** Every row has the year in which its table starts. */
        private Label label(String measure, LifeLine lifeLine, AgeBand row) {
            return lifeLine.life().label(measure).withAge(row);
        }
    }
}
