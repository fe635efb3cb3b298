package org.graunt.plugin.actuarial.mortality;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Valuator.Need;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.plugin.actuarial.experience.Cell;
import org.graunt.plugin.actuarial.experience.Comparison;
import org.graunt.plugin.actuarial.experience.OwnDeaths;
import org.graunt.plugin.actuarial.experience.Weighting;
import org.graunt.plugin.actuarial.life.Basis;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.graunt.plugin.actuarial.mortality.Mortality.Risk;
import org.graunt.plugin.actuarial.standard.StandardTable;

/** A population's own deaths beside the {@link Mortality} that is expected of each of their cells. */
final class Study {
    static final String FULL_CREDIBILITY = "The number of deaths that earns full credibility.";

    private final OwnDeaths deaths;

    /** One year of life for each single age of a cell. */
    private final Map<Cell, List<LifeLine>> lifeLines = new LinkedHashMap<>();

    Study(OwnDeaths deaths, Mortality expected, Scope scope, Surface baseline) {
        this.deaths = deaths;
        for (Cell cell : deaths.cells()) {
            List<LifeLine> lines = lives(cell)
                    .map(life -> expected.lifeLine(life, risk(cell), scope, baseline, 1, 0))
                    .toList();
            if (lines.stream().anyMatch(line -> Double.isInfinite(line.factor(0)))) {
                throw new InputException("there is exposure at age " + cell.ages() + " in " + cell.year()
                        + ", where the table's q is 1 and expects deaths without end; leave that age out with ages");
            }
            lifeLines.put(cell, lines);
        }
    }

    /** Each year of life that is expected of, as a life and its risk. */
    static Stream<Map.Entry<Life, Risk>> lives(OwnDeaths deaths) {
        return deaths.cells().stream().flatMap(cell -> lives(cell).map(life -> Map.entry(life, risk(cell))));
    }

    private static Stream<Life> lives(Cell cell) {
        return IntStream.rangeClosed(cell.ages().first(), cell.ages().last())
                .mapToObj(age -> new Life(age, cell.year(), Basis.PERIOD));
    }

    static Risk risk(Cell cell) {
        return new Risk(cell.table(), 1, Objects.requireNonNullElse(cell.duration(), StandardTable.ULTIMATE));
    }

    static Need hull(Need a, Need b) {
        return new Need(hull(a.ages(), b.ages()), hull(a.years(), b.years()));
    }

    private static Span hull(Span a, Span b) {
        return new Span(Math.min(a.first(), b.first()), Math.max(a.last(), b.last()));
    }

    List<LifeLine> lifeLines() {
        return lifeLines.values().stream().flatMap(List::stream).toList();
    }

    Comparison compare(Predicate<Cell> chosen, Weighting weighting, Surface rates) {
        return new Comparison(lifeLines.entrySet().stream()
                .filter(cell -> chosen.test(cell.getKey()))
                .map(cell -> new Comparison.Observation(
                        deaths.tally(cell.getKey(), weighting),
                        cell.getValue().stream()
                                .mapToDouble(line -> line.forces(rates)[0])
                                .average()
                                .orElseThrow()))
                .toList());
    }
}
