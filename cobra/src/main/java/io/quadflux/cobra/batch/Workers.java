package io.quadflux.cobra.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;

/** Runs jobs on a pool, and hands what they produce to the calling thread as it comes. */
public final class Workers {
  /** Work that produces any number of results, and ends early if its thread is interrupted. */
  public interface Job<T> {
    /** Does the work. */
    void run(Consumer<T> results);
  }

  private final BlockingQueue<Runnable> messages = new LinkedBlockingQueue<>();
  private int running;

  private Workers() {}

  /** Returns a number of threads, or throws an {@link IllegalArgumentException}. */
  public static int checkThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + count);
    }
    return count;
  }

  /** Parts a list into batches of at most some length, and shorter if there would be too few. */
  public static <T> List<List<T>> batches(List<T> items, int longest, int fewest) {
    int length = Math.min(longest, items.size() / fewest + 1);
    List<List<T>> batches = new ArrayList<>();
    for (int from = 0; from < items.size(); from += length) {
      batches.add(items.subList(from, Math.min(from + length, items.size())));
    }
    return batches;
  }

  /**
   * Returns when all jobs have ended, or at once, with its flag set, if the thread is interrupted.
   */
  public static <T> void run(List<Job<T>> jobs, int threads, Consumer<T> consumer) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Workers workers = new Workers();
      for (Job<T> job : jobs) {
        workers.running++;
        pool.execute(() -> workers.perform(job, consumer));
      }
      while (workers.running > 0) {
        workers.messages.take().run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      pool.shutdownNow();
    }
  }

  private <T> void perform(Job<T> job, Consumer<T> consumer) {
    try {
      job.run(result -> messages.add(() -> consumer.accept(result)));
      messages.add(() -> running--);
    } catch (RuntimeException | Error e) {
      messages.add(
          () -> {
            throw e;
          });
    }
  }
}
