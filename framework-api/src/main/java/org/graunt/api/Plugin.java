package org.graunt.api;

import java.util.List;

/** A jar's one entry in {@code META-INF/services/org.graunt.api.Plugin}. */
public interface Plugin {
    /** The level of this API. It rises when the API grows; plugins built for an earlier level keep working. */
    int API_LEVEL = 2;

    /** Return {@link #API_LEVEL}: the compiler copies the number in, which records what the plugin was built for. */
    int apiLevel();

    /** A short name for messages and run.json. */
    String name();

    /** The methods that it offers. */
    List<Provider<?>> providers();
}
