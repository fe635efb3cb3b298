package org.graunt.core.manifest;

import java.util.List;
import org.graunt.api.option.Option;
import org.graunt.core.options.Node;

/** The manifest's {@code data} where the populations come from a program or from the model, and not from a file. */
public record PoolKeys(
        @Option("Key columns, such as sex, whose populations are fitted together and share their random paths.")
        List<String> pool) {

    /** Whether {@code data} has these keys and no others. */
    public static boolean describes(Node data) {
        return data instanceof Node.Mapping keys && keys.entries().size() == 1 && keys.has("pool");
    }
}
