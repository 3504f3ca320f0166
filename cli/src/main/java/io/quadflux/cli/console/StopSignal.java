package io.quadflux.cli.console;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Carries Ctrl-C to the threads that are solving, and to no others: an interrupt that reached a
 * thread while it wrote a file would close that file.
 */
public final class StopSignal {
  private final Set<Thread> working = new HashSet<>();
  private boolean requested;
  private boolean workBegun;

  /**
   * Runs work that ends early when its thread is interrupted. From the first call on, Ctrl-C lets
   * the command finish, so that it can save what it has.
   */
  public <T> T interruptible(Supplier<T> work) {
    enter();
    try {
      return work.get();
    } finally {
      leave();
    }
  }

  public synchronized boolean isRequested() {
    return requested;
  }

  /** Interrupts all work, now and later. Returns whether there is anything worth waiting for. */
  public synchronized boolean request() {
    requested = true;
    for (Thread thread : working) {
      thread.interrupt();
    }
    return workBegun;
  }

  private synchronized void enter() {
    workBegun = true;
    working.add(Thread.currentThread());
    if (requested) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void leave() {
    working.remove(Thread.currentThread());
    Thread.interrupted();
  }
}
