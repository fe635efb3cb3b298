package org.graunt.plugin.actuarial.flow;

import java.util.List;
import java.util.Objects;
import org.graunt.api.data.Surface;
import org.jspecify.annotations.Nullable;

/**
 * The chances of being alive on each track of the {@link Cohorts}, on one path. It is for one thread. Closing it
 * lets the next path use its arrays, which for a large book cost more to allocate than to fill.
 */
public final class Survival implements AutoCloseable {
    private final Cohorts cohorts;
    private final List<Surface> rates;
    private final double[] dying;
    private final double[][] alive;
    private final boolean[] filled;
    private final double[] @Nullable [] shares;

    /** A change in the probability of death. */
    public interface Stress {
        double apply(double probability, boolean firstYear);
    }

    Survival(Cohorts cohorts, List<Surface> rates, double[] dying) {
        this.cohorts = cohorts;
        this.rates = rates;
        this.dying = dying;
        double[][] spare = cohorts.spare().poll();
        this.alive = spare != null ? spare : new double[cohorts.tracks().size()][];
        this.filled = new boolean[alive.length];
        this.shares = new double[cohorts.causes().size()][];
    }

    /** The same with each person's own probabilities changed. Certain death stays certain. */
    public Survival stressed(Stress stress) {
        Cells cells = cohorts.cells();

        double[] changed = dying.clone();
        for (int cell = Cells.NO_DEATHS + 1; cell < changed.length; cell++) {
            changed[cell] = dying[cell] == 1 ? 1 : stress.apply(dying[cell], cells.isOpening(cell));
        }
        return new Survival(cohorts, rates, changed);
    }

    /** The chance of being alive after k years, for k up to the cohorts' years. It is 0 beyond the track's end. */
    double[] alive(int track) {
        if (!filled[track]) {
            fill(track);
        }
        return alive[track];
    }

    private void fill(int track) {
        Cohorts.Track own = cohorts.tracks().get(track);
        int[] cells = own.cells();
        double[] chances = Objects.requireNonNullElseGet(alive[track], () -> new double[cohorts.years() + 1]);
        double chance = 1;
        chances[0] = chance;
        for (int k = 0, end = own.years(); k < end; k++) {
            chance *= 1 - dying[cells[k]];
            chances[k + 1] = chance;
        }
        alive[track] = chances;
        filled[track] = true;
    }

    @Override
    public void close() {
        cohorts.spare().add(alive);
    }

    /** The chance that a status lasts k years. */
    double alive(Status status, int k) {
        return alive(status.first())[k] * (status.isCouple() ? alive(status.second())[k] : 1);
    }

    /** The chance that a status lasts through its year k, once it has reached it. */
    double surviving(Status status, int k) {
        return (1 - dying(status.first(), k)) * (status.isCouple() ? 1 - dying(status.second(), k) : 1);
    }

    /** The chance that it then ends in that year, by a covered death. */
    double claiming(Status status, int k) {
        double first = dying(status.first(), k);
        return status.isCouple() ? first + (1 - first) * dying(status.second(), k) : first * covered(status, k);
    }

    /** Adds a multiple of the chance of a covered death in each year from {@code from}, as seen from the start. */
    void addClaims(Status status, double weight, int from, double[] claims) {
        int end = Math.min(cohorts.reach(status), cohorts.years());
        if (status.isCouple() || status.cover() != Status.ALL_CAUSES) {
            for (int k = from; k < end; k++) {
                claims[k] += weight * alive(status, k) * claiming(status, k);
            }
            return;
        }
        double[] chances = alive(status.first());
        int[] cells = cohorts.tracks().get(status.first()).cells();
        for (int k = from; k < end; k++) {
            claims[k] += weight * chances[k] * dying[cells[k]];
        }
    }

    /** The share of a status's deaths in its year k that are paid for. */
    double covered(Status status, int k) {
        int[] cells = cohorts.tracks().get(status.first()).cells();
        if (status.cover() == Status.ALL_CAUSES || k >= cells.length) {
            return 1;
        }
        double[] known = shares[status.cover()];
        if (known == null) {
            known = cohorts.cells().shares(rates, cohorts.causes().get(status.cover()));
            shares[status.cover()] = known;
        }
        return known[cells[k]];
    }

    private double dying(int track, int k) {
        int[] cells = cohorts.tracks().get(track).cells();
        return k < cells.length ? dying[cells[k]] : 1;
    }
}
