/** The extension points and data types. */
module org.graunt.api {
    // Also at run time, since an option that is marked as nullable may be left out.
    requires transitive org.jspecify;

    exports org.graunt.api;
    exports org.graunt.api.data;
    exports org.graunt.api.input;
    exports org.graunt.api.option;
    exports org.graunt.api.pool;
    exports org.graunt.api.read;
    exports org.graunt.api.result;
}
