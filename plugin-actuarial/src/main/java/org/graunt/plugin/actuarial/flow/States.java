package org.graunt.plugin.actuarial.flow;

/** How many, by weight, are alive at the start of each year, alive at its end, or die a covered death in it. */
final class States {
    final double[] starting;
    final double[] ending;
    final double[] claims;

    States(int years) {
        starting = new double[years + 1];
        ending = new double[years + 1];
        claims = new double[years + 1];
    }
}
