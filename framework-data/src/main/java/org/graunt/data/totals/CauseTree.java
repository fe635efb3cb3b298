package org.graunt.data.totals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Cause;
import org.graunt.data.cells.Cells;
import org.graunt.data.icd.IcdCodes;
import org.jspecify.annotations.Nullable;

/** The causes of one ICD revision, each under the cause that it is part of: by a {@link Nesting}, the reader or codes. */
public final class CauseTree {
    /** A cause and its place. */
    public static final class Node {
        public final Cause cause;
        public final IcdCodes codes;
        public final List<Node> parts = new ArrayList<>();

        Node(Cause cause, IcdCodes codes) {
            this.cause = cause;
            this.codes = codes;
        }

        /** A single code holds no other row, but a chapter from another file may hold it. */
        boolean standsAlone() {
            return cause.parent().equals(Cause.ALL.name());
        }

        boolean isCalledTotal() {
            return cause.name().equals(Cause.ALL.name());
        }
    }

    private static final int DEEPEST = 20;

    private final List<Node> nodes = new ArrayList<>();
    private final List<Node> tops = new ArrayList<>();
    private final Map<Node, Node> parents = new HashMap<>();
    private final Set<Cause> parts = new HashSet<>();
    private final Nesting nesting;
    private @Nullable Node total;

    public CauseTree(Collection<Cause> causes, int revision, Nesting nesting) {
        this.nesting = nesting;
        causes.stream()
                .filter(cause -> !nesting.unplaced.contains(cause))
                .sorted(Comparator.comparing(Cause::name).thenComparing(Cause::codes))
                .forEach(cause -> nodes.add(new Node(cause, IcdCodes.parse(cause.codes(), revision))));
        total = findTotal();
        nestByCodes();
        Map<String, Node> byName = new HashMap<>();
        nodes.forEach(node -> byName.put(node.cause.name(), node));
        for (Node node : nodes) {
            if (node.equals(total) || node.isCalledTotal()) {
                continue;
            }
            Node parent = parentOf(node, byName);
            if (parent == null || parent.equals(total) || parent.isCalledTotal()) {
                tops.add(node);
            } else {
                parent.parts.add(node);
                parts.add(node.cause);
            }
        }
        if (total != null && tops.isEmpty()) {
            tops.add(total);
            total = null;
        }
        if (tops.stream().mapToInt(top -> count(top, 0)).sum() < parts.size()) {
            throw new InputException("data.parts: some causes are each other's parts, by this key or by their codes");
        }
    }

    private @Nullable Node parentOf(Node node, Map<String, Node> byName) {
        // A population may lack a cause in between.
        for (Cause whole = nesting.parents.get(node.cause); whole != null; whole = nesting.parents.get(whole)) {
            if (byName.containsKey(whole.name())) {
                return byName.get(whole.name());
            }
        }
        return parents.getOrDefault(node, byName.get(node.cause.parent()));
    }

    /** A row that is called the total, is stated or found to be it, or has the codes of all causes. */
    private @Nullable Node findTotal() {
        return nodes.stream()
                .filter(Node::isCalledTotal)
                .reduce((first, last) -> last)
                .or(() -> nodes.stream()
                        .filter(node -> node.cause.equals(nesting.total))
                        .findFirst())
                .or(() -> nodes.stream()
                        .filter(node -> node.codes.areAllCauses() && nodes.size() > 1)
                        .max(Comparator.comparingInt(node -> node.codes.size())))
                .orElse(null);
    }

    Nesting nesting() {
        return nesting;
    }

    /** Whether a cause's deaths are among those of another that is not the total. */
    public boolean isPart(Cause cause) {
        return nesting.unplaced.contains(cause) || parts.contains(cause);
    }

    public List<Node> nodes() {
        return nodes;
    }

    /** The causes that are part of no other but the total. */
    public List<Node> tops() {
        return tops;
    }

    /** The row for all causes, if there is one beside others. */
    public @Nullable Node total() {
        return total;
    }

    /** A sweep along the codes, so that thousands of causes are not compared in pairs. */
    private void nestByCodes() {
        List<Node> coded = nodes.stream()
                .filter(node -> !node.equals(total))
                .filter(node -> !node.codes.isEmpty() && (node.cause.parent().isEmpty() || node.standsAlone()))
                .sorted(Comparator.<Node>comparingInt(node -> node.codes.first())
                        .thenComparingInt(node -> -node.codes.size())
                        .thenComparing(Node::standsAlone))
                .toList();
        List<Node> open = new ArrayList<>();
        for (Node node : coded) {
            open.removeIf(earlier -> earlier.codes.end() <= node.codes.first());
            for (Node earlier : open) {
                Node parent = parents.get(node);
                if (!earlier.codes.holds(node.codes)) {
                    refuseOverlap(earlier, node);
                } else if (earlier.codes.size() == node.codes.size() && !node.standsAlone()) {
                    throw new InputException("the causes " + Cells.quoted(earlier.cause.name()) + " and "
                            + Cells.quoted(node.cause.name()) + " have the same codes; spell them alike");
                } else if (parent == null || earlier.codes.size() < parent.codes.size()) {
                    parents.put(node, earlier);
                }
            }
            if (!node.standsAlone()) {
                open.add(node);
            }
        }
    }

    private static void refuseOverlap(Node one, Node other) {
        if (one.codes.meets(other.codes)) {
            throw new InputException("the causes " + Cells.quoted(one.cause.name()) + " and "
                    + Cells.quoted(other.cause.name())
                    + " share the codes " + one.codes.shared(other.codes) + ", so those deaths would count twice;"
                    + " take one of them out of the file");
        }
    }

    /** The causes within this one. */
    private static int count(Node node, int depth) {
        if (depth > DEEPEST) {
            throw new InputException("causes lie within each other beyond the limit of " + DEEPEST + " levels");
        }
        return node.parts.stream().mapToInt(part -> 1 + count(part, depth + 1)).sum();
    }
}
