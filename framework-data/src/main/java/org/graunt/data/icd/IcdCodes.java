package org.graunt.data.icd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.data.cells.Phrases;

/**
 * A set of ICD codes. Each code is a run of numbers, so that {@code I21} holds {@code I21.9}. Under revisions before the
 * tenth, {@code E800} is 800: an underlying cause is always the external one.
 */
public final class IcdCodes {
    public static final IcdCodes NONE = new IcdCodes(new int[0]);

    private static final String CODE = "\\*?([A-Za-z]?)(\\d{2,4})(?:\\.(\\d{1,2}))?";
    private static final String RANGE = CODE + "(?: ?\\p{Pd} ?" + CODE + ")?";
    private static final int LONGEST = 600;
    private static final int PER_CATEGORY = 100;
    private static final int PER_LETTER = 100 * PER_CATEGORY;
    private static final int FIRST_LETTER = 1000 * PER_CATEGORY;

    /** Pairs of a first number and the one after the last, ascending and apart. */
    private final int[] runs;

    private IcdCodes(int[] runs) {
        this.runs = runs;
    }

    /** The text if it is a list of codes, such a list in brackets at its end, or one of ICD-10 in front; else empty. */
    public static String within(String label) {
        int bracket = label.endsWith(")") ? label.lastIndexOf('(') : label.endsWith("]") ? label.lastIndexOf('[') : -1;
        String codes = bracket >= 0 ? label.substring(bracket + 1, label.length() - 1) : label;
        if (!parse(codes, 9).isEmpty() || !parse(codes, 10).isEmpty()) {
            return codes;
        }
        String front = label.substring(0, Math.max(0, label.indexOf(' ')));
        boolean isAll = !parse(front, 10).isEmpty()
                && !Form.MORE_CODES.matcher(label.substring(front.length())).find();
        return isAll ? front : "";
    }

    /** The label less the codes {@link #within} it, unless it has nothing else. */
    public static String without(String label) {
        String codes = within(label);
        if (codes.isEmpty() || codes.equals(label)) {
            return label;
        }
        return label.startsWith(codes + " ")
                ? label.substring(codes.length() + 1)
                : label.substring(0, label.length() - codes.length() - 2);
    }

    /** The codes and ranges in a list; none unless all of them are written as the revision writes them. */
    public static IcdCodes parse(String list, int revision) {
        if (list.length() > LONGEST || list.isEmpty() || !Character.isDigit(list.charAt(list.length() - 1))) {
            return NONE;
        }
        IcdCodes all = NONE;
        for (String item : list.split("[,;_]", -1)) {
            Matcher range = Form.RANGE_PATTERN.matcher(item.strip());
            if (!range.matches()) {
                return NONE;
            }
            int[] from = run(range, 1, revision);
            int[] to = range.group(5) == null ? from : run(range, 4, revision);
            if (from.length == 0 || to.length == 0 || to[1] <= from[0]) {
                return NONE;
            }
            all = all.plus(new IcdCodes(new int[] {from[0], to[1]}));
        }
        return all;
    }

    private static int[] run(Matcher range, int group, int revision) {
        String letter = range.group(group).toUpperCase(Locale.ROOT);
        String digits = range.group(group + 1);
        int width = revision >= 10 ? 2 : 3;
        boolean external = letter.equals("E") && digits.charAt(0) >= '8';
        boolean written = revision >= 10 ? !letter.isEmpty() : letter.isEmpty() || external;
        String dotted = range.group(group + 2);
        if (!written || digits.length() < width || (dotted != null && digits.length() > width)) {
            return new int[0];
        }
        String detail = dotted != null ? dotted : digits.substring(width);
        int span = detail.isEmpty() ? PER_CATEGORY : detail.length() == 1 ? 10 : 1;
        int first = (revision >= 10 ? FIRST_LETTER + (letter.charAt(0) - 'A') * PER_LETTER : 0)
                + Integer.parseInt(digits.substring(0, width)) * PER_CATEGORY
                + (detail.isEmpty() ? 0 : Integer.parseInt(detail) * span);
        return new int[] {first, first + span};
    }

    public boolean isEmpty() {
        return runs.length == 0;
    }

    /** Whether these lie within one category of three characters. */
    public boolean isOneCode() {
        return !isEmpty() && first() / PER_CATEGORY == (end() - 1) / PER_CATEGORY;
    }

    /** Whether these reach over the diseases and the external causes alike, as only a total does. */
    public boolean areAllCauses() {
        return !isEmpty() && (holds(Form.MOST_OF_ICD_10) || holds(Form.MOST_OF_EARLIER));
    }

    public int first() {
        return runs[0];
    }

    public int end() {
        return runs[runs.length - 1];
    }

    public int size() {
        int size = 0;
        for (int i = 0; i < runs.length; i += 2) {
            size += runs[i + 1] - runs[i];
        }
        return size;
    }

    public IcdCodes plus(IcdCodes other) {
        return combine(other, (here, there) -> here || there);
    }

    public IcdCodes minus(IcdCodes other) {
        return combine(other, (here, there) -> here && !there);
    }

    public IcdCodes shared(IcdCodes other) {
        return combine(other, (here, there) -> here && there);
    }

    public boolean meets(IcdCodes other) {
        return !shared(other).isEmpty();
    }

    public boolean holds(IcdCodes other) {
        return other.minus(this).isEmpty();
    }

    private IcdCodes combine(IcdCodes other, BiPredicate<Boolean, Boolean> keeps) {
        int[] result = new int[runs.length + other.runs.length];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < runs.length || j < other.runs.length) {
            int edge = Math.min(
                    i < runs.length ? runs[i] : Integer.MAX_VALUE,
                    j < other.runs.length ? other.runs[j] : Integer.MAX_VALUE);
            i += i < runs.length && runs[i] == edge ? 1 : 0;
            j += j < other.runs.length && other.runs[j] == edge ? 1 : 0;
            if (keeps.test(i % 2 == 1, j % 2 == 1) != (count % 2 == 1)) {
                result[count++] = edge;
            }
        }
        return new IcdCodes(Arrays.copyOf(result, count));
    }

    @Override
    public String toString() {
        List<String> ranges = new ArrayList<>();
        for (int i = 0; i < runs.length; i += 2) {
            boolean whole = runs[i] % PER_CATEGORY == 0 && runs[i + 1] % PER_CATEGORY == 0;
            String from = code(runs[i], whole);
            String to = code(runs[i + 1] - 1, whole);
            ranges.add(from.equals(to) ? from : from + "-" + to);
        }
        return Phrases.list(ranges);
    }

    private static String code(int number, boolean wholeCategory) {
        String category = number < FIRST_LETTER
                ? String.format(Locale.ROOT, "%03d", number / PER_CATEGORY)
                : String.format(
                        Locale.ROOT,
                        "%c%02d",
                        'A' + (number - FIRST_LETTER) / PER_LETTER,
                        number % PER_LETTER / PER_CATEGORY);
        return wholeCategory ? category : category + "." + number % PER_CATEGORY / 10;
    }

    /** Compiled only when a file has codes. */
    private static final class Form {
        static final Pattern RANGE_PATTERN = Pattern.compile(RANGE);
        static final Pattern MORE_CODES = Pattern.compile("\\b[A-Za-z]\\d\\d");
        static final IcdCodes MOST_OF_ICD_10 = parse("A01-R98,V01-Y84", 10);
        static final IcdCodes MOST_OF_EARLIER = parse("001-998", 9);
    }
}
