package org.graunt.plugin.actuarial.flow;

import java.util.Objects;
import org.graunt.plugin.actuarial.terms.Contract;
import org.graunt.plugin.actuarial.terms.Expenses;
import org.graunt.plugin.actuarial.terms.Lives;
import org.graunt.plugin.actuarial.terms.Reversion;
import org.graunt.plugin.actuarial.terms.Sums;

/**
 * Takes a policy apart into {@link Leg}s, each of which is paid while a {@link Status} lasts. With x for the holder and
 * y for the spouse, the last survivor is x + y − xy, and a spouse's pension y − xy.
 *
 * <p>What is owed once someone has lived through the deferral, as a guarantee is, goes on a track on which that person
 * cannot die afterwards.
 */
final class Legs {
    /** Takes the legs. */
    interface Sink {
        void add(Status status, Leg leg, double weight, Role role);
    }

    /**
     * Whose lives a leg is on, beyond what its status says.
     *
     * @param spouseAlone whether a status of one person is the spouse's
     * @param ifMarried whether it exists only if the holder has a spouse, which its weight allows for
     */
    record Role(boolean spouseAlone, boolean ifMarried) {
        static final Role HOLDER = new Role(false, false);
    }

    private final Cohorts cohorts;
    private final Policy policy;
    private final Contract contract;
    private final Expenses expenses;
    private final Sink sink;

    private Legs(Cohorts cohorts, Policy policy, Expenses expenses, Sink sink) {
        this.cohorts = cohorts;
        this.policy = policy;
        this.contract = policy.contract();
        this.expenses = expenses;
        this.sink = sink;
    }

    /** Hands over the legs of policies of these sizes. Ceded business bears no expenses. */
    static void of(Cohorts cohorts, Policy policy, Sums sums, Expenses expenses, Sink sink) {
        new Legs(cohorts, policy, sums.ceded() ? Expenses.NONE : expenses, sink).add(sums);
    }

    private void add(Sums sums) {
        Contract.Payout payout = contract.payout();
        onLives(Leg.Kind.GUARANTEE, payout.deferral(), payout.certainUntil(), sums.amount());
        onLives(Leg.Kind.BENEFIT, payout.certainUntil(), contract.years(), sums.amount());
        onLives(Leg.Kind.PREMIUM, 0, contract.premiumYears(), sums.premium());
        boolean upkeep = expenses.perPolicy() > 0 || expenses.initial() > 0;
        onLives(Leg.Kind.UPKEEP, 0, contract.years(), upkeep ? sums.count() : 0);
        Reversion reversion = contract.reversion();
        if (reversion == null) {
            return;
        }
        int holder = cohorts.track(policy.holder());
        int spouse = cohorts.track(Objects.requireNonNull(policy.spouse()));
        Status widowed = reversion.deathInDeferral() == Reversion.InDeferral.NOTHING
                ? Status.ofBoth(retired(policy.holder()), spouse)
                : Status.of(spouse);
        Status both = Status.ofBoth(holder, spouse);
        int from = reversion.deathInDeferral() == Reversion.InDeferral.IMMEDIATE ? 0 : payout.deferral();
        if (payout.guarantee() > 0 && !reversion.overlap()) {
            toSpouse(Leg.Kind.BENEFIT, from, payout.deferral(), widowed, both, sums.spouseAmount());
            if (payout.deferral() > 0) {
                // A holder who died in the deferral left no guarantee to wait for.
                Status waiting = Status.ofBoth(retired(policy.holder()), spouse);
                toSpouse(
                        Leg.Kind.BENEFIT,
                        payout.deferral(),
                        payout.certainUntil(),
                        widowed,
                        waiting,
                        sums.spouseAmount());
            }
            from = payout.certainUntil();
        }
        toSpouse(Leg.Kind.BENEFIT, from, contract.years(), widowed, both, sums.spouseAmount());
        toSpouse(Leg.Kind.UPKEEP, 0, contract.years(), widowed, both, upkeep ? sums.spouses() : 0);
    }

    private int retired(Person person) {
        return cohorts.retired(person, contract);
    }

    private void onLives(Leg.Kind kind, int from, int to, double weight) {
        if (from >= to || weight == 0) {
            return;
        }
        Leg leg = new Leg(kind, contract, from, to, expenses);
        int holder = kind == Leg.Kind.GUARANTEE ? retired(policy.holder()) : cohorts.track(policy.holder());
        if (contract.lives() == Lives.SINGLE) {
            int cover = kind == Leg.Kind.BENEFIT ? cohorts.cover(contract.causes()) : Status.ALL_CAUSES;
            sink.add(new Status(holder, Status.ALONE, cover), leg, weight, Role.HOLDER);
            return;
        }
        Person other = Objects.requireNonNull(policy.spouse());
        int spouse = kind == Leg.Kind.GUARANTEE ? retired(other) : cohorts.track(other);
        if (contract.lives() == Lives.LAST_SURVIVOR) {
            sink.add(Status.of(holder), leg, weight, Role.HOLDER);
            sink.add(Status.of(spouse), leg, weight, new Role(true, false));
        }
        sink.add(Status.ofBoth(holder, spouse), leg, contract.lives() == Lives.JOINT ? weight : -weight, Role.HOLDER);
    }

    /** Paid while one status lasts, unless another does that implies it. */
    private void toSpouse(Leg.Kind kind, int from, int to, Status paid, Status unless, double weight) {
        if (from < to && weight != 0 && !paid.equals(unless)) {
            Leg leg = new Leg(kind, contract, from, to, expenses);
            sink.add(paid, leg, weight, new Role(!paid.isCouple(), true));
            sink.add(unless, leg, -weight, new Role(false, true));
        }
    }
}
