package org.graunt.plugin.actuarial.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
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

            @Option(Mortality.OPTION) Mortality.@Nullable Options mortality) {}

    private final Options options;
    private final Followed followed;
    private final @Nullable List<Integer> firstAge;

    public LifeTableValuator(Options options) {
        this.options = options;
        this.followed = new Followed(options.year(), options.basis(), options.mortality());
        this.firstAge = options.age() == null ? null : List.of(options.age());
    }

    @Override
    public List<Need> needs(Scope scope) {
        return followed.needs(firstAge, scope, options.term());
    }

    @Override
    public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
        return new Tables(followed.lifeLines(firstAge, scope, baseline, options.term()), scope, baseline);
    }

    private final class Tables extends LifeLineValuation {
        private final Ages rows;

        Tables(List<LifeLine> lifeLines, Scope scope, Surface baseline) {
            super(lifeLines, followed.mortality.warnings(lifeLines, scope, baseline));
            Ages passed = lifeLines.get(0).bandsPassed();
            rows = options.basis() == Basis.PERIOD ? passed : singleAges(passed);
        }

        @Override
        public List<Label> figures() {
            return lifeLines.stream()
                    .flatMap(lifeLine -> rows.bands().stream().map(row -> label(VALUE, lifeLine, row)))
                    .toList();
        }

        @Override
        public double[] value(Surface rates, Surface baseline) {
            double[] values = new double[lifeLines.size() * rows.size()];
            for (int i = 0; i < lifeLines.size(); i++) {
                System.arraycopy(
                        table(lifeLines.get(i), rates).expectancies(), 0, values, i * rows.size(), rows.size());
            }
            return values;
        }

        @Override
        public List<Estimate> centralFigures(Surface rates, Surface baseline) {
            List<Estimate> figures = new ArrayList<>();
            for (LifeLine lifeLine : lifeLines) {
                LifeTable table = table(lifeLine, rates);
                for (int at = 0; at < rows.size(); at++) {
                    AgeBand row = rows.get(at);
                    figures.add(label("rate", lifeLine, row).is(table.rate(at)));
                    figures.add(label("death-probability", lifeLine, row).is(table.deathProbability(at)));
                    figures.add(label("survivors", lifeLine, row).is(options.radix() * table.survivors(at)));
                    figures.add(label("deaths", lifeLine, row).is(options.radix() * table.deaths(at)));
                    figures.add(label(PERSON_YEARS, lifeLine, row).is(options.radix() * table.personYears(at)));
                }
            }
            return figures;
        }

        @Override
        public String unit(String measure) {
            return measure.equals(VALUE) || measure.equals(PERSON_YEARS) ? YEARS : "";
        }

        /** A cohort meets several years' rates in the open band; its one rate there is deaths over years lived. */
        private LifeTable table(LifeLine lifeLine, Surface rates) {
            double[] forces = lifeLine.forces(rates);
            double[] byRow = new double[rows.size()];
            for (int at = 0; at < byRow.length; at++) {
                int k = rows.get(at).first() - rows.first();
                byRow[at] = rows.get(at).open() ? 1 / lifeLine.expectancies(forces)[k] : forces[k];
            }
            return LifeTable.of(rows, byRow);
        }

        /** Every row has the year in which its table starts. */
        private Label label(String measure, LifeLine lifeLine, AgeBand row) {
            return lifeLine.life().label(measure).withAge(row);
        }
    }

    private static Ages singleAges(Ages ages) {
        return new Ages(IntStream.rangeClosed(ages.first(), ages.last())
                .mapToObj(age -> ages.endsOpen() && age == ages.last() ? AgeBand.from(age) : AgeBand.of(age))
                .toList());
    }
}
