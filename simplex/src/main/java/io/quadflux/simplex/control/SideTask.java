package io.quadflux.simplex.control;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Work that another core may do while this thread gets on with something else. If no core has taken
 * it by the time that it is needed, this thread does it. The result is the same either way. One
 * instance can be started again and again.
 */
public final class SideTask {
  /** Waiting for another core is usually short, and parking a thread would cost more. */
  private static final int SPINS = 20_000;

  private static final boolean SEVERAL_CORES = Runtime.getRuntime().availableProcessors() > 1;

  private enum State {
    DONE,
    OFFERED,
    TAKEN
  }

  private final Runnable work;
  private final AtomicReference<State> state = new AtomicReference<>(State.DONE);

  /** Whether a helper has been called for, or is waiting for more. */
  private final AtomicBoolean helped = new AtomicBoolean();

  private final ReentrantLock running = new ReentrantLock();
  private @Nullable Throwable failure;
  private boolean started;
  private boolean offered;

  /** Prepares for the given work. */
  public SideTask(Runnable work) {
    this.work = work;
  }

  /**
   * Begins the work, after finishing any earlier round of it.
   *
   * @param large whether it is worth another thread
   */
  public void start(boolean large) {
    finish();
    started = true;
    offered = large && SEVERAL_CORES;
    if (offered) {
      state.set(State.OFFERED);
      if (!helped.getAndSet(true)) {
        ForkJoinPool.commonPool().execute(this::help);
      }
    }
  }

  /** Returns when the work that was begun, if any, is done. */
  public void finish() {
    if (!started) {
      return;
    }
    started = false;
    if (!offered || state.compareAndSet(State.OFFERED, State.DONE)) {
      work.run();
      return;
    }
    for (int spin = 0; spin < SPINS && state.get() != State.DONE; spin++) {
      Thread.onSpinWait();
    }
    if (state.get() != State.DONE) {
      awaitHelper();
    }
    Throwable thrown = failure;
    failure = null;
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** The helper holds the lock while it works. */
  @SuppressWarnings("LockNotBeforeTry") // Nothing lies between taking the lock and releasing it.
  private void awaitHelper() {
    running.lock();
    running.unlock();
  }

  /** Stays a little for the next round, since waking a thread can cost as much as the work. */
  private void help() {
    for (int spin = 0; spin < SPINS; spin++) {
      if (state.get() == State.OFFERED) {
        take();
        spin = 0;
      }
      Thread.onSpinWait();
    }
    helped.set(false);
  }

  private void take() {
    running.lock();
    try {
      if (state.compareAndSet(State.OFFERED, State.TAKEN)) {
        try {
          work.run();
        } catch (RuntimeException | Error e) {
          failure = e;
        }
        state.set(State.DONE);
      }
    } finally {
      running.unlock();
    }
  }
}
