package org.graunt.data.store;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.data.cells.Labels;

/** All that was read, before any of it is joined or grouped. */
public final class FigureStore {
    private static final int CAUSE_BYTES = 1_000;
    private static final int MOST_BANDS = 400;

    public final MemoryBudget budget;
    public final Map<Map<String, String>, PopulationFigures> deaths = new HashMap<>();
    public final Map<Map<String, String>, PopulationFigures> exposure = new HashMap<>();
    public final List<AgeBand> bands = new ArrayList<>();
    public final Set<String> warnings = new LinkedHashSet<>();
    public final List<String> lacks = new ArrayList<>();

    /** Which deaths the files or the keys are known to leave out, each as a clause. */
    public final Set<String> omissions = new LinkedHashSet<>();

    /** The reader's id, by the name of each file. */
    public final Map<String, String> formats = new LinkedHashMap<>();

    /** Whether {@link #deaths} holds counts or rates. */
    public final Set<Sink.Measure> measures = EnumSet.noneOf(Sink.Measure.class);

    /** The periods of several years that the deaths are given for. */
    public final List<Span> periods = new ArrayList<>();

    private final Map<Cause, Cause> causes = new HashMap<>();
    private final int[] bandNumbers = new int[(Labels.OLDEST + 1) * (Labels.OLDEST + 2)];
    private final NavigableMap<Integer, String> filesByFirstPlace = new TreeMap<>();
    private int lastPlace;

    public FigureStore(MemoryBudget budget) {
        this.budget = budget;
    }

    public Set<Cause> causes() {
        return causes.keySet();
    }

    /** One instance for each cause. */
    public Cause intern(Cause cause) {
        Cause known = causes.putIfAbsent(cause, cause);
        if (known == null) {
            budget.spend(CAUSE_BYTES + 4L * cause.name().length());
        }
        return known == null ? cause : known;
    }

    public int number(AgeBand band) {
        if (band.last() > Labels.OLDEST) {
            throw new InputException("age " + band + " is above the limit of " + Labels.OLDEST);
        }
        int slot = band.first() * (Labels.OLDEST + 2) + (band.open() ? Labels.OLDEST + 1 : band.last());
        if (bandNumbers[slot] == 0) {
            if (bands.size() == MOST_BANDS) {
                throw new InputException("there are more than the limit of " + MOST_BANDS + " different age bands");
            }
            bands.add(band);
            bandNumbers[slot] = bands.size();
        }
        return bandNumbers[slot] - 1;
    }

    /** Starts a file. A place is a line counted through all files: the number returned plus the line in this one. */
    public int open(String file) {
        filesByFirstPlace.put(++lastPlace, file);
        return lastPlace;
    }

    public void reached(int place) {
        lastPlace = Math.max(lastPlace, place);
    }

    public String place(int place) {
        Map.Entry<Integer, String> file = Objects.requireNonNull(filesByFirstPlace.floorEntry(place));
        return file.getValue() + " line " + (place - file.getKey());
    }
}
