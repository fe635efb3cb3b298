// Readers for the publishers' files and for workbooks. It is open so that its options can be bound.
open module org.graunt.plugin.formats {
    requires transitive org.graunt.api;
    requires java.xml;
    requires org.dhatim.fastexcel.reader;

    exports org.graunt.plugin.formats;

    provides org.graunt.api.Plugin with
            org.graunt.plugin.formats.FormatsPlugin;
}
