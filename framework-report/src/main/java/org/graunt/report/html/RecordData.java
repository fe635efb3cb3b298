package org.graunt.report.html;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.graunt.core.checks.Checklist;
import org.graunt.core.options.Written;
import org.graunt.core.results.Failure;
import org.graunt.core.results.RunRecord;
import org.jspecify.annotations.Nullable;

/** What the report holds of the run's record. Files are named without their folders, as the report is handed on. */
final class RecordData {
    private static final int ROOM_FOR_MESSAGES = 100_000;
    private static final int ROOM_FOR_MANIFEST = 200_000;
    private static final int MOST_INPUTS = 100;

    private RecordData() {}

    static Map<String, @Nullable Object> of(RunRecord record) {
        List<String> failures = new ArrayList<>();
        for (Failure failure : record.failures()) {
            failures.addAll(failure.messages());
        }
        List<Object> inputs = new ArrayList<>();
        for (Map.Entry<Path, String> input : record.inputs().entrySet()) {
            if (inputs.size() < MOST_INPUTS) {
                inputs.add(List.of(name(input.getKey()), input.getValue()));
            }
        }
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put(
                "failedChecks",
                messages(record.warnings().stream()
                        .filter(Checklist::isFailedCheck)
                        .toList()));
        json.put(
                "warnings",
                messages(record.warnings().stream()
                        .filter(warning -> !Checklist.isFailedCheck(warning))
                        .toList()));
        json.put("failures", messages(failures));
        json.put("failed", record.failures().size());
        json.put(
                "manifest",
                new SizeLimit(ROOM_FOR_MANIFEST)
                        .admit(Objects.requireNonNull(Written.withPaths(record.manifest(), RecordData::name))));
        json.put("inputs", counted(inputs, record.inputs().size()));
        json.put("plugins", record.plugins());
        return json;
    }

    private static Map<String, Object> messages(List<String> messages) {
        SizeLimit room = new SizeLimit(ROOM_FOR_MESSAGES);
        List<JsonText> shown = new ArrayList<>();
        for (String message : messages) {
            JsonText json = room.admit(message);
            if (json != null) {
                shown.add(json);
            }
        }
        return counted(shown, messages.size());
    }

    /** Sorted, since the order of a plain map would differ from run to run. */
    private static Map<String, Object> counted(Object shown, int count) {
        return new TreeMap<>(Map.of("shown", shown, "count", count));
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
