package org.graunt.core.options;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.plugins.Method;

/** The forms that an option's type can take. */
enum Shape {
    WHOLE,
    NUMBER,
    BOOLEAN,
    TEXT,
    CHOICE,
    SPAN,
    PATH,
    TABLE,
    METHOD,
    RECORD,
    LIST,
    MAP,
    EITHER;

    private static final Map<Class<?>, Shape> BY_CLASS = Map.ofEntries(
            Map.entry(int.class, WHOLE),
            Map.entry(Integer.class, WHOLE),
            Map.entry(long.class, WHOLE),
            Map.entry(Long.class, WHOLE),
            Map.entry(double.class, NUMBER),
            Map.entry(Double.class, NUMBER),
            Map.entry(boolean.class, BOOLEAN),
            Map.entry(Boolean.class, BOOLEAN),
            Map.entry(String.class, TEXT),
            Map.entry(Span.class, SPAN),
            Map.entry(Path.class, PATH),
            Map.entry(InputTable.class, TABLE),
            Map.entry(Method.class, METHOD),
            Map.entry(List.class, LIST),
            Map.entry(Map.class, MAP),
            Map.entry(Either.class, EITHER));

    boolean isNumeric() {
        return this == WHOLE || this == NUMBER;
    }

    static Shape of(Type type) {
        Class<?> raw = raw(type);
        Shape shape = BY_CLASS.get(raw);
        if (shape != null) {
            return shape;
        }
        if (ExtensionPoint.of(raw).isPresent()) {
            return METHOD;
        }
        if (!raw.isEnum() && !raw.isRecord()) {
            throw new IllegalArgumentException("an option cannot have the type " + type.getTypeName());
        }
        return raw.isEnum() ? CHOICE : RECORD;
    }

    static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    static Type argument(Type type, int index) {
        return ((ParameterizedType) type).getActualTypeArguments()[index];
    }

    /** The extension point of {@code Model} or of {@code Method<Model>}. */
    static ExtensionPoint point(Type type) {
        return ExtensionPoint.of(raw(type) == Method.class ? argument(type, 0) : type)
                .orElseThrow();
    }

    static List<String> choices(Type type) {
        return Arrays.stream(raw(type).getEnumConstants())
                .map(constant -> Node.standard(((Enum<?>) constant).name()))
                .toList();
    }

    /** Whether a node is written in the manner of a type, right or wrong in its details. */
    static boolean suits(Type type, Node node) {
        if (node instanceof Node.Given given && raw(type).isInstance(given.value())) {
            return true;
        }
        return switch (of(type)) {
            case EITHER -> suits(argument(type, 0), node) || suits(argument(type, 1), node);
            case LIST -> node instanceof Node.Sequence || suits(argument(type, 0), node);
            case MAP -> node instanceof Node.Mapping;
            case RECORD ->
                node instanceof Node.Mapping mapping
                        && (!mapping.has("type")
                                || OptionInfo.of(raw(type)).stream()
                                        .anyMatch(option -> option.key().equals("type")));
            case METHOD -> node instanceof Node.Text || (node instanceof Node.Mapping mapping && mapping.has("type"));
            case TABLE -> node instanceof Node.Text || node instanceof Node.Sequence;
            default -> node instanceof Node.Text;
        };
    }

    static String inWords(Type type) {
        return switch (of(type)) {
            case WHOLE -> "whole number";
            case NUMBER -> "number";
            case BOOLEAN -> "true or false";
            case TEXT -> "text";
            case CHOICE -> String.join(" or ", choices(type));
            case SPAN -> "range";
            case PATH -> "file";
            case TABLE -> "table (a file, or a list of rows)";
            case METHOD -> point(type).word();
            case RECORD ->
                OptionInfo.of(raw(type)).stream().map(OptionInfo::key).collect(Collectors.joining(", ", "{", "}"));
            case LIST -> "list of " + inWords(argument(type, 0));
            case MAP -> "{name: " + inWords(argument(type, 1)) + "}";
            case EITHER -> inWords(argument(type, 0)) + ", or " + inWords(argument(type, 1));
        };
    }

    static List<Class<?>> recordsIn(Type type) {
        if (of(type) == RECORD) {
            return List.of(raw(type));
        }
        if (type instanceof ParameterizedType generic) {
            return Arrays.stream(generic.getActualTypeArguments())
                    .flatMap(inner -> recordsIn(inner).stream())
                    .toList();
        }
        return List.of();
    }
}
