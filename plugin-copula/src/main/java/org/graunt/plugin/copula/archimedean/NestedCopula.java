package org.graunt.plugin.copula.archimedean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.plugin.copula.archimedean.NestedOptions.Group;
import org.graunt.plugin.copula.conversion.Converter;
import org.graunt.plugin.copula.conversion.Copula;
import org.jspecify.annotations.Nullable;

/**
 * A two-level Archimedean copula (Li and Lu 2019). One family at both levels, with no group weaker than the outer level,
 * is what makes it a copula (McNeil 2008).
 */
public final class NestedCopula implements Copula {
    /** Lets a group's θ equal the outer one when only one of the two came from τ. */
    private static final double ROUNDING = 1e-9;

    private final Family family;
    private final List<Group> groups;
    private final double outer;
    private final double[] inner;

    public NestedCopula(NestedOptions options) {
        family = options.family();
        groups = options.groups();
        Problems problems = new Problems();
        if (groups.isEmpty()) {
            problems.add("groups is empty; give at least one, such as {causes: [dementia, circulatory], theta: 4}");
        }
        outer = theta(options.theta(), options.tau(), "between groups", problems);
        inner = new double[groups.size()];
        for (int g = 0; g < inner.length; g++) {
            Group group = groups.get(g);
            inner[g] = theta(group.theta(), group.tau(), name(group), problems);
            if (inner[g] < outer - ROUNDING) {
                problems.add(name(group) + " has theta " + inner[g] + ", weaker than the " + outer
                        + " between groups; a group must be at least as strong as the outer level");
            }
            if (group.causes().size() < 2) {
                problems.add(name(group) + " needs at least two causes; a cause in no group stands alone");
            }
        }
        refuseOverlaps(problems);
        problems.throwIfAny();
    }

    /** θ, or NaN with the problem noted. */
    private double theta(@Nullable Double theta, @Nullable Double tau, String place, Problems problems) {
        try {
            return family.theta(theta, tau);
        } catch (InputException e) {
            e.at(place).problems().forEach(problems::add);
            return Double.NaN;
        }
    }

    private void refuseOverlaps(Problems problems) {
        Map<String, Group> homes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Group group : groups) {
            for (String cause : group.causes()) {
                Group earlier = homes.put(cause, group);
                if (earlier != null) {
                    problems.add("'" + cause + "' is in " + name(earlier) + " and again in " + name(group)
                            + "; groups must not overlap");
                }
            }
        }
    }

    private static String name(Group group) {
        return "group " + group.causes();
    }

    @Override
    public Converter on(Grid grid, boolean cohort) {
        Problems problems = new Problems();
        groups.forEach(group -> group.causes().forEach(cause -> problems.check(() -> grid.causeIndex(cause))));
        problems.throwIfAny();
        List<int[]> members = new ArrayList<>();
        BitSet grouped = new BitSet();
        for (int g = 0; g < inner.length; g++) {
            int[] causes =
                    groups.get(g).causes().stream().mapToInt(grid::causeIndex).toArray();
            Arrays.stream(causes).forEach(grouped::set);
            members.add(causes);
        }
        for (int cause = grouped.nextClearBit(0); cause < grid.causeCount(); cause = grouped.nextClearBit(cause + 1)) {
            members.add(new int[] {cause});
        }
        return new NestedConverter(grid, cohort, family, outer, members, Arrays.copyOf(inner, members.size()));
    }
}
