package org.graunt.plugin.actuarial.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.graunt.plugin.actuarial.terms.Expenses;
import org.graunt.plugin.actuarial.terms.Sums;

/** Values policies one by one, keeping the schedules of the legs that recur. It is for one thread. */
public final class UnitValues {
    private static final int MOST_KEPT = 5_000;

    private final Cohorts cohorts;
    private final Expenses expenses;
    private final Map<Leg, Schedule> schedules = new HashMap<>();

    private record Part(Status status, Schedule schedule, double weight) {}

    public UnitValues(Cohorts cohorts, Expenses expenses) {
        this.cohorts = cohorts;
        this.expenses = expenses;
    }

    /** The liability for policies of these sizes on any path. */
    public ToDoubleFunction<Survival> of(Policy policy, Sums sums) {
        if (schedules.size() > MOST_KEPT) {
            schedules.clear();
        }
        List<Part> parts = new ArrayList<>();
        Legs.of(
                cohorts,
                policy,
                sums,
                expenses,
                (status, leg, weight, role) -> parts.add(new Part(
                        status,
                        schedules.computeIfAbsent(leg, key -> new Schedule(cohorts, cohorts.years() + 1).add(leg, 1)),
                        weight)));
        return survival -> {
            double liability = 0;
            for (Part part : parts) {
                liability += part.weight() * part.schedule().remaining(survival, part.status(), null);
            }
            return liability;
        };
    }
}
