package org.graunt.api.option;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.graunt.api.Components;
import org.graunt.api.Provider;
import org.graunt.api.input.InputException;

/**
 * A method's id and the options that a program has given it, from which a typed factory builds the method without
 * core. Defaults, bounds and checks are those of the provider's options record. It is immutable.
 *
 * @param <T> the extension point
 * @see TypedMethod
 */
public final class MethodOptions<T> {
    private final Class<T> kind;
    private final Provider<?> provider;
    private final List<Provider<?>> known;
    private final Map<String, Object> values;

    private MethodOptions(Class<T> kind, Provider<?> provider, List<Provider<?>> known, Map<String, Object> values) {
        this.kind = kind;
        this.provider = provider;
        this.known = known;
        this.values = values;
    }

    /**
     * The method with this id among the providers, with no option given. If it asks for other methods by id, they are
     * sought among the same providers, and among those of any {@link TypedMethod} in its options.
     */
    public static <T> MethodOptions<T> of(List<Provider<?>> providers, Class<T> kind, String id) {
        Provider<?> provider = providers.stream()
                .filter(each -> each.kind() == kind && each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException("the " + kind.getSimpleName() + " '" + id
                        + "' cannot be found by its id in a typed call; pass it as an object"));
        return new MethodOptions<>(kind, provider, List.copyOf(providers), Map.of());
    }

    /**
     * A copy with the option of this key set. The value has the option's own type, except that an array does for a list,
     * a map by key for a nested record, either form for an {@link Either}, and a constant of the same name for an enum.
     * Arrays, lists and maps are copied.
     */
    public MethodOptions<T> with(String key, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(values);
        changed.put(key, OptionBinding.copy(Objects.requireNonNull(value, key)));
        return new MethodOptions<>(kind, provider, known, Collections.unmodifiableMap(changed));
    }

    /**
     * Builds the method.
     *
     * @throws InputException if a manifest with the same options would be refused
     */
    public T create() {
        List<Provider<?>> reachable = providers();
        Components components = new Components() {
            @Override
            public <C> C create(Class<C> wanted, String id, Map<String, ?> options) {
                MethodOptions<C> method = of(reachable, wanted, id);
                for (Map.Entry<String, ?> option : options.entrySet()) {
                    method = method.with(option.getKey(), option.getValue());
                }
                return method.create();
            }
        };
        try {
            Record options = new OptionBinding(components).record(provider.options(), values);
            return kind.cast(provider.create(options, components));
        } catch (InputException e) {
            throw e.at(provider.id());
        }
    }

    /** The id under {@code type}, and then the options that were given. */
    Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("type", provider.id());
        keys.putAll(values);
        return keys;
    }

    private List<Provider<?>> providers() {
        List<Provider<?>> all = new ArrayList<>(known);
        methodsIn(values).forEach(method -> all.addAll(method.options().providers()));
        return all;
    }

    private static Stream<TypedMethod<?, ?>> methodsIn(Object value) {
        if (value instanceof TypedMethod<?, ?> method) {
            return Stream.of(method);
        }
        if (value instanceof Map<?, ?> map) {
            return methodsIn(map.values());
        }
        return value instanceof Collection<?> items ? items.stream().flatMap(MethodOptions::methodsIn) : Stream.empty();
    }
}
