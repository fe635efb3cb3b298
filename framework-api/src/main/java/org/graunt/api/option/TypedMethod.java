package org.graunt.api.option;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.graunt.api.Closure;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.Scenario;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.pool.PooledValuator;
import org.graunt.api.result.Check;

/**
 * What a typed factory returns: a method that is ready for use, and whose own methods each return a copy with one option
 * set. Every copy is built and checked at once. A plugin extends the nested class for its extension point.
 *
 * @param <T> the extension point
 * @param <S> the subclass itself
 */
public abstract class TypedMethod<T, S> {
    private final MethodOptions<T> options;
    private final Function<MethodOptions<T>, S> constructor;
    final T method;

    private TypedMethod(MethodOptions<T> options, Function<MethodOptions<T>, S> constructor) {
        this.options = options;
        this.constructor = constructor;
        this.method = options.create();
    }

    /** A copy with one option set, as by {@link MethodOptions#with}. */
    protected final S with(String key, Object value) {
        return constructor.apply(options.with(key, value));
    }

    /** A copy with several options set at once, for those that are refused without each other. */
    protected final S with(Map<String, ?> values) {
        MethodOptions<T> changed = options;
        for (String key : values.keySet().stream().sorted().toList()) {
            changed = changed.with(key, Objects.requireNonNull(values.get(key)));
        }
        return constructor.apply(changed);
    }

    /**
     * The method as a manifest would write it: its id under {@code type}, and the options that were given. Tables, and
     * methods that no typed factory made, stay as the objects that they are.
     */
    public final Map<String, Object> asManifest() {
        return written(options.keys());
    }

    private static Map<String, Object> written(Map<?, ?> keys) {
        Map<String, Object> written = new LinkedHashMap<>();
        keys.forEach((key, value) -> written.put(key.toString(), writtenValue(value)));
        return written;
    }

    private static Object writtenValue(Object value) {
        if (value instanceof TypedMethod<?, ?> inner) {
            return inner.asManifest();
        }
        if (value instanceof Map<?, ?> keys) {
            return written(keys);
        }
        if (value instanceof List<?> items) {
            return items.stream().map(TypedMethod::writtenValue).toList();
        }
        return value instanceof Enum<?> constant ? OptionBinding.word(constant) : value;
    }

    final MethodOptions<T> options() {
        return options;
    }

    @Override
    public final String toString() {
        return asManifest().toString();
    }

    /** A typed model. */
    public abstract static class OfModel<S> extends TypedMethod<Model, S> implements Model {
        /** Builds it; {@code constructor} makes the subclass from other options. */
        protected OfModel(MethodOptions<Model> options, Function<MethodOptions<Model>, S> constructor) {
            super(options, constructor);
        }

        @Override
        public final Fit fit(Experience experience, Randomness random) {
            return method.fit(experience, random);
        }

        @Override
        public final Fit refit(Experience experience, Fit start, Randomness random) {
            return method.refit(experience, start, random);
        }

        @Override
        public final Fit update(Experience experience, Fit start, Randomness random) {
            return method.update(experience, start, random);
        }

        @Override
        public final void check(Experience experience) {
            method.check(experience);
        }

        @Override
        public final Class<? extends Fit> fitType() {
            return method.fitType();
        }

        @Override
        public final String defaultProjector() {
            return method.defaultProjector();
        }

        @Override
        public final OptionalInt defaultHorizon() {
            return method.defaultHorizon();
        }

        @Override
        public final Set<Trait> traits() {
            return method.traits();
        }

        @Override
        public final List<Experience> withoutData() {
            return method.withoutData();
        }
    }

    /** A typed projector. */
    public abstract static class OfProjector<S> extends TypedMethod<Projector, S> implements Projector {
        /** Builds it; {@code constructor} makes the subclass from other options. */
        protected OfProjector(MethodOptions<Projector> options, Function<MethodOptions<Projector>, S> constructor) {
            super(options, constructor);
        }

        @Override
        public final Projection project(Fit fit, int horizon, Randomness random) {
            return method.project(fit, horizon, random);
        }

        @Override
        public final Projector suitedTo(Model model) {
            return method.suitedTo(model);
        }

        @Override
        public final Class<? extends Fit> fitType() {
            return method.fitType();
        }

