package org.graunt.core.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.util.Objects;
import org.graunt.api.Plugin;

/** An installed plugin: its name, the version in its module's descriptor or its jar's manifest, and the jar or folder that it came from. */
public record PluginInfo(String name, String version, String source) {
    static PluginInfo of(Plugin plugin) {
        Class<?> type = plugin.getClass();
        ModuleDescriptor module = type.getModule().getDescriptor();
        String version = module == null
                ? type.getPackage().getImplementationVersion()
                : module.rawVersion().orElse(null);
        var code = type.getProtectionDomain().getCodeSource();
        String path = code == null || code.getLocation() == null
                ? type.getName()
                : code.getLocation().getPath();
        String source = java.net.URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
        return new PluginInfo(
                Objects.requireNonNull(plugin.name(), "name()"), version == null ? "unknown" : version, source);
    }

    @Override
    public String toString() {
        return "plugin " + name + " (" + new File(source).getName() + ")";
    }
}
