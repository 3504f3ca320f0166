package io.quadflux.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs jobs on several threads, and hands over their results in the order of the jobs. */
final class InOrder {
  private InOrder() {}

  /** The receiver runs on the calling thread, as soon as all earlier results have been received. */
  static <J, R> void run(List<J> jobs, int threads, Function<J, R> work, Consumer<R> receiver) {
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, jobs.size()));
    try {
      List<CompletableFuture<R>> results = new ArrayList<>();
      for (J job : jobs) {
        results.add(CompletableFuture.supplyAsync(() -> work.apply(job), pool));
      }
      for (CompletableFuture<R> result : results) {
        receiver.accept(result.join());
      }
    } finally {
      pool.shutdownNow();
    }
  }
}
