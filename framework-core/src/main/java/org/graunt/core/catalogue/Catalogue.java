package org.graunt.core.catalogue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.graunt.api.Plugin;
import org.graunt.api.Provider;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;

/** The installed methods, by extension point and id. */
public final class Catalogue {
    private final Map<ExtensionPoint, Map<String, Entry>> entries = new EnumMap<>(ExtensionPoint.class);
    private final List<PluginInfo> plugins = new ArrayList<>();
    private final List<String> skipped;

    /**
     * Lists the plugins' methods. A plugin that cannot be used is left out and named in {@link #skipped()}.
     *
     * @throws InputException if two plugins offer the same id
     */
    public Catalogue(List<Plugin> found, List<String> unloadable) {
        skipped = new ArrayList<>(unloadable);
        for (ExtensionPoint point : ExtensionPoint.values()) {
            entries.put(point, new TreeMap<>());
        }
        Problems duplicates = new Problems();
        for (Plugin plugin : found) {
            for (Entry entry : offers(plugin)) {
                Entry earlier = byId(entry.point()).putIfAbsent(entry.id(), entry);
                if (earlier != null) {
                    duplicates.add("the " + entry.point().word() + " id '" + entry.id() + "' is offered twice, by "
                            + earlier.plugin().source() + " and by "
                            + entry.plugin().source() + "; remove one of them");
                }
            }
        }
        duplicates.throwIfAny();
    }

    /**
     * A copy with a program's own methods, which take the place of any that have their ids. They are listed under the
     * plugin {@code program}, which names them in place of a version, so that a run's record does not credit them to a jar.
     */
    public Catalogue with(List<Provider<?>> own) {
        Catalogue copy = new Catalogue(List.of(), skipped);
        copy.plugins.addAll(plugins);
        entries.forEach((point, installed) -> copy.byId(point).putAll(installed));
        String methods =
                own.stream().map(each -> pointOf(each).word() + " " + each.id()).collect(Collectors.joining(" and "));
        PluginInfo program = new PluginInfo("program", "its own " + methods, "the calling program");
        for (Provider<?> provider : own) {
            ExtensionPoint point = pointOf(provider);
            copy.byId(point).put(provider.id(), new Entry(point, provider, program));
        }
        if (!own.isEmpty()) {
            copy.plugins.add(program);
        }
        return copy;
    }

    private static ExtensionPoint pointOf(Provider<?> provider) {
        return ExtensionPoint.of(provider.kind())
                .orElseThrow(
                        () -> new IllegalArgumentException(provider.kind().getName() + " is not an extension point"));
    }

    private List<Entry> offers(Plugin plugin) {
        String who = "plugin " + plugin.getClass().getName();
        try {
            PluginInfo info = PluginInfo.of(plugin);
            who = info.toString();
            int level = plugin.apiLevel();
            if (level < 1 || level > Plugin.API_LEVEL) {
                skipped.add(who + " is skipped: it was built for API level " + level + ", and this Graunt has level "
                        + Plugin.API_LEVEL + "; upgrade Graunt or rebuild the plugin");
                return List.of();
            }
            List<Entry> offers = new ArrayList<>();
            for (Provider<?> provider : plugin.providers()) {
                offers.add(new Entry(pointOf(provider), provider, info));
            }
            plugins.add(info);
            return offers;
        } catch (LinkageError e) {
            skipped.add(who + " is skipped: it lacks a library or was built for an incompatible API (" + e + ")");
        } catch (RuntimeException | AssertionError e) {
            skipped.add(who + " is skipped: it failed with " + e);
        }
        return List.of();
    }

    private Map<String, Entry> byId(ExtensionPoint point) {
        return Objects.requireNonNull(entries.get(point));
    }

    /** The methods of one kind, in the order of their ids. */
    public List<Entry> entries(ExtensionPoint point) {
        return List.copyOf(byId(point).values());
    }

    /** The method with this id; an unknown id is an {@link InputException} that offers the nearest. */
    public Entry find(ExtensionPoint point, String id) {
        Entry entry = byId(point).get(id);
        if (entry == null) {
            String note = skipped.isEmpty() ? "" : ". Note that " + String.join("; ", skipped);
            throw new InputException(Names.unknown(point.word(), id, byId(point).keySet()) + note);
        }
        return entry;
    }

    /** The plugins in use. */
    public List<PluginInfo> plugins() {
        return List.copyOf(plugins);
    }

    /** For each jar or plugin that could not be used, why not. */
    public List<String> skipped() {
        return List.copyOf(skipped);
    }

    /** One installed method. */
    public record Entry(ExtensionPoint point, Provider<?> provider, PluginInfo plugin) {
        /** The manifest's {@code type}. */
        public String id() {
            return provider.id();
        }
    }
}
