package io.quadflux.simplex.control;

import java.util.concurrent.RecursiveAction;

/**
 * Work that another core may do while this thread gets on with something else. If no core has taken
 * it by the time that it is needed, this thread does it. The result is the same either way. One
 * instance can be started again and again.
 */
public final class SideTask {
  /** Waiting for another core is usually short, and parking a thread would cost more. */
  private static final int SPINS = 20_000;

  private final Action action;
  private boolean started;
  private boolean offered;

  /** Prepares for the given work. */
  public SideTask(Runnable work) {
    action = new Action(work);
  }

  /**
   * Begins the work, after finishing any earlier round of it.
   *
   * @param large whether it is worth waking another thread for
   */
  @SuppressWarnings("FutureReturnValueIgnored") // fork returns the action itself.
  public void start(boolean large) {
    finish();
    started = true;
    offered = large;
    if (offered) {
      action.reinitialize();
      action.fork();
    }
  }

  /** Returns when the work that was begun, if any, is done. */
  public void finish() {
    if (!started) {
      return;
    }
    started = false;
    if (!offered || action.tryUnfork()) {
      action.compute();
      return;
    }
    for (int spin = 0; spin < SPINS && !action.isDone(); spin++) {
      Thread.onSpinWait();
    }
    action.join();
  }

  @SuppressWarnings("serial") // Tasks are serializable by inheritance only.
  private static final class Action extends RecursiveAction {
    private final Runnable work;

    Action(Runnable work) {
      this.work = work;
    }

    @Override
    protected void compute() {
      work.run();
    }
  }
}
