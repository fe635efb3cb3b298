package org.graunt.core.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The warnings that a run had gathered when it failed. They travel with the failure as a suppressed exception. */
public final class EarlierWarnings extends Exception {
    private static final long serialVersionUID = 1L;

    private final String[] warnings;

    private EarlierWarnings(List<String> warnings) {
        super(String.join("\n", warnings), null, false, false);
        this.warnings = warnings.toArray(String[]::new);
    }

    /** Adds warnings to a failure, which is returned. */
    public static <T extends Throwable> T attach(T failure, List<String> warnings) {
        if (!warnings.isEmpty()) {
            failure.addSuppressed(new EarlierWarnings(warnings));
        }
        return failure;
    }

    /** The warnings that came before a failure, each once; they often point to its cause. */
    public static List<String> of(Throwable failure) {
        return Arrays.stream(failure.getSuppressed())
                .flatMap(each ->
                        each instanceof EarlierWarnings earlier ? Arrays.stream(earlier.warnings) : Stream.empty())
                .distinct()
                .toList();
    }
}
