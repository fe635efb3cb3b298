package org.graunt.core.plugins;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.graunt.api.Plugin;
import org.graunt.api.input.InputException;
import org.graunt.core.catalogue.Catalogue;

/** Gathers plugins from the class path and from folders. One that cannot be loaded is named, and the rest go on. */
public final class Discovery {
    private static final String ENTRY = "META-INF/services/" + Plugin.class.getName();

    private final List<Plugin> plugins = new ArrayList<>();
    private final List<String> unloadable = new ArrayList<>();

    /** Adds a plugin that is already built. */
    public void add(Plugin plugin) {
        plugins.add(plugin);
    }

    /** Adds what a class loader can see. */
    public void addClassPath(ClassLoader loader) {
        load(loader, "the class path");
    }

    /** Adds each jar in a folder, and each sub-folder as one plugin with its own libraries. */
    public void addFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException("the plugin folder " + folder + " does not exist or is not a folder");
        }
        for (Path entry : list(folder)) {
            if (Files.isDirectory(entry)) {
                addJars(entry, list(entry).stream().filter(Discovery::isJar).toList(), true);
            } else if (isJar(entry)) {
                addJars(entry, List.of(entry), false);
            }
        }
    }

    /** What was gathered. */
    public Catalogue catalogue() {
        return new Catalogue(plugins, unloadable);
    }

    private void addJars(Path source, List<Path> jars, boolean ownLibraries) {
        boolean hasEntry = false;
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            try (JarFile file = new JarFile(jar.toFile(), false)) {
                hasEntry |= file.getEntry(ENTRY) != null;
                urls.add(jar.toUri().toURL());
            } catch (IOException e) {
                unloadable.add(
                        jar + " is skipped: it is not a readable jar (" + e.getMessage() + "); copy or build it again");
                return;
            }
        }
        if (hasEntry) {
            load(new PluginLoader(urls.toArray(URL[]::new), ownLibraries), source.toString());
        } else if (!jars.isEmpty()) {
            unloadable.add(
                    source + " is skipped: it has no " + ENTRY
                            + ", which a plugin needs here even if it is a named module; a library belongs in a sub-folder, beside the plugin that uses it");
        }
    }

    private void load(ClassLoader loader, String source) {
        Iterator<Plugin> found = ServiceLoader.load(Plugin.class, loader).iterator();
        Set<String> failures = new HashSet<>();
        while (true) {
            try {
                if (!found.hasNext()) {
                    return;
                }
                Plugin plugin = found.next();
                // A folder's loader is also offered the plugins of the module path, which are not the folder's.
                if (!(loader instanceof PluginLoader
                        && plugin.getClass().getModule().isNamed())) {
                    plugins.add(plugin);
                }
            } catch (ServiceConfigurationError | LinkageError e) {
                String failure = e.getCause() == null ? e.toString() : e + ": " + e.getCause();
                if (!failures.add(failure)) {
                    return; // The iterator is not getting past it.
                }
                unloadable.add("a plugin in " + source
                        + " is skipped: it cannot be loaded, and may be built for an incompatible API or Java ("
                        + failure + ")");
            }
        }
    }

    private static boolean isJar(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException("the plugin folder " + folder + " cannot be read: " + e);
        }
    }
}
