package org.graunt.plugin.actuarial.life;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.jspecify.annotations.Nullable;

/** The causes that an option names. */
public final class NamedCauses {
    private NamedCauses() {}

    /** Their positions, in order and once each; all causes for none. Unknown names are refused together. */
    public static int[] positions(Grid grid, @Nullable List<String> names) {
        if (names == null) {
            return IntStream.range(0, grid.causeCount()).toArray();
        }
        if (names.isEmpty()) {
            throw new InputException("the list of causes is empty; name some of " + String.join(", ", grid.causes()));
        }
        Problems problems = new Problems();
        BitSet chosen = new BitSet();
        names.forEach(name -> problems.check(() -> chosen.set(grid.causeIndex(name))));
        problems.throwIfAny();
        return chosen.stream().toArray();
    }
}
