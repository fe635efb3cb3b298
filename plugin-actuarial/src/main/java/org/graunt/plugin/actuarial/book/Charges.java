package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.plugin.actuarial.flow.Survival;
import org.graunt.plugin.actuarial.life.PerCent;

/** A book's losses under the standard formula's three stresses, net of what it cedes, and the capital for them. */
final class Charges {
    /** Between mortality, longevity and catastrophe. */
    private static final double[][] CORRELATIONS = {{1, -0.25, 0.25}, {-0.25, 1, 0}, {0.25, 0, 1}};

    /** Leaves room for a full cession whose premium differs from the policy's. */
    private static final double MOST_UNMATCHED = 0.05;

    private final List<Netting.Loss> losses = none();

    /** The same with the signs turned: the gross gains, and the ceded losses that go with them. */
    private final List<Netting.Loss> gains = none();

    /** The {@code stresses} are those for mortality, longevity and catastrophe. Business is ceded within a population. */
    Charges(Book book, List<Surface> rates, List<Survival.Stress> stresses) {
        for (int section = 0; section < book.cessions().size(); section++) {
            Cessions cessions = book.cessions().get(section);
            List<Netting> rises = nettings(cessions);
            List<Netting> falls = nettings(cessions);
            book.forEachChange(section, rates, stresses, (point, changes) -> {
                int mirror = cessions.mirror(point);
                for (int risk = 0; risk < changes.length; risk++) {
                    rises.get(risk).add(point, mirror, changes[risk]);
                    falls.get(risk).add(point, mirror, -changes[risk]);
                }
            });
            for (int risk = 0; risk < CORRELATIONS.length; risk++) {
                losses.set(risk, losses.get(risk).plus(rises.get(risk).settle()));
                gains.set(risk, gains.get(risk).plus(falls.get(risk).settle()));
            }
        }
    }

    private static List<Netting.Loss> none() {
        return new ArrayList<>(Collections.nCopies(CORRELATIONS.length, new Netting.Loss(0, 0, 0, 0)));
    }

    private static List<Netting> nettings(Cessions cessions) {
        return Stream.generate(() -> new Netting(cessions.mirrorCount()))
                .limit(CORRELATIONS.length)
                .toList();
    }

    double loss(int risk) {
        return losses.get(risk).net();
    }

    double capital() {
        return aggregate(this::loss);
    }

    /** What a book with ceded business is checked for. */
    List<Check> checks() {
        return List.of(unmatched(), againstGross());
    }

    private Check unmatched() {
        List<Netting.Loss> both = Stream.concat(losses.stream(), gains.stream()).toList();
        double unused = both.stream().mapToDouble(Netting.Loss::unused).sum();
        double offered = both.stream().mapToDouble(Netting.Loss::offered).sum();
        // To four places, so that a full cession shows as 0 and not as its rounding.
        double share = offered > 0 ? Math.rint(1e4 * unused / offered) / 1e4 : 0;
        return Check.atMost(
                "ceded-unmatched",
                share,
                MOST_UNMATCHED,
                share == 0
                        ? "all ceded business has gross business to be stressed with"
                        : PerCent.of(share)
                                + " of what the stresses do to the ceded business has no counterpart in the gross"
                                + " business, and is left out; as a position of its own it would make the capital "
                                + money(aggregate(
                                        risk -> loss(risk) + gains.get(risk).unused())) + " in place of "
                                + money(capital()),
                "cede no more than is written, and give each ceded row the age, benefits and lapses of the gross row that it covers");
    }

    /** No single loss can rise. Their total can, since mortality risk offsets longevity risk in the formula. */
    private Check againstGross() {
        double gross = aggregate(risk -> losses.get(risk).gross());
        double ratio = gross > 0 ? capital() / gross : 1;
        return Check.atMost(
                "ceded-capital",
                Math.rint(1e9 * ratio) / 1e9,
                1,
                "the capital is " + money(capital()) + " with the ceded business and " + money(gross) + " without it",
                "no loss has risen, but the risk that is ceded offset one that is kept, by the regulation's correlation of"
                        + " -0.25 between mortality and longevity; do not count this cession as a relief of capital");
    }

    private static String money(double amount) {
        return String.format(Locale.ROOT, amount < 1000 ? "%.4g" : "%,.0f", amount);
    }

    private static double aggregate(IntToDoubleFunction loss) {
        double sum = 0;
        for (int i = 0; i < CORRELATIONS.length; i++) {
            for (int j = 0; j < CORRELATIONS.length; j++) {
                sum += CORRELATIONS[i][j] * loss.applyAsDouble(i) * loss.applyAsDouble(j);
            }
        }
        return Math.sqrt(sum);
    }
}
