package org.graunt.data.grouping;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.data.icd.IcdCodes;
import org.graunt.data.icd.IcdRevisions;
import org.graunt.data.spec.DataSpec.CauseGroup;
import org.graunt.data.totals.CauseNames;

/**
 * One group of the spec, or its list of causes to drop.
 *
 * @param key where it stands in the manifest
 */
public record NamedGroup(String name, String key, List<Member> members) {
    private static final String REST = "rest";

    /**
     * A name, code or range.
     *
     * @param revision the only revision that it is meant for, or {@link IcdRevisions#UNKNOWN} for any
     * @param optional whether the data may lack it
     */
    public record Member(String text, int revision, boolean optional) {
        boolean appliesTo(int actual) {
            return revision == IcdRevisions.UNKNOWN || revision == actual;
        }

        /** Outside a list for one revision, E850 is the external cause of ICD-9; that of ICD-10 is written E85.0. */
        IcdCodes codes(int actual) {
            boolean older = revision == IcdRevisions.UNKNOWN
                    && actual >= 10
                    && !IcdCodes.parse(text, 9).isEmpty();
            return actual == IcdRevisions.UNKNOWN || older ? IcdCodes.NONE : IcdCodes.parse(text, actual);
        }

        String folded() {
            return CauseNames.folded(text);
        }

        boolean isCode() {
            return !IcdCodes.within(text).isEmpty();
        }

        boolean isRest() {
            return text.equalsIgnoreCase(REST);
        }
    }

    static NamedGroup of(String name, String key, List<String> members) {
        return new NamedGroup(
                name, key, members(members, IcdRevisions.UNKNOWN, false).toList());
    }

    static NamedGroup of(String name, String key, CauseGroup group) {
        return new NamedGroup(
                name,
                key,
                Stream.of(
                                members(group.anyOf(), IcdRevisions.UNKNOWN, true),
                                members(group.icd7(), 7, false),
                                members(group.icd8(), 8, false),
                                members(group.icd9(), 9, false),
                                members(group.icd10(), 10, false))
                        .flatMap(Function.identity())
                        .toList());
    }

    private static Stream<Member> members(List<String> texts, int revision, boolean optional) {
        return texts.stream().map(text -> new Member(text.strip(), revision, optional));
    }

    public boolean takesRest() {
        return members.stream().anyMatch(Member::isRest);
    }

    Stream<Member> membersIn(int revision) {
        return members.stream().filter(member -> member.appliesTo(revision) && !member.isRest());
    }

    IcdCodes codes(int revision) {
        return membersIn(revision).map(member -> member.codes(revision)).reduce(IcdCodes.NONE, IcdCodes::plus);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
