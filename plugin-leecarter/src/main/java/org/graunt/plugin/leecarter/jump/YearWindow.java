package org.graunt.plugin.leecarter.jump;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.numerics.linear.Vectors;

/** Some adjoining years of a {@link LogRateSeries}, with the series grouped by which of those years they lack. */
final class YearWindow {

    final int length;

    /** Calendar years since its first. */
    final double[] time;

    final List<Group> groups = new ArrayList<>();

    YearWindow(LogRateSeries data, int first, int length) {

        this.length = length;
        time = Vectors.of(length, s -> data.years()[first + s] - data.years()[first]);
        Map<BitSet, List<Integer>> patterns = new LinkedHashMap<>();
        for (int i = 0; i < data.values().length; i++) {
            BitSet seen = new BitSet();
            for (int s = 0; s < length; s++) {
                seen.set(s, !Double.isNaN(data.values()[i][first + s]));
            }
            if (seen.cardinality() > 1) {
                patterns.computeIfAbsent(seen, key -> new ArrayList<>()).add(i);
            }
        }
        patterns.forEach((seen, members) -> {
            int[] series = members.stream().mapToInt(Integer::intValue).toArray();
            double[][] changes = new double[series.length][];
            for (int k = 0; k < series.length; k++) {
                double[] row = data.values()[series[k]];
                changes[k] =
                        Vectors.of(length, s -> seen.get(s) ? row[first + s] - row[first + seen.nextSetBit(0)] : 0);
            }
            groups.add(new Group(seen, series, changes));
        });
    }

    /** Series seen in the same years, and their log rates less the first seen; 0 in the other years. */
    record Group(BitSet seen, int[] series, double[][] changes) {}
}
