package org.graunt.data.grouping;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.graunt.api.input.Problems;
import org.graunt.api.read.Cause;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Phrases;
import org.graunt.data.icd.IcdCodes;
import org.graunt.data.icd.IcdRevisions;
import org.graunt.data.totals.CauseTree;
import org.graunt.data.totals.CauseTree.Node;
import org.jspecify.annotations.Nullable;

/**
 * How the rows of one ICD revision add up to groups. A row adds to its own group and, if it is part of a row in another
 * group, is taken off that one. So each death counts once, and a parent row is used whole where it can be.
 */
public final class GroupSums {
    /** The name for what a row of all causes has beyond the others. */
    public static final String REMAINDER = "remainder";

    private static final String DROPPED = "";

    /** Stands for a row whose parts lie in different groups and leave nothing over. */
    private static final String SPLIT = "\0split";

    /** One row, added to a group or taken off it. */
    public record Term(Cause cause, String group, int sign) {}

    private final Grouping grouping;
    private final int revision;
    private final Problems problems;
    private final GroupClaims claims;
    private final List<Term> terms = new ArrayList<>();
    private final Set<String> unassigned = new TreeSet<>();
    private final IcdCodes special;

    public GroupSums(Grouping grouping, CauseTree tree, int revision, boolean usesTotal, Problems problems) {
        this.grouping = grouping;
        this.revision = revision;
        this.problems = problems;
        this.special = revision < 10 ? IcdCodes.NONE : IcdCodes.parse("U00-U99", revision);
        this.claims = new GroupClaims(grouping, revision);
        Node total = tree.total();
        NamedGroup totalsGroup = total == null ? null : claims.named(total).orElse(claims.byName.get(Cause.ALL.name()));
        boolean claimed =
                total != null && totalsGroup != null && !totalsGroup.name().equals(DROPPED);
        String above = SPLIT;
        if (total != null && (claimed || (usesTotal && totalsGroup == null))) {
            above = totalsGroup != null ? totalsGroup.name() : claims.leftOver(REMAINDER);
            add(total.cause, above, 1, "what the row for all causes has beyond the others");
        }
        for (Node top : tree.tops()) {
            assign(top, above, claimed ? above : claims.leftOver(top.cause.name()));
        }
        requireMembers();
        if (!unassigned.isEmpty()) {
            problems.add("data.causes: no group takes " + Phrases.list(unassigned)
                    + "; put each in a group, add a group such as 'other: rest', or list it under 'drop'");
        }
    }

    /** A group that is defined only for other revisions would leave its deaths to the rest in this one. */
    private void requireMembers() {
        for (NamedGroup group : grouping.groups()) {
            boolean byRevision = group.members().stream()
                    .anyMatch(member -> member.revision() != IcdRevisions.UNKNOWN || member.isCode());
            if (byRevision
                    && codesOf(group).isEmpty()
                    && terms.stream().noneMatch(term -> term.group().equals(group.name()))) {
                problems.add(
                        group.key() + ": '" + group.name() + "' has no members for the years of "
                                + (revision == IcdRevisions.UNKNOWN
                                        ? "unknown ICD revision; say when each began under 'revisions'"
                                        : "ICD-" + revision
                                                + "; add them, as in {icd-9: [140-239], icd-10: [C00-D48]}, or leave those years out"));
            }
        }
    }

    public List<Term> terms() {
        return terms;
    }

    /** Whether any deaths go to no group. */
    static boolean isDropped(String group) {
        return group.equals(DROPPED);
    }

    private @Nullable NamedGroup named(Node node) {
        return claims.named(node).orElse(null);
    }

    private void assign(Node node, String above, String inherited) {
        NamedGroup named = named(node);
        String fallback = named != null ? named.name() : inherited;
        String group = byCodes(node, named, fallback);
        if (!group.equals(above)) {
            add(node.cause, group, 1, node.cause.name());
            add(node.cause, above, -1, "");
        }
        boolean whole = claims.codes.values().stream().anyMatch(set -> !node.codes.isEmpty() && set.holds(node.codes));
        for (Node part : node.parts) {
            assign(part, group, whole ? group : fallback);
        }
    }

    /** The group of the deaths that a row has beyond its parts. */
    private String byCodes(Node node, @Nullable NamedGroup named, String fallback) {
        IcdCodes all = withoutSpecial(node.codes);
        List<NamedGroup> touched = claims.codes.keySet().stream()
                .filter(group -> codesOf(group).meets(all))
                .toList();
        if (touched.isEmpty()) {
            return fallback;
        }
        if (codesOf(touched.get(0)).holds(all)) {
            if (named != null && !named.equals(touched.get(0))) {
                problems.add(named.key() + ": " + Cells.quoted(node.cause.name()) + " also lies in the codes of "
                        + touched.get(0).key() + "; a death can count only once");
            }
            return touched.get(0).name();
        }
        IcdCodes own = node.parts.stream().map(part -> part.codes).reduce(all, IcdCodes::minus);
        if (own.isEmpty()) {
            return SPLIT;
        }

        for (NamedGroup group : touched) {
            if (codesOf(group).holds(own)) {
                return group.name();
            }
            if (codesOf(group).meets(own)) {
                problems.add(
                        group.key() + ": takes " + codesOf(group).shared(own) + " but not " + own.minus(codesOf(group))
                                + ", and the data gives these only together, in " + Cells.quoted(node.cause.name())
                                + "; take all of it or none, or get data with finer causes");
                return SPLIT;
            }
        }
        return fallback;
    }

    /** Lists put stray codes of chapter U, such as that for terrorism, into the rows of other chapters. */
    private IcdCodes withoutSpecial(IcdCodes row) {
        return row.isEmpty() || special.holds(row) ? row : row.minus(special);
    }

    private IcdCodes codesOf(NamedGroup group) {
        return claims.codes.getOrDefault(group, IcdCodes.NONE);
    }

    private void add(Cause cause, String group, int sign, String what) {
        if (group.equals(GroupClaims.UNASSIGNED)) {
            if (sign > 0) {
                unassigned.add(what);
            }
        } else if (!group.equals(SPLIT) && !isDropped(group)) {
            terms.add(new Term(cause, group, sign));
        }
    }

    /** Says which of the user's codes no row has, since a group then holds less than it seems to. */
    public void warnOfUnmatched(CauseTree tree, Set<String> warnings) {
        List<String> uncoded = tree.tops().stream()
                .filter(node -> node.codes.isEmpty() && named(node) == null)
                .map(node -> Cells.quoted(node.cause.name()))
                .toList();
        for (NamedGroup group : grouping.groups()) {
            List<String> unmatched = group.membersIn(revision)
                    .filter(member -> {
                        IcdCodes wanted = member.codes(revision);
                        return !member.optional()
                                && !wanted.isEmpty()
                                && tree.nodes().stream().noneMatch(node -> node.codes.meets(wanted));
                    })
                    .map(NamedGroup.Member::text)
                    .toList();
            if (!unmatched.isEmpty()) {
                warnings.add(group.key() + ": no row of the ICD-" + revision + " data has " + Phrases.list(unmatched));
            }
            if (!uncoded.isEmpty()
                    && !codesOf(group).isEmpty()
                    && uncoded.size() < tree.tops().size()) {
                warnings.add("data.causes: the data gives no codes for " + Phrases.list(uncoded)
                        + ", so groups by code take none of those deaths");
            }
        }
    }
}
