package org.graunt.plugin.actuarial.book;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.api.pool.PathValues;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.flow.FlowValuation;
import org.graunt.plugin.actuarial.flow.Flows;
import org.graunt.plugin.actuarial.life.Dates;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLineValuation;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.graunt.plugin.actuarial.terms.Expenses;
import org.graunt.plugin.actuarial.terms.Fractional;
import org.graunt.plugin.actuarial.terms.Sums;
import org.graunt.plugin.actuarial.terms.YieldCurve;
import org.jspecify.annotations.Nullable;

/** The liability for a table of model points: in all, and for each line of business under {@code line:NAME}. */
public final class Portfolio extends BookValuator {
    private static final String SCALE = "scale:";

    public record Options(
            @Option(TABLE) InputTable modelPoints,
            @Option(YEAR) @Nullable Integer year,
            @Option(YieldCurve.INTEREST) Either<Double, InputTable> interest,

            @Option(value = LAPSE, min = 0, max = 1) @Nullable
            Map<String, List<Double>> lapse,

            @Option(value = LAPSE_TERM, min = 0, max = Life.OLDEST) @Nullable
            Map<String, Integer> lapseTerm,

            @Option(
                    value = "Scales every line so that its value in the baseline is this, in each population and case.",
                    min = 1e-9,
                    max = Sums.LARGEST)
            @Nullable
            Double scaleTo,

            @Option(value = UNMATCHED, orElse = "refuse") Unmatched unmatched,
            @Option(Mortality.OPTION) Mortality.@Nullable Options mortality,
            @Option(ACROSS) @Nullable List<String> across,
            @Option(Expenses.OPTION) @Nullable Expenses expenses,

            @Option(value = Fractional.OPTION, orElse = "uniform")
            Fractional fractional,

            @Option(value = AGE_AT, orElse = "nearest") Birthdays.AgeAt ageAt,
            @Option(Dates.ORDER) Dates.@Nullable Order dates,
            @Option(value = RANDOM_DEATHS, orElse = "false") boolean randomDeaths,
            @Option(value = CASH_FLOWS, orElse = "true") boolean cashFlows)
            implements BookOptions {}

    private final @Nullable Double scaleTo;

    public Portfolio(Options options) {
        super(options);
        this.scaleTo = options.scaleTo();
    }

    @Override
    public PooledValuation prepare(PoolScope scope, List<Surface> baseline, DependenceStructure dependence) {
        Book book = book(scope, baseline);
        double[] scales = scales(book, baseline);
        int year = book.year();
        return new FlowValuation() {
            @Override
            public List<Label> figures() {
                return Stream.concat(Stream.of(VALUE), book.lines().stream().map(line -> "line:" + line))
                        .map(measure -> Label.of(measure).withYear(year))
                        .toList();
            }

            @Override
            public PathValues value(PoolRates rates) {
                Book.Valued valued = book.value(rates, line -> scales[line]);
                double[] values = new double[1 + scales.length];
                values[0] = valued.liability();
                System.arraycopy(valued.liabilities(), 0, values, 1, scales.length);
                return new PathValues(values, valued.cashFlows());
            }

            @Override
            public int year() {
                return year;
            }

            @Override
            public Flows flows(PoolRates rates) {
                return book.value(rates, line -> scales[line]).total();
            }

            @Override
            public int pathsWanted() {
                return book.hasOwnDeaths() ? Hedge.PATHS_WANTED : 0;
            }

            @Override
            public List<Estimate> centralFigures(PoolRates rates) {
                return IntStream.range(0, scaleTo == null ? 0 : scales.length)
                        .mapToObj(line -> Label.of(SCALE + book.lines().get(line))
                                .withYear(year)
                                .is(scales[line]))
                        .toList();
            }

            @Override
            public String unit(String measure) {
                return measure.startsWith(SCALE) ? "" : LifeLineValuation.MONEY;
            }

            @Override
            public List<String> warnings() {
                return book.warnings();
            }
        };
    }

    private double[] scales(Book book, List<Surface> baseline) {
        double[] values = book.value(PoolRates.central(baseline, baseline)).liabilities();
        double[] scales = new double[values.length];
        Problems problems = new Problems();
        for (int line = 0; line < scales.length; line++) {
            scales[line] = scaleTo == null ? 1 : scaleTo / values[line];
            if (scaleTo != null && !(values[line] > 0)) {
                problems.add(String.format(
                        Locale.ROOT,
                        "scale-to needs a positive baseline value in every line, but that of '%s' is %.6g; leave out its premiums"
                                + " or scale-to",
                        book.lines().get(line),
                        values[line]));
            }
        }
        problems.throwIfAny();
        return scales;
    }
}
