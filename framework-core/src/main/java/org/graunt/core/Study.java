package org.graunt.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.graunt.api.Closure;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Scenario;
import org.graunt.api.Valuator;
import org.graunt.api.data.Experience;
import org.graunt.api.input.InputException;
import org.graunt.core.backtest.Backtester;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.job.Failures;
import org.graunt.core.manifest.PoolKeys;
import org.graunt.core.options.KeyPaths;
import org.graunt.core.options.Node;
import org.graunt.core.options.Origin;
import org.graunt.core.planning.Plan;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.EarlierWarnings;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.PathConsumer;
import org.graunt.core.results.Results;
import org.graunt.core.results.RunRecord;
import org.jspecify.annotations.Nullable;

/**
 * A manifest and its data. It is immutable: each method that sets something returns a changed copy. Nothing is checked
 * until {@link #check()} or a run, which report all mistakes in one {@link InputException}.
 */
public final class Study {
    private final Stages stages;
    private final Node.Mapping tree;
    private final List<Experience> given;

    Study(Stages stages, Node.Mapping tree, List<Experience> given) {
        this.stages = stages;
        this.tree = tree;
        this.given = given;
    }

    /** Sets the model, which may be the program's own. */
    public Study model(Model model) {
        return with("model", model);
    }

    /** Sets the projector in place of the model's default. */
    public Study projector(Projector projector) {
        return with("projector", projector);
    }

    /** Sets the dependence between causes. */
    public Study dependence(DependenceStructure dependence) {
        return with("dependence", dependence);
    }

    /** Sets the closure. */
    public Study closure(Closure closure) {
        return with("closure", closure);
    }

    /** Sets how many years are projected. */
    public Study horizon(int years) {
        return with("horizon", years);
    }

    /** Asks for random paths. */
    public Study simulation(int paths, long seed) {
        return with("simulation.paths", paths).with("simulation.seed", seed);
    }

    /** Adds a scenario of one or more steps. */
    public Study scenario(String name, Scenario... steps) {
        return changed(KeyPaths.set(
                tree, List.of("scenarios", name), Node.of(Map.of("steps", List.of(steps)), Origin.PROGRAM)));
    }

    /** Adds a valuation. */
    public Study valuation(String name, Valuator valuator) {
        return changed(KeyPaths.set(tree, List.of("valuations", name), Node.of(valuator, Origin.PROGRAM)));
    }

    /** Sets any key of the manifest, such as {@code simulation.bootstrap}, to text, a number, a list or a map. */
    public Study with(String key, @Nullable Object value) {
        return changed(KeyPaths.set(tree, key, Node.of(value, Origin.PROGRAM)));
    }

    /** Reads these files in place of the manifest's {@code data.file}, in every case. */
    public Study dataFiles(List<Path> files) {
        Node value = Node.of(files, Origin.PROGRAM);
        Node.Mapping changed = tree;
        boolean shared = !(tree.get("cases") instanceof Node.Mapping all)
                || all.entries().isEmpty();
        for (Map.Entry<String, Node> each :
                Node.Mapping.expand(tree.get("cases")).entries().entrySet()) {
            if (each.getValue() instanceof Node.Mapping own && own.has("data")) {
                changed = KeyPaths.set(changed, List.of("cases", each.getKey(), "data", "file"), value);
            } else {
                shared = true;
            }
        }
        return changed(shared ? KeyPaths.set(changed, "data.file", value) : changed);
    }

    private Study changed(Node.Mapping other) {
        return new Study(stages, other, given);
    }

    /** Reads the data and makes every check that needs no fit. The record lists populations that could not be run. */
    public RunRecord check() {
        long start = System.nanoTime();
        Plan plan = plan(true);
        return plan.record(
                "check-backtest",
                start,
                Backtester.objections(plan),
                plan.record().failures());
    }

    /** Runs it and keeps all results in memory. It throws if any population fails. */
    public Results run() {
        return run(Monitor.NONE);
    }

    /** The same, watched by a monitor that can cancel it. Interrupting the calling thread cancels it too. */
    public Results run(Monitor monitor) {
        List<Outcome> outcomes = new ArrayList<>();
        RunRecord record = run(monitor, outcomes::add);
        try {
            Failures.throwIfAny(record.failures());
        } catch (InputException | PluginException e) {
            throw EarlierWarnings.attach(e, record.warnings());
        }
        return new Results(List.copyOf(outcomes), record);
    }

    /**
     * Runs it, handing over each outcome as it is ready, by population and then by case. A population that fails is
     * listed in the record while the others go on. If this throws, the outcomes handed over are void.
     */
    public RunRecord run(Monitor monitor, Consumer<Outcome> outcomes) {
        return run(monitor, outcomes, PathConsumer.NONE);
    }

    /**
     * The same, handing over each random path too, after the outcomes that rest on it. The paths are drawn again for this,
     * on this machine, and none is kept.
     */
    public RunRecord run(Monitor monitor, Consumer<Outcome> outcomes, PathConsumer paths) {
        return stages.pipeline().run(plan(true), monitor, outcomes, paths);
    }

    /** Scores the cases out of sample. A population that fails is listed in the record while the others go on. */
    public Backtest backtest(Monitor monitor) {
        return stages.backtester().run(plan(false), monitor);
    }

    private Plan plan(boolean valued) {
        if (!given.isEmpty()
                && tree.get("data") instanceof Node.Mapping data
                && !data.has("file")
                && !PoolKeys.describes(data)) {
            throw new InputException(
                    "data: its keys are for files, but for pool; cut data in memory with Experience.during, and exclude cells or years with Experience.without");
        }
        return stages.planner().plan(tree, given, valued);
    }
}
