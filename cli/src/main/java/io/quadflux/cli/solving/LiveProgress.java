package io.quadflux.cli.solving;

import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.Digits;
import io.quadflux.refine.Progress;
import io.quadflux.refine.ProgressListener;

/** Keeps the terminal's status line on one solve. A simplex run has no known end, so no bar. */
public final class LiveProgress implements ProgressListener {
  /** Often enough to look alive; a quick solve ends before the first line. */
  private static final long INTERVAL_NANOS = 200_000_000;

  private final Console console;
  private final long started = System.nanoTime();
  private long shown = started;

  public LiveProgress(Console console) {
    this.console = console;
  }

  @Override
  public void stepStarted(String name) {
    long now = System.nanoTime();
    if (now - started >= INTERVAL_NANOS) {
      show(now, name);
    }
  }

  @Override
  public void progressed(Progress progress) {
    long now = System.nanoTime();
    if (now - shown >= INTERVAL_NANOS) {
      show(
          now,
          progress.step()
              + "  iteration "
              + progress.iterations()
              + "  objective "
              + Digits.brief(progress.objective(), 9)
              + "  infeasibility "
              + Digits.brief(progress.infeasibility(), 2));
    }
  }

  private void show(long now, String text) {
    shown = now;
    console.status((now - started) / 1_000_000_000 + " s  " + text);
  }
}
