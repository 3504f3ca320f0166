package io.quadflux.refine.exact;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Ends long work with a {@link CancellationException} once a solve has to stop. Only the solve's
 * own thread asks whether it has; a second thread learns of it from that one.
 */
final class Checkpoint implements Runnable {
  /** How often a thread that waits for the other looks at its limits. */
  private static final long POLL_NANOS = 10_000_000;

  private final Thread owner = Thread.currentThread();
  private final BooleanSupplier stopped;
  private volatile boolean cancelled;

  Checkpoint(BooleanSupplier stopped) {
    this.stopped = stopped;
  }

  @Override
  public void run() {
    if (cancelled || (Thread.currentThread() == owner && stopped.getAsBoolean())) {
      throw new CancellationException();
    }
  }

  /** Computes one value here and one on a second thread, which never outlives the call. */
  <T, R> R both(Supplier<T> here, Supplier<T> there, BiFunction<T, T, R> join) {
    CompletableFuture<T> other =
        CompletableFuture.supplyAsync(there, task -> new Thread(task, "quadflux-exact").start());
    CompletableFuture<?> ended = other.handle((value, failure) -> wake());
    try {
      T own = here.get();
      while (!other.isDone()) {
        run();
        LockSupport.parkNanos(POLL_NANOS);
      }
      return join.apply(own, other.join());
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure;
    } finally {
      cancelled = !other.isDone();
      ended.join();
    }
  }

  private boolean wake() {
    LockSupport.unpark(owner);
    return true;
  }
}
