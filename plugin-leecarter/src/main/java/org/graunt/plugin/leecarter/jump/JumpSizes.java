package org.graunt.plugin.leecarter.jump;

import org.graunt.api.data.Grid;

/** What the mean size of a jump depends on. */
enum JumpSizes {
    /** Age and cause (Liu and Zhou). */
    AGE_CAUSE,
    /** Age (Liu and Li's J1). */
    AGE,
    /** Nothing (Chen and Cox). */
    COMMON,
    /** There are no jumps. */
    NONE;

    /** How many mean sizes there are; series i takes the one numbered i modulo this. */
    int sizeCount(Grid grid) {
        return switch (this) {
            case AGE_CAUSE -> grid.causeCount() * grid.ageCount();
            case AGE -> grid.ageCount();
            case COMMON -> 1;
            case NONE -> 0;
        };
    }
}
