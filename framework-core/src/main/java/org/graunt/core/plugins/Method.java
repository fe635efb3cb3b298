package org.graunt.core.plugins;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.graunt.api.Provider;
import org.graunt.api.input.InputException;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.PluginException;

/**
 * A built method, with what is needed to say who is at fault when a call to it fails.
 *
 * @param instance the method
 * @param name such as {@code model 'lee-carter'}
 * @param owner the plugin that it came from
 * @param place where the manifest asked for it; empty if it did not
 */
public record Method<T>(T instance, String name, String owner, String place) {
    /** The line worth showing is the plugin's own, not that of what it called. */
    private static final Pattern SHARED_CODE =
            Pattern.compile("java\\.|jdk\\.|org\\.apache\\.commons\\.|org\\.graunt\\.(api|numerics)\\.");

    /** An entry's provider, answerable for what it builds at a place in the manifest. */
    public static Method<Provider<?>> of(Catalogue.Entry entry, String place) {
        return new Method<>(
                entry.provider(),
                entry.point().word() + " '" + entry.id() + "'",
                entry.plugin().toString(),
                place);
    }

    /** Calls it. A refusal of the input gains the manifest's place; any other failure is blamed on the plugin. */
    public <R> R call(Function<T, R> call) {
        R result;
        try {
            result = call.apply(instance);
        } catch (InputException e) {
            throw place.isEmpty() ? e : e.at(place);
        } catch (PluginException | CancellationException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            if (e instanceof VirtualMachineError fatal && !(e instanceof StackOverflowError)) {
                throw fatal;
            }
            String at = Arrays.stream(e.getStackTrace())
                    .filter(frame -> !SHARED_CODE.matcher(frame.getClassName()).lookingAt())
                    .findFirst()
                    .map(frame -> " at " + frame)
                    .orElse("");
            String hint = e instanceof LinkageError ? "; it may lack a library, or be built for another Graunt" : "";
            throw new PluginException(name + " of " + owner + " failed with " + e + at + hint, e);
        }
        if (result == null) {
            throw fault("returned null");
        }
        return result;
    }

    /** As {@link #call}, for no result. */
    public void run(Consumer<T> call) {
        call(method -> {
            call.accept(method);
            return true;
        });
    }

    /** Blames the plugin for having done {@code what}. */
    public PluginException fault(String what) {
        return new PluginException(name + " of " + owner + " " + what, null);
    }

    /** Something that this method made, whose failures are this method's too. */
    public <R> Method<R> made(Function<T, R> call) {
        return new Method<>(call(call), name, owner, place);
    }
}
