package org.graunt.factories;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.Provider;
import org.graunt.api.option.Option;
import org.graunt.api.read.DataReader;
import org.graunt.core.Graunt;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.plugin.formats.Readers;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Fails when a plugin gains a method, an option or a choice that no typed call in {@link Examples} reaches. */
class FactoryCoverageTest {
    private static final List<Example> EXAMPLES = Examples.all().toList();
    private static final Set<String> GIVEN = EXAMPLES.stream()
            .flatMap(example -> keysGiven(example.typed().asManifest(), ""))
            .collect(Collectors.toSet());
    private static final Catalogue CATALOGUE = Graunt.fromClassPath().catalogue();
    private static final List<Provider<?>> PROVIDERS = Arrays.stream(ExtensionPoint.values())
            .flatMap(point -> CATALOGUE.entries(point).stream())
            .filter(entry -> !entry.plugin().name().equals("core") || entry.id().equals("random-walk"))
            .<Provider<?>>map(Catalogue.Entry::provider)
            .toList();

    static final List<Named<Provider<?>>> TYPED = PROVIDERS.stream()
            .filter(provider -> provider.kind() != DataReader.class)
            .map(provider -> Named.<Provider<?>>of(provider.kind().getSimpleName() + " " + provider.id(), provider))
            .toList();

    @ParameterizedTest
    @FieldSource("TYPED")
    void everyOptionIsSetByATypedCall(Provider<?> provider) {
        assertThat(examples(provider)).as("examples of " + provider.id()).isNotEmpty();
        Set<String> set = PROVIDERS.stream()
                .filter(other -> other.options() == provider.options())
                .flatMap(FactoryCoverageTest::examples)
                .flatMap(example -> keysGiven(example.typed().asManifest(), ""))
                .collect(Collectors.toSet());
        assertThat(set)
                .as("the options set for " + provider.id())
                .containsAll(keysOffered(provider.options(), "")
                        .filter(key -> !key.contains("."))
                        .toList());
        // Several methods can share a nested record, so its keys may be set in an example of any of them.
        assertThat(keysOffered(provider.options(), ""))
                .allMatch(key -> GIVEN.stream().anyMatch(Pattern.compile(key).asMatchPredicate()));
    }

    /** An enum of one constant, such as auto, is a method of its own and no choice. */
    @ParameterizedTest
    @FieldSource("TYPED")
    void everyChoiceHasAPublicEnumWithTheSameConstants(Provider<?> provider) {
        List<Set<String>> offered = examples(provider)
                .<Class<?>>map(example -> example.typed().getClass())
                .flatMap(type -> Stream.of(type, type.getNestHost()))
                .flatMap(FactoryCoverageTest::parameters)
                .distinct()
                .flatMap(type -> Stream.concat(Stream.of(type), parameters(type)))
                .distinct()
                .flatMap(type -> Stream.concat(Stream.of(type), parameters(type)))
                .filter(Class::isEnum)
                .map(FactoryCoverageTest::constants)
                .toList();
        assertThat(offered)
                .containsAll(enums(provider.options())
                        .map(FactoryCoverageTest::constants)
                        .filter(constants -> constants.size() > 1)
                        .toList());
    }

    @Test
    void everyReaderHasAFactoryAndNoOptions() {
        assertThat(PROVIDERS.stream().filter(provider -> provider.kind() == DataReader.class))
                .isNotEmpty()
                .allSatisfy(reader -> {
                    assertThat(Arrays.stream(Readers.class.getMethods()).map(Method::getName))
                            .anyMatch(name -> hyphenated(name).equals(reader.id()));
                    assertThat(reader.options().getRecordComponents()).isEmpty();
                });
    }

    private static Stream<Class<?>> parameters(Class<?> type) {
        return Arrays.stream(type.getMethods()).flatMap(method -> Arrays.stream(method.getParameterTypes()));
    }

    private static Stream<Example> examples(Provider<?> provider) {
        return EXAMPLES.stream()
                .filter(example -> provider.kind().isInstance(example.typed())
                        && provider.id().equals(example.typed().asManifest().get("type")));
    }

    private static Stream<String> keysGiven(Object value, String prefix) {
        if (value instanceof Map<?, ?> keys) {
            return keys.entrySet().stream()
                    .flatMap(key -> Stream.concat(
                            Stream.of(prefix + key.getKey()), keysGiven(key.getValue(), prefix + key.getKey() + ".")));
        }
        return value instanceof List<?> items
                ? items.stream().flatMap(item -> keysGiven(item, prefix))
                : Stream.empty();
    }

    private static Stream<String> keysOffered(Class<?> options, String prefix) {
        return fields(options).flatMap(field -> {
            String own = field.getAnnotation(Option.class).key();
            String key = prefix + (own.isEmpty() ? hyphenated(field.getName()) : own);
            String inner = key + (field.getType() == Map.class ? ".[^.]+." : ".");
            return Stream.concat(
                    Stream.of(key), classesIn(field.getGenericType()).flatMap(nested -> keysOffered(nested, inner)));
        });
    }

    private static Stream<Class<?>> enums(Class<?> type) {
        return type.isEnum()
                ? Stream.of(type)
                : fields(type)
                        .flatMap(field -> classesIn(field.getGenericType()))
                        .flatMap(FactoryCoverageTest::enums);
    }

    private static Stream<RecordComponent> fields(Class<?> type) {
        return type.isRecord()
                ? Arrays.stream(type.getRecordComponents()).filter(field -> field.isAnnotationPresent(Option.class))
                : Stream.empty();
    }

    private static Stream<Class<?>> classesIn(Type type) {
        return type instanceof ParameterizedType generic
                ? Arrays.stream(generic.getActualTypeArguments()).flatMap(FactoryCoverageTest::classesIn)
                : Stream.of((Class<?>) type);
    }

    private static Set<String> constants(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> ((Enum<?>) constant).name())
                .collect(Collectors.toSet());
    }

    private static String hyphenated(String name) {
        return name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }
}
