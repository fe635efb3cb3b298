package org.graunt.data.grouping;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.graunt.data.icd.IcdCodes;
import org.graunt.data.totals.CauseNames;
import org.graunt.data.totals.CauseOverlaps;
import org.graunt.data.totals.CauseTree.Node;

/** The names and the codes that each group asks for in one ICD revision. */
final class GroupClaims implements CauseOverlaps.Claims {
    /** The group of a cause that none takes. */
    static final String UNASSIGNED = "\0unassigned";

    final Map<String, NamedGroup> byName = new HashMap<>();
    final Map<NamedGroup, IcdCodes> codes = new LinkedHashMap<>();
    private final String rest;
    private final boolean hasGroups;

    GroupClaims(Grouping grouping, int revision) {
        for (NamedGroup group : grouping.all()) {
            group.membersIn(revision).forEach(member -> byName.put(member.folded(), group));
            codes.put(group, group.codes(revision));
        }
        rest = grouping.all().stream()
                .filter(NamedGroup::takesRest)
                .map(NamedGroup::name)
                .findFirst()
                .orElse(UNASSIGNED);
        hasGroups = !grouping.groups().isEmpty();
    }

    Optional<NamedGroup> named(Node node) {
        return CauseNames.spellings(node.cause.name())
                .map(byName::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The group of what no group names: without groups, a cause stays itself. */
    String leftOver(String ownName) {
        return !hasGroups && rest.equals(UNASSIGNED) ? ownName : rest;
    }

    @Override
    public Optional<String> groupOf(Node cause) {
        return named(cause)
                .or(() -> codes.entrySet().stream()
                        .filter(group -> group.getValue().meets(cause.codes))
                        .map(Map.Entry::getKey)
                        .findFirst())
                .map(NamedGroup::name);
    }

    @Override
    public String groupOfRest(Node cause) {
        return leftOver(cause.cause.name());
    }
}
