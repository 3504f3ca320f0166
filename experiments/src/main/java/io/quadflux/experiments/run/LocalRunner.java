package io.quadflux.experiments.run;

import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.Machine;
import io.quadflux.experiments.results.Result;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs one cell at a time, so that each has the machine to itself. */
public final class LocalRunner implements Runner {
  /** Ctrl-C reaches workers and peers too, and may end them this long before we hear of it. */
  private static final long SIGNAL_MILLIS = 500;

  private final String classes;

  /** A runner whose workers have the classes of this process. */
  public LocalRunner() {
    this(
        Stream.of("java.class.path", "jdk.module.path")
            .map(property -> System.getProperty(property, ""))
            .filter(path -> !path.isEmpty())
            .collect(Collectors.joining(File.pathSeparator)));
  }

  /** A runner whose workers have another class path. */
  public LocalRunner(String classes) {
    this.classes = classes;
  }

  @Override
  public void run(List<Cell> cells, Sink sink) throws IOException, InterruptedException {
    Machine machine = Machine.here();
    int next = 0;
    while (next < cells.size()) {
      Cell first = cells.get(next);
      try (WorkerProcess worker = new WorkerProcess(classes, first.limits())) {
        do {
          Cell cell = cells.get(next++);
          sink.started(cell);
          Result result = worker.run(cell, machine);
          if (result.answer().checked().equals(Answer.CRASHED)) {
            Thread.sleep(SIGNAL_MILLIS);
          }
          sink.finished(cell, result);
        } while (next < cells.size() && worker.isAlive() && first.sharesJvmWith(cells.get(next)));
      }
    }
  }
}
