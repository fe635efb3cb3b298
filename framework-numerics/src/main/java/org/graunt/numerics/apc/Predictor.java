package org.graunt.numerics.apc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.terms.Link;
import org.jspecify.annotations.Nullable;

/**
 * A log rate, or a logit, written as a sum of terms, each a known number times a product of factors. A factor is a vector of
 * parameters, of which each cell takes one: by age, year, cohort or cause. All factors lie end to end in one vector.
 */
final class Predictor {
    private final WeightedCells cells;
    private final Link link;
    private final List<Factor> factors = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();
    private final List<Hold> holds = new ArrayList<>();
    private int size;
    private @Nullable Hold fixed;
    private Predicate<double[]> allowed = theta -> true;

    Predictor(WeightedCells cells, Link link) {
        this.cells = cells;
        this.link = link;
    }

    /** Adds a factor. The first is eliminated from each Newton step, so it should be a long one; it cannot be held. */
    Factor factor(int length, IntUnaryOperator positionOfCell) {
        return factor(length, positionOfCell, cell -> true);
    }

    /** Adds a factor that bears on the chosen cells only. */
    Factor factor(int length, IntUnaryOperator positionOfCell, IntPredicate bearsOn) {
        int[] slots = new int[cells.count()];
        boolean[] used = new boolean[length];
        for (int cell = 0; cell < slots.length; cell++) {
            int position = positionOfCell.applyAsInt(cell);
            slots[cell] = size + position;
            used[position] |= bearsOn.test(cell);
        }
        double middle =
                IntStream.range(0, length).filter(i -> used[i]).average().orElseThrow();
        Factor factor = new Factor(factors.size(), size, slots, used, middle);
        factors.add(factor);
        size += length;
        return factor;
    }

    void term(Factor... product) {
        term(cell -> 1, product);
    }

    void term(IntToDoubleFunction knownOfCell, Factor... product) {
        terms.add(new Term(
                IntStream.range(0, cells.count()).mapToDouble(knownOfCell).toArray(),
                Arrays.stream(product).mapToInt(Factor::number).toArray()));
    }

    /** Declares that other factors can make up for any polynomial of this degree in a factor. */
    void holdPolynomial(Factor factor, int degree) {
        for (int d = 0; d <= degree; d++) {
            int power = d;
            holds.add(new Hold(factor, (theta, i) -> Math.pow(i - factor.middle, power)));
        }
    }

    /** Declares that other factors can make up for any multiple of this pattern in a factor. */
    void holdPattern(Factor factor, double[] pattern) {
        holds.add(new Hold(factor, (theta, i) -> pattern[i]));
    }

    /** Declares that other factors can make up for a factor's scale. */
    void holdLength(Factor factor) {
        holdMultiple(factor, factor);
    }

    /** Declares that other factors can make up for any multiple of another factor, as long as this one, in it. */
    void holdMultiple(Factor factor, Factor other) {
        holds.add(new Hold(factor, (theta, i) -> theta[other.offset + i]));
    }

    /** Keeps the power after those held in a factor, such as its slope, where it starts. Unlike a hold, this restricts the rates. */
    void fixPower(Factor factor, int power) {
        double[] raw =
                Vectors.of(factor.length(), i -> factor.used[i] ? Math.pow(i - factor.middle, power) : Double.NaN);
        double[] orthogonal = PolynomialTrend.of(raw, power - 1).removedFrom(raw);
        fixed = new Hold(factor, (theta, i) -> orthogonal[i]);
        holds.add(fixed);
    }

    /** The direction in the whole vector that {@link #fixPower} forbids, if any. */
    double @Nullable [] forbidden() {
        Hold hold = fixed;
        if (hold == null) {
            return null;
        }
        double[] direction = new double[size];
        hold.factor.set(direction, i -> hold.weight.at(direction, i));
        return direction;
    }

    /** Makes a search give up once it leaves this region, or any named before. */
    void confine(Predicate<double[]> region) {
        allowed = allowed.and(region);
    }

    boolean allows(double[] theta) {
        return allowed.test(theta);
    }

    WeightedCells cells() {
        return cells;
    }

    Link link() {
        return link;
    }

    List<Factor> factors() {
        return factors;
    }

    int size() {
        return size;
    }

    /** The parameters that cells use, less one for each hold. */
    int freeParameters() {
        return factors.stream().mapToInt(Factor::usedCount).sum() - holds.size();
    }

    /** For each hold, the direction in its factor along which steps are to make no move. */
    void forEachHold(double[] theta, BiConsumer<Factor, double[]> action) {
        for (Hold hold : holds) {
            double[] direction = new double[hold.factor.length()];
            Arrays.setAll(direction, i -> hold.factor.used[i] ? hold.weight.at(theta, i) : 0);
            action.accept(hold.factor, direction);
        }
    }

    double[] logRates(double[] theta) {
        double[] logs = new double[cells.count()];
        for (Term term : terms) {
            double[] product = term.known.clone();
            for (int number : term.factors) {
                int[] slots = factors.get(number).slots;
                for (int cell = 0; cell < logs.length; cell++) {
                    product[cell] *= theta[slots[cell]];
                }
            }
            for (int cell = 0; cell < logs.length; cell++) {
                logs[cell] += product[cell];
            }
        }
        return logs;
    }

    /** Each cell's derivative by its parameters in factors f and g, or in f alone if they are the same. */
    double[] derivative(double[] theta, Factor f, Factor g) {
        double[] sum = new double[cells.count()];
        for (Term term : terms) {
            if (term.has(f) && term.has(g)) {
                double[] product = term.known.clone();
                for (int number : term.factors) {
                    int[] slots = factors.get(number).slots;
                    for (int cell = 0; cell < sum.length && number != f.number && number != g.number; cell++) {
                        product[cell] *= theta[slots[cell]];
                    }
                }
                Arrays.setAll(sum, cell -> sum[cell] + product[cell]);
            }
        }
        return sum;
    }

    /** A vector of parameters; {@code slots} gives each cell's place in the whole vector, {@code middle} the mean position in use. */
    record Factor(int number, int offset, int[] slots, boolean[] used, double middle) {
        int length() {
            return used.length;
        }

        int usedCount() {
            return (int) IntStream.range(0, used.length).filter(i -> used[i]).count();
        }

        /** Its values; NaN where no cell uses it. */
        double[] in(double[] theta) {
            return IntStream.range(0, used.length)
                    .mapToDouble(i -> used[i] ? theta[offset + i] : Double.NaN)
                    .toArray();
        }

        void set(double[] theta, IntToDoubleFunction value) {
            for (int i = 0; i < used.length; i++) {
                theta[offset + i] = used[i] ? value.applyAsDouble(i) : 0;
            }
        }
    }

    private record Term(double[] known, int[] factors) {
        boolean has(Factor factor) {
            for (int number : factors) {
                if (number == factor.number) {
                    return true;
                }
            }
            return false;
        }
    }

    private record Hold(Factor factor, Weight weight) {}

    private interface Weight {
        double at(double[] theta, int position);
    }
}
