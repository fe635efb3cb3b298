/** The extension points and data types. */
module org.graunt.api {
    requires static transitive org.jspecify;

    exports org.graunt.api;
    exports org.graunt.api.data;
    exports org.graunt.api.input;
    exports org.graunt.api.option;
    exports org.graunt.api.read;
    exports org.graunt.api.result;
}
