package org.graunt.core.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graunt.api.Model;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.core.manifest.Case;
import org.graunt.core.options.KeyPaths;
import org.graunt.core.options.Node;
import org.graunt.data.DataLoader;
import org.graunt.data.assemble.Dataset;
import org.graunt.data.spec.DataSpec;
import org.graunt.numerics.shocks.NewCause;

/** Finds each case's populations, reading the data once for all cases that share it. */
final class Populations {
    private static final Pattern OPEN_AGE = Pattern.compile("\\s*\\d+\\D+(\\d+)\\s*\\+\\s*");
    private static final Pattern DATA_KEY = Pattern.compile("(data(?:\\.[^:\\n]+)?): (.*)", Pattern.DOTALL);

    private final DataLoader loader;
    private final List<Experience> given;
    private final Map<Object, Supplier<Dataset>> loaded = new HashMap<>();
    private final Consumer<String> warnings;

    /** {@code given} is a program's own data, which serves where a case names none. */
    Populations(DataLoader loader, List<Experience> given, Consumer<String> warnings) {
        this.warnings = warnings;
        this.loader = loader;
        this.given = given;
    }

    /** A case's populations, one pool to a list. Empty if its {@code data} has mistakes, which are noted already. */
    List<List<Experience>> of(Case spec) {
        DataSpec data = spec.data();
        if (data == null) {
            // Whether a model needs data is not known while its own keys have mistakes.
            boolean modelKnown = spec.tree().get("model") instanceof Node.Empty
                    || spec.written().containsKey("model");
            boolean sound = spec.tree().get("data") instanceof Node.Empty
                    || spec.written().containsKey("data");
            return sound && (modelKnown || !given.isEmpty()) ? withoutFile(spec) : List.of();
        }
        try {
            Dataset dataset = loaded.computeIfAbsent(
                            Objects.requireNonNull(spec.written().get("data")), key -> load(data))
                    .get();
            dataset.warnings().forEach(warnings);
            if (!dataset.omissions().isEmpty() && !spec.valuations().isEmpty()) {
                warnings.accept("valuations: the data holds only a part of the deaths: "
                        + String.join("; ", dataset.omissions())
                        + ". Every value is that of people who can die of nothing else, so a life expectancy or an"
                        + " annuity is too high; for those, add the other deaths to the data");
            }
            dataset.populations()
                    .forEach(
                            population -> requireOpenAge(spec, population.grid().ages()));
            for (int year : data.excludeYears()) {
                if (dataset.populations().stream()
                        .noneMatch(population -> population.grid().years().contains(year))) {
                    warnings.accept("data.exclude-years: " + year + " is not among the data's years");
                }
            }
            requireWeightedYears(data, dataset.populations());
            return pools(
                    dataset.populations().stream()
                            .map(population -> withZerosBeforeOnset(spec, population))
                            .toList(),
                    data.pool());
        } catch (InputException e) {
            throw placed(e, spec);
        }
    }

    /** A passing cause had no deaths before it came, though files often have no rows to say so. */
    private static Experience withZerosBeforeOnset(Case spec, Experience data) {
        Set<String> passing = new HashSet<>(data.grid().causes());
        passing.removeIf(cause -> !spec.halfLives().containsKey(cause.toLowerCase(Locale.ROOT)));
        if (spec.modelIs(Model.Trait.ALLOWS_FOR_NEW_CAUSES)) {
            NewCause.find(data).stream().filter(NewCause::passes).forEach(cause -> passing.add(cause.name()));
        }
        return NewCause.withZerosBefore(data, passing);
    }

    private static void requireWeightedYears(DataSpec data, List<Experience> populations) {
        List<Span> spans = populations.stream()
                .map(population -> population.grid().years())
                .distinct()
                .toList();
        List<String> outside = data.weightsByYear().keySet().stream()
                .filter(year -> spans.stream().noneMatch(span -> span.contains(year)))
                .map(year -> "data.weights: " + year + " is not among the data's years, "
                        + spans.stream().map(Span::toString).collect(Collectors.joining(" and "))
                        + "; remove its weight, or widen data.years")
                .toList();
        if (!outside.isEmpty()) {
            throw new InputException(outside);
        }
    }

    /** The range 60-85+ keeps the same bands as 60+, so it must not be taken to make an open band at 85. */
    private static void requireOpenAge(Case spec, Ages ages) {
        if (KeyPaths.get(spec.tree(), "data.ages") instanceof Node.Text range) {
            Matcher open = OPEN_AGE.matcher(range.text());
            if (open.matches() && !(ages.endsOpen() && ages.last() == Integer.parseInt(open.group(1)))) {
                throw new InputException("data.ages: found " + range.text() + ", but the data has ages " + ages
                        + "; give " + ages + ", or a range that ends in a closed band and a closure");
            }
        }
    }

    private Supplier<Dataset> load(DataSpec data) {
        try {
            Dataset dataset = loader.load(data);
            return () -> dataset;
        } catch (InputException e) {
            return () -> {
                throw e;
            };
        }
    }

    /** A program's data is pooled on request. A model's own populations are pooled unasked, where they can be. */
    private List<List<Experience>> withoutFile(Case spec) {
        List<Experience> populations = given.isEmpty() ? spec.model().call(Model::withoutData) : given;
        if (populations.isEmpty()) {
            throw new InputException(spec.place("data")
                    + ": is required; name the file of deaths and exposure, as in data: {file: deaths.csv}");
        }
        if (spec.pool().isEmpty()) {
            boolean together = given.isEmpty()
                    && spec.modelIs(Model.Trait.POOLS)
                    && populations.stream().map(Experience::grid).distinct().count() == 1;
            return together
                    ? List.of(populations)
                    : populations.stream().map(List::of).toList();
        }
        try {
            return pools(populations, spec.pool());
        } catch (InputException e) {
            throw placed(e, spec);
        }
    }

    private static InputException placed(InputException e, Case spec) {
        return new InputException(
                e.problems().stream().map(problem -> placed(problem, spec)).toList());
    }

    private static String placed(String problem, Case spec) {
        Matcher key = DATA_KEY.matcher(problem);
        return key.matches() ? spec.place(key.group(1)) + ": " + key.group(2) : problem;
    }

    private static List<List<Experience>> pools(List<Experience> populations, List<String> keys) {
        Map<Map<String, String>, List<Experience>> pools = new LinkedHashMap<>();
        for (Experience population : populations) {
            Map<String, String> rest =
                    new LinkedHashMap<>(population.population().keys());
            for (String key : keys) {
                if (!rest.keySet().removeIf(column -> Node.standard(column).equals(Node.standard(key)))) {
                    throw new InputException("data.pool: "
                            + Names.unknown(
                                    "key column",
                                    key,
                                    population.population().keys().keySet()));
                }
            }
            List<Experience> pool = pools.computeIfAbsent(rest, shared -> new ArrayList<>());
            if (!pool.isEmpty() && !pool.get(0).grid().equals(population.grid())) {
                throw new InputException("data.pool: pooled populations need the same causes, ages and years, but "
                        + pool.get(0).population().name() + " has "
                        + pool.get(0).deaths() + " and "
                        + population.population().name() + " has " + population.deaths());
            }
            pool.add(population);
        }
        return List.copyOf(pools.values());
    }
}
