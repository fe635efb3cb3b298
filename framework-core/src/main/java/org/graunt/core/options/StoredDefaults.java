package org.graunt.core.options;

import java.lang.reflect.Type;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.input.InputException;
import org.graunt.core.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;

/**
 * Adds the options that did not exist when a manifest was stored, with their defaults. It reads no file and refuses
 * nothing, since the inputs of an old run may be gone and its plugins not installed.
 */
public final class StoredDefaults {
    private final Catalogue catalogue;

    /** Takes the options of methods from this catalogue. */
    public StoredDefaults(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** A stored options record with every option of today; one that is left out and has no default is null. */
    public Map<String, @Nullable Object> filled(Class<?> record, Map<?, ?> stored) {
        Map<String, @Nullable Object> filled = new LinkedHashMap<>();
        stored.forEach((key, value) -> filled.put(String.valueOf(key), value));
        for (OptionInfo option : OptionInfo.of(record)) {
            Object value = stored.containsKey(option.key()) ? stored.get(option.key()) : defaultOf(option);
            filled.put(option.key(), within(option.type(), value));
        }
        return filled;
    }

    private @Nullable Object defaultOf(OptionInfo option) {
        return option.orElse().isEmpty()
                ? null
                : asStored(new Binder(catalogue)
                        .option(option, new Node.Empty(Origin.PROGRAM), option.key())
                        .written());
    }

    /** A stored manifest is read back with text for each scalar. */
    private static @Nullable Object asStored(@Nullable Object written) {
        if (written instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, value) -> copy.put(String.valueOf(key), asStored(value)));
            return copy;
        }
        if (written instanceof Collection<?> items) {
            return items.stream().map(StoredDefaults::asStored).toList();
        }
        return written == null ? null : written.toString();
    }

    private @Nullable Object within(Type type, @Nullable Object value) {
        return switch (Shape.of(type)) {
            case RECORD -> value instanceof Map<?, ?> keys ? filled(Shape.raw(type), keys) : value;
            case METHOD -> value instanceof Map<?, ?> keys ? method(type, keys) : value;
            case LIST ->
                value instanceof List<?> items
                        ? items.stream()
                                .map(item -> within(Shape.argument(type, 0), item))
                                .toList()
                        : within(Shape.argument(type, 0), value);
            case MAP -> value instanceof Map<?, ?> entries ? eachOf(Shape.argument(type, 1), entries) : value;
            case EITHER -> {
                Type first = Shape.argument(type, 0);
                boolean suits = Shape.suits(first, Node.of(value, Origin.PROGRAM));
                yield within(suits ? first : Shape.argument(type, 1), value);
            }
            default -> value;
        };
    }

    private Map<String, @Nullable Object> eachOf(Type type, Map<?, ?> entries) {
        Map<String, @Nullable Object> filled = new LinkedHashMap<>();
        entries.forEach((name, entry) -> filled.put(String.valueOf(name), within(type, entry)));
        return filled;
    }

    private Map<?, ?> method(Type type, Map<?, ?> keys) {
        try {
            String id = String.valueOf(keys.get("type"));
            return filled(catalogue.find(Shape.point(type), id).provider().options(), keys);
        } catch (InputException notInstalled) {
            return keys;
        }
    }
}
