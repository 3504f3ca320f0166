package io.quadflux.experiments.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quadflux.experiments.entrants.Limits;
import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.Json;
import io.quadflux.experiments.results.Machine;
import io.quadflux.experiments.results.Result;
import io.quadflux.experiments.results.StepLine;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A {@link Worker} from the outside. Whatever happens to it becomes the result of one cell. */
final class WorkerProcess implements Closeable {
  private static final String ERRORS = "errors.log";

  private final Path scratch = Files.createTempDirectory("quadflux-");
  private final Process process;
  private final Writer cells;

  /** What the worker prints, and an empty value when it has ended. */
  private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();

  WorkerProcess(String classes, Limits limits) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        JvmOptions.forWorker(ManagementFactory.getRuntimeMXBean().getInputArguments(), limits));
    command.addAll(List.of(Worker.class.getName(), scratch.toString()));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("CLASSPATH", classes);
    process = builder.redirectError(scratch.resolve(ERRORS).toFile()).start();
    cells = process.outputWriter(UTF_8);
    Thread reader = new Thread(this::listen);
    reader.setDaemon(true);
    reader.start();
  }

  private void listen() {
    try (BufferedReader in = process.inputReader(UTF_8)) {
      in.lines().filter(line -> line.startsWith("{")).forEach(line -> lines.add(Optional.of(line)));
      lines.add(Optional.empty());
    } catch (IOException | UncheckedIOException killed) {
      lines.add(Optional.empty());
    }
  }

  Result run(Cell cell, Machine machine) throws IOException, InterruptedException {
    try {
      cells.write(Json.line(cell) + "\n");
      cells.flush();
    } catch (IOException alreadyDead) {
      return new Result(
          Result.FORMAT, cell.id(), machine, "", null, 0, death(List.of(), cell.limits()));
    }
    long deadline = after(Worker.CHORE_SECONDS + cell.limits().seconds());
    List<StepLine> steps = new ArrayList<>();
    Message.Start start = null;
    Answer answer = null;
    while (answer == null) {
      Optional<String> line = lines.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (line == null) {
        kill();
        answer = Answer.lost(Answer.HUNG, steps, "killed for overrunning its time limit");
      } else if (line.isEmpty()) {
        answer = death(steps, cell.limits());
      } else {
        Message message = Json.read(line.get(), Message.class);
        if (message instanceof Message.Allowance allowance) {
          deadline = after(allowance.seconds());
        } else if (message instanceof Message.Start begun) {
          start = begun;
        } else if (message instanceof Message.StepDone done) {
          steps.add(done.step());
        } else if (message instanceof Message.End end) {
          answer = end.answer();
        }
      }
    }
    return start == null
        ? new Result(Result.FORMAT, cell.id(), machine, "", null, 0, answer)
        : new Result(
            Result.FORMAT,
            cell.id(),
            machine,
            start.version(),
            start.facts(),
            start.readSeconds(),
            answer);
  }

  private static long after(double seconds) {
    return System.nanoTime() + (long) (seconds * 1e9);
  }

  private Answer death(List<StepLine> steps, Limits limits)
      throws IOException, InterruptedException {
    process.waitFor(1, TimeUnit.SECONDS);
    kill();
    String errors = new String(Files.readAllBytes(scratch.resolve(ERRORS)), UTF_8);
    if (errors.contains("OutOfMemoryError")) {
      return Answer.lost(
          Answer.OUT_OF_MEMORY, steps, "needs more than " + limits.megabytes() + " MB");
    }
    String thrown = "Exception in thread \"main\" ";
    String cause =
        errors
            .lines()
            .filter(line -> line.startsWith(thrown))
            .map(line -> line.substring(thrown.length()))
            .findFirst()
            .orElse("exit code " + process.exitValue());
    return Answer.lost(Answer.CRASHED, steps, cause);
  }

  boolean isAlive() {
    return process.isAlive();
  }

  private void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
    delete(scratch);
  }

  /** Removes a scratch folder, which has no folders in it, as far as that can be done. */
  static void delete(Path folder) {
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      file.delete();
    }
    folder.toFile().delete();
  }
}
