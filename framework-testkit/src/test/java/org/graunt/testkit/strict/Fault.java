package org.graunt.testkit.strict;

import java.util.function.Supplier;
import org.graunt.api.Provider;
import org.graunt.api.option.NoOptions;

/** A method that is broken on purpose, with the rule that must find it and words that its message must hold. */
record Fault(Provider<?> provider, Rule rule, String message, boolean passesThePlainContract) {
    static <T> Fault of(Class<T> kind, String id, Rule rule, String message, Supplier<T> method) {
        return new Fault(
                Provider.of(kind, id, "Broken on purpose.", NoOptions.class, none -> method.get()),
                rule,
                message,
                true);
    }

    /** For a race, which the plain contract may or may not happen upon. */
    Fault withoutThePlainContract() {
        return new Fault(provider, rule, message, false);
    }

    @Override
    public String toString() {
        return provider.kind().getSimpleName() + " " + provider.id();
    }
}
