package org.graunt.plugin.actuarial.contract;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.pool.PooledValuator;
import org.graunt.plugin.actuarial.flow.Cohorts;
import org.graunt.plugin.actuarial.flow.Person;
import org.graunt.plugin.actuarial.flow.Policy;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.NamedCauses;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.graunt.plugin.actuarial.terms.Contract;
import org.graunt.plugin.actuarial.terms.Expenses;
import org.graunt.plugin.actuarial.terms.YieldCurve;

/** Values one {@link Contract} on each chosen life: its benefits, its premium and its reserves by duration. */
public final class ContractValuator implements PooledValuator {
    private final Contract contract;
    private final ContractOptions options;
    private final YieldCurve curve;
    private final Mortality mortality;

    /** Rates written as percentages are reported together, before the terms are put together. */
    public ContractValuator(Supplier<Contract> terms, ContractOptions options) {
        Problems problems = new Problems();
        problems.check(() -> YieldCurve.yearlyRate("indexation", options.indexation()));
        problems.check(() -> YieldCurve.of(options.interest()));
        problems.throwIfAny();
        this.contract = terms.get();
        this.options = options;
        this.curve = YieldCurve.of(options.interest());
        this.mortality = Mortality.of(options.mortality());
    }

    @Override
    public List<Need> needs(PoolScope scope) {
        NamedCauses.positions(scope.scope().grid(), contract.causes());
        return policies(scope).stream()
                .flatMap(policy -> policy.people().stream())
                .map(person -> Cohorts.need(person, contract, mortality, scope))
                .toList();
    }

    @Override
    public PooledValuation prepare(PoolScope scope, List<Surface> baseline, DependenceStructure dependence) {
        List<Policy> policies = policies(scope);
        Cohorts cohorts = new Cohorts(policies, mortality, curve, scope, baseline);
        Expenses expenses = Objects.requireNonNullElse(options.expenses(), Expenses.NONE);
        List<String> warnings = Stream.of(
                        cohorts.warnings(curve),
                        Contract.warnings(List.of(contract)),
                        expenses.warnings(),
                        options.spouse() == null ? List.<String>of() : Spouses.warnings(scope))
                .flatMap(List::stream)
                .toList();
        return new ContractValuation(policies, cohorts, options, baseline, warnings);
    }

    private List<Policy> policies(PoolScope scope) {
        if (scope.covered().size() != 1) {
            throw new InputException(
                    "a single contract is of one population; for a figure across several, give a portfolio");
        }
        SpouseOptions spouse = options.spouse();
        return Life.each(options.age(), options.year(), options.basis(), scope.scope()).stream()
                .map(life -> new Person(scope.covered().get(0), life, Mortality.Risk.STANDARD))
                .map(holder -> new Policy(contract, holder, spouse == null ? null : spouse.of(holder, scope)))
                .toList();
    }
}
