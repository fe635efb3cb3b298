package org.graunt.api.option;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.api.Components;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.jspecify.annotations.Nullable;

/** Fills an options record from Java values and the defaults of its {@link Option}s, and checks their bounds. */
final class OptionBinding {
    private static final Pattern NUMBER = Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)(%)?");
    private static final Pattern SPAN = Pattern.compile("(\\d{1,4})(?:-(\\d{1,4})|(\\+))?");
    private static final Set<Class<?>> NUMBERS =
            Set.of(double.class, Double.class, int.class, Integer.class, long.class, Long.class);

    private final Components components;

    OptionBinding(Components components) {
        this.components = components;
    }

    /** The value with every array, list and map in it replaced by a list or map that cannot change. */
    static Object copy(Object value) {
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> copy(Array.get(value, i)))
                    .toList();
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> entries = new LinkedHashMap<>();
            map.forEach((name, item) -> entries.put(name.toString(), copy(item)));
            return Collections.unmodifiableMap(entries);
        }
        return value instanceof Collection<?> items
                ? items.stream().map(OptionBinding::copy).toList()
                : value;
    }

    /** A constant as a manifest writes it. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Record record(Class<?> type, Map<?, ?> given) {
        RecordComponent[] fields = type.getRecordComponents();
        List<String> keys = Arrays.stream(fields).map(OptionBinding::key).toList();
        Problems problems = new Problems();
        given.keySet().stream()
                .filter(key -> !keys.contains(key))
                .forEach(key -> problems.add(Names.unknown("key", key.toString(), keys)));
        List<@Nullable Object> values = new ArrayList<>();
        for (RecordComponent field : fields) {
            try {
                values.add(value(field, given.get(key(field))));
            } catch (InputException e) {
                e.at(key(field)).problems().forEach(problems::add);
            }
        }
        problems.throwIfAny();
        return construct(type, values);
    }

    private @Nullable Object value(RecordComponent field, @Nullable Object given) {
        Option option = option(field);
        if (given == null && option.orElse().isEmpty()) {
            if (field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                return null;
            }
            throw new InputException("is required. " + option.value());
        }
        return bind(field.getGenericType(), given != null ? given : parsed(option.orElse()), option);
    }

    /** Reads the YAML that defaults are written in: one value, a list of such, or an empty map. */
    private static Object parsed(String orElse) {
        String text = orElse.strip();
        if (text.equals("{}")) {
            return Map.of();
        }
        boolean list = text.startsWith("[") && text.endsWith("]");
        String plain = list ? text.substring(1, text.length() - 1).strip() : text;
        if (plain.matches("(?s).*(?:[\\[\\]{}'\"]|: | #).*")) {
            throw new IllegalArgumentException(
                    "the default " + orElse + " is too intricate to read without core; let the factory give it");
        }
        if (!list) {
            return plain;
        }
        return plain.isEmpty() ? List.of() : List.of(plain.split("\\s*,\\s*", -1));
    }

    private Object bind(Type type, Object value, Option option) {
        Class<?> raw = raw(type);
        if (!suits(type, value)) {
            throw new InputException("found " + value + "; expected: " + raw.getSimpleName());
        }
        if (raw == Either.class) {
            return suits(argument(type, 0), value)
                    ? Either.first(bind(argument(type, 0), value, option))
                    : Either.second(bind(argument(type, 1), value, option));
        }
        if (raw == List.class) {
            List<?> items = value instanceof List<?> list ? list : List.of(value);
            return items.stream()
                    .map(item -> bind(argument(type, 0), item, option))
                    .toList();
        }
        if (raw == Map.class) {
            Map<Object, Object> entries = new LinkedHashMap<>();
            ((Map<?, ?>) value).forEach((name, item) -> entries.put(name, bind(argument(type, 1), item, option)));
            return Collections.unmodifiableMap(entries);
        }
        if (NUMBERS.contains(raw)) {
            return number(raw, value, option);
        }
        if (raw.isEnum()) {
            return constant(raw, value instanceof Enum<?> twin ? word(twin) : value.toString());
        }
        if (value instanceof Map<?, ?> keys) {
            return record(raw, keys);
        }
        return value instanceof String text ? fromText(raw, text) : value;
    }

    /** Whether a value is meant for this type, which settles the form of an {@link Either}. */
    private static boolean suits(Type type, Object value) {
        Class<?> raw = raw(type);
        if (raw == Either.class) {
            return suits(argument(type, 0), value) || suits(argument(type, 1), value);
        }
        if (raw == List.class) {
            return value instanceof List || suits(argument(type, 0), value);
        }
        if (NUMBERS.contains(raw)) {
            return value instanceof Number
                    || (value instanceof String text && NUMBER.matcher(text).matches());
        }
        if (raw == boolean.class || raw == Boolean.class) {
            return value instanceof Boolean || value.equals("true") || value.equals("false");
        }
        if (raw == Span.class) {
            return value instanceof Span
                    || (value instanceof String text && SPAN.matcher(text).matches());
        }
        if (raw.isEnum()) {
            return value instanceof Enum || value instanceof String;
        }
        if (raw == Map.class || raw.isRecord()) {
            return value instanceof Map;
        }
        return raw.isInstance(value) || (value instanceof String && raw != InputTable.class);
    }

    private Object fromText(Class<?> type, String text) {
        if (type == String.class) {
            return text;
        }
        if (type == boolean.class || type == Boolean.class) {
            return text.equals("true");
        }
        if (type == Path.class) {
            return Path.of(text);
        }
        Matcher span = SPAN.matcher(text);
        if (type == Span.class && span.matches()) {
            int last = Integer.parseInt(Objects.requireNonNullElse(span.group(2), span.group(1)));
            return new Span(Integer.parseInt(span.group(1)), span.group(3) == null ? last : Span.UNBOUNDED);
        }
        return components.create(type, text, Map.of());
    }

    private static Object number(Class<?> type, Object value, Option option) {
        Number number = value instanceof Number given ? given : decimal(value.toString());
        double size = number.doubleValue();
        if (!Double.isFinite(size) || size < option.min() || size > option.max()) {
            throw new InputException("found " + value + "; it must be " + bounds(option));
        }
        if (type == double.class || type == Double.class) {
            return size;
        }
        try {
            BigDecimal exact = new BigDecimal(number.toString());
            return type == long.class || type == Long.class
                    ? (Object) exact.longValueExact()
                    : (Object) exact.intValueExact();
        } catch (ArithmeticException e) {
            throw new InputException("found " + value + "; give a whole number that fits the type " + type.getName());
        }
    }

    private static BigDecimal decimal(String text) {
        return text.endsWith("%")
                ? new BigDecimal(text.substring(0, text.length() - 1)).movePointLeft(2)
                : new BigDecimal(text);
    }

    private static String bounds(Option option) {
        if (!Double.isFinite(option.min())) {
            return Double.isFinite(option.max()) ? "at most " + plain(option.max()) : "finite";
        }
        return Double.isFinite(option.max())
                ? "from " + plain(option.min()) + " to " + plain(option.max())
                : "at least " + plain(option.min());
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static Object constant(Class<?> type, String word) {
        List<String> words = Arrays.stream(type.getEnumConstants())
                .map(constant -> word((Enum<?>) constant))
                .toList();
        if (!words.contains(word)) {
            throw new InputException(Names.unknown("value", word, words));
        }
        return type.getEnumConstants()[words.indexOf(word)];
    }

    private static Record construct(Class<?> type, List<@Nullable Object> values) {
        Class<?>[] types = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            Constructor<?> canonical = type.getDeclaredConstructor(types);
            canonical.setAccessible(true);
            return (Record) canonical.newInstance(values.toArray());
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof RuntimeException thrown) {
                throw thrown;
            }
            throw new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Option option(RecordComponent field) {
        return Objects.requireNonNull(field.getAnnotation(Option.class), () -> field + " lacks @Option");
    }

    private static String key(RecordComponent field) {
        String key = option(field).key();
        return key.isEmpty() ? field.getName().replaceAll("\\p{Lu}", "-$0").toLowerCase(Locale.ROOT) : key;
    }

    private static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static Type argument(Type type, int position) {
        return ((ParameterizedType) type).getActualTypeArguments()[position];
    }
}
