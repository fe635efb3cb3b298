package org.graunt.numerics.kernel;

/** A faster {@link MatrixKernel} from another jar, such as kernel-nd4j, found by {@code ServiceLoader}. */
public interface NativeKernel {
    /**
     * Loads the library. It is called at most once, and only for a job that repays the start. If it throws, the plain
     * kernel takes over.
     */
    MatrixKernel start();
}
