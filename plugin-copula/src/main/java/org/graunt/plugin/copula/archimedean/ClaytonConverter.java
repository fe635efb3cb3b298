package org.graunt.plugin.copula.archimedean;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.graunt.api.DependenceStructure.Basis;
import org.graunt.api.DependenceStructure.NetPart;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.plugin.copula.conversion.Converter;
import org.jspecify.annotations.Nullable;

/**
 * Clayton's {@link ArchimedeanStep} at one exponential or logarithm a cell, taken over a whole cause at once. Rates with
 * which its state would overflow, and invalid ones, are left to the step in logarithms.
 */
final class ClaytonConverter implements Converter {
    private final Grid grid;
    private final int causes;
    private final ClaytonSeries series;
    private final Converter inLogs;
    private final Map<Basis, Pass> precedents = new ConcurrentHashMap<>();

    ClaytonConverter(double theta, Grid grid, boolean cohort, Converter inLogs) {
        this.grid = grid;
        this.causes = grid.causeCount();
        this.series = new ClaytonSeries(theta, grid, cohort);
        this.inLogs = inLogs;
    }

    @Override
    public Surface convert(Surface rates, Basis target) {
        Pass precedent = precedents.get(target);
        int shared = precedent == null ? 0 : Converter.sharedYears(precedent.rates, rates);
        Pass pass = new Pass(rates, shared > 0 ? precedent : null, shared * grid.ageCount());
        if (!pass.run(target)) {
            return inLogs.convert(rates, target);
        }
        if (shared == 0) {
            precedents.put(target, pass);
        }
        return Surface.wrap(grid, pass.result);
    }

    /** With more than half of the causes, whole conversions are no slower, and scenarios can share the first. */
    @Override
    public Optional<NetPart> netOf(Surface crude, List<String> names) {
        return 2 * names.size() > causes ? Optional.empty() : ClaytonPart.of(series, this, crude, names);
    }

    /** One conversion, of each cause's cells from the position {@code first} on. Unchanged once it has run. */
    private final class Pass {
        private final Surface rates;
        private final @Nullable Pass precedent;
        private final int first;
        private final double[] result = new double[grid.size()];

        /** The states of each cause and then of their sum; kept only without a precedent. */
        private final double[][] states = new double[causes + 1][0];

        Pass(Surface rates, @Nullable Pass precedent, int first) {
            this.rates = rates;
            this.precedent = precedent;
            this.first = first;
            for (int start = 0; precedent != null && start < result.length; start += series.cells()) {
                System.arraycopy(precedent.result, start, result, start, first);
            }
        }

        boolean run(Basis target) {
            try (ClaytonSeries.Work work = series.from(first)) {
                if (target == Basis.NET) {
                    toNet(work);
                } else {
                    toCrude(work);
                }
                return work.isValid();
            }
        }

        private void toNet(ClaytonSeries.Work work) {
            for (int cause = 0; cause < causes; cause++) {
                work.read(rates, cause);
                work.addTo(work.totals);
            }
            work.read(work.totals, 0);
            withState(causes, work, work::toRises);
            work.totalsToFactors();
            for (int cause = 0; cause < causes; cause++) {
                work.read(rates, cause);
                work.multiplyBy(work.totals);
                withState(cause, work, work::toRates);
                work.write(result, cause);
            }
        }

        private void toCrude(ClaytonSeries.Work work) {
            for (int cause = 0; cause < causes; cause++) {
                work.read(rates, cause);
                withState(cause, work, work::toRises);
                work.addTo(work.totals);
                work.write(result, cause);
            }
            work.read(work.totals, 0);
            withState(causes, work, work::toRates);
            work.totalsToFactors();
            for (int cause = 0; cause < causes; cause++) {
                work.read(result, cause);
                work.multiplyBy(work.totals);
                work.write(result, cause);
            }
        }

        private void withState(int position, ClaytonSeries.Work work, Runnable step) {
            if (precedent == null) {
                step.run();
                states[position] = work.state.clone();
            } else {
                System.arraycopy(precedent.states[position], 0, work.state, 0, first);
                step.run();
            }
        }
    }
}
