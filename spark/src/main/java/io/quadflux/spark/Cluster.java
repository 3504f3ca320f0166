package io.quadflux.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Function1;
import scala.Function2;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Runs tasks on Spark, which makes a task again elsewhere when its worker dies. */
final class Cluster implements AutoCloseable {
  /** Work for an executor. */
  interface Task<R> extends Serializable {
    R run() throws IOException, InterruptedException;
  }

  /** Takes results on the driver. */
  interface Receiver<R> {
    void accept(R result) throws IOException;
  }

  /** The master and all other settings come from spark-submit. */
  private final JavaSparkContext context =
      new JavaSparkContext(new SparkConf().setAppName("Quadflux"));

  /** Hands over each task's result once, as it comes and one at a time. */
  <R> void run(List<Task<R>> tasks, Receiver<R> receiver) {
    if (tasks.isEmpty()) {
      return;
    }
    Function2<Object, R, BoxedUnit> handler =
        (partition, result) -> {
          try {
            receiver.accept(result);
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
          return BoxedUnit.UNIT;
        };
    // The Java API has only collect, which would lose all results to a kill of the driver.
    context
        .sc()
        .runJob(
            context.parallelize(tasks, tasks.size()).map(Task::run).rdd(),
            new Only<R>(),
            handler,
            ClassTag.<R>apply(Object.class));
  }

  /** Cuts a list into pieces of at most some length. */
  static <T> List<List<T>> chunks(List<T> all, int length) {
    List<List<T>> chunks = new ArrayList<>();
    for (int from = 0; from < all.size(); from += length) {
      chunks.add(List.copyOf(all.subList(from, from + Math.min(length, all.size() - from))));
    }
    return chunks;
  }

  @Override
  public void close() {
    context.close();
  }

  /** The one element of a partition. */
  private record Only<R>() implements Function1<scala.collection.Iterator<R>, R>, Serializable {
    @Override
    public R apply(scala.collection.Iterator<R> partition) {
      return partition.next();
    }
  }
}
