package org.graunt.plugin.copula.archimedean;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.graunt.plugin.copula.conversion.AgeStep;

/**
 * The Archimedean step twice. Between groups it gives each group's hazard were the group to act alone; that hazard, split
 * in the crude shares, is the crude hazard of the step inside the group. The state is the outer step's, then each group's.
 */
final class NestedStep implements AgeStep {
    private final AgeStep outer;
    private final List<AgeStep> inner;
    private final List<int[]> members;
    private final int[] offsets;

    NestedStep(AgeStep outer, List<AgeStep> inner, List<int[]> members) {
        this.outer = outer;
        this.inner = inner;
        this.members = members;
        offsets = new int[inner.size() + 1];
        offsets[0] = outer.stateSize();
        for (int g = 0; g < inner.size(); g++) {
            offsets[g + 1] = offsets[g] + inner.get(g).stateSize();
        }
    }

    @Override
    public int stateSize() {
        return offsets[inner.size()];
    }

    @Override
    public void toNet(double[][] hazards, double[][] state) {
        betweenGroups(hazards, state, outer::toNet);
        for (int g = 0; g < inner.size(); g++) {
            inner.get(g).toNet(rowsOf(g, hazards), Arrays.copyOfRange(state, offsets[g], offsets[g + 1]));
        }
    }

    @Override
    public void toCrude(double[][] hazards, double[][] state) {
        for (int g = 0; g < inner.size(); g++) {
            inner.get(g).toCrude(rowsOf(g, hazards), Arrays.copyOfRange(state, offsets[g], offsets[g + 1]));
        }
        betweenGroups(hazards, state, outer::toCrude);
    }

    @Override
    public boolean keptYearsApart() {
        return outer.keptYearsApart() && inner.stream().allMatch(AgeStep::keptYearsApart);
    }

    /** Converts the groups' sums, and scales each group's members to its new sum. */
    private void betweenGroups(double[][] hazards, double[][] state, BiConsumer<double[][], double[][]> direction) {
        double[][] before = new double[inner.size()][];
        double[][] after = new double[inner.size()][];
        Arrays.setAll(before, g -> AgeStep.totals(rowsOf(g, hazards)));
        Arrays.setAll(after, g -> before[g].clone());
        direction.accept(after, Arrays.copyOf(state, offsets[0]));
        for (int g = 0; g < after.length; g++) {
            AgeStep.rescale(rowsOf(g, hazards), before[g], after[g]);
        }
    }

    /** A group's rows, not copied. */
    private double[][] rowsOf(int group, double[][] hazards) {
        int[] causes = members.get(group);
        double[][] rows = new double[causes.length][];
        Arrays.setAll(rows, k -> hazards[causes[k]]);
        return rows;
    }
}
