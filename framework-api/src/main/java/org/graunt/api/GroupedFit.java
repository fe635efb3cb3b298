package org.graunt.api;

/** A fit that sorts the series (a cause at an age) into groups, on which another model can build. */
public interface GroupedFit extends Fit {
    /** The number of groups; none is empty. */
    int groupCount();

    /** The group, from 0, of the series at these positions. */
    int groupOf(int causeIndex, int ageIndex);
}
