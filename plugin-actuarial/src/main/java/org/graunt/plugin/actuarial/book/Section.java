package org.graunt.plugin.actuarial.book;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.graunt.api.data.Population;
import org.graunt.api.pool.PoolScope;
import org.graunt.plugin.actuarial.contract.Spouses;
import org.graunt.plugin.actuarial.flow.Person;
import org.graunt.plugin.actuarial.flow.Policy;
import org.graunt.plugin.actuarial.life.Basis;
import org.graunt.plugin.actuarial.life.Life;

/** The model points of one member of a pool, as policies on that pool's people. */
final class Section {
    private final PoolScope scope;
    private final int member;
    private final int year;
    private final ModelPoints.Holdings holdings;
    private final Map<Insured, Person> holders = new ConcurrentHashMap<>();
    private final Map<Insured, Person> spouses = new ConcurrentHashMap<>();

    Section(PoolScope scope, int member, int year, ModelPoints.Holdings holdings) {
        this.scope = scope;
        this.member = member;
        this.year = year;
        this.holdings = holdings;
    }

    /** The sections that a scope covers. */
    static List<Section> of(ModelPoints table, PoolScope scope, int year) {
        table.requireApart(scope.covered().stream().map(scope.members()::get).toList());
        return scope.covered().stream()
                .map(member -> new Section(
                        scope, member, year, table.of(scope.members().get(member))))
                .toList();
    }

    /** The policies of all these sections. Nested streams would hold a whole section's at once. */
    static Iterator<Policy> policies(List<Section> sections) {
        return sections.stream()
                .map(section -> section.points().stream().map(section::policy))
                .reduce(Stream.empty(), Stream::concat)
                .iterator();
    }

    Population population() {
        return scope.members().get(member);
    }

    /** Added up by kind. */
    List<ModelPoint> points() {
        return holdings.points();
    }

    /** As they were read, if their own deaths are to be drawn. */
    List<ModelPointColumns.Row> rows() {
        return holdings.rows();
    }

    Policy policy(ModelPoint point) {
        Insured spouse = point.spouse();
        return new Policy(
                point.contract(),
                holders.computeIfAbsent(point.holder(), holder -> person(member, holder)),
                spouse == null
                        ? null
                        : spouses.computeIfAbsent(
                                spouse, other -> person(Spouses.member(scope, member, other.sex()), other)));
    }

    private Person person(int population, Insured insured) {
        return new Person(population, new Life(insured.age(), year, Basis.COHORT), insured.risk());
    }
}
