package org.graunt.core.options;

import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.api.Components;
import org.graunt.api.Provider;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;
import org.graunt.api.read.DataReader;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.plugins.Method;
import org.graunt.data.split.InputTables;
import org.jspecify.annotations.Nullable;

/** Builds options records and methods from {@link Node}s, reporting every mistake with its line and key. */
public final class Binder implements Components {
    private final Catalogue catalogue;

    /** Resolves ids in this catalogue. */
    public Binder(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public <T> T create(Class<T> kind, String id, Map<String, ?> options) {
        ExtensionPoint point = ExtensionPoint.of(kind)
                .orElseThrow(() -> new IllegalArgumentException(kind + " is not an extension point"));
        Node node =
                Node.Mapping.expand(Node.of(options, Origin.PROGRAM)).with("type", new Node.Text(id, Origin.PROGRAM));
        Method<?> method = method(point, node, id).get();
        return kind.cast(method.instance());
    }

    /** Binds one option, whose value may be left out. */
    public Bound option(OptionInfo option, Node node, String key) {
        boolean off = option.nullable()
                && Shape.of(option.type()) == Shape.METHOD
                && node instanceof Node.Text text
                && Node.standard(text.text()).equals("none");
        if (!(node instanceof Node.Empty) && !off) {
            return bind(option.type(), node, key, option);
        }
        if (option.required()) {
            throw new InputException(node.origin().describe(key) + ": is required (" + option.typeInWords() + "). "
                    + option.description());
        }
        if (option.orElse().isEmpty()) {
            return Bound.NOTHING;
        }
        Origin origin = new Origin(node.origin().source(), 0, node.origin().folder());
        return bind(option.type(), YamlReader.read(option.orElse(), origin), key, option);
    }

    /** Binds an options record. */
    public Bound record(Class<?> type, Node node, String key) {
        List<OptionInfo> options = OptionInfo.of(type);
        if (!(node instanceof Node.Mapping) && !(node instanceof Node.Empty)) {
            throw wrongShape(type, node, key);
        }
        Node.Mapping mapping = Node.Mapping.expand(node);
        Problems problems = new Problems();
        problems.check(
                () -> checkKeys(mapping, options.stream().map(OptionInfo::key).toList(), key));
        List<@Nullable Object> values = new ArrayList<>();
        Map<String, @Nullable Object> written = new LinkedHashMap<>();
        for (OptionInfo option : options) {
            problems.check(() -> {
                Bound bound = option(option, mapping.get(option.key()), child(key, option.key()));
                values.add(bound.value());
                if (bound.written() != null || mapping.has(option.key())) {
                    written.put(option.key(), bound.written());
                }
            });
        }
        problems.throwIfAny();
        return new Bound(placed(node, key, () -> construct(type, values.toArray())), written);
    }

    /** Builds a {@link Method} from {@code {type: ID, ...}}, a bare id, or an object that a program gave. */
    public Bound method(ExtensionPoint point, Node node, String key) {
        String place = node.origin().describe(key);
        if (node instanceof Node.Given given && point.type().isInstance(given.value())) {
            Object written = Written.of(given.value());
            String name = written instanceof Map<?, ?> keys ? "'" + keys.get("type") + "'" : written.toString();
            return new Bound(
                    new Method<>(given.value(), point.word() + " " + name, "the calling program", place), written);
        }
        Node.Mapping mapping = Node.Mapping.expand(node);
        if (!(mapping.get("type") instanceof Node.Text id)) {
            List<String> ids =
                    catalogue.entries(point).stream().map(Catalogue.Entry::id).toList();
            throw new InputException(place + ": found " + node.found() + "; give the id of a " + point.word()
                    + ", alone or as {type: ID, ...}. Known: " + String.join(", ", ids));
        }
        Catalogue.Entry entry = placed(id, key, () -> catalogue.find(point, Node.standard(id.text())));
        Method<Provider<?>> provider = Method.of(entry, place);
        Bound options;
        try {
            options = record(entry.provider().options(), mapping.without("type"), key);
        } catch (IllegalArgumentException | IllegalStateException | ClassCastException | LinkageError e) {
            throw provider.fault("has options that cannot be built: " + e);
        }
        Map<Object, @Nullable Object> written = new LinkedHashMap<>();
        written.put("type", entry.id());
        written.putAll((Map<?, ?>) Objects.requireNonNull(options.written()));
        return new Bound(provider.made(factory -> factory.create(options.get(), this)), written);
    }

    /** Refuses keys that are unknown, or given twice in different spellings. */
    public static void checkKeys(Node.Mapping mapping, List<String> known, String key) {
        Problems problems = new Problems();
        Set<String> seen = new HashSet<>();
        mapping.entries().forEach((name, value) -> {
            String place = value.origin().describe(child(key, name));
            if (!known.contains(Node.standard(name))) {
                problems.add(place + ": " + Names.unknown("key", name, known));
            } else if (!seen.add(Node.standard(name))) {
                problems.add(place + ": is given twice; keep one");
            }
        });
        problems.throwIfAny();
    }

    private Bound bind(Type type, Node node, String key, OptionInfo option) {
        Shape shape = Shape.of(type);
        if (shape != Shape.METHOD
                && node instanceof Node.Given given
                && Shape.raw(type).isInstance(given.value())) {
            return new Bound(given.value(), given.value().getClass().getName());
        }
        return switch (shape) {
            case RECORD -> record(Shape.raw(type), node, key);
            case METHOD -> {
                Bound bound = method(Shape.point(type), node, key);
                yield Shape.raw(type) == Method.class
                        ? bound
                        : new Bound(bound.<Method<?>>get().instance(), bound.written());
            }
            case LIST -> list(Shape.argument(type, 0), node, key, option);
            case MAP -> map(type, node, key, option);
            case EITHER -> either(type, node, key, option);
            case TABLE -> node instanceof Node.Sequence rows ? InlineTables.bind(rows, key) : table(type, node, key);
            case SPAN -> scalar(type, node instanceof Node.Sequence list ? range(list, key) : node, key, option);
            default -> scalar(type, node, key, option);
        };
    }

    /** A range that is listed in full, as programs give it. Two ends alone could be meant as a list, and are refused. */
    private static Node range(Node.Sequence list, String key) {
        List<Integer> numbers = list.items().stream()
                .map(item -> item instanceof Node.Text text && text.text().matches("\\d{1,4}")
                        ? Integer.parseInt(text.text())
                        : -1)
                .toList();
        if (numbers.isEmpty()
                || numbers.get(0) < 0
                || IntStream.range(0, numbers.size()).anyMatch(i -> numbers.get(i) != numbers.get(0) + i)) {
            throw new InputException(list.origin().describe(key)
                    + ": found a list that does not count up by one; give a range such as 55-89, 65+ or 2000-2019");
        }
        return new Node.Text(numbers.get(0) + "-" + numbers.get(numbers.size() - 1), list.origin());
    }

    private Bound table(Type type, Node node, String key) {
        if (!(node instanceof Node.Text name)) {
            throw wrongShape(type, node, key);
        }
        return placed(node, key, () -> {
            Path file = Scalars.path(name.text().strip(), node.origin().folder());
            return new Bound(InputTables.file(file, this::readers), file);
        });
    }

    private List<DataReader> readers() {
        return catalogue.entries(ExtensionPoint.READER).stream()
                .map(entry -> create(DataReader.class, entry.id(), Map.of()))
                .toList();
    }

    private static Bound scalar(Type type, Node node, String key, OptionInfo option) {
        if (!(node instanceof Node.Text written)) {
            throw wrongShape(type, node, key);
        }
        String text = written.text().strip();
        return placed(node, key, () -> Scalars.bind(type, text, node.origin().folder(), option));
    }

    private Bound list(Type item, Node node, String key, OptionInfo option) {
        List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of(node);
        List<Bound> bound = new ArrayList<>();
        Problems problems = new Problems();
        for (int i = 0; i < items.size(); i++) {
            Node each = items.get(i);
            String itemKey = node instanceof Node.Sequence ? child(key, Integer.toString(i)) : key;
            problems.check(() -> {
                if (item == Integer.class && each instanceof Node.Text text && Scalars.isRange(text.text())) {
                    Span range = placed(each, itemKey, () -> Scalars.span(text.text()));
                    IntStream.rangeClosed(range.first(), range.last())
                            .forEach(value -> bound.add(bind(item, Node.of(value, each.origin()), itemKey, option)));
                } else {
                    bound.add(bind(item, each, itemKey, option));
                }
            });
        }
        problems.throwIfAny();
        return new Bound(
                bound.stream().map(Bound::value).toList(),
                bound.stream().map(Bound::written).toList());
    }

    private Bound map(Type type, Node node, String key, OptionInfo option) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw wrongShape(type, node, key);
        }
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        Map<String, @Nullable Object> written = new LinkedHashMap<>();
        Problems problems = new Problems();
        mapping.entries()
                .forEach((name, value) -> problems.check(() -> {
                    Bound bound = bind(Shape.argument(type, 1), value, child(key, name), option);
                    values.put(name, bound.value());
                    written.put(name, bound.written());
                }));
        problems.throwIfAny();
        return new Bound(Collections.unmodifiableMap(values), written);
    }

    private Bound either(Type type, Node node, String key, OptionInfo option) {
        Problems problems = new Problems();
        for (int form = 0; form < 2; form++) {
            if (Shape.suits(Shape.argument(type, form), node)) {
                try {
                    Bound bound = bind(Shape.argument(type, form), node, key, option);
                    return new Bound(
                            form == 0 ? Either.first(bound.get()) : Either.second(bound.get()), bound.written());
                } catch (InputException e) {
                    if (node instanceof Node.Text text
                            && Scalars.isNumeric(text.text())
                            && Shape.of(Shape.argument(type, form)).isNumeric()) {
                        throw e; // A wrong number is not the name of a file.
                    }
                    e.problems().forEach(problems::add);
                }
            }
        }
        problems.throwIfAny();
        throw wrongShape(type, node, key);
    }

    private static Object construct(Class<?> type, @Nullable Object[] values) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof InputException refusal ? refusal : new IllegalStateException(e.getCause());
        } catch (InaccessibleObjectException e) {
            throw new IllegalStateException(
                    "its module must open " + type.getPackageName() + "; declare it as 'open " + type.getModule() + "'",
                    e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static <T> T placed(Node node, String key, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.at(node.origin().describe(key));
        }
    }

    private static InputException wrongShape(Type type, Node node, String key) {
        return new InputException(
                node.origin().describe(key) + ": found " + node.found() + "; expected: " + Shape.inWords(type));
    }

    private static String child(String key, String name) {
        return key.isEmpty() ? name : key + "." + name;
    }
}
