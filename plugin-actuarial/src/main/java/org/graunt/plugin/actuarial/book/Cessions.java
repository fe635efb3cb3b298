package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.plugin.actuarial.terms.Contract;
import org.graunt.plugin.actuarial.terms.Lives;
import org.graunt.plugin.actuarial.terms.Product;
import org.graunt.plugin.actuarial.terms.Reversion;
import org.jspecify.annotations.Nullable;

/**
 * Which gross business a book's ceded model points mirror: that with the same people and benefits, whatever its line,
 * sums, premiums and lapses.
 */
final class Cessions {
    /** A ceded model point without a mirror is set against like business within this many years of age. */
    static final int NEAR_AGES = 5;

    /** For the benefits that are both written and ceded, their number from 0. */
    private final Map<Benefits, Integer> mirrors = new HashMap<>();

    private final boolean any;
    private long roughRows;
    private @Nullable ModelPoint lapsesApart;
    private final @Nullable ModelPoint earning;

    /** What a ceded model point shares with the gross ones that it mirrors. */
    record Benefits(
            Insured holder,
            @Nullable Insured spouse,
            Lives lives,
            @Nullable Reversion reversion,
            Product product,
            @Nullable Integer term,
            @Nullable Set<String> causes,
            double indexation,
            Contract.Payout payout) {
        static Benefits of(ModelPoint point) {
            Contract terms = point.contract();
            List<String> causes = terms.causes();
            return new Benefits(
                    point.holder(),
                    point.spouse(),
                    terms.lives(),
                    terms.reversion(),
                    terms.product(),
                    terms.term(),
                    causes == null ? null : Set.copyOf(causes),
                    terms.indexation(),
                    terms.payout());
        }
    }

    Cessions(List<ModelPoint> points) {
        List<ModelPoint> ceded = points.stream().filter(ModelPoint::ceded).toList();
        any = !ceded.isEmpty();
        earning = ceded.stream()
                .filter(point -> point.sums().premium() > 0)
                .findFirst()
                .orElse(null);
        if (!any) {
            return;
        }
        Map<Benefits, Set<Contract>> gross = new HashMap<>();
        ceded.forEach(point -> gross.computeIfAbsent(Benefits.of(point), key -> new HashSet<>()));
        for (ModelPoint point : points) {
            Set<Contract> mirrored = point.ceded() ? null : gross.get(Benefits.of(point));
            if (mirrored != null) {
                mirrored.add(point.contract());
            }
        }
        for (ModelPoint point : ceded) {
            Benefits benefits = Benefits.of(point);
            Set<Contract> mirrored = gross.getOrDefault(benefits, Set.of());
            if (mirrored.isEmpty()) {
                roughRows += point.rows();
                continue;
            }
            mirrors.putIfAbsent(benefits, mirrors.size());
            if (lapsesApart == null
                    && !mirrored.contains(point.contract())
                    && mirrored.stream().noneMatch(point.contract()::lapsesLike)) {
                lapsesApart = point;
            }
        }
    }

    /** Whether anything is ceded. */
    boolean any() {
        return any;
    }

    int mirrorCount() {
        return mirrors.size();
    }

    /** The number that a model point shares with those that mirror it, or -1. */
    int mirror(ModelPoint point) {
        return mirrors.isEmpty() ? -1 : mirrors.getOrDefault(Benefits.of(point), -1);
    }

    /** Of ceded terms that are seldom meant. */
    List<String> termWarnings() {
        List<String> warnings = new ArrayList<>();
        if (earning != null) {
            warnings.add(
                    named(earning) + " has a positive premium, which counts as received; give one that is paid to the"
                            + " reinsurer a minus sign");
        }
        if (lapsesApart != null) {
            warnings.add(named(lapsesApart)
                    + " lapses at other rates than the gross business that it mirrors, so the share that is ceded"
                    + " drifts; give both the same lapse and lapse-term");
        }
        return warnings;
    }

    private static String named(ModelPoint point) {
        return "ceded business in the line '" + point.line() + "', first at age " + point.age() + ",";
    }

    List<String> mirrorWarnings() {
        return roughRows == 0
                ? List.of()
                : List.of(roughRows + (roughRows == 1 ? " ceded row has" : " ceded rows have")
                        + " no gross row with the same age and benefits; such rows are set against the gross annuities, or"
                        + " the gross death cover, within " + NEAR_AGES
                        + " years of age, and are left out of the capital if there is none");
    }
}
