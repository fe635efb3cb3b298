package org.graunt.plugin.actuarial.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.pool.CashFlow;
import org.graunt.api.pool.PathValues;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.flow.Cohorts;
import org.graunt.plugin.actuarial.flow.Column;
import org.graunt.plugin.actuarial.flow.FlowValuation;
import org.graunt.plugin.actuarial.flow.Flows;
import org.graunt.plugin.actuarial.flow.Ledger;
import org.graunt.plugin.actuarial.flow.Policy;
import org.graunt.plugin.actuarial.flow.Survival;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLineValuation;
import org.graunt.plugin.actuarial.terms.Contract;
import org.graunt.plugin.actuarial.terms.Expenses;
import org.graunt.plugin.actuarial.terms.Product;
import org.graunt.plugin.actuarial.terms.Sums;

/** One contract on each of several lives, made ready for a population's paths. */
final class ContractValuation implements FlowValuation {
    private final Cohorts cohorts;
    private final ContractOptions options;
    private final Expenses expenses;
    private final List<String> warnings;
    private final List<Sold> policies;

    /** The premiums on the baseline's central path. */
    private final double[] priced;

    /** A policy's benefits with their expenses, and apart from them a premium of 1 with its own. */
    private record Sold(Policy policy, Ledger outgo, Ledger income) {
        Life life() {
            return policy.holder().life();
        }

        Contract contract() {
            return policy.contract();
        }
    }

    ContractValuation(
            List<Policy> policies,
            Cohorts cohorts,
            ContractOptions options,
            List<Surface> baseline,
            List<String> warnings) {
        this.cohorts = cohorts;
        this.options = options;
        this.expenses = Objects.requireNonNullElse(options.expenses(), Expenses.NONE);
        this.warnings = warnings;
        SpouseOptions spouse = options.spouse();
        Sums benefits = spouse == null || spouse.share() == null
                ? Sums.of(options.amount(), 0, 0, 0)
                : Sums.of(options.amount(), 0, spouse.married(), spouse.share());
        this.policies = policies.stream()
                .map(policy -> new Sold(
                        policy,
                        Ledger.of(cohorts, policy, benefits, expenses),
                        Ledger.of(cohorts, policy, new Sums(0, 0, 1, 0, 0), expenses)))
                .toList();
        Survival central = cohorts.on(baseline);
        this.priced = this.policies.stream()
                .mapToDouble(sold -> premium(sold, central))
                .toArray();
    }

    @Override
    public List<Label> figures() {
        return policies.stream()
                .flatMap(sold -> Stream.of(VALUE, "premium").map(sold.life()::label))
                .toList();
    }

    @Override
    public PathValues value(PoolRates rates) {
        Survival survival = cohorts.on(rates.rates());
        double[] values = new double[2 * policies.size()];
        List<CashFlow> lines = new ArrayList<>();
        for (int i = 0; i < policies.size(); i++) {
            Sold sold = policies.get(i);
            Flows outgo = sold.outgo().flows(survival);
            Flows income = sold.income().flows(survival);
            values[2 * i] = outgo.liability();
            values[2 * i + 1] = premium(sold, outgo, income);
            if (options.cashFlows() && policies.size() <= MOST_LINES) {
                double premium = options.pricedOn() == ContractOptions.Pricing.BASELINE ? priced[i] : values[2 * i + 1];
                lines.add(line(sold, outgo, income, premium));
            }
        }
        return new PathValues(values, lines);
    }

    /** The present values are those of the outgo, so that they add up to the contract's value. */
    private CashFlow line(Sold sold, Flows outgo, Flows income, double premium) {
        Life life = sold.life();
        String name =
                policies.size() == 1 ? sold.contract().product().id() : "age " + life.age() + " in " + life.year();
        CashFlow all = outgo.blank().add(outgo, 1).add(income, premium).asLine(name, life.year());
        return new CashFlow(
                name,
                life.year(),
                all.benefits(),
                all.premiums(),
                all.expenses(),
                outgo.asLine(name, life.year()).presentValues());
    }

    @Override
    public int year() {
        return only().life().year();
    }

    @Override
    public Flows flows(PoolRates rates) {
        return only().outgo().flows(cohorts.on(rates.rates()));
    }

    private Sold only() {
        if (policies.size() != 1) {
            throw new InputException(
                    "the contract is on " + policies.size() + " lives; give one age and one year, or a portfolio");
        }
        return policies.get(0);
    }

    @Override
    public List<Estimate> centralFigures(PoolRates rates) {
        Survival survival = cohorts.on(rates.rates());
        Survival pricing =
                options.pricedOn() == ContractOptions.Pricing.BASELINE ? cohorts.on(rates.baseline()) : survival;
        List<Estimate> figures = new ArrayList<>();
        for (Sold sold : policies) {
            Life life = sold.life();
            if (options.expenses() != null) {
                figures.add(
                        life.label("expenses").is(sold.outgo().flows(survival).value(Column.EXPENSES)));
            }
            // Policies sold in different years can reach the same age in the same year.
            String measure = life.year() == policies.get(0).life().year() ? "reserve" : "reserve-" + life.year();
            double[] reserves = reserves(sold, survival, premium(sold, pricing));
            for (int k = 0; k < reserves.length; k++) {
                figures.add(Label.of(measure)
                        .withAge(AgeBand.of(life.age() + k))
                        .withYear(life.year() + k)
                        .is(reserves[k]));
            }
        }
        return figures;
    }

    @Override
    public String unit(String measure) {
        return LifeLineValuation.MONEY;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    private double premium(Sold sold, Survival survival) {
        return premium(sold, sold.outgo().flows(survival), sold.income().flows(survival));
    }

    /** By the equivalence principle. */
    private double premium(Sold sold, Flows outgo, Flows income) {
        return outgo.liability()
                / (sold.contract().premiumYears() == 0 ? 1 - expenses.ofPremiums() : -income.liability());
    }

    /**
     * Future outgo less future premiums for a policy in force at each duration, with all its people alive, before what is
     * due at the start of that year. They stop at the end of the term, at the oldest age, or when all policies have lapsed.
     */
    private double[] reserves(Sold sold, Survival survival, double premium) {
        Contract contract = sold.contract();
        double[] outgo = sold.outgo().remaining(survival);
        double[] income = sold.income().remaining(survival);
        int last = contract.term() == null
                ? Math.max(
                        cohorts.yearsToOldest(sold.policy().holder()),
                        contract.payout().deferral())
                : contract.years();
        double[] reserves = new double[last + 1];
        double inForce = 1;
        for (int k = 0; k <= last; k++) {
            if (k == contract.years()) {
                reserves[k] = maturity(contract);
            } else if (inForce == 0) {
                return Arrays.copyOf(reserves, k);
            } else {
                reserves[k] = (outgo[k] + premium * income[k]) / (inForce * cohorts.discount(k));
                inForce *= contract.staying(k);
            }
        }
        return reserves;
    }

    private double maturity(Contract contract) {
        return contract.product() == Product.ENDOWMENT
                ? options.amount()
                        * (1 + expenses.ofBenefits())
                        * Math.pow(1 + contract.indexation(), contract.years() - 1)
                : 0;
    }
}
