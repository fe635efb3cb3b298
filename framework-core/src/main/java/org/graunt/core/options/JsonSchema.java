package org.graunt.core.options;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.plugins.Method;

/** Describes options records, and the installed methods inside them, in JSON Schema (draft 7) as maps and lists. */
public final class JsonSchema {
    private static final Map<String, Object> RANGE = object("type", "string", "pattern", "^\\s*\\d+.*$");

    private final Catalogue catalogue;
    private final Map<String, Object> definitions = new TreeMap<>();

    private JsonSchema(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** The schema of a document that binds to {@code root}, none of whose own keys is required. */
    public static Map<String, Object> of(Class<?> root, String title, Catalogue catalogue) {
        JsonSchema builder = new JsonSchema(catalogue);
        Map<String, Object> schema = object("$schema", "http://json-schema.org/draft-07/schema#", "title", title);
        schema.putAll(builder.record(root, Map.of()));
        schema.remove("required");
        schema.put("definitions", builder.definitions);
        return schema;
    }

    private Map<String, Object> record(Class<?> type, Map<String, Object> first) {
        Map<String, Object> properties = new LinkedHashMap<>(first);
        List<String> required = new ArrayList<>();
        for (OptionInfo option : OptionInfo.of(type)) {
            Map<String, Object> schema = type(option.type(), option);
            Map<String, Object> property = object(
                    "description",
                    option.description() + (option.orElse().isEmpty() ? "" : " Default: " + option.orElse()));
            if (option.required()) {
                required.add(option.key());
                property.put("allOf", List.of(schema));
            } else {
                boolean off = option.nullable() && Shape.of(option.type()) == Shape.METHOD;
                property.put(
                        "anyOf",
                        List.of(schema, off ? object("enum", Arrays.asList(null, "none")) : object("type", "null")));
            }
            properties.put(option.key(), property);
        }
        return object("type", "object", "properties", properties, "required", required, "additionalProperties", false);
    }

    private Map<String, Object> type(Type type, OptionInfo option) {
        return switch (Shape.of(type)) {
            case WHOLE -> bounded("integer", option);
            case NUMBER -> anyOf(bounded("number", option), object("type", "string", "pattern", "%$"));
            case BOOLEAN -> object("type", "boolean");
            case TEXT -> object("type", List.of("string", "number"));
            case CHOICE -> object("enum", Shape.choices(type));
            case SPAN -> anyOf(object("type", "integer"), RANGE);
            case PATH -> object("type", "string");
            case TABLE -> anyOf(object("type", "string"), object("type", "array", "items", object("type", "object")));
            case METHOD -> defined(Shape.point(type).word(), () -> methods(Shape.point(type)));
            case RECORD ->
                defined(Shape.raw(type).getName().replace('$', '.'), () -> record(Shape.raw(type), Map.of()));
            case LIST -> {
                Map<String, Object> plain = type(Shape.argument(type, 0), option);
                Map<String, Object> item = Shape.argument(type, 0) == Integer.class ? anyOf(plain, RANGE) : plain;
                yield anyOf(object("type", "array", "items", item), item);
            }
            case MAP -> object("type", "object", "additionalProperties", type(Shape.argument(type, 1), option));
            case EITHER -> anyOf(type(Shape.argument(type, 0), option), type(Shape.argument(type, 1), option));
        };
    }

    private Map<String, Object> defined(String name, Supplier<Map<String, Object>> definition) {
        if (definitions.putIfAbsent(name, Map.of()) == null) {
            definitions.put(name, definition.get());
        }
        return object("$ref", "#/definitions/" + name);
    }

    private Map<String, Object> methods(ExtensionPoint point) {
        List<Object> ids = new ArrayList<>();
        List<Object> optionsById = new ArrayList<>();
        for (Catalogue.Entry entry : catalogue.entries(point)) {
            Map<String, Object> id = Map.of("type", object("const", entry.id()));
            ids.add(object("const", entry.id(), "description", entry.provider().description()));
            optionsById.add(
                    object("if", object("properties", id, "required", List.of("type")), "then", options(entry, id)));
        }
        if (ids.isEmpty()) {
            return object("not", Map.of());
        }
        // A projector's type may be left to the model.
        List<String> required = point == ExtensionPoint.PROJECTOR ? List.of() : List.of("type");
        return anyOf(
                object("anyOf", ids),
                object(
                        "type",
                        "object",
                        "properties",
                        Map.of("type", object("anyOf", ids)),
                        "required",
                        required,
                        "allOf",
                        optionsById));
    }

    /** A plugin whose options cannot be described is blamed when it is used, and must not spoil the others' schema. */
    private Map<String, Object> options(Catalogue.Entry entry, Map<String, Object> id) {
        try {
            return Method.of(entry, "").call(provider -> record(provider.options(), id));
        } catch (PluginException e) {
            return object("description", String.valueOf(e.getMessage()));
        }
    }

    private static Map<String, Object> bounded(String type, OptionInfo option) {
        Map<String, Object> schema = object("type", type);
        if (Double.isFinite(option.min())) {
            schema.put("minimum", option.min());
        }
        if (Double.isFinite(option.max())) {
            schema.put("maximum", option.max());
        }
        return schema;
    }

    private static Map<String, Object> anyOf(Object first, Object second) {
        return object("anyOf", List.of(first, second));
    }

    private static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }
}
