package org.graunt.core.job;

import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.core.manifest.SimulationKeys;
import org.graunt.core.simulation.Simulation;

/** Refuses work that the heap cannot hold, before any of it is taken. */
public final class Memory {
    private static final double USABLE = 0.7;
    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

    public static long usable() {
        return (long) (USABLE * Runtime.getRuntime().maxMemory());
    }

    /** Throws an {@link InputException} unless {@code bytes} fit; {@code what} is the subject of its sentence. */
    public static void require(long bytes, String what, String remedy) {
        if (bytes > usable()) {
            long heap = (long) (bytes / USABLE) / MEGABYTE + 64;
            throw new InputException(what + " needs about " + bytes / MEGABYTE + " MB, and Java has "
                    + usable() / MEGABYTE + " MB to spare; " + remedy + ", or set JAVA_OPTS=-Xmx" + heap + "m");
        }
    }

    /** The bytes for a job's rates, their summaries and its refits. */
    public static long forRates(Job job, int threads) {
        SimulationKeys simulation = job.spec().simulation();
        Grid grid = job.scope(job.members().get(0)).grid();
        long perCauseAndYear = (long) grid.ageCount()
                * job.members().size()
                * (1L + job.spec().scenarios().size());
        long perYear = (grid.causeCount() + 1) * perCauseAndYear;
        long kept = 8 * perYear * grid.yearCount() * (5 + job.quantiles().size());
        long varying = (job.spec().outputs().rateIntervals() ? perYear : perCauseAndYear)
                * (simulation.bootstrap() > 0 ? grid.yearCount() : job.spec().horizon());
        long refits = 8L
                * simulation.bootstrap()
                * job.members().size()
                * job.spec().projectors().size()
                * (grid.causeCount() + 1L)
                * job.members().get(0).grid().ageCount()
                * grid.yearCount();
        return kept
                + refits
                + (simulation.paths() > 0 ? varying * Simulation.bytesPerCell(simulation.paths(), threads) : 0);
    }
}
