package org.graunt.core.options;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.api.data.Span;
import org.graunt.api.option.TypedMethod;
import org.jspecify.annotations.Nullable;

/** The {@link Bound#written()} form of options, and the paths inside it. */
public final class Written {
    private Written() {}

    /** A program's object as the record shows it: a typed method by its id and options, any other by its class. */
    static Object of(Object given) {
        if (given instanceof TypedMethod<?, ?> method) {
            return of(method.asManifest());
        }
        if (given instanceof Map<?, ?> map) {
            Map<String, Object> written = new LinkedHashMap<>();
            map.forEach((key, value) -> written.put(String.valueOf(key), of(value)));
            return written;
        }
        if (given instanceof Collection<?> items) {
            return items.stream().map(Written::of).toList();
        }
        if (given instanceof Number || given instanceof Boolean || given instanceof String || given instanceof Path) {
            return given;
        }
        return given instanceof Span ? given.toString() : given.getClass().getName();
    }

    /** Every path in it. */
    public static Stream<Path> paths(@Nullable Object written) {
        if (written instanceof Map<?, ?> map) {
            return paths(map.values());
        }
        if (written instanceof Collection<?> items) {
            return items.stream().flatMap(Written::paths);
        }
        return written instanceof Path file ? Stream.of(file) : Stream.empty();
    }

    /** A copy with each path turned into text. */
    public static @Nullable Object withPaths(@Nullable Object written, Function<Path, String> text) {
        if (written instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, value) -> copy.put(key, withPaths(value, text)));
            return copy;
        }
        if (written instanceof Collection<?> items) {
            return items.stream().map(item -> withPaths(item, text)).toList();
        }
        return written instanceof Path file ? text.apply(file) : written;
    }
}
