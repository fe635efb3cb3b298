package org.graunt.plugin.ensemble.reconciliation;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.Projection;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Findings;
import org.graunt.plugin.ensemble.member.CombinedFit;
import org.graunt.plugin.ensemble.member.Member;
import org.graunt.plugin.ensemble.member.MemberFindings;
import org.graunt.plugin.ensemble.scoring.Weights;

/**
 * The fits by cause and of all causes, and the rule that reconciles them. On a random path the reconciled total moves
 * as the all-cause model's path does, and the shares as the causes' path does. Reconciling two independent paths anew
 * would average their errors away, though in truth they are nearly the same error.
 */
final class ReconciledFit implements CombinedFit {
    private final Member.Fitted causes;
    private final Member.Fitted total;

    /** One for each population in the data. */
    private final List<Reconciliation> rules;

    private final Findings ofRule;

    ReconciledFit(Member.Fitted causes, Member.Fitted total, List<Reconciliation> rules, Findings ofRule) {
        this.causes = causes;
        this.total = total;
        this.rules = rules;
        this.ofRule = ofRule;
    }

    ReconciledFit refit(Experience redrawn, Randomness random) {
        return new ReconciledFit(
                causes.refit(redrawn, random.branch("causes")),
                total.refit(Reconciled.allCauses(redrawn), random.branch("total")),
                rules,
                ofRule);
    }

    @Override
    public Experience experience() {
        return causes.fit().experience();
    }

    @Override
    public Surface fitted() {
        Surface byCause = causes.fit().fitted();
        Surface together = total.fit().fitted();
        return new Factors(byCause, together).apply(byCause, together);
    }

    @Override
    public Findings findings() {
        return MemberFindings.ofFits(List.of(causes, total), member -> true)
                .include(ofRule)
                .build();
    }

    @Override
    public Projection project(int horizon, Randomness random) {
        Projection byCause = causes.project(horizon, random.branch("causes"));
        Projection together = total.project(horizon, random.branch("total"));
        Factors factors = new Factors(byCause.central(), together.central());
        return new Projection() {
            @Override
            public Surface central() {
                return factors.apply(byCause.central(), together.central());
            }

            @Override
            public Surface path(Randomness place) {
                return factors.apply(byCause.path(place.branch("causes")), together.path(place.branch("total")));
            }

            @Override
            public Findings findings() {
                return MemberFindings.ofProjections(List.of(causes, total), List.of(byCause, together), member -> true);
            }
        };
    }

    /** What the rule multiplies each rate by. The all-cause grid has one cause for each population. */
    private final class Factors {
        private final int cells;
        private final int causeCount;
        private final double[] ofCauses;
        private final double[] ofTotal;

        Factors(Surface byCause, Surface together) {
            cells = together.grid().size() / rules.size();
            causeCount = byCause.grid().causeCount() / rules.size();
            ofCauses = new double[byCause.grid().size()];
            ofTotal = new double[together.grid().size()];
            double[] rates = new double[causeCount];
            for (int cell = 0; cell < ofTotal.length; cell++) {
                int first = firstCauseAt(cell);
                Arrays.setAll(rates, cause -> byCause.get(first + cause * cells));
                double sum = Arrays.stream(rates).sum();
                if (sum == 0 && together.get(cell) > 0) {
                    throw new InputException(
                            "the model of the causes gives them all a rate of 0 where that of the total does not ("
                                    + together.grid().describe(cell)
                                    + "), so there are no shares; sum ages with data.bands, or use a model that smooths");
                }
                boolean positive = together.get(cell) > 0;
                double gap = positive ? Math.log(together.get(cell) / sum) : 0;
                double[] moves = positive
                        ? rules.get(cell / cells).moves(Weights.normalised(rates))
                        : new double[causeCount + 1];
                for (int cause = 0; cause < causeCount; cause++) {
                    ofCauses[first + cause * cells] = Math.exp(gap * moves[cause]);
                }
                ofTotal[cell] = Math.exp(gap * moves[causeCount]);
            }
        }

        /** Where the first cause lies that adds to a cell of the all-cause grid; the others follow at even steps. */
        private int firstCauseAt(int cell) {
            return cell / cells * causeCount * cells + cell % cells;
        }

        /** Multiplies both, and scales the causes to the total. */
        Surface apply(Surface byCause, Surface together) {
            double[] rates = byCause.toArray();
            for (int cell = 0; cell < ofTotal.length; cell++) {
                int first = firstCauseAt(cell);
                int end = first + causeCount * cells;
                double sum = 0;
                for (int i = first; i < end; i += cells) {
                    rates[i] *= ofCauses[i];
                    sum += rates[i];
                }
                double scale = sum == 0 ? 0 : ofTotal[cell] * together.get(cell) / sum;
                for (int i = first; i < end; i += cells) {
                    rates[i] *= scale;
                }
            }
            return Surface.wrap(byCause.grid(), rates);
        }
    }
}
