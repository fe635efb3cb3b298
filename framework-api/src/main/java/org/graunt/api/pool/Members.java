package org.graunt.api.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.api.result.Table;

/**
 * The populations in the data that a model is handed. Pooled data has each member's causes in turn, named {@code
 * member:cause}. Other data has one member, and nothing here changes it.
 */
public final class Members {
    /** The first column of a table that holds several members' rows. */
    private static final String COLUMN = "pool-member";

    private final List<Population> populations;
    private final List<String> prefixes;
    private final List<String> causes;

    private Members(Experience data) {
        populations = data.members();
        prefixes = populations.stream()
                .map(member -> data.members().size() == 1
                        ? ""
                        : member.among(data.members()).name() + ":")
                .toList();
        List<String> all = data.grid().causes();
        int prefix = prefixes.get(0).length();
        causes = all.subList(0, all.size() / populations.size()).stream()
                .map(name -> name.substring(prefix))
                .toList();
    }

    /** The members of this data, which {@link Experience#split()} takes apart. */
    public static Members of(Experience data) {
        return new Members(data);
    }

    /** Does something with each member's own data and its position. A refusal in pooled data names the member. */
    public static <T> List<T> map(Experience data, BiFunction<Experience, Integer, T> work) {
        List<Experience> parts = data.split();
        List<T> results = new ArrayList<>();
        for (Experience part : parts) {
            try {
                results.add(work.apply(part, results.size()));
            } catch (InputException e) {
                throw parts.size() == 1 ? e : e.at(part.population().name());
            }
        }
        return List.copyOf(results);
    }

    /** As {@link #map}, for no result. */
    public static void forEach(Experience data, Consumer<Experience> work) {
        map(data, (own, member) -> {
            work.accept(own);
            return member;
        });
    }

    /** How many there are. */
    public int size() {
        return populations.size();
    }

    /** The causes that every member has. */
    public List<String> causes() {
        return causes;
    }

    /** A member's cause as the pooled data names it. */
    public String name(int member, String cause) {
        return prefixes.get(member) + cause;
    }

    /** A member's part of a pooled surface. */
    public Surface part(Surface pooled, int member) {
        if (size() == 1) {
            return pooled;
        }
        return Surface.of(
                new Grid(causes, pooled.grid().ages(), pooled.grid().years()),
                (c, a, y) -> pooled.get(member * causes.size() + c, a, y));
    }

    /** The pooled surface from each member's. */
    public Surface join(IntFunction<Surface> ofMember) {
        Surface first = ofMember.apply(0);
        if (size() == 1) {
            return first;
        }
        Grid own = first.grid();
        double[] values = new double[size() * own.size()];
        List<String> names = new ArrayList<>();
        for (int member = 0; member < size(); member++) {
            Surface part = member == 0 ? first : ofMember.apply(member);
            System.arraycopy(part.toArray(), 0, values, member * own.size(), own.size());
            own.causes().stream().map(prefixes.get(member)::concat).forEach(names::add);
        }
        return Surface.wrap(new Grid(names, own.ages(), own.years()), values);
    }

    /** A member's own label as a pooled fit gives it. One without a cause gets the cause {@code member:}. */
    public Label label(int member, Label own) {
        return size() == 1 ? own : own.withCause(name(member, Objects.requireNonNullElse(own.cause(), "")));
    }

    /** The findings of members that were fitted apart, such that each member's results show its own. */
    public Findings findings(IntFunction<Findings> ofMember) {
        if (size() == 1) {
            return ofMember.apply(0);
        }
        Findings.Builder all = Findings.builder();
        for (int member = 0; member < size(); member++) {
            add(member, ofMember.apply(member), all);
        }
        return all.build();
    }

    private void add(int member, Findings own, Findings.Builder all) {
        String name = populations.get(member).among(populations).name();
        own.parameters()
                .forEach(parameter -> all.parameter(
                        new Estimate(label(member, parameter.label()), parameter.value(), parameter.standardError())));
        own.statistics()
                .forEach(statistic -> all.statistic(
                        statistic.label().name(),
                        name(
                                member,
                                Objects.requireNonNullElse(statistic.label().cause(), Grid.TOTAL)),
                        statistic.value()));
        own.checks().forEach(check -> all.check(check.of(name)));
        Set<String> ofChecks = own.checks().stream().map(Check::toString).collect(Collectors.toSet());
        own.warnings().stream()
                .filter(warning -> !ofChecks.contains(warning))
                .forEach(warning -> all.warning(name + ": " + warning));
        for (Table table : own.tables()) {
            all.table(new Table(
                    table.name(),
                    table.title(),
                    Stream.concat(Stream.of(COLUMN), table.columns().stream()).toList(),
                    table.rows().stream()
                            .map(row -> Stream.<Object>concat(Stream.of(prefixes.get(member)), row.stream())
                                    .toList())
                            .toList(),
                    table.chart()));
        }
    }

    /** An estimate as a member reports it: its own without the prefix, a shared one as it is, another's not at all. */
    public Optional<Estimate> share(Estimate estimate, int member) {
        Label label = estimate.label();
        String cause = label.cause();
        String prefix = prefixes.get(member);
        if (size() > 1 && cause != null && cause.startsWith(prefix)) {
            String own = cause.equals(prefix) ? null : cause.substring(prefix.length());
            return Optional.of(new Estimate(
                    new Label(label.name(), own, label.age(), label.year()),
                    estimate.value(),
                    estimate.standardError()));
        }
        return size() > 1 && cause != null && prefixes.stream().anyMatch(cause::startsWith)
                ? Optional.empty()
                : Optional.of(estimate);
    }

    /** A table as a member reports it: one of {@link #findings} only if it is its own, and any other as it is. */
    public Optional<Table> share(Table table, int member) {
        if (size() == 1 || table.columns().indexOf(COLUMN) != 0) {
            return Optional.of(table);
        }
        int width = table.columns().size();
        List<List<Object>> rows = table.rows().stream()
                .filter(row -> row.get(0).equals(prefixes.get(member)))
                .map(row -> row.subList(1, width))
                .toList();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Table(table.name(), table.title(), table.columns().subList(1, width), rows, table.chart()));
    }
}
