package org.graunt.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.api.data.Grid;
import org.graunt.core.Graunt;
import org.graunt.core.results.Results;

/** A manifest of reference/topics: what Graunt gives for it, and what R gave. */
record Topic(String name, Results results, List<Expected> expected) {
    static Topic run(Graunt graunt, Path reference, String name) throws IOException {
        List<String> lines = Files.readAllLines(reference.resolve("values/" + name + ".csv"));
        assertThat(lines).startsWith(Expected.HEADER).hasSizeGreaterThan(1);
        return new Topic(
                name,
                graunt.study(reference.resolve("topics/" + name + ".yaml")).run(),
                lines.stream().skip(1).map(Expected::parse).toList());
    }

    /** The methods behind R's figures, each as its kind and id, such as {@code model lee-carter}. */
    Set<String> comparedMethods() {
        Set<String> methods = new HashSet<>();
        for (Expected row : expected) {
            for (String stage : List.of("model", "dependence")) {
                methods.add(stage + " " + at(setting(row, stage), "type"));
            }
            // A fit's own figures say nothing of the stages after it.
            if (isProjected(row)) {
                methods.add("projector " + at(setting(row, "projector"), "type"));
            }
            if (isClosed(row)) {
                methods.add("closure " + at(setting(row, "closure"), "type"));
            }
            if (at(setting(row, "scenarios"), row.address().scenario(), "steps") instanceof List<?> steps) {
                steps.forEach(step -> methods.add("scenario " + at(step, "type")));
            }
            String valuation = row.address().figure().split("/", -1)[0];
            if (at(setting(row, "valuations"), valuation, "type") instanceof String id) {
                methods.add("valuator " + id);
            }
        }
        return methods;
    }

    private boolean isProjected(Expected row) {
        return isRate(row)
                && Integer.parseInt(row.address().year()) > dataOf(row).years().last();
    }

    private boolean isClosed(Expected row) {
        return isRate(row)
                && Integer.parseInt(row.address().age()) > dataOf(row).ages().last();
    }

    private static boolean isRate(Expected row) {
        return row.address().figure().equals("rate");
    }

    private Grid dataOf(Expected row) {
        return results.outcome(row.population(), row.caseName()).data().grid();
    }

    /** A top-level key of the manifest, with defaults filled in, as the row's case has it. */
    private Object setting(Expected row, String key) {
        Map<String, ?> manifest = results.record().manifest();
        boolean replaced = at(manifest, "cases", row.caseName()) instanceof Map<?, ?> own && own.containsKey(key);
        return replaced ? at(manifest, "cases", row.caseName(), key) : at(manifest, key);
    }

    /** What lies under these keys of nested maps; an empty map if nothing does. */
    private static Object at(Object tree, String... keys) {
        Object found = tree;
        for (String key : keys) {
            Object next = found instanceof Map<?, ?> map ? map.get(key) : null;
            found = next == null ? Map.of() : next;
        }
        return found;
    }
}
