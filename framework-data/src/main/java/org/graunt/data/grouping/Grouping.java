package org.graunt.data.grouping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;
import org.graunt.api.read.Cause;
import org.graunt.data.cells.Phrases;
import org.graunt.data.icd.IcdCodes;
import org.graunt.data.icd.IcdRevisions;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.FigureStore;
import org.graunt.data.totals.CauseNames;
import org.graunt.data.totals.CauseOverlaps;
import org.graunt.data.totals.CauseTree;
import org.graunt.data.totals.Nesting;

/** The spec's {@code causes} and {@code drop}, checked against each other and against the causes in the data. */
public final class Grouping {
    private final List<NamedGroup> groups = new ArrayList<>();
    private final NamedGroup dropped;
    private final boolean isPreset;
    private final Map<Integer, Nesting> nestings = new HashMap<>();

    public Grouping(DataSpec spec) {
        isPreset = spec.causes().map(name -> true, groups -> false);
        groups.addAll(spec.causes().map(Presets::named, Grouping::written));
        dropped = NamedGroup.of("", "data.drop", spec.drop());
    }

    private static List<NamedGroup> written(Map<String, Either<List<String>, DataSpec.CauseGroup>> causes) {
        List<NamedGroup> groups = new ArrayList<>();
        causes.forEach((name, members) -> {
            String key = "data.causes." + name;
            groups.add(members.map(list -> NamedGroup.of(name, key, list), group -> NamedGroup.of(name, key, group)));
        });
        return groups;
    }

    /** In the manifest's order; empty if the data's own causes are used. */
    public List<NamedGroup> groups() {
        return groups;
    }

    public boolean isPreset() {
        return isPreset;
    }

    public NamedGroup dropped() {
        return dropped;
    }

    /** The groups and then the dropped. */
    List<NamedGroup> all() {
        return Stream.concat(groups.stream(), Stream.of(dropped)).toList();
    }

    /** The groups of a spec, checked against the data, with what is found there of causes within causes. */
    public static Grouping of(FigureStore store, DataSpec spec) {
        Grouping grouping = new Grouping(spec);
        grouping.check(store.causes());
        CauseOverlaps overlaps = new CauseOverlaps(store, spec);
        for (int revision : overlaps.revisions()) {
            grouping.nestings.put(revision, overlaps.nesting(revision, new GroupClaims(grouping, revision)));
        }
        List<String> lost = spec.drop().stream()
                .filter(name -> grouping.nestings.values().stream().noneMatch(nesting -> nesting.repeats(name)))
                .toList();
        if (!lost.isEmpty()) {
            store.omissions.add("'data.drop' leaves out " + Phrases.list(lost));
        }
        return grouping;
    }

    /** One population's causes under a revision, each in its place. */
    public CauseTree tree(Set<Cause> causes, int revision) {
        return new CauseTree(causes, revision, nestings.getOrDefault(revision, new Nesting()));
    }

    /** Whether the row for all causes is listed under {@code drop}. */
    public boolean dropsTotal(CauseTree tree) {
        CauseTree.Node total = tree.total();
        return total != null
                && dropped.members().stream()
                        .anyMatch(member -> member.folded().equals(Cause.ALL.name())
                                || CauseNames.spellings(total.cause.name()).anyMatch(member.folded()::equals));
    }

    private void check(Set<Cause> causes) {
        Problems problems = new Problems();
        Set<String> names = causes.stream().map(Cause::name).collect(Collectors.toCollection(TreeSet::new));
        Set<String> folded = names.stream().flatMap(CauseNames::spellings).collect(Collectors.toSet());
        boolean coded = causes.stream().anyMatch(cause -> !cause.codes().isEmpty());
        if (isPreset && !coded) {
            throw new InputException("data.causes: a preset groups ICD codes, but the data gives its causes by name: "
                    + Phrases.list(names) + "; write the groups out");
        }
        Set<String> groupNames = new HashSet<>();
        for (NamedGroup group : groups) {
            if (group.name().isBlank() || group.name().strip().equalsIgnoreCase(Grid.TOTAL)) {
                problems.add(
                        group.key() + ": results use the name 'total' for the sum over causes; give the group another");
            } else if (group.name().strip().equalsIgnoreCase("drop")) {
                problems.add(group.key() + ": would be a cause called 'drop'; to leave causes out, list them under"
                        + " 'data.drop', beside 'causes' and not within it");
            } else if (!groupNames.add(group.name().toLowerCase(Locale.ROOT))) {
                problems.add(group.key() + ": another group has this name");
            }
            if (group.members().isEmpty()) {
                problems.add(group.key() + ": the group is empty; list causes or codes, or write 'rest'");
            }
        }
        for (NamedGroup group : all()) {
            checkMembers(
                    group,
                    names,
                    member -> member.isRest() || folded.contains(member.folded()) || (coded && member.isCode()),
                    problems);
        }
        checkOverlaps(problems);
        problems.throwIfAny();
    }

    private static void checkMembers(
            NamedGroup group, Set<String> names, Predicate<NamedGroup.Member> known, Problems problems) {
        List<NamedGroup.Member> optional =
                group.members().stream().filter(NamedGroup.Member::optional).toList();
        if (!optional.isEmpty() && group.members().stream().noneMatch(known)) {
            problems.add(group.key() + ": the data has none of "
                    + Phrases.list(
                            optional.stream().map(NamedGroup.Member::text).toList()) + "; it has "
                    + Phrases.list(names));
        }
        for (NamedGroup.Member member : group.members()) {
            if (!member.optional() && !known.test(member)) {
                problems.add(group.key() + ": "
                        + (member.isCode()
                                ? "'" + member.text() + "' is an ICD code, but the data gives its causes by name: "
                                        + Phrases.list(names)
                                : Names.unknown("cause", member.text(), names)));
            }
        }
    }

    private void checkOverlaps(Problems problems) {
        List<NamedGroup> all = all();
        if (all.stream().filter(NamedGroup::takesRest).count() > 1) {
            problems.add("data.causes: only one group, or 'drop', can take the 'rest'");
        }
        for (int revision : new int[] {IcdRevisions.UNKNOWN, 7, 8, 9, 10}) {
            Map<String, NamedGroup> owners = new HashMap<>();
            List<IcdCodes> codes =
                    all.stream().map(group -> group.codes(revision)).toList();
            for (int i = 0; i < all.size(); i++) {
                NamedGroup group = all.get(i);
                group.membersIn(revision).forEach(member -> {
                    NamedGroup owner = owners.putIfAbsent(member.folded(), group);
                    if (owner != null && !owner.equals(group) && !member.isCode()) {
                        problems.add(overlap(group, owner, "'" + member.text() + "'"));
                    }
                });
                for (int j = 0; j < i; j++) {
                    if (codes.get(i).meets(codes.get(j))) {
                        problems.add(overlap(
                                group,
                                all.get(j),
                                codes.get(i).shared(codes.get(j)).toString()));
                    }
                }
            }
        }
    }

    private static String overlap(NamedGroup group, NamedGroup earlier, String shared) {
        return group.key() + ": overlaps the group '" + earlier.name() + "' in " + shared
                + "; a death can count only once";
    }
}
