package org.graunt.plugin.multinomial.formula;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.jspecify.annotations.Nullable;

/** A product xᵃ · tᵇ · ln(t)ᶜ, perhaps for each level of the factor {@code age}, under the name that the user gave it. */
public record Term(String name, Shape shape) {
    public static final Term INTERCEPT = new Term("intercept", new Shape(0, new Time(0, 0), false));

    /** Higher powers are collinear with lower ones to the precision of a double. */
    private static final int HIGHEST_POWER = 9;

    private static final List<String> VARIABLES = List.of("x", "t", "log(t)", "age");
    private static final Pattern FACTOR = Pattern.compile("(x|t|log\\(t\\)|age)(?:\\^([1-9][0-9]?))?");

    /** What a term is, however it was spelt. */
    public record Shape(int agePower, Time time, boolean byAge) {
        /** The same without the factor. */
        public Shape margin() {
            return new Shape(agePower, time, false);
        }
    }

    /** The part of a term that depends on time. */
    public record Time(int power, int logPower) {
        public double at(int t) {
            return Math.pow(t, power) * (logPower == 0 ? 1 : Math.pow(Math.log(t), logPower));
        }
    }

    /** Reads a list of distinct terms; none for null. */
    public static List<Term> parseAll(@Nullable List<String> texts) {
        Problems problems = new Problems();
        Map<Shape, Term> terms = new LinkedHashMap<>();
        for (String text : texts == null ? List.<String>of() : texts) {
            problems.check(() -> {
                Term term = parse(text);
                Term same = terms.putIfAbsent(term.shape, term);
                if (same != null) {
                    problems.add("the terms '" + same.name + "' and '" + term.name + "' are the same; keep one");
                }
            });
        }
        problems.throwIfAny();
        return List.copyOf(terms.values());
    }

    public static Term parse(String text) {
        String name = text.replaceAll("\\s", "");
        if (name.equals(INTERCEPT.name)) {
            return INTERCEPT;
        }
        int[] powers = new int[VARIABLES.size()];
        for (String factor : name.split("\\*", -1)) {
            Matcher match = FACTOR.matcher(factor);
            if (!match.matches()) {
                throw new InputException("unknown term '" + text + "': '" + factor + "' is none of x (age as a number),"
                        + " t, log(t) and age (a factor); join these with * and write powers with ^, as in t*x^2");
            }
            powers[VARIABLES.indexOf(match.group(1))] += match.group(2) == null ? 1 : Integer.parseInt(match.group(2));
        }
        if (powers[3] > 1) {
            throw new InputException(
                    "in the term '" + text + "', age is a factor and has no powers; age as a number is x");
        }
        if (Arrays.stream(powers).anyMatch(power -> power > HIGHEST_POWER)) {
            throw new InputException("the term '" + text + "' has a power above " + HIGHEST_POWER
                    + "; for a free age pattern use the factor age");
        }
        return new Term(name, new Shape(powers[0], new Time(powers[1], powers[2]), powers[3] == 1));
    }

    public static String names(Collection<Term> terms) {
        return terms.stream().map(Term::name).collect(Collectors.joining(", "));
    }
}
