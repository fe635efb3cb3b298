package org.graunt.plugin.actuarial.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.graunt.api.Valuator;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.PoolScope;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.graunt.plugin.actuarial.life.NamedCauses;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.graunt.plugin.actuarial.terms.Contract;
import org.graunt.plugin.actuarial.terms.Lives;
import org.graunt.plugin.actuarial.terms.Reversion;
import org.graunt.plugin.actuarial.terms.YieldCurve;
import org.jspecify.annotations.Nullable;

/**
 * The people of a valuation, each with the cells that they pass through. People of one age often meet the same rate, as
 * after a select period, so a path's probabilities of death are worked out once for each distinct {@link Cells cell}.
 *
 * <p>Every person has a track, and a further one for each year after which a policy takes them to be immortal. All
 * tracks are followed for at most {@link #years()}, after which nothing changes and what runs for life is a geometric
 * series.
 */
public final class Cohorts {
    /** Where rates end in an open band, payments are followed year by year to this age. */
    private static final int FOLLOWED_TO = 130;

    private final PoolScope scope;
    private final Mortality mortality;
    private final List<Surface> baseline;
    private final Discounts discounts;
    private final int years;
    private final Cells cells = new Cells();
    private final List<Track> tracks = new ArrayList<>();
    private final Map<Person, Integer> mortal = new HashMap<>();
    private final Map<Retirement, Integer> immortal = new HashMap<>();
    private final Map<Person, LifeLine> lifeLines = new LinkedHashMap<>();
    private final Map<List<String>, Integer> covers = new HashMap<>();
    private final List<int[]> causes = new ArrayList<>();
    private final Queue<double[][]> spare = new ConcurrentLinkedQueue<>();

    /**
     * A way through the cells.
     *
     * @param cells one for each year that it is followed, and if it is {@code lasting} one more, which holds for good
     * @param lasting whether anyone can be left after {@link #years()}
     */
    record Track(int[] cells, boolean lasting) {
        int years() {
            return lasting ? cells.length - 1 : cells.length;
        }
    }

    private record Retirement(int track, int deferral, int until) {}

    /** For these policies, which are read more than once. {@code baseline} has the central rates of each member. */
    public Cohorts(
            Iterable<Policy> policies, Mortality mortality, YieldCurve curve, PoolScope scope, List<Surface> baseline) {
        this.scope = scope;
        this.mortality = mortality;
        this.baseline = baseline;
        Map<Person, Integer> runs = new LinkedHashMap<>();
        int dated = 1;
        int settled = curve.settledAfter();
        for (Policy policy : policies) {
            Contract contract = policy.contract();
            policy.people().forEach(person -> runs.merge(person, contract.years(), Math::max));
            dated = Math.max(
                    dated, Math.max(contract.datedYears(), contract.payout().certainUntil()));
            settled = Math.max(settled, contract.term() == null ? contract.lapsesSettleAfter() : 0);
        }
        int longest = dated;
        for (Map.Entry<Person, Integer> run : runs.entrySet()) {
            Person person = run.getKey();
            LifeLine line = mortality.lifeLine(
                    person.life(),
                    person.risk(),
                    scope.member(person.member()),
                    baseline.get(person.member()),
                    run.getValue() == Contract.FOR_LIFE ? null : run.getValue(),
                    0);
            lifeLines.put(person, line);
            longest = Math.max(
                    longest,
                    lasts(line)
                            ? Math.max(
                                    line.years(),
                                    Math.max(
                                            settled, FOLLOWED_TO - person.life().age()))
                            : line.years() + (line.isForLife() ? 1 : 0));
        }
        years = longest;
        discounts = new Discounts(curve, years);
        lifeLines.forEach(this::follow);
        cells.close();
        causes.add(NamedCauses.positions(scope.scope().grid(), null));
        policies.forEach(this::addTracksAndCover);
    }

    /** The rates that a person meets under a contract. Refuses what their table cannot give. */
    public static Valuator.Need need(Person person, Contract contract, Mortality mortality, PoolScope scope) {
        return mortality.need(
                person.life(), person.risk(), scope.member(person.member()), contract.run(), contract.datedYears());
    }

    /** A table ends in certain death, whereas an open band never does. */
    private static boolean lasts(LifeLine line) {
        return line.isForLife() && line.factor(line.years()) != Double.POSITIVE_INFINITY;
    }

