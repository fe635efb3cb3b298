package org.graunt.numerics.checks;

import java.util.List;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;

/** For a method made of other methods. */
public final class PartFindings {
    private PartFindings() {}

    /** Passes on a part's checks and warnings under its name. A failed check stays one warning. */
    public static void passOn(String part, Findings own, Findings.Builder whole) {
        own.checks().forEach(check -> whole.check(check.of(part)));
        notices(own).forEach(warning -> whole.warning(part + ": " + warning));
    }

    /** The warnings that are not failed checks. */
    public static List<String> notices(Findings findings) {
        List<String> checks = findings.checks().stream().map(Check::toString).toList();
        return findings.warnings().stream()
                .filter(warning -> !checks.contains(warning))
                .toList();
    }
}
