package org.graunt.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.graunt.core.Graunt;
import org.graunt.core.job.Progress;
import org.graunt.core.pipeline.Unit;
import org.graunt.core.pipeline.Workers;
import org.graunt.core.results.Monitor;
import scala.Tuple2;

/** What an executor does with the units at these positions, on as many threads as a task has cores. */
record Tasks<R extends Serializable>(Broadcast<List<Unit<R>>> units, int threads) implements Serializable {
    R run(int position) {
        Unit<R> unit = bound(position);
        return onPool(unit, unit::run);
    }

    PackedPart simulate(int position, int part) {
        Unit.Divisible<R> unit = (Unit.Divisible<R>) bound(position);
        return PackedPart.of(onPool(unit, progress -> unit.simulate(part, progress)));
    }

    R finish(int position, Iterable<Tuple2<Integer, PackedPart>> parts) {
        Unit.Divisible<R> unit = (Unit.Divisible<R>) bound(position);
        Map<Integer, PackedPart> inOrder = new TreeMap<>();
        parts.forEach(part -> inOrder.put(part._1(), part._2()));
        Iterable<Unit.Part> oneByOne =
                () -> inOrder.values().stream().map(PackedPart::unpack).iterator();
        return onPool(unit, progress -> unit.finish(oneByOne, progress));
    }

    private Unit<R> bound(int position) {
        Unit<R> unit = units.value().get(position);
        unit.portable().bind(() -> Graunt.fromClassPath().catalogue());
        return unit;
    }

    private <T> T onPool(Unit<R> unit, Function<Progress, T> work) {
        Progress progress = new Progress(Monitor.NONE, unit.work());
        List<T> result = new ArrayList<>();
        Workers.<T>inOrder(List.of(() -> work.apply(progress)), threads, 1, progress, result::add);
        return result.get(0);
    }
}
