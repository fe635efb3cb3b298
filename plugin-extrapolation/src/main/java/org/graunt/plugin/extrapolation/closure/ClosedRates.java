package org.graunt.plugin.extrapolation.closure;

import java.util.List;
import org.graunt.api.Closure;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.plugin.extrapolation.closure.fit.Layout;

/** Closes the central rates and any random path alike: the kept bands are copied, and each year's {@link Tail} follows. */
final class ClosedRates implements Closure.Closed {
    private final Surface central;
    private final Grid grid;
    private final int kept;
    private final List<Tail> tails;
    private final Findings findings;

    ClosedRates(Surface central, Layout layout, List<Tail> tails, Findings findings) {
        this.central = central;
        this.grid = new Grid(
                central.grid().causes(), layout.closed(), central.grid().years());
        this.kept = layout.kept();
        this.tails = tails;
        this.findings = findings;
    }

    @Override
    public Surface central() {
        return extend(central);
    }

    @Override
    public Surface extend(Surface path) {
        if (!path.grid().equals(central.grid())) {
            throw new IllegalArgumentException(path + " is not on the grid that was closed");
        }
        double[] closed = new double[grid.size()];
        copyKept(path, closed);
        for (int year = 0; year < tails.size(); year++) {
            tails.get(year).follow(path, year, closed);
        }
        return Surface.wrap(grid, closed);
    }

    private void copyKept(Surface from, double[] to) {
        int fromAges = from.grid().ageCount();
        int toAges = grid.ageCount();
        for (int row = 0; row * toAges < to.length; row++) {
            from.copy(row * fromAges, to, row * toAges, kept);
        }
    }

    @Override
    public Findings findings() {
        return findings;
    }
}
