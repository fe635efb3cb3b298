package org.graunt.plugin.actuarial.experience;

/** What each life counts for. */
public enum Weighting {
    LIVES,
    AMOUNTS
}
