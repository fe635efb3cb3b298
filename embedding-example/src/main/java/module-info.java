/** A program that embeds Graunt. It names no plugin: those on the module path are found as services. */
module org.graunt.example {
    requires org.graunt.report;
    requires com.google.guice;
}
