package org.graunt.api.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import org.graunt.api.Provider;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class MethodOptionsTest {
    enum Shape {
        FLAT,
        VERY_STEEP
    }

    enum PublicShape {
        VERY_STEEP
    }

    record Options(
            @Option(value = "Required.", min = 1, max = 9) int count,

            @Option(value = "A percentage.", orElse = "2.5%")
            double yearlyRate,

            @Option(value = "A list.", orElse = "[0.1, 0.9]", max = 1)
            List<Double> levels,

            @Option(value = "A range.", orElse = "65+") Span ages,

            @Option(value = "A choice.", orElse = "flat", key = "class")
            Shape shape,

            @Option("Optional.") @Nullable Long seed) {}

    record Intricate(
            @Option(value = "A map.", orElse = "{a: 1}") Map<String, Integer> sizes) {}

    private static <O extends Record> MethodOptions<O> blank(Class<O> type) {
        return MethodOptions.of(List.of(Provider.of(type, "toy", "Its own options.", type, o -> o)), type, "toy");
    }

    @Test
    void fillsInTheDefaults() {
        assertThat(blank(Options.class).with("count", 3).create())
                .isEqualTo(new Options(3, 0.025, List.of(0.1, 0.9), new Span(65, Span.UNBOUNDED), Shape.FLAT, null));
    }

    @Test
    void takesJavaValuesAndIsNotChangedLater() {
        double[] levels = {0.5};
        MethodOptions<Options> first = blank(Options.class).with("count", 3);
        MethodOptions<Options> second = first.with("yearly-rate", 1)
                .with("levels", levels)
                .with("ages", new Span(1, 2))
                .with("class", PublicShape.VERY_STEEP)
                .with("seed", Long.MAX_VALUE);
        levels[0] = 0.7;

        assertThat(second.create())
                .isEqualTo(new Options(3, 1, List.of(0.5), new Span(1, 2), Shape.VERY_STEEP, Long.MAX_VALUE));
        assertThat(first.create().seed()).isNull();
    }

    @Test
    void reportsTheMistakesOfAllOptionsAtOnce() {
        MethodOptions<Options> wrong = blank(Options.class)
                .with("yearly-rate", Double.POSITIVE_INFINITY)
                .with("levels", List.of(0.5, 1.5))
                .with("ages", 3)
                .with("seed", 0.5)
                .with("cout", 1);
        assertThatThrownBy(wrong::create)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "'cout'",
                        "toy: count: is required",
                        "toy: yearly-rate: found Infinity; it must be finite",
                        "toy: levels: found 1.5; it must be at most 1",
                        "toy: ages: found 3; expected: Span",
                        "toy: seed: found 0.5; give a whole number");
    }

    @Test
    void aDefaultThatItCannotReadIsNotGuessedAt() {
        assertThatThrownBy(blank(Intricate.class)::create).hasMessageContaining("{a: 1} is too intricate");
    }

    /** A default method that was not passed on would silently answer in place of the plugin's own. */
    @Test
    void typedMethodsPassOnEveryMethodOfTheirExtensionPoint() throws NoSuchMethodException {
        assertThat(TypedMethod.class.getClasses()).isNotEmpty();
        for (Class<?> typed : TypedMethod.class.getClasses()) {
            for (Method method : typed.getInterfaces()[0].getMethods()) {
                if (!Modifier.isStatic(method.getModifiers())) {
                    assertThat(typed.getMethod(method.getName(), method.getParameterTypes())
                                    .getDeclaringClass())
                            .as(method.toString())
                            .isEqualTo(typed);
                }
            }
        }
    }
}
