package org.graunt.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.apache.spark.broadcast.Broadcast;
import org.graunt.core.Graunt;
import org.graunt.core.job.Progress;
import org.graunt.core.pipeline.Unit;
import org.graunt.core.pipeline.Workers;
import org.graunt.core.results.Monitor;
import scala.Tuple2;

/** What an executor does with the units at these positions, on as many threads as a task has cores. */
record Tasks(Broadcast<List<Unit>> units, int threads) implements Serializable {
    Unit.Result run(int unit) {
        return onPool(unit, Unit::run);
    }

    Unit.Part simulate(int unit, int part) {
        return onPool(unit, (bound, progress) -> bound.simulate(part, progress));
    }

    Unit.Result finish(int unit, Iterable<Tuple2<Integer, Unit.Part>> parts) {
        Map<Integer, Unit.Part> inOrder = new TreeMap<>();
        parts.forEach(part -> inOrder.put(part._1(), part._2()));
        return onPool(unit, (bound, progress) -> bound.finish(List.copyOf(inOrder.values()), progress));
    }

    private <T> T onPool(int unit, BiFunction<Unit, Progress, T> work) {
        Unit bound = units.value().get(unit).bind(Graunt.fromClassPath().catalogue());
        Progress progress = new Progress(Monitor.NONE, bound.work());
        List<T> result = new ArrayList<>();
        Workers.<T>inOrder(List.of(() -> work.apply(bound, progress)), threads, 1, progress, result::add);
        return result.get(0);
    }
}
