package org.graunt.plugin.multinomial.logit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.Problems;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.plugin.multinomial.formula.Formula;
import org.graunt.plugin.multinomial.formula.LogOdds;
import org.graunt.plugin.multinomial.formula.Regressor;
import org.graunt.plugin.multinomial.formula.Term;
import org.jspecify.annotations.Nullable;

/** A multinomial logit whose coefficients are given, so that a published model can be valued without its data. */
final class GivenLogitModel implements LogitFit.Source {
    private static final int OLDEST_AGE = 150;
    private static final int MOST_YEARS = 500;

    private final CoefficientTable table;
    private final Span fittedAges;
    private final @Nullable Span ages;
    private final @Nullable Span years;

    GivenLogitModel(CoefficientTable table, Span fittedAges, @Nullable Span ages, @Nullable Span years) {
        Problems problems = new Problems();
        for (Span span : ages == null ? List.of(fittedAges) : List.of(fittedAges, ages)) {
            if (span.first() < 0 || span.last() > OLDEST_AGE) {
                problems.add("the ages " + span + " must be a closed range within 0-" + OLDEST_AGE + ", such as 35-84");
            }
        }
        if (years != null && years.size() > MOST_YEARS) {
            problems.add("years is " + years + "; it must be a closed range of at most " + MOST_YEARS + " years");
        }
        problems.throwIfAny();
        this.table = table;
        this.fittedAges = fittedAges;
        this.years = years;
        this.ages = ages;
    }

    @Override
    public List<Experience> withoutData() {
        Span given = years;
        if (given == null) {
            return List.of();
        }
        Span span = Objects.requireNonNullElse(ages, fittedAges);
        return table.populations().stream()
                .map(population -> {
                    Grid grid = new Grid(table.causes(population), Ages.single(span.first(), span.last()), given);
                    Surface none = Surface.wrap(grid, new double[grid.size()]);
                    return Experience.of(population, none, none);
                })
                .toList();
    }

    @Override
    public void checkOne(Experience experience) {
        logOdds(experience);
    }

    private LogOdds logOdds(Experience experience) {
        Grid grid = experience.grid();
        LogOdds logOdds = table.logOdds(experience.population(), grid.causes());
        Problems problems = new Problems();
        problems.check(() -> Regressor.checkTime(logOdds.columns(), logOdds.origin(), grid.years()));
        List<Term> terms =
                logOdds.columns().stream().map(Regressor::term).distinct().toList();
        for (Term term : terms) {
            if (term.shape().byAge()) {
                checkLevels(
                        term,
                        levels(
                                term,
                                logOdds.columns(),
                                Formula.has(terms, term.shape().margin())),
                        grid.ages(),
                        problems);
            }
        }
        problems.throwIfAny();
        return logOdds;
    }

    /** The term's bands; where the term without the factor stands for the youngest band, that one too. */
    private List<AgeBand> levels(Term term, List<Regressor> columns, boolean hasMargin) {
        List<AgeBand> levels = columns.stream()
                .filter(column -> column.term().equals(term))
                .map(column -> Objects.requireNonNull(column.level()))
                .sorted(Comparator.comparingInt(AgeBand::first))
                .collect(Collectors.toCollection(ArrayList::new));
        if (hasMargin && fittedAges.first() < levels.get(0).first()) {
            levels.add(AgeBand.of(fittedAges.first(), levels.get(0).first() - 1));
        }
        return levels;
    }

    private static void checkLevels(Term term, List<AgeBand> levels, Ages ages, Problems problems) {
        for (AgeBand band : ages.bands()) {
            long holding = levels.stream()
                    .filter(level -> Regressor.holds(level, band))
                    .count();
            if (holding != 1) {
                problems.add("the term " + term.name() + " has " + holding + " coefficients for age " + band
                        + "; each age needs exactly one");
            }
        }
    }

    @Override
    public LogitFit fitOne(Experience experience) {
        Grid grid = experience.grid();
        LogOdds logOdds = logOdds(experience);
        Findings.Builder findings = Findings.builder();
        int count = 0;
        for (int j = 0; j < logOdds.columns().size(); j++) {
            Regressor column = logOdds.columns().get(j);
            for (int cause = 0; cause < (column.shared() ? 1 : grid.causeCount()); cause++) {
                findings.parameter(column.label(grid.causes().get(cause)).is(logOdds.coefficients()[cause][j]));
                count++;
            }
        }
        findings.parameter(Label.of(CoefficientTable.ORIGIN).is(logOdds.origin()))
                .estimation(Grid.TOTAL, count, 0, true);
        boolean otherAges = ages != null
                && !ages.equals(new Span(grid.ages().first(), grid.ages().last()));
        if (otherAges || (years != null && !years.equals(grid.years()))) {
            findings.warning("the model's ages and years serve only without data; the rates are for ages " + grid.ages()
                    + " and start with the years " + grid.years());
        }
        logOdds.warnOfAges(grid.ages(), fittedAges, findings);
        return new LogitFit(experience, logOdds.rates(grid), findings.build(), logOdds, null);
    }
}
