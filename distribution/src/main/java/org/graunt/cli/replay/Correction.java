package org.graunt.cli.replay;

import java.lang.module.ModuleDescriptor.Version;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.core.output.RunFile;
import org.jspecify.annotations.Nullable;

/**
 * A result that a version corrected. docs/upgrading.md says how far the figures move, under the same heading.
 *
 * @param version the first that has it right
 * @param heading what was corrected
 * @param settings matches a {@code key=value} of any manifest whose results it may move
 */
public record Correction(String version, String heading, String settings) {
    /** In place of settings, for a correction to how files are read: no key of the manifest shows whom it concerns. */
    private static final String READING = "";

    /** All of them, oldest first. */
    public static final List<Correction> ALL = List.of(
            new Correction(
                    "0.2.0", "Auto ties its causes to their total, and lets a pandemic fade", "type=(auto|reconciled)"),
            new Correction(
                    "0.2.0", "A pandemic that builds slowly or lasts four years is recognised", "type=local-trend"),
            new Correction("0.2.0", "The bootstrap counts Poisson noise once", "bootstrap=[1-9].*"),
            new Correction("0.2.0", "A light member no longer drags an ensemble's central path", "type=ensemble"),
            new Correction(
                    "0.2.0", "The closure follows the open band, and no cause collapses with age", "type=top-down"),
            new Correction("0.2.0", "A total or a parent is no longer counted beside its parts", READING),
            new Correction("0.2.0", "Bounds, rates and identifiers beside deaths are no longer counted", READING),
            new Correction("0.2.0", "People on 1 January or 31 December are no longer taken for person-years", READING),
            new Correction("0.2.0", "Capital stresses ceded business with its gross business", "type=capital"),
            new Correction(
                    "0.2.0", "A probability of death is no longer taken for a central rate", "rate-per=[1-9].*"));

    /**
     * Those made since a run was stored, and that bear on it. Corrections to the reading of files do if the observed
     * rates have moved or, where that is not known, if no other does.
     */
    public static List<Correction> since(RunFile stored, ObservedRates observed) {
        List<String> settings = settings("", stored.manifest()).toList();
        List<Correction> later = ALL.stream()
                .filter(correction -> isBefore(stored, correction.version))
                .toList();
        List<Correction> bySettings = later.stream()
                .filter(correction -> settings.stream()
                        .anyMatch(Pattern.compile(correction.settings).asMatchPredicate()))
                .toList();
        boolean byReading =
                observed == ObservedRates.MOVED || (observed == ObservedRates.UNKNOWN && bySettings.isEmpty());
        return later.stream()
                .filter(correction -> correction.settings.equals(READING) ? byReading : bySettings.contains(correction))
                .toList();
    }

    /** Those of {@link #since} that a later run has. */
    public static List<Correction> between(RunFile earlier, RunFile later, ObservedRates observed) {
        return since(earlier, observed).stream()
                .filter(correction -> !isBefore(later, correction.version))
                .toList();
    }

    /** Whether a run was stored by an earlier version than this; false if it does not say. */
    private static boolean isBefore(RunFile stored, String version) {
        try {
            return Version.parse(stored.plugins().getOrDefault("core", "")).compareTo(Version.parse(version)) < 0;
        } catch (IllegalArgumentException notAVersion) {
            return false;
        }
    }

    private static Stream<String> settings(String key, @Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream().flatMap(entry -> settings(String.valueOf(entry.getKey()), entry.getValue()));
        }
        return value instanceof List<?> items
                ? items.stream().flatMap(item -> settings(key, item))
                : Stream.of(key + "=" + value);
    }
}
