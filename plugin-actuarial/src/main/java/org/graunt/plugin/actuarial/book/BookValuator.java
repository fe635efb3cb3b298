package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuator;
import org.graunt.plugin.actuarial.contract.Spouses;
import org.graunt.plugin.actuarial.flow.Cohorts;
import org.graunt.plugin.actuarial.flow.Person;
import org.graunt.plugin.actuarial.flow.Policy;
import org.graunt.plugin.actuarial.life.NamedCauses;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.graunt.plugin.actuarial.terms.Contract;
import org.graunt.plugin.actuarial.terms.YieldCurve;
import org.jspecify.annotations.Nullable;

/** What the valuators of a table of model points share: reading it, its needs, and that no row is lost. */
abstract class BookValuator implements PooledValuator {
    private final BookOptions options;
    private final ModelPoints table;
    private final YieldCurve curve;
    private final Mortality mortality;

    BookValuator(BookOptions options) {
        this.options = options;
        this.table = new ModelPoints(options);
        this.curve = YieldCurve.of(options.interest());
        this.mortality = Mortality.of(options.mortality());
    }

    @Override
    public final List<String> across() {
        return Objects.requireNonNullElse(options.across(), List.of());
    }

    /** The rates that the model points read, as one block of ages and years. */
    @Override
    public final List<Need> needs(PoolScope scope) {
        Set<List<String>> covers = new LinkedHashSet<>();
        Map<Demand, Contract> demands = new LinkedHashMap<>();
        Problems problems = new Problems();
        for (Section section : Section.of(table, scope, year(scope))) {
            for (ModelPoint point : section.points()) {
                Contract contract = point.contract();
                if (contract.causes() != null) {
                    covers.add(contract.causes());
                }
                section.policy(point)
                        .people()
                        .forEach(person -> demands.putIfAbsent(
                                new Demand(person, contract.run(), contract.datedYears()), contract));
            }
            if (options.randomDeaths()) {
                problems.check(() -> OwnDeaths.check(section));
            }
        }
        covers.forEach(causes -> problems.check(() -> {
            try {
                NamedCauses.positions(scope.scope().grid(), causes);
            } catch (InputException e) {
                throw e.at(options.modelPoints().source() + ", column causes");
            }
        }));
        problems.throwIfAny();
        return demands.entrySet().stream()
                .map(demand -> Cohorts.need(demand.getKey().person(), demand.getValue(), mortality, scope))
                .reduce((a, b) -> new Need(hull(a.ages(), b.ages()), hull(a.years(), b.years())))
                .stream()
                .toList();
    }

    /** Contracts that agree in these read the same rates, so one stands for them all. */
    private record Demand(Person person, @Nullable Integer run, int dated) {}

    private static Span hull(Span a, Span b) {
        return new Span(Math.min(a.first(), b.first()), Math.max(a.last(), b.last()));
    }

    @Override
    public final List<String> checkPopulations(List<Population> populations) {
        return table.account(populations);
    }

    private int year(PoolScope scope) {
        return Objects.requireNonNullElse(options.year(), scope.scope().firstProjectedYear());
    }

    final Book book(PoolScope scope, List<Surface> baseline) {
        int year = year(scope);
        List<Section> sections = Section.of(table, scope, year);
        Iterable<Policy> policies = () -> Section.policies(sections);
        Cohorts cohorts = new Cohorts(policies, mortality, curve, scope, baseline);
        List<String> warnings = new ArrayList<>(cohorts.warnings(curve));
        if (sections.stream().flatMap(section -> section.points().stream()).anyMatch(point -> point.spouse() != null)) {
            warnings.addAll(Spouses.warnings(scope));
        }
        return new Book(sections, table.lines(scope.members().get(0)), cohorts, year, options, warnings);
    }
}
