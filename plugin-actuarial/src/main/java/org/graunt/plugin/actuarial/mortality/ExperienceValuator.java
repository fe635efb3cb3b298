package org.graunt.plugin.actuarial.mortality;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Option;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.experience.Cell;
import org.graunt.plugin.actuarial.experience.Comparison;
import org.graunt.plugin.actuarial.experience.ExperienceFile;
import org.graunt.plugin.actuarial.experience.OwnDeaths;
import org.graunt.plugin.actuarial.experience.Weighting;
import org.graunt.plugin.actuarial.life.Dates;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLineValuation;
import org.jspecify.annotations.Nullable;

/**
 * A book's actual deaths against the expected ones: in all, by age group and by year. Its intervals are those of the
 * chance in the deaths, so its figures are of the central path alone.
 */
public final class ExperienceValuator implements Valuator {
    private static final String BY_AMOUNTS = "-by-amounts";

    public record Options(
            @Option(ExperienceFile.DATA) InputTable data,
            @Option(ExperienceFile.WHERE) @Nullable Map<String, String> where,
            @Option(ExperienceFile.AGES) @Nullable Span ages,
            @Option(ExperienceFile.YEARS) @Nullable Span years,
            @Option(Dates.ORDER) Dates.@Nullable Order dates,

            @Option("The table and improvement that deaths are expected by; the population's own rates if left out.")
            Mortality.@Nullable Options mortality,

            @Option(value = "The number of ages in each age group.", orElse = "10", min = 1, max = Life.OLDEST)
            int ageWidth,

            @Option(value = "The confidence level of the intervals.", orElse = "0.95", min = 0.5, max = 0.9999)
            double confidence,

            @Option(value = Study.FULL_CREDIBILITY, orElse = "3007", min = 1)
            double fullCredibility) {}

    private final Options options;
    private final ExperienceFile file;
    private final Mortality mortality;

    public ExperienceValuator(Options options) {
        this.options = options;
        file = new ExperienceFile(options.data(), options.where(), options.ages(), options.years(), options.dates());
        mortality = Mortality.of(options.mortality());
    }

    @Override
    public List<Need> needs(Scope scope) {
        return Study.lives(file.of(scope.population()))
                .map(life -> mortality.need(life.getKey(), life.getValue(), scope, 1, 0))
                .toList();
    }

    @Override
    public List<String> checkPopulations(List<Population> populations) {
        return file.unclaimed(populations);
    }

    @Override
    public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
        OwnDeaths deaths = file.of(scope.population());
        Study study = new Study(deaths, mortality, scope, baseline);
        List<String> warnings = Stream.concat(
                        deaths.warnings().stream(), mortality.warnings(study.lifeLines(), scope, baseline).stream())
                .distinct()
                .toList();
        return new Ratios(deaths, study, warnings);
    }

    private final class Ratios extends LifeLineValuation {
        private final OwnDeaths deaths;
        private final Study study;

        Ratios(OwnDeaths deaths, Study study, List<String> warnings) {
            super(study.lifeLines(), warnings);
            this.deaths = deaths;
            this.study = study;
        }

        @Override
        public List<Label> figures() {
            return List.of();
        }

        @Override
        public double[] value(Surface rates, Surface baseline) {
            return new double[0];
        }

        @Override
        public List<Estimate> centralFigures(Surface rates, Surface baseline) {
            List<Estimate> figures = new ArrayList<>(figures(Weighting.LIVES, "", rates));
            if (file.hasAmounts()) {
                figures.addAll(figures(Weighting.AMOUNTS, BY_AMOUNTS, rates));
            }
            return figures;
        }

        private List<Estimate> figures(Weighting weighting, String suffix, Surface rates) {
            List<Estimate> figures = new ArrayList<>();
            Function<String, Label> label = measure -> Label.of(measure + suffix);
            Comparison all = study.compare(cell -> true, weighting, rates);
            if (!(all.expected() > 0)) {
                return figures;
            }
            addRatio(figures, VALUE, all, label);
            figures.add(label.apply("credibility").is(all.credibility(options.fullCredibility())));
            figures.add(label.apply("credible-ratio").is(all.credibleRatio(options.fullCredibility())));
            all.relation().ifPresent(fit -> {
                figures.add(label.apply("intercept").is(fit.intercept()));
                figures.add(label.apply("intercept-error").is(fit.interceptError()));
                figures.add(label.apply("slope").is(fit.slope()));
                figures.add(label.apply("slope-error").is(fit.slopeError()));
            });
            for (int group :
                    deaths.cells().stream().map(this::group).distinct().sorted().toList()) {
                Comparison part = study.compare(cell -> group(cell) == group, weighting, rates);
                AgeBand ages = ages(group);
                addRatio(figures, "ratio", part, measure -> label.apply(measure).withAge(ages));
            }
            for (int year :
                    deaths.cells().stream().map(Cell::year).distinct().sorted().toList()) {
                Comparison part = study.compare(cell -> cell.year() == year, weighting, rates);
                addRatio(figures, "ratio", part, measure -> label.apply(measure).withYear(year));
            }
            return figures;
        }

        private void addRatio(List<Estimate> figures, String name, Comparison part, Function<String, Label> label) {
            figures.add(label.apply("actual").is(part.actual()));
            figures.add(label.apply("expected").is(part.expected()));
            if (part.expected() > 0) {
                figures.add(label.apply(name).is(part.ratio()));
                figures.add(label.apply("lower").is(part.lower(options.confidence())));
                figures.add(label.apply("upper").is(part.upper(options.confidence())));
            }
        }

        /** A band of the data counts in the group of its first age. */
        private int group(Cell cell) {
            return cell.ages().first() / options.ageWidth();
        }

        private AgeBand ages(int group) {
            List<Span> bands = deaths.cells().stream()
                    .filter(cell -> group(cell) == group)
                    .map(Cell::ages)
                    .toList();
            return AgeBand.of(
                    bands.stream().mapToInt(Span::first).min().orElseThrow(),
                    bands.stream().mapToInt(Span::last).max().orElseThrow());
        }

        @Override
        public String unit(String measure) {
            return measure.equals("actual" + BY_AMOUNTS) || measure.equals("expected" + BY_AMOUNTS) ? MONEY : "";
        }
    }
}
