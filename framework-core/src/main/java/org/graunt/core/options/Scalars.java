package org.graunt.core.options;

import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;

/** Reads the text of a scalar option. Messages carry no place. */
final class Scalars {
    /** An option that goes no higher than this is a rate, which people often give in per cent. */
    private static final double SMALL_SHARE = 0.5;

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,40}\\.?\\d{0,400}|\\.\\d{1,400})([eE][-+]?\\d{1,3})?");
    private static final Pattern SPAN =
            Pattern.compile("(\\d{1,4})(?:\\s*(?:-|–|—|to|\\.\\.)\\s*(\\d{1,4}))?\\s*(\\+)?");

    private Scalars() {}

    static Bound bind(Type type, String text, Path folder, OptionInfo option) {
        return switch (Shape.of(type)) {
            case WHOLE ->
                type == long.class || type == Long.class
                        ? same(whole(text, option, Long.MAX_VALUE))
                        : same((int) whole(text, option, Integer.MAX_VALUE));
            case NUMBER -> same(number(text, option));
            case BOOLEAN -> same(truth(text));
            case SPAN -> new Bound(span(text), span(text).toString());
            case PATH -> same(path(text, folder));
            case CHOICE -> {
                int index = Shape.choices(type).indexOf(Node.standard(text));
                if (index < 0) {
                    throw new InputException(Names.unknown("value", text, Shape.choices(type)));
                }
                yield new Bound(Shape.raw(type).getEnumConstants()[index], Node.standard(text));
            }
            default -> same(text);
        };
    }

    private static Bound same(Object value) {
        return new Bound(value, value);
    }

    private static double number(String text, OptionInfo option) {
        boolean percent = text.endsWith("%");
        BigDecimal exact =
                decimal(percent ? text.substring(0, text.length() - 1).strip() : text, "a number");
        return bounded((percent ? exact.movePointLeft(2) : exact).doubleValue(), text, option);
    }

    private static long whole(String text, OptionInfo option, long largest) {
        // 3.0 is how some programs write 3, but 3.000 may be three thousand.
        BigDecimal exact = decimal(text.endsWith(".0") ? text.substring(0, text.length() - 2) : text, "a whole number");
        if (exact.scale() > 0) {
            throw new InputException("found '" + text + "'; give a whole number, with no point or separators");
        }
        bounded(exact.doubleValue(), text, option);
        if (exact.abs().compareTo(BigDecimal.valueOf(largest)) > 0) {
            throw new InputException("found " + text + "; give at most " + largest);
        }
        return exact.longValue();
    }

    private static BigDecimal decimal(String text, String wanted) {
        String digits = text.replace("_", "").replace('−', '-');
        if (!NUMBER.matcher(digits).matches()) {
            throw new InputException("found '" + text + "'; give " + wanted
                    + (text.contains(",")
                            ? ", with no comma: decimals take a point, and a list takes [brackets]"
                            : ""));
        }
        return new BigDecimal(digits);
    }

    private static double bounded(double value, String text, OptionInfo option) {
        if (!Double.isFinite(value) || value < option.min() || value > option.max()) {
            boolean perCent = !text.contains("%")
                    && value / 100 >= option.min()
                    && value / 100 <= option.max()
                    && option.max() <= SMALL_SHARE;
            throw new InputException("found " + text + "; it must be "
                    + (option.bounds().isEmpty() ? "finite" : option.bounds())
                    + (perCent ? ". If you meant per cent, write " + text + "%" : ""));
        }
        return value;
    }

    private static boolean truth(String text) {
        return switch (Node.standard(text)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new InputException("found '" + text + "'; give true or false");
        };
    }

    /** Whether text is meant as a number, though perhaps badly written. */
    static boolean isNumeric(String text) {
        return text.matches("[-+−]?[\\d.,][\\d.,_ eE+-]*%?");
    }

    static boolean isRange(String text) {
        Matcher span = SPAN.matcher(text.strip());
        return span.matches() && span.group(2) != null && span.group(3) == null;
    }

    static Span span(String text) {
        Matcher span = SPAN.matcher(text.strip());
        if (!span.matches()) {
            throw new InputException("found '" + text + "'; give a range such as 55-89, 65+ or 2000-2019");
        }
        int first = Integer.parseInt(span.group(1));
        if (span.group(3) != null) {
            return new Span(first, Span.UNBOUNDED);
        }
        return new Span(first, span.group(2) == null ? first : Integer.parseInt(span.group(2)));
    }

    static Path path(String text, Path folder) {
        try {
            Path path = text.startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), text.substring(2))
                    : folder.resolve(text);
            // A manifest written on Windows separates folders by backslashes.
            return tidied(Files.exists(path) || !text.contains("\\") ? path : folder.resolve(text.replace('\\', '/')));
        } catch (InvalidPathException e) {
            throw new InputException("'" + text + "' is not a file name: " + e.getReason());
        }
    }

    /** Without its dots, unless a link makes them matter. */
    private static Path tidied(Path path) {
        try {
            return Files.isSameFile(path, path.normalize()) ? path.normalize() : path;
        } catch (IOException oneIsAbsent) {
            return path;
        }
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
