package io.quadflux.experiments.run;

import io.quadflux.experiments.results.Result;
import java.io.IOException;
import java.util.List;

/** Something that runs cells: this machine, or a cluster. */
public interface Runner {
  /** Hears of cells as they start and end, one at a time. */
  interface Sink {
    /** A cell is about to run. */
    default void started(Cell cell) {}

    /** A cell has its result. */
    void finished(Cell cell, Result result) throws IOException;
  }

  /** Runs each cell once. When the thread is interrupted, the cells under way get no result. */
  void run(List<Cell> cells, Sink sink) throws IOException, InterruptedException;
}
