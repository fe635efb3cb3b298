package org.graunt.cli.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How two result files differ.
 *
 * @param where the first line that differs by more than rounding, or else the first that differs at all; empty if only
 *     columns are new
 * @param isRounding whether all differences are in the last digits of numbers
 * @param newColumns those that the fresh file has after all of the kept one's; they are not compared
 */
public record CsvDifference(String where, boolean isRounding, List<String> newColumns) {
    /** Iterative fits stop at about this relative precision, so another order of sums can move them by as much. */
    private static final double RELATIVE = 1e-8;

    /** A number that should be nil, such as the difference of two like values, is compared with the line's largest. */
    private static final double OF_THE_LARGEST = 1e-13;

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E-?\\d+)?");

    /** Compares a kept file with a fresh one whose bytes differ. */
    public static CsvDifference between(Path kept, Path fresh) {
        // Read leniently, since a spreadsheet may have saved the kept file in another encoding.
        try (BufferedReader then = new BufferedReader(new InputStreamReader(Files.newInputStream(kept), UTF_8));
                BufferedReader now = Files.newBufferedReader(fresh)) {
            CsvDifference first = null;
            List<String> added = List.of();
            for (long line = 1; ; line++) {
                String a = then.readLine();
                String b = now.readLine();
                if (a == null && b == null) {
                    return first != null
                            ? first
                            : new CsvDifference(added.isEmpty() ? "in its line ends" : "", !added.isEmpty(), added);
                }
                if (line == 1 && a != null && b != null && b.startsWith(a + ",")) {
                    added = List.of(b.substring(a.length() + 1).split(",", -1));
                }
                b = b == null ? null : withoutLast(added.size(), b);
                if (!Objects.equals(a, b)) {
                    boolean rounding = a != null && b != null && isRounding(a.split(",", -1), b.split(",", -1));
                    if (!rounding || first == null) {
                        first = new CsvDifference(
                                "first in line " + line + ": was '" + Objects.toString(a, "") + "', is '"
                                        + Objects.toString(b, "") + "'",
                                rounding,
                                added);
                    }
                    if (!rounding) {
                        return first;
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** New columns hold numbers, so no comma in them is quoted. */
    private static String withoutLast(int cells, String line) {
        int end = line.length();
        for (int cell = 0; cell < cells && end > 0; cell++) {
            end = Math.max(0, line.lastIndexOf(',', end - 1));
        }
        return line.substring(0, end);
    }

    private static boolean isRounding(String[] then, String[] now) {
        if (then.length != now.length) {
            return false;
        }
        double largest = Arrays.stream(then)
                .filter(cell -> cell.contains(".") && NUMBER.matcher(cell).matches())
                .mapToDouble(cell -> Math.abs(Double.parseDouble(cell)))
                .reduce(1, Math::max);
        return IntStream.range(0, then.length)
                .allMatch(i -> then[i].equals(now[i]) || isNear(then[i], now[i], largest));
    }

    private static boolean isNear(String then, String now, double largest) {
        if (!NUMBER.matcher(then).matches() || !NUMBER.matcher(now).matches()) {
            return false;
        }
        return isNear(Double.parseDouble(then), Double.parseDouble(now), largest);
    }

    /** Whether two numbers differ by no more than rounding, in a line whose largest number is {@code largest}. */
    public static boolean isNear(double then, double now, double largest) {
        return Math.abs(then - now) <= RELATIVE * Math.abs(then) + OF_THE_LARGEST * largest;
    }
}
