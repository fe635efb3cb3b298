package org.graunt.core;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import org.graunt.api.Components;
import org.graunt.api.Plugin;
import org.graunt.api.data.Experience;
import org.graunt.api.input.InputException;
import org.graunt.core.builtin.Builtins;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.options.Node;
import org.graunt.core.options.Origin;
import org.graunt.core.options.YamlReader;
import org.graunt.core.pipeline.Runner;
import org.graunt.core.plugins.Discovery;
import org.graunt.data.decode.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * A set of plugins, from which studies are made. It is immutable and thread-safe, and it neither writes to the console
 * nor to files. A program that uses Guice gets one from {@link GrauntModule}.
 */
public final class Graunt {
    private final Catalogue catalogue;
    private final Components components;
    private final Stages stages;

    Graunt(Catalogue catalogue, Components components, Stages stages) {
        this.catalogue = catalogue;
        this.components = components;
        this.stages = stages;
    }

    /** With the plugins on the class path, on all cores. */
    public static Graunt fromClassPath() {
        return builder().classPath().build();
    }

    /** Starts with the built-in methods alone. */
    public static Builder builder() {
        return new Builder();
    }

    /** A study of data in memory; it needs at least a {@link Study#model}. */
    public Study study(Experience... populations) {
        List<String> names =
                Arrays.stream(populations).map(each -> each.population().name()).toList();
        if (Set.copyOf(names).size() < names.size()) {
            throw new InputException("populations need distinct names; found " + names);
        }
        return new Study(stages, Node.Mapping.expand(new Node.Empty(Origin.PROGRAM)), List.of(populations));
    }

    /** The study in a manifest file, YAML or JSON. */
    public Study study(Path manifest) {
        Path folder = manifest.getParent() == null ? Path.of("") : manifest.getParent();
        return study(TextFiles.read(manifest), new Origin(manifest.toString(), 1, folder));
    }

    /** The study in a manifest's text, whose paths are relative to {@code folder}. */
    public Study study(String manifest, Path folder) {
        return study(manifest, new Origin("manifest", 1, folder));
    }

    private Study study(String text, Origin origin) {
        Node root = YamlReader.read(text, origin);
        if (!(root instanceof Node.Mapping keys)) {
            throw new InputException(origin.source() + ": found " + root.found()
                    + "; a manifest is YAML or JSON with at least the keys data and model");
        }
        return new Study(stages, keys, List.of());
    }

    /** Builds an installed method, such as {@code create(Model.class, "lee-carter", Map.of("method", "svd"))}. */
    public <T> T create(Class<T> kind, String id, Map<String, ?> options) {
        return components.create(kind, id, options);
    }

    /** What is installed. */
    public Catalogue catalogue() {
        return catalogue;
    }

    /** Chooses plugins and threads. Not thread-safe. */
    public static final class Builder {
        private final Discovery discovery = new Discovery();
        private int threads = Runtime.getRuntime().availableProcessors();
        private @Nullable Runner runner;

        private Builder() {
            discovery.add(new Builtins());
        }

        /** Adds the plugins that the thread's context class loader can see, and runner-spark if it is there. */
        public Builder classPath() {
            ClassLoader loader = Objects.requireNonNullElse(
                    Thread.currentThread().getContextClassLoader(), Graunt.class.getClassLoader());
            discovery.addClassPath(loader);
            runner = ServiceLoader.load(Runner.class, loader).findFirst().orElse(null);
            return this;
        }

        /** Adds each jar in a folder, and each sub-folder as a plugin with libraries of its own. */
        public Builder folder(Path folder) {
            discovery.addFolder(folder);
            return this;
        }

        /** Adds one plugin. */
        public Builder plugin(Plugin plugin) {
            discovery.add(plugin);
            return this;
        }

        /** Sets the number of threads, which changes no result. */
        public Builder threads(int count) {
            threads = checkedThreads(count);
            return this;
        }

        static int checkedThreads(int count) {
            if (count < 1 || count > 1024) {
                throw new InputException("found " + count + " threads; give from 1 to 1024");
            }
            return count;
        }

        /**
         * Finishes. A plugin that cannot be loaded is left out, with a warning in each run.
         *
         * @throws InputException if two plugins offer the same id
         */
        public Graunt build() {
            return GrauntModule.standalone(this);
        }

        Catalogue discovered() {
            return discovery.catalogue();
        }

        int threadCount() {
            return threads;
        }

        @Nullable
        Runner cluster() {
            return runner;
        }
    }
}
