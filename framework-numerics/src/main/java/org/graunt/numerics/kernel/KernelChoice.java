package org.graunt.numerics.kernel;

import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.graunt.api.result.Findings;
import org.jspecify.annotations.Nullable;

/** Starts the native kernel at most once, and only for a job that repays the start. */
final class KernelChoice {
    /** The native library takes about two seconds of CPU to start, and saves at most 0.08 ns on each multiplication. */
    static final double REPAYS_START = 1e11;

    static final KernelChoice SHARED =
            new KernelChoice(() -> ServiceLoader.load(NativeKernel.class, NativeKernel.class.getClassLoader())
                    .findFirst());

    private final Supplier<Optional<NativeKernel>> installed;
    private @Nullable MatrixKernel started;
    private @Nullable String failure;

    KernelChoice(Supplier<Optional<NativeKernel>> installed) {
        this.installed = installed;
    }

    MatrixKernel forWork(double multiplications, Findings.Builder findings) {
        return multiplications < REPAYS_START ? PlainKernel.INSTANCE : nativeOrPlain(findings);
    }

    private synchronized MatrixKernel nativeOrPlain(Findings.Builder findings) {
        if (started == null) {
            try {
                started = installed.get().map(NativeKernel::start).orElse(PlainKernel.INSTANCE);
            } catch (LinkageError | ServiceConfigurationError | RuntimeException e) {
                started = PlainKernel.INSTANCE;
                failure = e.getClass().getSimpleName();
            }
        }
        if (failure != null) {
            findings.warning("the native kernel for " + System.getProperty("os.name") + " on "
                    + System.getProperty("os.arch") + " could not be loaded (" + failure
                    + "), so large matrix products ran in plain Java: the same results, more slowly");
        }
        return started;
    }
}
