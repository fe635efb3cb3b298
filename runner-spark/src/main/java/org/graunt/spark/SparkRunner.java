package org.graunt.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.graunt.core.job.Progress;
import org.graunt.core.pipeline.Runner;
import org.graunt.core.pipeline.Unit;
import scala.Tuple2;

/**
 * Sends units through Spark. A unit is one task, unless its paths fall into several parts: then it is a task for each part, and
 * another that joins them. Graunt uses it whenever it is on the class path.
 */
public final class SparkRunner implements Runner {
    /** Units sent at once, which bounds the results that the driver holds. */
    private static final String BATCH = "spark.graunt.batch";

    private static final int USUAL_BATCH = 256;

    @Override
    public <R extends Serializable> void run(List<? extends Unit<R>> units, Progress progress, Consumer<R> results) {
        SparkConf settings = new SparkConf()
                .setIfMissing("spark.app.name", "Graunt")
                .setIfMissing("spark.driver.maxResultSize", "0")
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
        int batch = Math.max(1, settings.getInt(BATCH, USUAL_BATCH));
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            for (int from = 0; from < units.size(); from += batch) {
                List<Unit<R>> some = new ArrayList<>(units.subList(from, Math.min(units.size(), from + batch)));
                run(spark, some, settings.getInt("spark.task.cpus", 1)).forEach(results);
                some.forEach(unit -> progress.add(unit.work()));
            }
        }
    }

    private static <R extends Serializable> Collection<R> run(
            JavaSparkContext spark, List<Unit<R>> units, int threads) {
        List<Tuple2<Integer, Integer>> parts = new ArrayList<>();
        List<Integer> whole = new ArrayList<>();
        for (int u = 0; u < units.size(); u++) {
            if (units.get(u) instanceof Unit.Divisible<R> unit && unit.parts() > 1) {
                for (int part = 0; part < unit.parts(); part++) {
                    parts.add(new Tuple2<>(u, part));
                }
            } else {
                whole.add(u);
            }
        }
        Broadcast<List<Unit<R>>> shared = spark.broadcast(units);
        Tasks<R> tasks = new Tasks<>(shared, threads);
        var joined = spark.parallelize(parts, Math.max(1, parts.size()))
                .mapToPair(part ->
                        new Tuple2<>(part._1(), new Tuple2<>(part._2(), tasks.simulate(part._1(), part._2()))))
                .groupByKey(Math.max(1, units.size() - whole.size()))
                .mapToPair(unit -> new Tuple2<>(unit._1(), tasks.finish(unit._1(), unit._2())));
        var direct = spark.parallelize(whole, Math.max(1, whole.size()))
                .mapToPair(unit -> new Tuple2<>(unit, tasks.run(unit)));
        Map<Integer, R> inOrder = new TreeMap<>((parts.isEmpty() ? direct : direct.union(joined)).collectAsMap());
        shared.destroy();
        return inOrder.values();
    }
}
