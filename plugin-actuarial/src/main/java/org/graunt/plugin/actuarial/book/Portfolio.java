package org.graunt.plugin.actuarial.book;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.contract.ContractOptions;
import org.graunt.plugin.actuarial.contract.YieldCurve;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLineValuation;
import org.jspecify.annotations.Nullable;

/** The liability for a table of model points: in all, and for each line of business under {@code line:NAME}. */
public final class Portfolio extends BookValuator {
    private static final String SCALE = "scale:";

    public record Options(
            @Option(ModelPoints.TABLE) InputTable modelPoints,
            @Option(ModelPoints.YEAR) @Nullable Integer year,
            @Option(YieldCurve.INTEREST) Either<Double, InputTable> interest,

            @Option(value = ModelPoints.LAPSE, min = 0, max = 1) @Nullable
            Map<String, List<Double>> lapse,

            @Option(value = ModelPoints.LAPSE_TERM, min = 0, max = Life.OLDEST) @Nullable
            Map<String, Integer> lapseTerm,

            @Option(
                    value = "Scales every line so that its value in the baseline is this, in each population and case.",
                    min = 1e-9,
                    max = ContractOptions.LARGEST_AMOUNT)
            @Nullable
            Double scaleTo,

            @Option(value = ModelPoints.UNMATCHED, orElse = "refuse")
            ModelPoints.Unmatched unmatched)
            implements Source {}

    private final @Nullable Double scaleTo;

    public Portfolio(Options options) {
        super(options);
        this.scaleTo = options.scaleTo();
    }

    @Override
    public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
        Book book = book(scope, baseline);
        double[] scales = scales(book, baseline);
        int year = year(scope);
        return new Valuation() {
            @Override
            public List<Label> figures() {
                return Stream.concat(Stream.of(VALUE), book.lines().stream().map(line -> "line:" + line))
                        .map(measure -> Label.of(measure).withYear(year))
                        .toList();
            }

            @Override
            public double[] value(Surface rates, Surface unshocked) {
                double[] liabilities = book.liabilities(rates);
                double[] values = new double[1 + scales.length];
                for (int line = 0; line < scales.length; line++) {
                    values[1 + line] = scales[line] * liabilities[line];
                    values[0] += values[1 + line];
                }
                return values;
            }

            @Override
            public List<Estimate> centralFigures(Surface rates, Surface unshocked) {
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

    private double[] scales(Book book, Surface baseline) {
        double[] values = book.liabilities(baseline);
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
