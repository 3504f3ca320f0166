package io.quadflux.experiments.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quadflux.experiments.entrants.Entrant;
import io.quadflux.experiments.entrants.Limits;
import io.quadflux.experiments.entrants.RunListener;
import io.quadflux.experiments.entrants.RunModule;
import io.quadflux.experiments.models.Generator;
import io.quadflux.experiments.models.Model;
import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.Json;
import io.quadflux.experiments.results.ModelFacts;
import io.quadflux.experiments.results.StepLine;
import io.quadflux.model.InputException;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Mps;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * The process that solves. It reads cells from standard input, a JSON line each, and reports on
 * standard output. When its input ends its runner is gone, and it stops at once.
 */
public final class Worker {
  /** For what is no solve: starting, reading a model, checking a peer. The time limit is added. */
  static final double CHORE_SECONDS = 120;

  /** A solver looks at the clock between pivots, so it may be this late, and by a tenth more. */
  private static final double GRACE_SECONDS = 3;

  private static final int WARM_UP_ROWS = 60;
  private static final int WARM_UP_DECADES = 6;

  private final PrintStream out =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
  private final Path scratch;
  private @Nullable String version;

  private Worker(Path scratch) {
    this.scratch = scratch;
  }

  /** Takes a scratch folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Worker worker = new Worker(Path.of(arguments[0]));
    // What a plug-in or a library prints must not mix with the messages.
    System.setOut(System.err);
    BlockingQueue<String> cells = new LinkedBlockingQueue<>();
    Thread reader = new Thread(() -> worker.listen(cells));
    reader.setDaemon(true);
    reader.start();
    while (true) {
      worker.send(new Message.End(worker.run(Json.read(cells.take(), Cell.class))));
    }
  }

  private void listen(BlockingQueue<String> cells) {
    try {
      new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(cells::add);
    } finally {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      WorkerProcess.delete(scratch);
      Runtime.getRuntime().halt(0);
    }
  }

  private Answer run(Cell cell) throws InterruptedException {
    double limit = cell.limits().seconds();
    RunListener listener =
        new RunListener() {
          @Override
          public void stepFinished(StepLine step) {
            send(new Message.StepDone(step));
          }

          @Override
          public void answered() {
            allow(CHORE_SECONDS + limit);
          }
        };
    try {
      Entrant entrant = RunModule.compose(cell.entrant(), cell.limits(), listener, scratch);
      if (version == null) {
        version = entrant.version();
        warmUp(cell);
      }
      long start = System.nanoTime();
      Model model;
      try {
        model = cell.model().load();
      } catch (InputException unreadable) {
        return Answer.lost(Answer.UNREADABLE, List.of(), String.valueOf(unreadable.getMessage()));
      }
      double readSeconds = (System.nanoTime() - start) * 1e-9;
      send(new Message.Start(version, ModelFacts.of(model), readSeconds));
      System.gc();
      // A peer's program is stopped on time by its own runner, after its input has been written.
      allow(limit + (cell.entrant().runsOutside() ? CHORE_SECONDS : limit / 10 + GRACE_SECONDS));
      return entrant.solve(model);
    } catch (IOException peerFailed) {
      return Answer.lost(Answer.CRASHED, List.of(), String.valueOf(peerFailed.getMessage()));
    }
  }

  /** Solves small LPs of every family in turn, so that the JIT has compiled the entrant's code. */
  private void warmUp(Cell cell) throws IOException, InterruptedException {
    if (cell.entrant().runsOutside() || cell.warmUp() == 0) {
      return;
    }
    Limits brief = new Limits(cell.warmUp(), cell.limits().megabytes(), null);
    Entrant entrant = RunModule.compose(cell.entrant(), brief, new RunListener() {}, scratch);
    List<Generator> families = List.of(Generator.values());
    long start = System.nanoTime();
    for (int k = 0; (System.nanoTime() - start) * 1e-9 < cell.warmUp(); k++) {
      LinearProgram program =
          families.get(k % families.size()).generate(WARM_UP_ROWS, WARM_UP_DECADES, k).program();
      Path file = scratch.resolve("warm-up.mps");
      Mps.write(program, file);
      allow(2 * cell.warmUp() + cell.limits().seconds() + GRACE_SECONDS);
      entrant.solve(Model.of(Mps.read(file)));
    }
    allow(CHORE_SECONDS + cell.limits().seconds());
  }

  private void allow(double seconds) {
    send(new Message.Allowance(seconds));
  }

  private void send(Message message) {
    out.println(Json.line(message));
  }
}
