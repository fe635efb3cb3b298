package org.graunt.plugin.actuarial.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.input.Problems;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.graunt.plugin.actuarial.life.LifeLineValuation;
import org.graunt.plugin.actuarial.life.NamedCauses;

/** Values one {@link Contract} on each chosen life: its benefits, its net premium and its reserves by duration. */
public final class ContractValuator implements Valuator {
    private final Contract contract;
    private final ContractOptions options;
    private final YieldCurve curve;

    /** Rates written as percentages are reported together, before the terms are put together. */
    public ContractValuator(Supplier<Contract> terms, ContractOptions options) {
        Problems problems = new Problems();
        problems.check(() -> YieldCurve.yearlyRate("indexation", options.indexation()));
        problems.check(() -> YieldCurve.of(options.interest()));
        problems.throwIfAny();
        this.contract = terms.get();
        this.options = options;
        this.curve = YieldCurve.of(options.interest());
    }

    @Override
    public List<Need> needs(Scope scope) {
        NamedCauses.positions(scope.grid(), contract.causes());
        return lives(scope).map(life -> contract.need(life, scope.grid())).toList();
    }

    @Override
    public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
        return new Policies(
                lives(scope)
                        .map(life -> Contract.lifeLine(List.of(contract), life, scope.grid(), curve))
                        .toList(),
                baseline);
    }

    private Stream<Life> lives(Scope scope) {
        return Life.each(options.age(), options.year(), options.basis(), scope).stream();
    }

    private final class Policies extends LifeLineValuation {
        private final int[] causes;
        private final List<CashFlows> benefits;
        private final List<CashFlows> unitPremiums;

        Policies(List<LifeLine> lifeLines, Surface baseline) {
            super(lifeLines, baseline);
            causes = NamedCauses.positions(baseline.grid(), contract.causes());
            benefits = lifeLines.stream()
                    .map(lifeLine -> new CashFlows(lifeLine, curve).addBenefits(contract, options.amount()))
                    .toList();
            unitPremiums = lifeLines.stream()
                    .map(lifeLine -> new CashFlows(lifeLine, curve).addPremiums(contract, 1))
                    .toList();
        }

        @Override
        public List<Label> figures() {
            return lifeLines.stream()
                    .flatMap(lifeLine -> Stream.of(VALUE, "premium").map(lifeLine.life()::label))
                    .toList();
        }

        @Override
        public double[] value(Surface rates, Surface baseline) {
            double[] values = new double[2 * lifeLines.size()];
            for (int i = 0; i < lifeLines.size(); i++) {
                Decrements decrements = decrements(i, rates);
                values[2 * i] = benefits.get(i).value(decrements);
                values[2 * i + 1] = premium(i, decrements);
            }
            return values;
        }

        @Override
        public List<Estimate> centralFigures(Surface rates, Surface baseline) {
            Surface pricing = options.pricedOn() == ContractOptions.Pricing.BASELINE ? baseline : rates;
            List<Estimate> figures = new ArrayList<>();
            for (int i = 0; i < lifeLines.size(); i++) {
                Life life = lifeLines.get(i).life();
                // Policies sold in different years can reach the same age in the same year.
                String measure = life.year() == lifeLines.get(0).life().year() ? "reserve" : "reserve-" + life.year();
                double[] reserves = reserves(i, rates, premium(i, decrements(i, pricing)));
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
            return MONEY;
        }

        @Override
        public List<String> warnings() {
            return Stream.of(super.warnings(), curve.warnings(lifeLines), Contract.warnings(List.of(contract)))
                    .flatMap(List::stream)
                    .toList();
        }

        private Decrements decrements(int i, Surface rates) {
            return Decrements.of(lifeLines.get(i), rates, causes);
        }

        /** By the equivalence principle. */
        private double premium(int i, Decrements decrements) {
            double single = benefits.get(i).value(decrements);
            return contract.premiumYears() == 0
                    ? single
                    : single / unitPremiums.get(i).value(decrements);
        }

        /**
         * Future benefits less future premiums for a policy in force at each duration, before what is due at the start of
         * that year. They stop at the end of the term, at the open age band, or when all policies have lapsed.
         */
        private double[] reserves(int i, Surface rates, double premium) {
            Decrements decrements = decrements(i, rates);
            double[] outgo = benefits.get(i).values(decrements);
            double[] income = unitPremiums.get(i).values(decrements);
            int toOpenBand =
                    rates.grid().ages().last() - lifeLines.get(i).life().age();
            int last = contract.term() == null
                    ? Math.max(toOpenBand, contract.payout().deferral())
                    : contract.years();
            double[] reserves = new double[last + 1];
            double inForce = 1;
            for (int k = 0; k <= last; k++) {
                if (k == contract.years()) {
                    reserves[k] = maturity();
                } else if (inForce == 0) {
                    return Arrays.copyOf(reserves, k);
                } else {
                    reserves[k] = (outgo[k] - premium * income[k]) / (inForce * curve.factor(k));
                    inForce *= contract.staying(k);
                }
            }
            return reserves;
        }

        private double maturity() {
            return contract.product() == Product.ENDOWMENT
                    ? options.amount() * Math.pow(1 + contract.indexation(), contract.years() - 1)
                    : 0;
        }
    }
}
