package org.graunt.cli.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graunt.cli.compare.Change.Topic;
import org.graunt.cli.replay.Correction;
import org.graunt.cli.replay.ObservedRates;
import org.graunt.cli.replay.StoredRun;

/** What changed in the software. */
final class VersionChanges {
    private VersionChanges() {}

    /** A plugin that moved with Graunt, as the bundled ones do, is not named apart. */
    static List<Change> between(StoredRun a, StoredRun b) {
        List<Change> changes = new ArrayList<>();
        add("Graunt", a.version(), b.version(), changes);
        Map<String, String> ofA = a.record().plugins();
        Map<String, String> ofB = b.record().plugins();
        for (String plugin : Words.union(ofA.keySet(), ofB.keySet())) {
            if (!a.version().equals(ofA.get(plugin)) || !b.version().equals(ofB.get(plugin))) {
                add("plugin " + plugin, ofA.getOrDefault(plugin, ""), ofB.getOrDefault(plugin, ""), changes);
            }
        }
        add("Java", a.record().java(), b.record().java(), changes);
        return changes;
    }

    private static void add(String item, String a, String b, List<Change> changes) {
        if (!a.equals(b)) {
            changes.add(Change.of(Topic.VERSION, item, a, b, ""));
        }
    }

    /** The corrections that one run has and the other lacks, and that bear on the one that lacks them. */
    static List<Change> corrections(StoredRun a, StoredRun b, ObservedRates observed) {
        List<Change> changes = new ArrayList<>();
        Correction.between(a.record(), b.record(), observed)
                .forEach(each -> changes.add(correction(each, "", each.version())));
        Correction.between(b.record(), a.record(), observed)
                .forEach(each -> changes.add(correction(each, each.version(), "")));
        return changes;
    }

    private static Change correction(Correction correction, String a, String b) {
        return Change.of(
                Topic.CORRECTION,
                correction.heading(),
                a,
                b,
                "may be why; docs/upgrading.md says how far figures move");
    }
}
