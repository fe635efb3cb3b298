package org.graunt.plugin.actuarial.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graunt.plugin.actuarial.terms.Contract;
import org.graunt.plugin.actuarial.terms.Expenses;
import org.graunt.plugin.actuarial.terms.Sums;

/**
 * The cash flows of policies whose own deaths, causes of death, lapses and spouses are drawn on each path. Their mean is
 * that of a {@link Ledger}.
 *
 * <p>Each life keeps its {@link Fates numbers} in all scenarios, so a cure can only lengthen it. After the last random
 * year, those who are left are paid what is expected of them.
 */
public final class DrawnLedger {
    private final Cohorts cohorts;
    private final Ledger rest;
    private final List<Stream> streams;

    /** All the lives that are paid one leg. */
    private record Stream(Contract contract, Block block, List<Stake> stakes) {}

    /**
     * Some lives' part in a leg.
     *
     * @param status its position in the block
     * @param lives whose fates decide
     * @param holder their own track
     * @param byHolder whether the status's first track is the holder's, and not the spouse's
     * @param weight of one life
     * @param married the chance that the leg exists
     */
    private record Stake(int status, Fates.Range lives, int holder, boolean byHolder, double weight, double married) {}

    private DrawnLedger(Cohorts cohorts, Ledger rest, List<Stream> streams) {
        this.cohorts = cohorts;
        this.rest = rest;
        this.streams = streams;
    }

    /** The payments on a path, with chance acting in the first {@code randomYears}. */
    public Flows flows(Survival survival, Fates fates, int randomYears) {
        int until = Math.max(0, Math.min(randomYears, cohorts.years()));
        Flows flows = rest.flows(survival);
        for (Stream stream : streams) {
            pay(stream, survival, fates, until, flows);
        }
        return flows;
    }

    private void pay(Stream stream, Survival survival, Fates fates, int until, Flows flows) {
        double[] staying = staying(stream.contract(), until);
        States states = new States(cohorts.years());
        double[] left = new double[stream.block().size()];
        for (Stake stake : stream.stakes()) {
            Status status = stream.block().status(stake.status());
            for (int life = stake.lives().first(); life < stake.lives().end(); life++) {
                double weight = stake.weight() * marriage(stake, survival, fates, life, until);
                double first = fates.get(life, stake.byHolder() ? Fates.Draw.DEATH : Fates.Draw.SPOUSE_DEATH);
                int death = lasted(survival.alive(status.first()), first, until);
                if (status.isCouple()) {
                    death = lasted(survival.alive(status.second()), fates.get(life, Fates.Draw.SPOUSE_DEATH), death);
                }
                int lapse = staying[until] == 1 ? until : lasted(staying, fates.get(life, Fates.Draw.LAPSE), until);
                // The last years in which it is in force at the start and at the end; they are summed up below.
                states.starting[Math.min(death, lapse)] += weight;
                if (death > 0) {
                    states.ending[Math.min(death - 1, lapse)] += weight;
                }
                if (Math.min(death, lapse) == until) {
                    left[stake.status()] += weight;
                } else if (death <= lapse && fates.get(life, Fates.Draw.CAUSE) < survival.covered(status, death)) {
                    states.claims[death] += weight;
                }
            }
        }
        // The schedule is thinned by the expected lapses, and the drawn ones take their place.
        double starting = states.starting[until];
        double ending = 0;
        for (int k = until - 1; k >= 0; k--) {
            starting += states.starting[k];
            ending += states.ending[k];
            double share = staying[k] > 0 ? 1 / staying[k] : 0;
            states.starting[k] = share * starting;
            states.ending[k] = share * ending;
            states.claims[k] *= share;
        }
        stream.block().schedule().pay(states, 0, until, flows);
        boolean anyLeft = false;
        for (int at = 0; at < left.length; at++) {
            if (left[at] != 0) {
                left[at] /= staying[until] * survival.alive(stream.block().status(at), until);
                anyLeft = true;
            }
        }
        if (anyLeft) {
            stream.block().pay(survival, left, until, states, flows);
        }
    }

    /** Whether there is a spouse becomes known when the holder dies; until then the chance stands for it. */
    private static double marriage(Stake stake, Survival survival, Fates fates, int life, int until) {
        if (stake.married() == 1 || survival.alive(stake.holder())[until] > fates.get(life, Fates.Draw.DEATH)) {
            return stake.married();
        }
        return fates.get(life, Fates.Draw.MARRIAGE) < stake.married() ? 1 : 0;
    }

    /** The share of policies that have not lapsed after each number of years. */
    private static double[] staying(Contract contract, int years) {
        double[] shares = new double[years + 1];
        shares[0] = 1;
        for (int k = 0; k < years; k++) {
            shares[k + 1] = shares[k] * contract.staying(k);
        }
        return shares;
    }

    /** The most years, up to {@code most}, whose falling chance of being lasted is above a uniform number. */
    private static int lasted(double[] chances, double number, int most) {
        int low = 0;
        int high = most;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (chances[middle] > number) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Gathers policies. */
    public static final class Builder {
        private final Cohorts cohorts;
        private final Expenses expenses;
        private final Ledger.Builder rest;
        private final Map<Leg, Map<Status, Integer>> statuses = new LinkedHashMap<>();
        private final Map<Leg, List<Stake>> stakes = new HashMap<>();

        public Builder(Cohorts cohorts, Expenses expenses) {
            this.cohorts = cohorts;
            this.expenses = expenses;
            this.rest = new Ledger.Builder(cohorts, expenses);
        }

        /**
         * Adds like policies of these sizes in all. Where n of them are stood for by m drawn lives, the share √(m/n) is
         * drawn and the rest is as expected, which gives the mean and variance of n.
         */
        public void add(Policy policy, Sums sums, Fates.Range lives) {
            int drawn = lives.end() - lives.first();
            double share = Math.sqrt(drawn / lives.count());
            double married = sums.spouses() / sums.count();
            Legs.of(cohorts, policy, sums, expenses, (status, leg, weight, role) -> {
                if (share != 1) {
                    rest.add(status, leg, (1 - share) * weight);
                }
                Map<Status, Integer> known = statuses.computeIfAbsent(leg, key -> new LinkedHashMap<>());
                int position = known.computeIfAbsent(status, key -> known.size());
                double chance = role.ifMarried() ? married : 1;
                stakes.computeIfAbsent(leg, key -> new ArrayList<>())
                        .add(new Stake(
                                position,
                                lives,
                                cohorts.track(policy.holder()),
                                !role.spouseAlone(),
                                share * weight / (drawn * chance),
                                chance));
            });
        }

        public DrawnLedger build() {
            List<Stream> streams = new ArrayList<>();
            statuses.forEach((leg, known) -> streams.add(new Stream(
                    leg.contract(),
                    new Block(
                            cohorts,
                            new Schedule(cohorts, cohorts.years() + 1).add(leg, 1),
                            List.copyOf(known.keySet())),
                    Objects.requireNonNull(stakes.get(leg)))));
            return new DrawnLedger(cohorts, rest.build(), streams);
        }
    }
}
