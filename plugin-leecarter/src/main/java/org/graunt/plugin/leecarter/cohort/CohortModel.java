package org.graunt.plugin.leecarter.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Option;
import org.graunt.api.result.Findings;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.series.Gaps;
import org.graunt.plugin.leecarter.terms.AgePeriodFit;
import org.graunt.plugin.leecarter.terms.Autoregression;
import org.graunt.plugin.leecarter.terms.CohortEffects;
import org.graunt.plugin.leecarter.terms.ContinuedSeries;
import org.graunt.plugin.leecarter.terms.DataSufficiency;
import org.graunt.plugin.leecarter.terms.ParameterRows;
import org.graunt.plugin.leecarter.terms.PoissonEngine;
import org.graunt.plugin.leecarter.terms.SideTerms;
import org.graunt.plugin.leecarter.terms.WeightedCells;

/** A {@link Structure} fitted to each cause: {@code apc}, {@code cbd}, {@code m7} and {@code renshaw-haberman}. */
public final class CohortModel implements Model {
    /** With fewer deaths, chance alone moves a cohort's effect by over 10%. */
    private static final double FEW_COHORT_DEATHS = 100;

    private final Structure structure;
    private final int clip;

    public CohortModel(Structure structure, Options options) {
        this.structure = structure;
        this.clip = options.clip();
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.POOLS);
    }

    @Override
    public void check(Experience experience) {
        Grid grid = experience.grid();
        if (!grid.ages().isSingle() && (hasCohorts() || clip > 0)) {
            AgeBand band = grid.ages().bands().stream()
                    .filter(b -> b.width() > 1)
                    .findFirst()
                    .orElseThrow();
            throw new InputException((hasCohorts() ? structure.id() : "clip")
                    + " needs single ages: a year's deaths at ages " + band
                    + " come from " + band.width() + " cohorts, whose effects cannot be told apart; use single ages (no"
                    + " data.bands), or lee-carter or cbd without clip");
        }
        Experience weighted = clipped(experience);
        Problems problems = new Problems();
        if (structure.hasLevels()) {
            problems.check(() -> DataSufficiency.requireEveryAge(weighted));
        }
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            checkCause(weighted.cause(cause), problems);
        }
        if (clip > 0 && !problems.isEmpty()) {
            problems.add("the counts above leave out the cohorts of 'clip: " + clip + "'; a smaller clip may do");
        }
        problems.throwIfAny();
    }

    private void checkCause(Experience cause, Problems problems) {
        Grid grid = cause.grid();
        String name = grid.causes().get(0);
        WeightedCells cells = new WeightedCells(cause);
        if (Arrays.stream(cells.deaths).sum() == 0) {
            problems.add(name + " has no deaths; merge it with another cause");
        }
        int fewest = structure.indexCount() + (hasCohorts() ? 1 : 0);
        int[] ages = new int[grid.yearCount()];
        for (int cell = 0; cell < cells.count(); cell++) {
            ages[cells.year[cell]] +=
                    structure.hasLevels() || !grid.ages().get(cells.age[cell]).open() ? 1 : 0;
        }
        IntStream.range(0, ages.length)
                .filter(year -> cause.isObserved(0, year) && ages[year] < fewest)
                .findFirst()
                .ifPresent(year -> problems.add(structure.id() + " needs " + fewest + " ages in each year, but " + name
                        + " has " + ages[year] + " in " + (grid.years().first() + year)
                        + "; widen data.ages, or use data.exclude-years"));
        if (hasCohorts()) {
            double[] steps = Gaps.steps(deathsByCohort(cells));
            if (DataSufficiency.yearlySteps(cause, 0) < 2
                    || Autoregression.pairEnds(steps).length < Autoregression.FEWEST_PAIRS) {
                problems.add(structure.id()
                        + " needs 3 years and 5 cohorts in a row to tell cohort from age and period, which " + name
                        + " lacks; widen data.years or data.ages, or use lee-carter");
            }
        }
    }

    /** NaN for a cohort without weight. */
    private static double[] deathsByCohort(WeightedCells cells) {
        double[] deaths = Vectors.of(CohortEffects.count(cells.grid), cohort -> Double.NaN);
        for (int cell = 0; cell < cells.count(); cell++) {
            int cohort = cells.cohort(cell);
            deaths[cohort] = cells.deaths[cell] + (Double.isNaN(deaths[cohort]) ? 0 : deaths[cohort]);
        }
        return deaths;
    }

    /** Takes the weight off the oldest and youngest of the cohorts that have any. */
    private Experience clipped(Experience experience) {
        if (clip == 0) {
            return experience;
        }
        WeightedCells cells = new WeightedCells(experience);
        var seen = IntStream.range(0, cells.count()).map(cells::cohort).summaryStatistics();
        return experience.without((cause, age, year) -> {
            int cohort = CohortEffects.position(cells.grid, age, year);
            return cohort - seen.getMin() < clip || seen.getMax() - cohort < clip;
        });
    }

    private boolean hasCohorts() {
        return structure.cohorts() != Structure.Cohorts.NONE;
    }

    @Override
    public Fit fit(Experience experience, Randomness random) {
        check(experience);
        return fitFrom(clipped(experience), List.of());
    }

    @Override
    public Fit refit(Experience experience, Fit start, Randomness random) {
        if (start instanceof AgePeriodFit earlier) {
            // Data redrawn from the start's own is clipped already, so clipping afresh would clip it twice.
            return fitFrom(
                    experience.without((c, a, y) -> !earlier.experience().isObserved(c, a, y)),
                    earlier.start().vectors());
        }
        return fit(experience, random);
    }

    private Fit fitFrom(Experience experience, List<double[]> starts) {
        Grid grid = experience.grid();
        Findings.Builder findings = Findings.builder();
        AgePeriodFit.Builder fit = new AgePeriodFit.Builder(experience, findings);
        List<double[]> vectors = new ArrayList<>();
        List<double[]> gammas = new ArrayList<>();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            Structure.Terms terms =
                    structure.fit(experience.cause(cause), starts.isEmpty() ? null : starts.get(cause), findings);
            fit.level(cause, terms.alpha());
            for (int i = 0; i < structure.indexCount(); i++) {
                fit.term(
                        structure.indexCount() == 1 ? "kappa" : "kappa" + (i + 1),
                        cause,
                        terms.periods().get(i));
            }
            PoissonEngine.Solution solution = terms.solution();
            findings.estimation(
                    grid.causes().get(cause), terms.parameters(), solution.iterations(), solution.converged());
            vectors.add(solution.theta());
            gammas.add(terms.gamma());
        }
        SideTerms side = hasCohorts() ? cohortEffects(experience, gammas, findings) : SideTerms.NONE;
        return fit.build(side, new AgePeriodFit.Start(List.of(), vectors));
    }

    private SideTerms cohortEffects(Experience experience, List<double[]> gammas, Findings.Builder findings) {
        Grid grid = experience.grid();
        int first = CohortEffects.firstBirthYear(grid);
        ContinuedSeries gamma = new ContinuedSeries(
                gammas, structure.cohorts() == Structure.Cohorts.DRIFTING, Autoregression::aroundMean);
        for (int cause = 0; cause < gammas.size(); cause++) {
            String name = grid.causes().get(cause);
            ParameterRows.byYear(findings, "gamma", name, first, gammas.get(cause));
            gamma.process(cause).report(name, findings);
            int youngest = ContinuedSeries.lastKnown(gammas.get(cause));
            double deaths = deathsByCohort(new WeightedCells(experience.cause(cause)))[youngest];
            if (deaths < FEW_COHORT_DEATHS) {
                findings.warning(name + ": later cohorts are projected from that of " + (first + youngest)
                        + ", which has only " + Math.round(deaths) + " deaths; raise clip, or start data.ages later");
            }
        }
        if (grid.ages().endsOpen()) {
            findings.warning(
                    structure.id() + " counts everyone aged " + grid.ages().last() + "+ in the cohort aged "
                            + grid.ages().last() + "; end data.ages below that age if many deaths are older");
        }
        return new CohortEffects(gamma, grid.yearCount());
    }

    public record Options(
            @Option(
                    value =
                            "Give no weight to this many of the oldest and of the youngest cohorts, which are seen in few cells; 3 is usual.",
                    orElse = "0",
                    min = 0,
                    max = 100)
            int clip) {}
}
