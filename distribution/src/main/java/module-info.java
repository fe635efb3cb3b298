// The command line. It is open so that picocli can fill in the options.
open module org.graunt.cli {
    requires org.graunt.data;
    requires org.graunt.numerics;
    requires org.graunt.report;
    requires info.picocli;
    requires me.tongfei.progressbar;
}
