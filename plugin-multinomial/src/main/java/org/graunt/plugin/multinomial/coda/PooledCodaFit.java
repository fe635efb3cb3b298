package org.graunt.plugin.multinomial.coda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.IndexFit;
import org.graunt.api.PeriodIndex;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.Members;
import org.graunt.api.result.Findings;

/** A composition for each population in the data. The projector sees all their indices, and so moves them jointly. */
record PooledCodaFit(Experience experience, Members members, List<CodaFit> fits) implements IndexFit {
    @Override
    public List<PeriodIndex> indices() {
        List<PeriodIndex> all = new ArrayList<>();
        Span years = experience.grid().years();
        for (int member = 0; member < fits.size(); member++) {
            for (PeriodIndex index : fits.get(member).indices()) {
                all.add(PeriodIndex.copyOf(
                        members.label(member, index.label()),
                        years,
                        IntStream.rangeClosed(years.first(), years.last())
                                .mapToDouble(index::at)
                                .toArray()));
            }
        }
        return all;
    }

    @Override
    public Surface fitted() {
        return members.join(member -> fits.get(member).fitted());
    }

    @Override
    public Findings findings() {
        return members.findings(member -> fits.get(member).findings());
    }

    @Override
    public Surface rates(double[][] future) {
        int each = future.length / fits.size();
        return members.join(
                member -> fits.get(member).rates(Arrays.copyOfRange(future, member * each, (member + 1) * each)));
    }
}
