package org.graunt.plugin.actuarial.life;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.api.data.Population;
import org.graunt.api.data.Sexes;
import org.graunt.api.input.InputException;
import org.jspecify.annotations.Nullable;

/** Labels that say whom something is for: a sex, a population's name, or some of its parts, as in {@code NL/male}. */
public final class PopulationLabels {
    public static final String FEMALE = Sexes.FEMALE;
    public static final String MALE = Sexes.MALE;

    /** The label of what is for everyone. */
    public static final String ALL = "all";

    private PopulationLabels() {}

    /** The sex that a word names, if any. */
    public static @Nullable String sex(String word) {
        String sex = Sexes.standard(word);
        return sex.equals(FEMALE) || sex.equals(MALE) ? sex : null;
    }

    /** The label for a cell of a column of sexes. */
    public static String inSexColumn(String cell) {
        if (cell.matches("(?i)all|both|total|unisex")) {
            return ALL;
        }
        String sex = sex(cell);
        if (sex == null) {
            throw new InputException("the sex is '" + cell + "'; give female or male");
        }
        return sex;
    }

    /** The sex among the parts of a label, if any. */
    public static @Nullable String sexIn(String label) {
        Set<String> parts = parts(label);
        return parts.contains(FEMALE) ? FEMALE : parts.contains(MALE) ? MALE : null;
    }

    /** The label whose parts are all the population's; of several, the one with the most parts. */
    public static Optional<String> naming(Collection<String> labels, Population population) {
        Set<String> own = parts(population.name());
        List<String> fitting = labels.stream()
                .filter(label -> own.containsAll(parts(label)))
                .sorted(Comparator.comparingInt(label -> -parts(label).size()))
                .toList();
        if (fitting.size() > 1
                && parts(fitting.get(0)).size() == parts(fitting.get(1)).size()) {
            throw new InputException("both " + fitting.get(0) + " and " + fitting.get(1) + " fit the population "
                    + population.name() + "; keep one, or name the population in full");
        }
        return fitting.stream().findFirst();
    }

    /** As {@link #naming}, or else the only label that is not of the other sex: a file may come from another study. */
    public static Optional<String> suiting(Collection<String> labels, Population population) {
        String sex = sexIn(population.name());
        List<String> left = labels.stream()
                .filter(label -> sex == null || sex.equals(Objects.requireNonNullElse(sexIn(label), sex)))
                .toList();
        return naming(labels, population).or(() -> left.size() == 1 ? Optional.of(left.get(0)) : Optional.empty());
    }

    private static Set<String> parts(String label) {
        return Arrays.stream(label.split("/"))
                .map(part -> part.strip().toLowerCase(Locale.ROOT))
                .map(part -> Objects.requireNonNullElse(sex(part), part))
                .filter(part -> !part.isEmpty() && !part.equals(ALL))
                .collect(Collectors.toSet());
    }
}