    private void follow(Person person, LifeLine line) {
        int last = line.isForLife() ? line.years() : line.years() - 1;
        int[] own = new int[lasts(line) ? years + 1 : last + 1];
        for (int k = 0; k < own.length; k++) {
            int at = Math.min(k, last);
            own[k] = k > last + 1
                    ? own[k - 1]
                    : cells.of(person.member(), line.ageAt(at), line.yearAt(at), line.factor(at), k == 0);
        }
        mortal.put(person, tracks.size());
        tracks.add(new Track(own, lasts(line)));
    }

    private void addTracksAndCover(Policy policy) {
        Contract contract = policy.contract();
        if (immortalUntil(contract) > 0) {
            for (Person person : contract.lives() == Lives.SINGLE ? List.of(policy.holder()) : policy.people()) {
                immortal.computeIfAbsent(retirement(person, contract), key -> {
                    int[] mortalCells = tracks.get(track(person)).cells();
                    int[] own = new int[Math.min(key.until(), years + 1)];
                    Arrays.setAll(
                            own, k -> k < key.deferral() && k < mortalCells.length ? mortalCells[k] : Cells.NO_DEATHS);
                    tracks.add(new Track(own, own.length > years));
                    return tracks.size() - 1;
                });
            }
        }
        List<String> named = contract.causes();
        if (named != null) {
            covers.computeIfAbsent(named, key -> {
                causes.add(NamedCauses.positions(scope.scope().grid(), named));
                return causes.size() - 1;
            });
        }
    }

    int track(Person person) {
        return Objects.requireNonNull(mortal.get(person));
    }

    /** The track of a person who cannot die after a contract's deferral. */
    int retired(Person person, Contract contract) {
        return Objects.requireNonNull(immortal.get(retirement(person, contract)));
    }

    /** Without a deferral everyone has the same such track. */
    private Retirement retirement(Person person, Contract contract) {
        int deferral = contract.payout().deferral();
        return new Retirement(deferral == 0 ? 0 : track(person), deferral, immortalUntil(contract));
    }

    /** The years in which a contract pays on having lived through its deferral. */
    private static int immortalUntil(Contract contract) {
        Reversion reversion = contract.reversion();
        if (reversion != null && reversion.deathInDeferral() == Reversion.InDeferral.NOTHING) {
            return contract.years();
        }
        return contract.payout().guarantee() > 0 ? contract.payout().certainUntil() : 0;
    }

    int cover(@Nullable List<String> named) {
        return named == null ? Status.ALL_CAUSES : Objects.requireNonNull(covers.get(named));
    }

    List<Track> tracks() {
        return tracks;
    }

    /** The positions of the causes of each cover. */
    List<int[]> causes() {
        return causes;
    }

    /** The arrays of each {@link Survival} that has been closed. */
    Queue<double[][]> spare() {
        return spare;
    }

    Cells cells() {
        return cells;
    }

    Discounts discounts() {
        return discounts;
    }

    /** The value now of 1 paid after so many years, which are at most {@link #years()}. */
    public double discount(int after) {
        return discounts.factor(after);
    }

    /** No payments, over the years of a {@link Ledger}'s. */
    public Flows noFlows() {
        return new Flows(years + 1);
    }

    /** The years that are followed one by one. */
    int years() {
        return years;
    }

    /** The years for which a status is followed, which is one more than {@link #years()} if it can outlast them. */
    int reach(Status status) {
        int first = tracks.get(status.first()).cells().length;
        return status.isCouple() ? Math.min(first, tracks.get(status.second()).cells().length) : first;
    }

    /** The years to a person's open age band or to the end of their table; the person must be valued for life. */
    public int yearsToOldest(Person person) {
        LifeLine line = Objects.requireNonNull(lifeLines.get(person));
        Ages ages = scope.scope().grid().ages();
        return lasts(line) ? ages.last() - person.life().age() : line.years();
    }

    /** What the user must know of the rates that these people meet, and of their discounting. */
    public List<String> warnings(YieldCurve curve) {
        List<String> warnings = new ArrayList<>();
        lifeLines.entrySet().stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.getKey().member(),
                        TreeMap::new,
                        Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
                .forEach((member, own) ->
                        warnings.addAll(mortality.warnings(own, scope.member(member), baseline.get(member))));
        warnings.addAll(curve.warnings(List.copyOf(lifeLines.values())));
        return warnings.stream().distinct().toList();
    }

    /** Everyone's survival on each member's rates. */
    public Survival on(List<Surface> rates) {
        return new Survival(this, rates, cells.probabilities(rates));
    }
}
