package org.graunt.core.planning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.forecast.FitPreconditions;
import org.graunt.core.forecast.YearWeights;
import org.graunt.core.job.ClosedData;
import org.graunt.core.job.Failures;
import org.graunt.core.job.Job;
import org.graunt.core.job.Memory;
import org.graunt.core.manifest.Case;
import org.graunt.core.manifest.Manifest;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Node;
import org.graunt.core.results.EarlierWarnings;
import org.graunt.core.results.Failure;
import org.graunt.core.results.RunRecord;
import org.graunt.data.decode.Checksums;

/** Reads a manifest and its data, and makes every check that needs no fit. */
public final class Planner {
    private final Catalogue catalogue;
    private final Binder binder;
    private final ScopeCheck scopes;
    private final int threads;

    /** {@code threads} is how many a run will have, which decides the memory that it needs. */
    public Planner(Catalogue catalogue, Binder binder, ScopeCheck scopes, int threads) {
        this.catalogue = catalogue;
        this.binder = binder;
        this.scopes = scopes;
        this.threads = threads;
    }

    /**
     * Plans a manifest; {@code given} stands in where it has no {@code data}. Without {@code valued}, as for a backtest,
     * what follows the projection is left out.
     *
     * @throws InputException with all mistakes found
     */
    public Plan plan(Node.Mapping tree, List<Experience> given, boolean valued) {
        long start = System.nanoTime();
        Planning planning = new Planning(tree, given);
        CompletableFuture<Map<Path, String>> checksums =
                CompletableFuture.supplyAsync(() -> checksums(planning.manifest.files()));
        planning.manifest.cases().forEach(spec -> planning.add(valued ? spec : spec.forecastOnly()));
        try {
            planning.throwIfWrong();
        } catch (InputException | PluginException e) {
            throw EarlierWarnings.attach(e, List.copyOf(planning.warnings));
        }
        Map<String, String> versions = new TreeMap<>();
        catalogue.plugins().forEach(plugin -> versions.put(plugin.name(), plugin.version()));
        Map<Path, String> inputs = new LinkedHashMap<>();
        // A file that could not be read is tried again here, for its message.
        planning.manifest
                .files()
                .forEach(file -> inputs.put(
                        file, Objects.requireNonNullElseGet(checksums.join().get(file), () -> Checksums.sha256(file))));
        RunRecord record = new RunRecord(
                planning.manifest.written(),
                inputs,
                versions,
                List.copyOf(planning.warnings),
                planning.failures.list(),
                Map.of("read-and-check", Plan.secondsSince(start)));
        return new Plan(planning.jobs.values().stream().flatMap(List::stream).toList(), record);
    }

    /** Taken while the data is read; a file that cannot be read is left out. */
    private static Map<Path, String> checksums(List<Path> files) {
        Map<Path, String> checksums = new HashMap<>();
        files.stream()
                .filter(Files::isRegularFile)
                .forEach(file -> new Problems().check(() -> checksums.put(file, Checksums.sha256(file))));
        return checksums;
    }

    /** One manifest's jobs, mistakes and warnings, as they are found. */
    private final class Planning {
        private final Problems problems = new Problems();
        private final Failures failures = new Failures();
        private final Set<String> warnings = new LinkedHashSet<>(catalogue.skipped());
        private final Map<String, List<Job>> jobs = new LinkedHashMap<>();
        private final Manifest manifest;
        private final Populations populations;
        private boolean manifestAtFault;

        Planning(Node.Mapping tree, List<Experience> given) {
            manifest = Manifest.read(tree, binder, problems, this::broken);
            populations = new Populations(InstalledReaders.loader(catalogue, warnings::add), given, warnings::add);
        }

        void broken(String caseName, PluginException fault) {
            failures.add(new Failure(
                    "every population", caseName, List.of(String.valueOf(fault.getMessage())), Failure.Fault.PROGRAM));
        }

        void add(Case spec) {
            try {
                FitPreconditions.methods(spec, problems);
                problems.check(() -> add(spec, populations.of(spec)));
            } catch (PluginException e) {
                broken(spec.name(), e);
            }
        }

        private void add(Case spec, List<List<Experience>> pools) {
            warnings.addAll(scopes.checkPopulations(spec, pools, problems));
            Set<Grid> suited = new HashSet<>();
            Set<Grid> outOfScope = new HashSet<>();
            for (List<Experience> members : pools) {
                Job job = new Job(spec, members, manifest.quantiles(), manifest.bootstrapped());
                boolean fits = false;
                try {
                    Problems own = new Problems();
                    YearWeights.checkEachFit(spec, ClosedData.experiences(ClosedData.of(spec, job.weighted())), own);
                    fits = own.isEmpty();
                    scopes.check(job, own);
                    own.throwIfAny();
                    Memory.require(
                            Memory.forRates(job, threads),
                            spec.place("simulation") + ": the study",
                            "use fewer scenarios, years, ages or refits");
                    failures.passed(job);
                    suited.add(members.get(0).grid());
                    jobs.computeIfAbsent(job.population(), name -> new ArrayList<>())
                            .add(job);
                } catch (RuntimeException e) {
                    Failure failure = job.failure(e);
                    failures.add(failure);
                    if (fits && failure.fault() == Failure.Fault.DATA) {
                        outOfScope.add(members.get(0).grid());
                    }
                }
            }
            // Where the same ages and years suit another population, the data is not at fault: a model point is, say.
            manifestAtFault |= outOfScope.stream().anyMatch(suited::contains);
        }

        void throwIfWrong() {
            if (!problems.isEmpty() || manifestAtFault || failures.blameManifest()) {
                failures.messages().forEach(problems::add);
            }
            problems.throwIfAny();
            failures.throwIfFatal();
        }
    }
}
