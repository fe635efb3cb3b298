package org.graunt.core.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Surface;

/** Neighbouring age bands, from position {@code from} up to {@code to}, that are judged together. */
record AgeGroup(Ages ages, int from, int to) {
    private static final int WIDTH = 5;

    /** Groups of about five years of age. Infants stand alone, since their rate is unlike any near it. */
    static List<AgeGroup> of(Ages ages) {
        List<AgeGroup> groups = new ArrayList<>();
        int from = 0;
        for (int band = 0; band < ages.size(); band++) {
            int last = ages.get(band).last();
            if (last == 0
                    || last == WIDTH - 1
                    || last - ages.get(from).first() >= WIDTH - 1
                    || band == ages.size() - 1) {
                groups.add(new AgeGroup(ages, from, band + 1));
                from = band + 1;
            }
        }
        return groups;
    }

    /** Groups of about fifteen years, as far as the ages have them; a band goes by its first age. */
    static List<AgeGroup> broad(Ages ages) {
        int[] edges = IntStream.of(0, 15, 35, 50, 65, 80, Integer.MAX_VALUE)
                .map(edge -> (int) ages.bands().stream()
                        .filter(band -> band.first() < edge)
                        .count())
                .distinct()
                .toArray();
        return IntStream.range(1, edges.length)
                .mapToObj(i -> new AgeGroup(ages, edges[i - 1], edges[i]))
                .toList();
    }

    boolean has(int band) {
        return band >= from && band < to;
    }

    static AgeGroup all(Ages ages) {
        return new AgeGroup(ages, 0, ages.size());
    }

    int firstAge() {
        return ages.get(from).first();
    }

    /** The mean over the bands of all causes' rate, in the year at this position. */
    double total(Surface rates, int year) {
        double sum = 0;
        for (int band = from; band < to; band++) {
            sum += rates.total(band, year);
        }
        return sum / (to - from);
    }

    /** The same for one cause. */
    double rate(Surface rates, int cause, int year) {
        double sum = 0;
        for (int band = from; band < to; band++) {
            sum += rates.get(cause, band, year);
        }
        return sum / (to - from);
    }

    @Override
    public String toString() {
        AgeBand last = ages.get(to - 1);
        return (last.open() ? AgeBand.from(firstAge()) : AgeBand.of(firstAge(), last.last())).toString();
    }
}
