package org.graunt.plugin.actuarial.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.plugin.actuarial.terms.Expenses;
import org.graunt.plugin.actuarial.terms.Sums;
import org.jspecify.annotations.Nullable;

/**
 * The expected cash flows of any number of policies. Their legs are added up in one of two ways, so that a path costs
 * little more than one pass over the years for each distinct person and couple:
 *
 * <ul>
 *   <li>a status with many legs gets a {@link Schedule} of its own, which holds them all;
 *   <li>a leg that is common to many of the other statuses gets one schedule, on the sum of their chances.
 * </ul>
 */
public final class Ledger {
    /** With more legs than this, a schedule of its own costs a status less. */
    private static final int MOST_SHARED = 6;

    /** A leg needs so many statuses to repay a schedule. */
    private static final int FEWEST_SHARING = 4;

    private static final double[] ONE = {1};

    private final Cohorts cohorts;
    private final List<Block> blocks = new ArrayList<>();
    private final List<double[]> weights = new ArrayList<>();

    private Ledger(Cohorts cohorts) {
        this.cohorts = cohorts;
    }

    /** The ledger of policies with the same terms and people. */
    public static Ledger of(Cohorts cohorts, Policy policy, Sums sums, Expenses expenses) {
        return new Builder(cohorts, expenses).add(policy, sums).build();
    }

    /** The expected payments on a path. */
    public Flows flows(Survival survival) {
        Flows flows = cohorts.noFlows();
        States states = new States(cohorts.years());
        for (int at = 0; at < blocks.size(); at++) {
            blocks.get(at).pay(survival, weights.get(at), 0, states, flows);
        }
        return flows;
    }

    /** For each k, the liability from then on if everyone is still alive, as valued at the start. */
    public double[] remaining(Survival survival) {
        double[] sums = new double[cohorts.years() + 1];
        for (int at = 0; at < blocks.size(); at++) {
            Block block = blocks.get(at);
            for (int i = 0; i < block.size(); i++) {
                double[] own = new double[sums.length];
                block.schedule().remaining(survival, block.status(i), own);
                for (int k = 0; k < sums.length; k++) {
                    sums[k] += weights.get(at)[i] * own[k];
                }
            }
        }
        return sums;
    }

    /** Gathers policies. */
    public static final class Builder {
        private final Cohorts cohorts;
        private final Expenses expenses;
        private final Map<Status, Account> accounts = new LinkedHashMap<>();

        /** The legs of one status: listed while they are few, and else added up. */
        private final class Account {
            private final Status status;
            private Leg[] legs = {};
            private double[] sizes = {};
            private @Nullable Schedule own;

            Account(Status status) {
                this.status = status;
            }

            void add(Leg leg, double weight) {
                int at = Arrays.asList(legs).indexOf(leg);
                if (at >= 0) {
                    sizes[at] += weight;
                } else if (own == null && legs.length < MOST_SHARED) {
                    legs = Arrays.copyOf(legs, legs.length + 1);
                    sizes = Arrays.copyOf(sizes, legs.length);
                    legs[legs.length - 1] = leg;
                    sizes[legs.length - 1] = weight;
                } else {
                    addUp().add(leg, weight);
                }
            }

            Schedule addUp() {
                if (own == null) {
                    own = new Schedule(cohorts, cohorts.reach(status));
                    for (int at = 0; at < legs.length; at++) {
                        own.add(legs[at], sizes[at]);
                    }
                    legs = new Leg[0];
                }
                return own;
            }
        }

        public Builder(Cohorts cohorts, Expenses expenses) {
            this.cohorts = cohorts;
            this.expenses = expenses;
        }

        /** Adds policies of these sizes, whose people must be among the cohorts'. */
        public Builder add(Policy policy, Sums sums) {
            Legs.of(cohorts, policy, sums, expenses, (status, leg, weight, role) -> add(status, leg, weight));
            return this;
        }

        void add(Status status, Leg leg, double weight) {
            accounts.computeIfAbsent(status, Account::new).add(leg, weight);
        }

        public Ledger build() {
            Map<Leg, Integer> uses = new HashMap<>();
            accounts.values()
                    .forEach(account -> Stream.of(account.legs).forEach(leg -> uses.merge(leg, 1, Integer::sum)));
            Ledger ledger = new Ledger(cohorts);
            Map<Leg, List<Account>> sharing = new LinkedHashMap<>();
            for (Account account : accounts.values()) {
                if (account.own != null
                        || Stream.of(account.legs).anyMatch(leg -> uses.getOrDefault(leg, 0) < FEWEST_SHARING)) {
                    ledger.blocks.add(new Block(cohorts, account.addUp(), List.of(account.status)));
                    ledger.weights.add(ONE);
                }
                for (Leg leg : account.legs) {
                    sharing.computeIfAbsent(leg, key -> new ArrayList<>()).add(account);
                }
            }
            sharing.forEach((leg, users) -> {
                users.sort(Comparator.<Account, Boolean>comparing(account -> account.status.isCouple())
                        .thenComparingInt(account -> account.status.first())
                        .thenComparingInt(account -> account.status.second()));
                ledger.blocks.add(new Block(
                        cohorts,
                        new Schedule(cohorts, cohorts.years() + 1).add(leg, 1),
                        users.stream().map(account -> account.status).toList()));
                ledger.weights.add(users.stream()
                        .mapToDouble(account ->
                                account.sizes[Arrays.asList(account.legs).indexOf(leg)])
                        .toArray());
            });
            return ledger;
        }
    }
}
