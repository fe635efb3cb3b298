package org.graunt.plugin.clustering;

import java.util.List;
import java.util.Map;
import org.graunt.api.Model;
import org.graunt.api.Provider;
import org.graunt.api.data.Span;
import org.graunt.api.option.MethodOptions;
import org.graunt.api.option.TypedMethod;

/** Typed factories for the model that sorts series into clusters. A series is one cause at one age. */
public final class Clusterings {
    private static final List<Provider<?>> PROVIDERS = new ClusteringPlugin().providers();

    private Clusterings() {}

    /** Clusters of series that move alike, with one Lee-Carter index each. */
    public static KLeeCarter kLeeCarter() {
        return new KLeeCarter(model("k-lee-carter"));
    }

    /** The series of these causes at all ages, for a link. */
    public static Series series(String... causes) {
        return new Series(Map.of("causes", List.of(causes)));
    }

    /** The series of these causes at these ages, for a link; with no cause, those of all causes. */
    public static Series series(Span ages, String... causes) {
        return new Series(Map.of("ages", ages, "causes", List.of(causes)));
    }

    private static MethodOptions<Model> model(String id) {
        return MethodOptions.of(PROVIDERS, Model.class, id);
    }

    private static List<?> keys(List<List<Series>> links) {
        return links.stream()
                .map(link -> link.stream().map(series -> series.keys).toList())
                .toList();
    }

    /** The model {@code k-lee-carter}. */
    public static final class KLeeCarter extends TypedMethod.OfModel<KLeeCarter> {
        private KLeeCarter(MethodOptions<Model> options) {
            super(options, KLeeCarter::new);
        }

        /** Sets the number of clusters. */
        public KLeeCarter clusters(int count) {
            return with("clusters", count);
        }

        /** Chooses the number of clusters by out-of-sample error. */
        public KLeeCarter clustersAuto() {
            return with("clusters", "auto");
        }

        /** Sets the number of random starts. */
        public KLeeCarter starts(int count) {
            return with("starts", count);
        }

        /** Keeps all the series of each inner list in one cluster. */
        public KLeeCarter mustLink(List<List<Series>> links) {
            return with("must-link", keys(links));
        }

        /** Keeps the entries of each inner list in different clusters. */
        public KLeeCarter cannotLink(List<List<Series>> links) {
            return with("cannot-link", keys(links));
        }

        /** Keeps each cause's ages together in blocks of this many years. */
        public KLeeCarter blocks(int years) {
            return with("blocks", years);
        }

        /** Sets the weight of the penalty on clusters that mix prior groups. */
        public KLeeCarter penalty(double weight) {
            return with("penalty", weight);
        }

        /** Chooses that weight by out-of-sample error. */
        public KLeeCarter penaltyAuto() {
            return with("penalty", "auto");
        }

        /** Makes the prior groups blocks of this many years of age; call it after setting the penalty. */
        public KLeeCarter priorBlocks(int years) {
            return with("prior-blocks", years);
        }

        /** Sets the most clusters that are tried when their number is chosen. */
        public KLeeCarter maxClusters(int count) {
            return with("max-clusters", count);
        }

        /** Sets the number of last years on which a choice is scored. */
        public KLeeCarter holdout(int years) {
            return with("holdout", years);
        }
    }

    /** The series of some causes at some ages. */
    public static final class Series {
        private final Map<String, Object> keys;

        private Series(Map<String, Object> keys) {
            this.keys = keys;
        }
    }
}
