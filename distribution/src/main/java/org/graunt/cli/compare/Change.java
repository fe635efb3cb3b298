package org.graunt.cli.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A difference between the runs other than in a figure.
 *
 * @param where the populations or cases that it concerns; empty for all
 * @param item the manifest's key, the check, or whatever else changed
 * @param a what it is in the first run; empty if it has none
 * @param b the same in the second
 */
public record Change(Topic topic, String where, String item, String a, String b, String note) {
    /** What kind of thing changed. */
    public enum Topic {
        RESULT,
        FILE,
        DATA,
        ASSUMPTION,
        VERSION,
        CORRECTION,
        CHECK;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Change of(Topic topic, String item, String a, String b, String note) {
        return new Change(topic, "", item, a, b, note);
    }

    /** The changes of several places, each once, with the places that have it unless all do. */
    static List<Change> merged(Map<String, List<Change>> byPlace) {
        Map<Change, List<String>> places = new LinkedHashMap<>();
        byPlace.forEach((place, changes) -> changes.forEach(change ->
                places.computeIfAbsent(change, each -> new ArrayList<>()).add(place)));
        List<Change> merged = new ArrayList<>();
        places.forEach((change, own) -> merged.add(new Change(
                change.topic,
                own.size() == byPlace.size() ? "" : String.join("; ", own),
                change.item,
                change.a,
                change.b,
                change.note)));
        return merged;
    }
}
