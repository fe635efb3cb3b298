package org.graunt.core.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How a run came about: what run.json holds.
 *
 * @param manifest the manifest with defaults filled in, as maps, lists, text, numbers, booleans and paths
 * @param inputs the SHA-256 of each file that was read
 * @param plugins the version of each plugin, by name
 * @param warnings all warnings, failed checks first, each with the populations and cases that it concerns
 * @param failures the populations that have no results
 * @param seconds how long each stage took
 */
public record RunRecord(
        Map<String, ?> manifest,
        Map<Path, String> inputs,
        Map<String, String> plugins,
        List<String> warnings,
        List<Failure> failures,
        Map<String, Double> seconds) {}
