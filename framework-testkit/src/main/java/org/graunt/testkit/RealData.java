package org.graunt.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graunt.api.data.Experience;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Node;
import org.graunt.core.options.Origin;
import org.graunt.core.options.YamlReader;
import org.graunt.data.DataLoader;
import org.graunt.data.spec.DataSpec;
import org.junit.jupiter.api.Assumptions;

/** Real data for tests, from the folder in the system property {@code graunt.data}. Without it they are skipped. */
public final class RealData {
    private RealData() {}

    /** A file in that folder; skips the calling test if the folder is absent. */
    public static Path file(String name) {
        Path folder = Path.of(System.getProperty("graunt.data", "data"))
                .toAbsolutePath()
                .normalize();
        Assumptions.assumeTrue(Files.isDirectory(folder), "no real data in " + folder);
        return folder.resolve(name);
    }

    /** The populations of a tidy file, under a manifest's {@code data} keys such as {@code {ages: 55-89}}. */
    public static List<Experience> populations(String name, String dataKeys) {
        Node keys = Node.Mapping.expand(YamlReader.read(dataKeys, Origin.PROGRAM))
                .with("file", Node.of(file(name), Origin.PROGRAM));
        DataSpec spec = new Binder(new Catalogue(List.of(), List.of()))
                .record(DataSpec.class, keys, "data")
                .get();
        return new DataLoader(Map.of()).load(spec).populations();
    }

    /** The same, where the keys select one population. */
    public static Experience experience(String name, String dataKeys) {
        List<Experience> populations = populations(name, dataKeys);
        assertThat(populations).hasSize(1);
        return populations.get(0);
    }
}
