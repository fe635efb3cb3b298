package org.graunt.core;

import com.google.inject.Binder;
import com.google.inject.Binding;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import com.google.inject.util.Types;
import java.util.ArrayList;
import java.util.List;
import org.graunt.api.Components;
import org.graunt.api.Provider;
import org.graunt.api.input.InputException;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.pipeline.Runner;
import org.jspecify.annotations.Nullable;

/**
 * Graunt for a program's own Guice injector, which can then inject {@link Graunt}, {@link Catalogue} and
 * {@link Components}.
 *
 * <p>Each method of each plugin is bound under its {@link #method} key, and a manifest can name whatever the injector
 * has under such a key. So a program adds a method by binding one more, and replaces a method, or {@link #THREADS},
 * through {@code Modules.override}.
 */
public final class GrauntModule implements Module {
    /** The number of threads, which changes no result. */
    public static final Key<Integer> THREADS = Key.get(Integer.class, Names.named("graunt.threads"));

    private final Catalogue discovered;
    private final int threads;
    private final @Nullable Runner cluster;

    /**
     * With the plugins and threads that the builder has now.
     *
     * @throws InputException if two plugins offer the same id
     */
    public GrauntModule(Graunt.Builder plugins) {
        this.discovered = plugins.discovered();
        this.threads = plugins.threadCount();
        this.cluster = plugins.cluster();
    }

    /** The key of one method: that of {@code @Named("lee-carter") Provider<Model>}, say. */
    public static <T> Key<Provider<T>> method(Class<T> kind, String id) {
        if (ExtensionPoint.of(kind).isEmpty()) {
            throw new IllegalArgumentException(kind.getName() + " is not an extension point");
        }
        return Key.get(providerOf(kind), Names.named(id));
    }

    /** From an injector that holds nothing else. */
    static Graunt standalone(Graunt.Builder plugins) {
        return Guice.createInjector(new GrauntModule(plugins)).getInstance(Graunt.class);
    }

    @Override
    public void configure(Binder binder) {
        for (ExtensionPoint point : ExtensionPoint.values()) {
            discovered.entries(point).forEach(entry -> offer(binder, entry.provider()));
        }
        com.google.inject.Provider<Injector> injector = binder.getProvider(Injector.class);
        binder.bind(Catalogue.class).toProvider(() -> catalogue(injector.get())).in(Scopes.SINGLETON);
        binder.bind(THREADS).toInstance(threads);
        binder.install(new StagesModule(cluster));
    }

    private static <T> void offer(Binder binder, Provider<T> provider) {
        binder.bind(method(provider.kind(), provider.id())).toInstance(provider);
    }

    /** The methods that the injector has: those discovered, and those that the host added or put in their place. */
    private Catalogue catalogue(Injector injector) {
        List<Provider<?>> own = new ArrayList<>();
        for (ExtensionPoint point : ExtensionPoint.values()) {
            List<Provider<?>> installed = discovered.entries(point).stream()
                    .<Provider<?>>map(Catalogue.Entry::provider)
                    .toList();
            for (Injector level = injector; level != null; level = level.getParent()) {
                for (Binding<? extends Provider<?>> binding : level.findBindingsByType(providerOf(point.type()))) {
                    Provider<?> provider = underItsId(point, binding);
                    if (!installed.contains(provider)) {
                        own.add(provider);
                    }
                }
            }
        }
        if (cluster != null && !own.isEmpty()) {
            throw new InputException(
                    "the program binds the method '" + own.get(0).id()
                            + "', which Spark's executors would not have; offer it from a plugin jar, under an id of its own");
        }
        return discovered.with(own);
    }

    private static Provider<?> underItsId(ExtensionPoint point, Binding<? extends Provider<?>> binding) {
        Provider<?> provider = binding.getProvider().get();
        if (!(binding.getKey().getAnnotation() instanceof Named name
                && name.value().equals(provider.id()))) {
            throw new InputException("the " + point.word() + " '" + provider.id() + "' is bound as " + binding.getKey()
                    + "; its id and the name of its binding must be the same");
        }
        return provider;
    }

    @SuppressWarnings("unchecked") // The type is built as Provider<kind>.
    private static <T> TypeLiteral<Provider<T>> providerOf(Class<T> kind) {
        return (TypeLiteral<Provider<T>>) TypeLiteral.get(Types.newParameterizedType(Provider.class, kind));
    }
}
