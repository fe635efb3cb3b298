package org.graunt.api.read;

import org.jspecify.annotations.Nullable;

/**
 * A cause as a file gives it. A cause that is part of another is never counted beside it.
 *
 * @param name what the user sees, and may write in a grouping
 * @param revision the ICD revision, or 0 if not known
 * @param codes the ICD codes that it covers, as in {@code F01,F03,G20-G21}; empty if not known
 * @param parent the name of the cause that it is part of, which may be that of {@link #ALL}; empty to let the codes tell
 */
public record Cause(String name, int revision, String codes, String parent) {
    /** All causes together. */
    public static final Cause ALL = named("all");

    /** A cause known only by its name. */
    public static Cause named(String name) {
        return new Cause(name, 0, "", "");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cause that
                && name.equals(that.name)
                && revision == that.revision
                && codes.equals(that.codes)
                && parent.equals(that.parent);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * name.hashCode() + revision) + codes.hashCode()) + parent.hashCode();
    }
}
