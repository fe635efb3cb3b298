/**
 * Large matrix products on ND4J. That library's own jars belong on the class path: their descriptors require modules,
 * such as Lombok, that it neither brings nor uses.
 */
module org.graunt.kernel.nd4j {
    requires org.graunt.numerics;
    requires static nd4j.api;
    requires static nd4j.common;

    provides org.graunt.numerics.kernel.NativeKernel with
            org.graunt.kernel.nd4j.Nd4jStarter;
}
