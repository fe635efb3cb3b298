package org.graunt.core.job;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Messages from several jobs, each said once with the populations and cases that it concerns. */
public final class Notices {
    private static final int MOST_NAMED = 6;

    private final Map<String, Set<List<String>>> concerns = new LinkedHashMap<>();
    private final Set<List<String>> everyone = new HashSet<>();

    /** The jobs, and the wholes. */
    private final Set<List<String>> named = new HashSet<>();

    /** Notes a job's messages. A job with none must be noted too, for the others' to be told apart. */
    public void add(String population, String caseName, List<String> messages) {
        everyone.add(List.of(population, caseName));
        addWhole(population, caseName, messages);
    }

    /** Notes the messages of a whole of several populations, which has no job of its own. */
    public void addWhole(String population, String caseName, List<String> messages) {
        List<String> job = List.of(population, caseName);
        named.add(job);
        messages.forEach(message ->
                concerns.computeIfAbsent(message, key -> new LinkedHashSet<>()).add(job));
    }

    /** The messages; one that does not concern every job names those it does. */
    public List<String> list() {
        List<String> messages = new ArrayList<>();
        concerns.forEach((message, jobs) ->
                messages.add(jobs.containsAll(everyone) ? message : "[" + who(jobs) + "] " + message));
        return messages;
    }

    private String who(Set<List<String>> jobs) {
        List<String> names = jobs.stream()
                .map(job -> {
                    if (sharesAll(jobs, job, 0)) {
                        return job.get(0);
                    }
                    return sharesAll(jobs, job, 1) ? "case " + job.get(1) : job.get(0) + " in case " + job.get(1);
                })
                .distinct()
                .limit(MOST_NAMED + 1)
                .toList();
        return names.size() > MOST_NAMED
                ? String.join(", ", names.subList(0, MOST_NAMED)) + " and others, " + jobs.size() + " in all"
                : String.join(", ", names);
    }

    private boolean sharesAll(Set<List<String>> jobs, List<String> job, int part) {
        return named.stream()
                .filter(other -> other.get(part).equals(job.get(part)))
                .allMatch(jobs::contains);
    }
}
