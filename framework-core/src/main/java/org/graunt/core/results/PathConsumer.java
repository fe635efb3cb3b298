package org.graunt.core.results;

import java.util.List;

/** Takes a run's random paths one by one, on the thread that started the run. */
@FunctionalInterface
public interface PathConsumer {
    /** Takes none. */
    PathConsumer NONE = new PathConsumer() {
        @Override
        public void accept(RandomPath path) {}

        @Override
        public boolean wants(String caseName, List<String> exports) {
            return false;
        }
    };

    /** Takes the next path. They come in the order of their numbers, and for each number the baseline first. */
    void accept(RandomPath path);

    /** Whether it wants the paths of a case, whose {@code output} asks for these {@link Outcome#exports()}. */
    default boolean wants(String caseName, List<String> exports) {
        return true;
    }
}
