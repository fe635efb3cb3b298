package org.graunt.data.totals;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.graunt.api.input.Problems;
import org.graunt.data.cells.Cells;
import org.graunt.data.store.AgeRow;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.YearFigures;
import org.graunt.data.totals.CauseTree.Node;
import org.jspecify.annotations.Nullable;

/** Compares rows of totals, and parent rows, with their parts. */
public final class TotalsAgainstParts {
    /** Published totals differ from the sum of their rounded parts by up to this share. */
    static final double ROUNDING = 1e-3;

    /** A cell's deaths under the user's rules for absent and suppressed counts; NaN if they are not known. */
    public interface Lookup {
        double deaths(YearFigures sheet, @Nullable AgeRow row, int band);
    }

    private TotalsAgainstParts() {}

    /** Whether the row for all causes holds deaths that no other row has. Refuses parts that exceed their whole. */
    public static boolean leavesRemainder(
            CauseTree tree, YearFigures sheet, String where, boolean ignoresTotal, Problems problems) {
        Nesting nesting = tree.nesting();
        for (Node node : tree.nodes()) {
            // Where a reader names the parent there is no doubt, and a publisher's slip need not stop the run.
            if (!node.parts.isEmpty() && node.cause.parent().isEmpty()) {
                boolean byCodes = node.parts.stream().noneMatch(part -> nesting.parents.containsKey(part.cause));
                double left = left(node, node.parts, sheet, byCodes ? 0 : nesting.rounding);
                if (left < -(byCodes ? ROUNDING : Sum.UNLISTED)) {
                    problems.add(overlap(where, node, left) + "take the overlapping rows out of the file");
                }
            }
        }
        Node total = tree.total();
        if (total == null || ignoresTotal) {
            return false;
        }
        double left = left(total, tree.tops(), sheet, nesting.rounding);
        if (left < -(nesting.isProven ? Sum.UNLISTED : ROUNDING)) {
            problems.add(overlap(where, total, left) + "say which lie within which under 'data.parts', as in {cancer:"
                    + " [lung cancer]}, or list under {total: [...]} there the causes that make it up");
        }
        return left > (nesting.leavesSome ? 0 : ROUNDING);
    }

    private static String overlap(String where, Node whole, double left) {
        return "data.file: " + where + "the parts of " + Cells.quoted(whole.cause.name()) + " add up to "
                + String.format(Locale.ROOT, "%.1f%%", -100 * left) + " more than its own row, so some overlap; ";
    }

    /**
     * Where the data has a single code such as C80 in some years and only its subcodes in the others, the code is their
     * sum there. This enters those sums, and gives the names of such codes.
     *
     * @param sheets one population's years under the tree's revision
     */
    public static Set<String> joinSplitCodes(
            CauseTree tree, List<YearFigures> sheets, Lookup lookup, FigureStore store) {
        List<Node> split = tree.nodes().stream()
                .filter(node -> !node.parts.isEmpty() && node.codes.isOneCode())
                .filter(node ->
                        sheets.stream().noneMatch(sheet -> sheet.rows.containsKey(node.cause) && hasPart(node, sheet)))
                .sorted(Comparator.comparingInt(node -> node.codes.size()))
                .toList();
        Set<String> names = new TreeSet<>();
        for (Node node : split) {
            for (YearFigures sheet : sheets) {
                if (hasPart(node, sheet)) {
                    AgeRow row = new AgeRow();
                    for (int band : sheet.bands.stream().toArray()) {
                        double sum = node.parts.stream()
                                .mapToDouble(part -> lookup.deaths(sheet, sheet.rows.get(part.cause), band))
                                .sum();
                        row.set(band, sum, sheet.place(band), true, store.bands.size(), store.budget);
                    }
                    sheet.rows.put(node.cause, row);
                    names.add(Cells.quoted(node.cause.name()));
                }
            }
        }
        return names;
    }

    private static boolean hasPart(Node node, YearFigures sheet) {
        return node.parts.stream().anyMatch(part -> sheet.rows.containsKey(part.cause) || hasPart(part, sheet));
    }

    /**
     * Where a part has deaths, a parent without a row is not small, whatever the rule for absent rows says. This marks
     * it as missing there, and gives the names of such parents.
     */
    public static Set<String> markAbsentParents(List<Node> nodes, YearFigures sheet, FigureStore store) {
        Set<String> marked = new TreeSet<>();
        for (Node node : nodes) {
            if (node.parts.isEmpty()) {
                continue;
            }
            for (int band : sheet.bands.stream().toArray()) {
                AgeRow row = sheet.rows.get(node.cause);
                if ((row == null || row.get(band) == AgeRow.ABSENT) && hasDeaths(node.parts, sheet, band)) {
                    int place = sheet.place(band);
                    sheet.rows
                            .computeIfAbsent(node.cause, cause -> new AgeRow())
                            .set(band, Double.NaN, place, true, store.bands.size(), store.budget);
                    marked.add(Cells.quoted(node.cause.name()));
                }
            }
        }
        return marked;
    }

    private static boolean hasDeaths(List<Node> nodes, YearFigures sheet, int band) {
        return nodes.stream()
                .anyMatch(node ->
                        sheet.given(sheet.rows.get(node.cause), band) > 0 || hasDeaths(node.parts, sheet, band));
    }

    /** The share of the whole that lies in none of its parts, over the ages at which all are known; 0 if
     * rounding the figures to {@code unit} can explain it. */
    private static double left(Node whole, List<Node> parts, YearFigures sheet, double unit) {
        AgeRow wholeRow = sheet.rows.get(whole.cause);
        double[] sums = new double[sheet.bands.length()];
        for (Node part : parts) {
            AgeRow row = sheet.rows.get(part.cause);
            for (int band = 0; band < sums.length; band++) {
                double value = sheet.given(row, band);
                sums[band] += value >= 0 ? value : Double.NaN;
            }
        }
        double ofWhole = 0;
        double ofParts = 0;
        for (int band : sheet.bands.stream().toArray()) {
            double value = wholeRow == null ? Double.NaN : wholeRow.get(band);
            if (value >= 0 && sums[band] >= 0) {
                ofWhole += value;
                ofParts += sums[band];
            }
        }
        double rounding = unit * 4 * Math.sqrt(sheet.bands.cardinality() * (parts.size() + 1) / 6.0);
        return Math.abs(ofWhole - ofParts) > rounding ? 1 - ofParts / ofWhole : 0;
    }
}
