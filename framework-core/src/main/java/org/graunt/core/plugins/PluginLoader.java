package org.graunt.core.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Enumeration;
import java.util.List;
import org.graunt.api.Plugin;

/**
 * Loads one plugin. With libraries of its own, its jars come first and only the listed packages are taken from Graunt,
 * so that its versions cannot clash with Graunt's.
 */
final class PluginLoader extends URLClassLoader {
    private static final List<String> SHARED = List.of("org.graunt.api.", "org.graunt.numerics.", "org.jspecify.");

    /** Numerics brings it, so a plugin may count on it without bringing a copy. */
    private static final String LENT = "org.apache.commons.math3.";

    static {
        registerAsParallelCapable();
    }

    private final boolean ownLibraries;

    PluginLoader(URL[] jars, boolean ownLibraries) {
        super(jars, Plugin.class.getClassLoader());
        this.ownLibraries = ownLibraries;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!ownLibraries || SHARED.stream().anyMatch(name::startsWith)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            if (!name.startsWith("java.") && findResource(name.replace('.', '/') + ".class") != null) {
                return findClass(name);
            }
            return (name.startsWith(LENT) ? getParent() : getPlatformClassLoader()).loadClass(name);
        }
    }

    /** Service entries are the plugin's own, or the class path's plugins would be found again through each loader. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return ownLibraries || name.endsWith(Plugin.class.getName()) ? findResources(name) : super.getResources(name);
    }
}
