package org.graunt.plugin.leecarter.jump;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.numerics.linear.Vectors;

/**
 * Two likelihoods of the jump model, in both of which each year's improvements Z depend on the last year's alone. A set
 * of jump indicators is a number whose bit s stands for a window's year s.
 *
 * <p>Liu and Zhou's, Σ ln f(Z_t, Z_{t+1}) − Σ ln f(Z_t), mixes over the indicators afresh in each window. Inside a
 * window, a jump in every year looks like a jump in none, so it can gain by calling all the noisier years jumps, with p
 * near 1. The chained one sums over whole histories of indicators, and has no such maxima. Where each year is clearly
 * a jump or not, the two all but agree.
 */
final class JumpLikelihood {
    /** A component with less of the posterior than this is lost in the gradient's rounding. */
    private static final double NEGLIGIBLE = 1e-17;

    /** Log-odds that no evidence overcomes. */
    private static final double NEVER = -1e15;

    private final ParameterLayout layout;
    private final List<YearWindow> triples;

    /** The first two years of each triple but the first. */
    private final List<YearWindow> pairs;

    JumpLikelihood(LogRateSeries data, ParameterLayout layout) {
        this.layout = layout;
        int windows = data.years().length - 2;
        triples = IntStream.range(0, windows)
                .mapToObj(t -> new YearWindow(data, t, 3))
                .toList();
        pairs = IntStream.range(1, windows)
                .mapToObj(t -> new YearWindow(data, t, 2))
                .toList();
    }

    /** Liu and Zhou's log-likelihood; its derivatives go into {@code gradient}. */
    double conditional(double[] theta, double[] gradient) {
        JumpParameters at = layout.parameters(theta);
        JumpParameters by = new JumpParameters(at.u.length);
        double sum = 0;
        for (YearWindow window : triples) {
            sum += mixture(window, at).addOwnGradient(1, by);
        }
        for (YearWindow window : pairs) {
            sum -= mixture(window, at).addOwnGradient(-1, by);
        }
        layout.chainRule(theta, by, gradient);
        return sum;
    }

    /** The chained log-likelihood; its derivatives go into {@code gradient}. */
    double chained(double[] theta, double[] gradient) {
        if (!layout.hasJumps()) {
            return conditional(theta, gradient);
        }
        JumpParameters at = layout.parameters(theta);
        JumpParameters by = new JumpParameters(at.u.length);
        Chain chain = new Chain(at);
        for (int t = 0; t < triples.size(); t++) {
            double[] three = chain.posterior(t);
            chain.threes.get(t).addGradient(three, 1, by);
            if (t > 0) {
                chain.twos.get(t - 1).addGradient(Vectors.of(4, set -> three[set] + three[set + 4]), -1, by);
            }
        }
        layout.chainRule(theta, by, gradient);
        return chain.total;
    }

    /** How much the log-likelihood owes to the jumps: its fall if they are ruled out and all else stays. */
    double gainFromJumps(double[] theta) {
        double[] without = theta.clone();
        without[layout.logOdds] = NEVER;
        double[] unused = new double[theta.length];
        return chained(theta, unused) - chained(without, unused);
    }

    /** The probability of a jump in each year with weight, given all the data. */
    double[] posterior(double[] theta) {
        double[] byYear = new double[triples.size() + 2];
        if (layout.hasJumps()) {
            Chain chain = new Chain(layout.parameters(theta));
            Arrays.setAll(byYear, year -> {
                int t = Math.min(year, triples.size() - 1);
                double[] three = chain.posterior(t);
                return Math.min(
                        1,
                        IntStream.range(0, 8)
                                .mapToDouble(set -> three[set] * ((set >> (year - t)) & 1))
                                .sum());
            });
        }
        return byYear;
    }

    private Mixture mixture(YearWindow window, JumpParameters at) {
        WindowDensity[] components = new WindowDensity[layout.hasJumps() ? 1 << window.length : 1];
        Arrays.setAll(components, set -> new WindowDensity(window, at, Vectors.of(window.length, s -> (set >> s) & 1)));
        double calm = -window.length * Math.log1p(Math.exp(at.logOdds));
        double[] joint = Vectors.of(
                components.length,
                set -> components[set].logDensity() + calm + (set == 0 ? 0 : Integer.bitCount(set) * at.logOdds));
        return new Mixture(components, joint, window.length * at.probability());
    }

    private static double logSum(double... logs) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            largest = Math.max(largest, log);
        }
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log - largest);
        }
        return largest + Math.log(sum);
    }

    /** A window's density for each set of indicators; {@code joint} is the log of that times the set's probability. */
    private record Mixture(WindowDensity[] components, double[] joint, double expectedJumps) {
        /** Adds the derivatives of the mixture's log density, and returns that density. */
        double addOwnGradient(int sign, JumpParameters by) {
            double total = logSum(joint);
            addGradient(Vectors.of(joint.length, set -> Math.exp(joint[set] - total)), sign, by);
            return total;
        }

        void addGradient(double[] posterior, int sign, JumpParameters by) {
            for (int set = 0; set < joint.length; set++) {
                if (posterior[set] > NEGLIGIBLE) {
                    components[set].addGradient(sign * posterior[set], by);
                    by.logOdds += sign * posterior[set] * (Integer.bitCount(set) - expectedJumps);
                }
            }
        }
    }

    /** The forward-backward algorithm, in logs. Its state is the pair of indicators that two triples share. */
    private final class Chain {
        private final List<Mixture> threes;
        private final List<Mixture> twos;
        private final double[][] forward = new double[triples.size() + 1][4];
        private final double[][] backward = new double[triples.size() + 1][4];
        private final double total;

        Chain(JumpParameters at) {
            threes = triples.stream().map(window -> mixture(window, at)).toList();
            twos = pairs.stream().map(window -> mixture(window, at)).toList();
            for (int t = 0; t < triples.size(); t++) {
                int r = triples.size() - 1 - t;
                for (int pair = 0; pair < 4; pair++) {
                    forward[t + 1][pair] = logSum(upTo(t, 2 * pair), upTo(t, 2 * pair + 1));
                    backward[r][pair] = logSum(link(r, pair) + after(r, pair), link(r, pair + 4) + after(r, pair + 4));
                }
            }
            total = logSum(forward[triples.size()]);
        }

        /** The last year of triple t given its first two. */
        private double link(int t, int set) {
            return threes.get(t).joint[set] - (t == 0 ? 0 : twos.get(t - 1).joint[set & 3]);
        }

        private double upTo(int t, int set) {
            return forward[t][set & 3] + link(t, set);
        }

        private double after(int t, int set) {
            return backward[t + 1][set >> 1];
        }

        double[] posterior(int t) {
            return Vectors.of(8, set -> Math.exp(upTo(t, set) + after(t, set) - total));
        }
    }
}
