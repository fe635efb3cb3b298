package org.graunt.api.data;

import java.text.Normalizer;
import java.util.Locale;

/** The names of the sexes in a {@link Population}'s key {@code sex}. */
public final class Sexes {
    /** The key. */
    public static final String KEY = "sex";

    /** Women. */
    public static final String FEMALE = "female";

    /** Men. */
    public static final String MALE = "male";

    private Sexes() {}

    /**
     * {@code female}, {@code male} or {@code total} for a word or letter that means it, such as {@code F} or {@code
     * Men}. Other labels stay, in lower case. So do numbers, which mean different things in different files.
     */
    public static String standard(String label) {
        String lower = label.toLowerCase(Locale.ROOT);
        if (lower.equals(FEMALE) || lower.equals(MALE)) {
            return lower;
        }
        StringBuilder letters = new StringBuilder();
        Normalizer.normalize(lower, Normalizer.Form.NFD)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(letters::appendCodePoint);
        return switch (letters.toString()) {
            case "f", "w", FEMALE, "females", "woman", "women", "femme", "femmes", "frauen", "weiblich", "mujeres" ->
                FEMALE;
            case "m", "h", MALE, "males", "man", "men", "homme", "hommes", "manner", "mannlich", "hombres" -> MALE;
            case "t", "b", "total", "all", "both", "bothsexes", "persons", "people", "combined" -> Grid.TOTAL;
            default -> lower;
        };
    }
}
