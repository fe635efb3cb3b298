package org.graunt.plugin.ensemble.age;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Span;

/**
 * The data's age bands gathered into groups of about five years, at which trends are followed, and the straight lines
 * that lead from the groups back to the bands. Infants and an open last band stand alone; wide bands stay as they are.
 */
public final class AgeGroups {
    private static final int WIDTH = 5;

    /** Fewer ages than this at the top of the range join the group below. */
    private static final int NARROWEST = 3;

    private final Ages ages;
    private final List<Span> groups = new ArrayList<>();
    private final int[] groupOf;
    private final int[] below;
    private final int[] above;
    private final double[] towardsNext;

    public AgeGroups(Ages ages) {
        this.ages = ages;
        groupOf = new int[ages.size()];
        for (int band = 0; band < ages.size(); band++) {
            Span span = agesOfBand(band);
            if (startsGroup(ages.get(band))) {
                groups.add(span);
            } else {
                groups.add(new Span(groups.remove(size() - 1).first(), span.last()));
            }
            groupOf[band] = size() - 1;
        }
        below = new int[ages.size()];
        above = new int[ages.size()];
        towardsNext = new double[ages.size()];
        for (int band = 0; size() > 1 && band < ages.size(); band++) {
            double age = middle(agesOfBand(band));
            int left = age < middle(groupOf[band]) ? groupOf[band] - 1 : groupOf[band];
            left = Math.max(0, Math.min(left, size() - 2));
            below[band] = left;
            towardsNext[band] = (age - middle(left)) / (middle(left + 1) - middle(left));
            above[band] = towardsNext[band] == 0 ? left : left + 1;
        }
    }

    private boolean startsGroup(AgeBand band) {
        if (groups.isEmpty() || band.open() || band.first() == 1 || band.width() >= NARROWEST) {
            return true;
        }
        Span current = groups.get(size() - 1);
        int lastClosedAge = ages.endsOpen() ? ages.last() - 1 : ages.last();
        boolean full = current.size() >= WIDTH || (current.first() == 1 && current.last() == WIDTH - 1);
        return full && lastClosedAge - band.first() + 1 >= NARROWEST;
    }

    public int size() {
        return groups.size();
    }

    public int bandCount() {
        return ages.size();
    }

    int groupOf(int band) {
        return groupOf[band];
    }

    /** Whether a band is only a part of its group. */
    boolean sharesGroup(int band) {
        return !agesOfBand(band).equals(groups.get(groupOf[band]));
    }

    public Span agesOfGroup(int group) {
        return groups.get(group);
    }

    /** The ages in a band; an open one counts as five years wide. */
    public Span agesOfBand(int band) {
        AgeBand ofBand = ages.get(band);
        return new Span(ofBand.first(), ofBand.open() ? ofBand.first() + WIDTH - 1 : ofBand.last());
    }

    /** A group as results name it. */
    public AgeBand label(int group) {
        Span span = groups.get(group);
        return ages.endsOpen() && group == size() - 1
                ? AgeBand.from(span.first())
                : AgeBand.of(span.first(), span.last());
    }

    public double middle(int group) {
        return middle(groups.get(group));
    }

    private static double middle(Span span) {
        return (span.first() + span.last()) / 2.0;
    }

    /** The value at a band, on the line through the two nearest groups' values. */
    public double interpolate(double[] byGroup, int band) {
        double left = byGroup[below[band]];
        return left + towardsNext[band] * (byGroup[above[band]] - left);
    }
}
