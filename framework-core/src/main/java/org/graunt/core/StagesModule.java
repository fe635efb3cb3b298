package org.graunt.core;

import com.google.inject.PrivateModule;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import org.graunt.api.Components;
import org.graunt.core.backtest.Backtester;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.checks.ShockChecks;
import org.graunt.core.options.Binder;
import org.graunt.core.pipeline.LocalRunner;
import org.graunt.core.pipeline.Pipeline;
import org.graunt.core.pipeline.Runner;
import org.graunt.core.planning.Planner;
import org.graunt.core.planning.ScopeCheck;
import org.jspecify.annotations.Nullable;

/**
 * Composes the stages of a study from the injector's catalogue and threads, and keeps them out of a host's sight.
 *
 * <p>It binds providers and not constructors or {@code @Provides} methods. For those Guice would generate classes
 * through {@code Unsafe}, and Java 24 and later would print a warning on the host's console.
 */
final class StagesModule extends PrivateModule {
    private final @Nullable Runner cluster;

    /** Without a {@code cluster}, studies run on this machine. */
    StagesModule(@Nullable Runner cluster) {
        this.cluster = cluster;
    }

    @Override
    protected void configure() {
        Provider<Catalogue> catalogue = getProvider(Catalogue.class);
        Provider<Integer> asked = getProvider(GrauntModule.THREADS);
        Provider<Integer> threads = () -> Graunt.Builder.checkedThreads(asked.get());

        Provider<Binder> binder = once(Binder.class, () -> new Binder(catalogue.get()));
        Provider<ScopeCheck> scopes = once(ScopeCheck.class, () -> new ScopeCheck(catalogue.get()));
        Provider<Planner> planner =
                once(Planner.class, () -> new Planner(catalogue.get(), binder.get(), scopes.get(), threads.get()));
        Provider<Runner> runner = once(Runner.class, () -> cluster != null ? cluster : new LocalRunner(threads.get()));
        Provider<ShockChecks> shocks = once(ShockChecks.class, () -> new ShockChecks(catalogue.get(), binder.get()));
        Provider<Pipeline> pipeline =
                once(Pipeline.class, () -> new Pipeline(runner.get(), shocks.get(), threads.get()));
        Provider<Backtester> backtester = once(Backtester.class, () -> new Backtester(runner.get()));
        Provider<Stages> stages = once(Stages.class, () -> new Stages(planner.get(), pipeline.get(), backtester.get()));
        Provider<Components> components = once(Components.class, binder::get);
        once(Graunt.class, () -> new Graunt(catalogue.get(), components.get(), stages.get()));

        expose(Components.class);
        expose(Graunt.class);
    }

    /** Binds a singleton, and gives the injector's provider of it. */
    private <T> Provider<T> once(Class<T> type, Provider<T> recipe) {
        bind(type).toProvider(recipe).in(Scopes.SINGLETON);
        return getProvider(type);
    }
}