        @Override
        public final void check(Experience experience) {
            method.check(experience);
        }
    }

    /** A typed dependence structure. */
    public abstract static class OfDependence<S> extends TypedMethod<DependenceStructure, S>
            implements DependenceStructure {
        /** Builds it; {@code constructor} makes the subclass from other options. */
        protected OfDependence(
                MethodOptions<DependenceStructure> options,
                Function<MethodOptions<DependenceStructure>, S> constructor) {
            super(options, constructor);
        }

        @Override
        public final Surface toNet(Surface crude) {
            return method.toNet(crude);
        }

        @Override
        public final Surface toCrude(Surface net) {
            return method.toCrude(net);
        }

        @Override
        public final Optional<NetPart> netOf(Surface crude, List<String> causes) {
            return method.netOf(crude, causes);
        }

        @Override
        public final void check(Grid grid) {
            method.check(grid);
        }

        @Override
        public final Optional<Basis> fitOn() {
            return method.fitOn();
        }

        @Override
        public final int maxPaths() {
            return method.maxPaths();
        }
    }

    /** A typed closure. */
    public abstract static class OfClosure<S> extends TypedMethod<Closure, S> implements Closure {
        /** Builds it; {@code constructor} makes the subclass from other options. */
        protected OfClosure(MethodOptions<Closure> options, Function<MethodOptions<Closure>, S> constructor) {
            super(options, constructor);
        }

        @Override
        public final Ages ages(Grid modelled) {
            return method.ages(modelled);
        }

        @Override
        public final Closed close(Surface central, Experience experience) {
            return method.close(central, experience);
        }
    }

    /** A typed scenario. */
    public abstract static class OfScenario<S> extends TypedMethod<Scenario, S> implements Scenario {
        /** Builds it; {@code constructor} makes the subclass from other options. */
        protected OfScenario(MethodOptions<Scenario> options, Function<MethodOptions<Scenario>, S> constructor) {
            super(options, constructor);
        }

        @Override
        public final Surface apply(Surface crude, Scope scope, DependenceStructure dependence) {
            return method.apply(crude, scope, dependence);
        }

        @Override
        public final Surface apply(Surface crude, Scope scope, DependenceStructure dependence, Randomness random) {
            return method.apply(crude, scope, dependence, random);
        }

        @Override
        public final Surface apply(
                Surface crude, Scope scope, DependenceStructure dependence, Randomness random, int lastRandomYear) {
            return method.apply(crude, scope, dependence, random, lastRandomYear);
        }

        @Override
        public final void check(Scope scope) {
            method.check(scope);
        }

        @Override
        public final List<String> checkPopulations(List<Population> populations) {
            return method.checkPopulations(populations);
        }

        @Override
        public final List<String> warnings(Surface crude, Scope scope) {
            return method.warnings(crude, scope);
        }

        @Override
        public final List<Check> checks(Surface before, Surface after, Scope scope, DependenceStructure dependence) {
            return method.checks(before, after, scope, dependence);
        }

        @Override
        public final boolean happensByChance() {
            return method.happensByChance();
        }

        @Override
        public final Optional<Event> event(Scope scope) {
            return method.event(scope);
        }
    }

    /** A typed valuator, which sees all pooled populations if its method does. */
    public abstract static class OfValuator<S> extends TypedMethod<Valuator, S> implements Valuator, PooledValuator {
        /** Builds it; {@code constructor} makes the subclass from other options. */
        protected OfValuator(MethodOptions<Valuator> options, Function<MethodOptions<Valuator>, S> constructor) {
            super(options, constructor);
        }

        @Override
        public final List<Need> needs(Scope scope) {
            return method.needs(scope);
        }

        @Override
        public final List<String> checkPopulations(List<Population> populations) {
            return method.checkPopulations(populations);
        }

        @Override
        public final Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
            return method.prepare(scope, baseline, dependence);
        }

        @Override
        public final List<String> across() {
            return PooledValuator.of(method).across();
        }

        @Override
        public final List<Need> needs(PoolScope scope) {
            return PooledValuator.of(method).needs(scope);
        }

        @Override
        public final PooledValuation prepare(PoolScope scope, List<Surface> baseline, DependenceStructure dependence) {
            return PooledValuator.of(method).prepare(scope, baseline, dependence);
        }
    }
}
