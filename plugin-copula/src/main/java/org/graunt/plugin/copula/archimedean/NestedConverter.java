package org.graunt.plugin.copula.archimedean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.api.DependenceStructure.Basis;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.plugin.copula.conversion.Converter;

/**
 * The Archimedean conversion twice. Between groups it gives each group's rate were the group to act alone; that rate, split
 * in the crude shares, is the crude rate of the conversion inside the group.
 */
final class NestedConverter implements Converter {
    private final Grid grid;
    private final List<int[]> members;
    private final int cells;
    private final Grid ofGroups;
    private final Converter outer;
    private final List<Grid> grids = new ArrayList<>();
    private final List<Converter> inner = new ArrayList<>();

    /** Each cause is a member of one group. {@code thetas} has the strength within each group. */
    NestedConverter(Grid grid, boolean cohort, Family family, double between, List<int[]> members, double[] thetas) {
        this.grid = grid;
        this.members = members;
        this.cells = grid.ageCount() * grid.yearCount();
        this.ofGroups = gridOf(members.stream().mapToInt(causes -> causes[0]).toArray());
        this.outer = family.converter(between, ofGroups, cohort);
        for (int group = 0; group < members.size(); group++) {
            grids.add(gridOf(members.get(group)));
            inner.add(family.converter(thetas[group], grids.get(group), cohort));
        }
    }

    private Grid gridOf(int[] causes) {
        return new Grid(Arrays.stream(causes).mapToObj(grid.causes()::get).toList(), grid.ages(), grid.years());
    }

    @Override
    public Surface convert(Surface rates, Basis target) {
        double[] values = new double[grid.size()];
        for (int index = 0; index < values.length; index++) {
            values[index] = Converter.validRate(rates, index);
        }
        if (target == Basis.NET) {
            betweenGroups(values, target);
            withinGroups(values, target);
        } else {
            withinGroups(values, target);
            betweenGroups(values, target);
        }
        return Surface.wrap(grid, values);
    }

    private void withinGroups(double[] values, Basis target) {
        for (int group = 0; group < members.size(); group++) {
            int[] causes = members.get(group);
            if (causes.length > 1) {
                double[] own = new double[causes.length * cells];
                for (int k = 0; k < causes.length; k++) {
                    System.arraycopy(values, causes[k] * cells, own, k * cells, cells);
                }
                Surface converted = inner.get(group).convert(Surface.wrap(grids.get(group), own), target);
                for (int k = 0; k < causes.length; k++) {
                    converted.copy(k * cells, values, causes[k] * cells, cells);
                }
            }
        }
    }

    /** Converts the groups' sums, and scales each group's members to its new sum. */
    private void betweenGroups(double[] values, Basis target) {
        double[] sums = new double[ofGroups.size()];
        for (int group = 0; group < members.size(); group++) {
            for (int cause : members.get(group)) {
                for (int cell = 0; cell < cells; cell++) {
                    sums[group * cells + cell] += values[cause * cells + cell];
                }
            }
        }
        double[] factors = outer.convert(Surface.wrap(ofGroups, sums), target).toArray();
        for (int index = 0; index < factors.length; index++) {
            factors[index] = sums[index] > 0 ? factors[index] / sums[index] : 0;
        }
        for (int group = 0; group < members.size(); group++) {
            for (int cause : members.get(group)) {
                for (int cell = 0; cell < cells; cell++) {
                    values[cause * cells + cell] *= factors[group * cells + cell];
                }
            }
        }
    }
}
