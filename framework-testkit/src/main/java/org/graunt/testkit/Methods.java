package org.graunt.testkit;

import java.util.Map;
import org.graunt.api.data.Experience;
import org.graunt.core.Graunt;
import org.graunt.core.Study;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Node;
import org.graunt.core.options.Origin;
import org.graunt.core.options.YamlReader;
import org.graunt.core.plugins.Method;

/** The plugins on the test's class path, asked for as a manifest would. */
public final class Methods {
    private static final Graunt GRAUNT = Graunt.fromClassPath();

    private Methods() {}

    /** Builds a method from YAML, such as {@code create(Model.class, "{type: lee-carter, method: svd}")}. */
    public static <T> T create(Class<T> kind, String yaml) {
        ExtensionPoint point = ExtensionPoint.of(kind).orElseThrow();
        Method<?> method = new Binder(GRAUNT.catalogue())
                .method(point, YamlReader.read(yaml, Origin.PROGRAM), point.word())
                .get();
        return kind.cast(method.instance());
    }

    /** The study of a manifest's text, on these populations unless it has {@code data}. */
    public static Study study(String manifest, Experience... populations) {
        Study study = GRAUNT.study(populations);
        for (Map.Entry<String, Node> key : Node.Mapping.expand(YamlReader.read(manifest, Origin.PROGRAM))
                .entries()
                .entrySet()) {
            study = study.with(key.getKey(), key.getValue());
        }
        return study;
    }
}
