package org.graunt.plugin.actuarial.flow;

import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PooledValuation;

/** A valuation of policies whose payments another valuation can build on. */
public interface FlowValuation extends PooledValuation {
    /** With more lines than this, a valuation does not report the cash flows of each. */
    int MOST_LINES = 25;

    /** The calendar year at whose start it is valued. */
    int year();

    /** The payments that make up its value, on a path. */
    Flows flows(PoolRates rates);
}
