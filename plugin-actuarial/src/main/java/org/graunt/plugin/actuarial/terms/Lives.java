package org.graunt.plugin.actuarial.terms;

/** The lives on which a policy depends. */
public enum Lives {
    /** The member's alone, though an annuity may go on to a spouse. */
    SINGLE,
    /** It ends, or pays, at the first death of member and spouse. */
    JOINT,
    /** It ends, or pays, at the second. */
    LAST_SURVIVOR
}
