package org.graunt.plugin.multinomial.logit;

import java.util.List;
import org.graunt.api.Fit;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.Members;
import org.graunt.api.result.Findings;

/** A multinomial logit for each population in the data, which the projector {@code trend} carries on. */
record PooledLogitFit(Members members, List<LogitFit> fits) implements Fit {
    @Override
    public Experience experience() {
        return Experience.pooled(fits.stream().map(LogitFit::experience).toList());
    }

    @Override
    public Surface fitted() {
        return members.join(member -> fits.get(member).fitted());
    }

    @Override
    public Findings findings() {
        return members.findings(member -> fits.get(member).findings());
    }
}
