package io.quadflux.experiments.run;

import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.Result;
import java.util.Locale;
import java.util.function.Consumer;

/** Words the progress of a list of cells for a person. */
public final class ProgressLines implements Runner.Sink {
  private final int count;
  private final Consumer<String> live;
  private final Consumer<String> log;
  private int done;

  /**
   * Reports on so many cells.
   *
   * @param live is given a line that the next one replaces
   * @param log is given a line for each result
   */
  public ProgressLines(int count, Consumer<String> live, Consumer<String> log) {
    this.count = count;
    this.live = live;
    this.log = log;
  }

  @Override
  public void started(Cell cell) {
    live.accept(label(cell) + " ...");
  }

  @Override
  public void finished(Cell cell, Result result) {
    Answer answer = result.answer();
    String time =
        answer.seconds() == null ? "" : String.format(Locale.ROOT, ", %.3f s", answer.seconds());
    log.accept(
        label(cell)
            + ": "
            + answer.checked()
            + time
            + (answer.note().isEmpty() ? "" : " (" + answer.note() + ")"));
    done++;
  }

  private String label(Cell cell) {
    return "["
        + (done + 1)
        + "/"
        + count
        + "] "
        + cell.entrant().name()
        + " on "
        + cell.model().name();
  }
}
