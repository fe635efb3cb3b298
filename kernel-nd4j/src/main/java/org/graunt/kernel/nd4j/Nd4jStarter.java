package org.graunt.kernel.nd4j;

import org.graunt.numerics.kernel.MatrixKernel;
import org.graunt.numerics.kernel.NativeKernel;

/** The service entry. It names no class of ND4J, so that finding it loads nothing. */
public final class Nd4jStarter implements NativeKernel {
    @Override
    public MatrixKernel start() {
        // On the module path, this module must be allowed to see ND4J on the class path.
        getClass().getModule().addReads(getClass().getClassLoader().getUnnamedModule());
        return Nd4jKernel.start();
    }
}
