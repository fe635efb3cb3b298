package org.graunt.plugin.actuarial.mortality;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;

/** How a table's deaths divide among the data's causes: as the data's latest rates do. */
final class CauseShares {
    /** The latest years with weight that count, unless an age has no deaths in them. */
    private static final int YEARS = 5;

    private CauseShares() {}

    /** For each cause, the pool's member that it belongs to; empty unless every member has the same causes. */
    static List<String> members(Grid grid) {
        List<String> members = grid.causes().stream()
                .map(cause -> cause.substring(0, Math.max(0, cause.indexOf(':'))))
                .toList();
        long count = members.stream().distinct().count();
        long causes = grid.causes().stream()
                .map(cause -> cause.substring(cause.indexOf(':') + 1))
                .distinct()
                .count();
        boolean pooled = count > 1 && !members.contains("") && count * causes == grid.causeCount();
        return pooled ? members : Collections.nCopies(grid.causeCount(), "");
    }

    /** By cause and age band; those of one member add up to 1. */
    static double[][] of(Experience data) {
        Grid grid = data.grid();
        List<String> members = members(grid);
        double[][] shares = new double[grid.causeCount()][grid.ageCount()];
        for (String member : members.stream().distinct().toList()) {
            int[] causes = IntStream.range(0, members.size())
                    .filter(cause -> members.get(cause).equals(member))
                    .toArray();
            if (causes.length == 1) {
                requireAllCauses(grid.causes().get(causes[0]));
            }
            for (int age = 0; age < grid.ageCount(); age++) {
                double[] rates = causes.length == 1 ? new double[] {1} : rates(data, causes, age);
                double total = sum(rates);
                for (int at = 0; at < causes.length; at++) {
                    shares[causes[at]][age] = rates[at] / total;
                }
            }
        }
        return shares;
    }

    private static void requireAllCauses(String cause) {
        if (!cause.matches("(?is).*\\b(all|total)\\b.*")) {
            throw new InputException("a table has the deaths of all causes, but the data's one cause is '" + cause
                    + "'; add the others, or if it is all of them, name it so with data.causes: {all: rest}");
        }
    }

    private static double[] rates(Experience data, int[] causes, int age) {
        for (int years : new int[] {YEARS, data.grid().yearCount()}) {
            double[] rates = IntStream.of(causes)
                    .mapToDouble(cause -> rate(data, cause, age, years))
                    .toArray();
            if (sum(rates) > 0) {
                return rates;
            }
        }
        throw new InputException(
                "there are no deaths at age " + data.grid().ages().get(age)
                        + " by which to divide the table among the causes; narrow data.ages, or give data.bands");
    }

    private static double rate(Experience data, int cause, int age, int years) {
        double deaths = 0;
        double exposure = 0;
        int counted = 0;
        for (int year = data.grid().yearCount() - 1; year >= 0 && counted < years; year--) {
            deaths += data.deaths().get(cause, age, year);
            exposure += data.exposure().get(cause, age, year);
            counted += data.isObserved(cause, age, year) ? 1 : 0;
        }
        return exposure == 0 ? 0 : deaths / exposure;
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
