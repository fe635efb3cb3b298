package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graunt.api.Randomness;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.CashFlow;
import org.graunt.api.pool.PoolRates;
import org.graunt.plugin.actuarial.flow.Cohorts;
import org.graunt.plugin.actuarial.flow.FlowValuation;
import org.graunt.plugin.actuarial.flow.Flows;
import org.graunt.plugin.actuarial.flow.Ledger;
import org.graunt.plugin.actuarial.flow.Survival;
import org.graunt.plugin.actuarial.flow.UnitValues;
import org.graunt.plugin.actuarial.terms.Contract;
import org.graunt.plugin.actuarial.terms.Expenses;
import org.jspecify.annotations.Nullable;

/** The model points that a valuation covers, with their cash flows added up in a {@link Ledger} for each line. */
final class Book {
    private final List<Section> sections;
    private final List<String> lines;
    private final Cohorts cohorts;
    private final int year;
    private final Expenses expenses;
    private final boolean reportsFlows;
    private final List<Ledger> ledgers;
    private final @Nullable OwnDeaths ownDeaths;
    private final List<Cessions> cessions;
    private final List<String> warnings;

    /** Takes each model point of a section with the change in its liability under each stress. The array is used again. */
    interface Changes {
        void accept(ModelPoint point, double[] changes);
    }

    Book(
            List<Section> sections,
            List<String> lines,
            Cohorts cohorts,
            int year,
            BookOptions options,
            List<String> warnings) {
        this.sections = sections;
        this.lines = lines;
        this.cohorts = cohorts;
        this.year = year;
        this.expenses = Objects.requireNonNullElse(options.expenses(), Expenses.NONE);
        this.reportsFlows = options.cashFlows();
        List<Ledger.Builder> builders = lines.stream()
                .map(line -> new Ledger.Builder(cohorts, expenses))
                .toList();
        for (Section section : sections) {
            section.points()
                    .forEach(point -> builders.get(Collections.binarySearch(lines, point.line()))
                            .add(section.policy(point), point.sums()));
        }
        this.ledgers = builders.stream().map(Ledger.Builder::build).toList();
        this.ownDeaths = options.randomDeaths() ? new OwnDeaths(sections, lines, cohorts, expenses) : null;
        this.cessions =
                sections.stream().map(section -> new Cessions(section.points())).toList();
        List<Contract> contracts = sections.stream()
                .flatMap(section -> section.points().stream())
                .map(ModelPoint::contract)
                .toList();
        this.warnings = Stream.of(
                        warnings.stream(),
                        Contract.warnings(contracts).stream(),
                        expenses.warnings().stream(),
                        cessions.stream().flatMap(own -> own.termWarnings().stream()))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** One for each section. */
    List<Cessions> cessions() {
        return cessions;
    }

    List<String> lines() {
        return lines;
    }

    int year() {
        return year;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Whether its own deaths are drawn on random paths. */
    boolean hasOwnDeaths() {
        return ownDeaths != null;
    }

    /**
     * A book's figures on a path.
     *
     * @param liabilities for each line, the present value of benefits and expenses less premiums
     * @param total the payments of all lines
     * @param cashFlows those to report
     */
    record Valued(double[] liabilities, Flows total, List<CashFlow> cashFlows) {
        double liability() {
            double sum = 0;
            for (double line : liabilities) {
                sum += line;
            }
            return sum;
        }
    }

    /** Values it on a path; without the path's random numbers, its deaths are as expected. */
    Valued value(PoolRates rates) {
        return value(rates, line -> 1);
    }

    /** The same with each line multiplied by a scale. */
    Valued value(PoolRates rates, IntToDoubleFunction scales) {
        try (Survival survival = cohorts.on(rates.rates())) {
            return value(survival, rates, scales);
        }
    }

    private Valued value(Survival survival, PoolRates rates, IntToDoubleFunction scales) {
        Randomness random = rates.random();
        IntFunction<Flows> flows = ownDeaths == null || random == null
                ? line -> ledgers.get(line).flows(survival)
                : ownDeaths.on(survival, random, rates.lastRandomYear() - year + 1);
        double[] liabilities = new double[lines.size()];
        Flows total = cohorts.noFlows();
        List<CashFlow> reported = new ArrayList<>();
        boolean byLine = reportsFlows && lines.size() <= FlowValuation.MOST_LINES;
        for (int line = 0; line < liabilities.length; line++) {
            Flows own = flows.apply(line);
            double scale = scales.applyAsDouble(line);
            liabilities[line] = scale * own.liability();
            total.add(own, scale);
            if (byLine) {
                String name = lines.get(line).equals(CashFlow.TOTAL) ? "line:" + CashFlow.TOTAL : lines.get(line);
                reported.add((scale == 1 ? own : own.blank().add(own, scale)).asLine(name, year));
            }
        }
        if (reportsFlows && lines.size() > 1) {
            reported.add(total.asLine(CashFlow.TOTAL, year));
        }
        return new Valued(liabilities, total, reported);
    }

    /** Works out what stresses of their own probabilities of death do to the model points of one section. */
    void forEachChange(int section, List<Surface> rates, List<Survival.Stress> stresses, Changes action) {
        Survival before = cohorts.on(rates);
        List<Survival> after = stresses.stream().map(before::stressed).toList();
        double[] changes = new double[stresses.size()];
        UnitValues values = new UnitValues(cohorts, expenses);
        Section own = sections.get(section);
        for (ModelPoint point : own.points()) {
            ToDoubleFunction<Survival> liability = values.of(own.policy(point), point.sums());
            double unstressed = liability.applyAsDouble(before);
            Arrays.setAll(changes, stress -> liability.applyAsDouble(after.get(stress)) - unstressed);
            action.accept(point, changes);
        }
    }
}
