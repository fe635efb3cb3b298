/** Writes the HTML report, the workbook and the folder of results. */
@SuppressWarnings("module") // The modules that it exports to are built after it.
module org.graunt.report {
    requires transitive org.graunt.core;
    requires org.graunt.numerics;
    requires com.fasterxml.jackson.core;
    requires org.dhatim.fastexcel;

    exports org.graunt.report;
    exports org.graunt.report.folder to
            org.graunt.cli;
}
