package org.graunt.plugin.actuarial.flow;

import java.util.Arrays;
import java.util.List;

/** One {@link Schedule} that is paid on several statuses, each with a weight. Their chances are added up first. */
final class Block {
    private final Cohorts cohorts;
    private final Schedule schedule;
    private final Status[] statuses;
    private final boolean paysOnDeath;

    // The statuses' tracks and reach again, side by side, since a large book's paths are spent in reading them.
    private final int[] firsts;
    private final int[] seconds;
    private final int[] reaches;

    /** Statuses with the same first track are added up faster if they follow each other. */
    Block(Cohorts cohorts, Schedule schedule, List<Status> statuses) {
        this.cohorts = cohorts;
        this.schedule = schedule;
        this.statuses = statuses.toArray(Status[]::new);
        this.paysOnDeath = schedule.paysOnDeath();
        this.firsts = statuses.stream().mapToInt(Status::first).toArray();
        this.seconds = statuses.stream().mapToInt(Status::second).toArray();
        this.reaches = statuses.stream().mapToInt(cohorts::reach).toArray();
    }

    Schedule schedule() {
        return schedule;
    }

    Status status(int at) {
        return statuses[at];
    }

    int size() {
        return statuses.length;
    }

    /** Adds the expected payments of the years from {@code from} on. {@code states} is room to work in. */
    void pay(Survival survival, double[] weights, int from, States states, Flows flows) {
        int start = Math.max(from, schedule.first());
        int end = schedule.end();
        if (start < end) {
            Arrays.fill(states.starting, start, end + 1, 0);
            addAlive(survival, weights, start, end, states.starting);
            System.arraycopy(states.starting, start + 1, states.ending, start, end - start);
            if (paysOnDeath) {
                Arrays.fill(states.claims, 0);
                for (int at = 0; at < statuses.length; at++) {
                    survival.addClaims(statuses[at], weights[at], start, states.claims);
                }
            }
            schedule.pay(states, start, end, flows);
        }
        if (schedule.runsForLife()) {
            int years = cohorts.years();
            for (int at = 0; at < statuses.length; at++) {
                if (reaches[at] > years) {
                    schedule.payRest(survival, statuses[at], weights[at] * survival.alive(statuses[at], years), flows);
                }
            }
        }
    }

    private void addAlive(Survival survival, double[] weights, int start, int end, double[] sums) {
        int at = 0;
        while (at < firsts.length) {
            double[] first = survival.alive(firsts[at]);
            if (seconds[at] == Status.ALONE) {
                addOne(weights[at], first, start, Math.min(end, reaches[at]), sums);
                at++;
            } else if (at + 3 < firsts.length
                    && sameHolder(at, at + 1)
                    && sameHolder(at, at + 2)
                    && sameHolder(at, at + 3)) {
                addFourCouples(survival, weights, at, start, end, sums);
                at += 4;
            } else {
                addCouple(weights[at], first, survival.alive(seconds[at]), start, Math.min(end, reaches[at]), sums);
                at++;
            }
        }
    }

    private boolean sameHolder(int at, int other) {
        return firsts[other] == firsts[at] && seconds[other] != Status.ALONE;
    }

    private static void addOne(double weight, double[] alive, int start, int last, double[] sums) {
        for (int k = start; k <= last; k++) {
            sums[k] += weight * alive[k];
        }
    }

    private static void addCouple(double weight, double[] first, double[] second, int start, int last, double[] sums) {
        for (int k = start; k <= last; k++) {
            sums[k] += weight * first[k] * second[k];
        }
    }

    /** One pass serves four spouses of one holder, since loops this short cost more to start than to run. */
    private void addFourCouples(Survival survival, double[] weights, int at, int start, int end, double[] sums) {
        int reach = Math.max(Math.max(reaches[at], reaches[at + 1]), Math.max(reaches[at + 2], reaches[at + 3]));
        int until = Math.min(end, reach) + 1;
        double[] holder = survival.alive(firsts[at]);
        double[] a = survival.alive(seconds[at]);
        double[] b = survival.alive(seconds[at + 1]);
        double[] c = survival.alive(seconds[at + 2]);
        double[] d = survival.alive(seconds[at + 3]);
        double wa = weights[at];
        double wb = weights[at + 1];
        double wc = weights[at + 2];
        double wd = weights[at + 3];
        for (int k = start; k < until; k++) {
            sums[k] += holder[k] * ((wa * a[k] + wb * b[k]) + (wc * c[k] + wd * d[k]));
        }
    }
}
