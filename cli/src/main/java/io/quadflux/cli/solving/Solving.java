package io.quadflux.cli.solving;

import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.console.Failure;
import io.quadflux.cli.console.JsonLine;
import io.quadflux.cli.files.Outputs;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.Values;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisFile;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.Solution;
import io.quadflux.model.SolutionFile;
import io.quadflux.model.Status;
import io.quadflux.model.format.FileFormat;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Solving an LP as the command line asks: its start, progress, Ctrl-C, report and files. */
public final class Solving {
  public static final Option<Path> SOLUTION =
      Option.value(
          "--solution", "FILE.json", Values.PATH, "Write the whole solution, with its vectors.");
  public static final Option<Path> BASIS_IN =
      Option.value("--basis-in", "FILE.bas", Values.PATH, "Start from this MPS basis file.");
  public static final Option<Path> BASIS_OUT =
      Option.value(
          "--basis-out",
          "FILE.bas",
          Values.PATH,
          "Write the last basis, also after a limit or Ctrl-C, so that --basis-in can resume.");
  static final Option<String> VERBOSE =
      Option.flag("--verbose", "Show the time of each part of each step, and its counts.");

  /** A command that uses this class accepts these, and {@link SolverOptions#OPTIONS}. */
  public static final List<Option<?>> OPTIONS =
      List.of(JsonLine.FLAG, VERBOSE, SOLUTION, BASIS_IN, BASIS_OUT);

  private final Arguments arguments;
  private final Console console;
  private final Solver solver;

  /**
   * Refuses wrong options and output paths, so make this before reading a model.
   *
   * @param otherFiles the command's inputs and further outputs, which must not be replaced
   */
  public Solving(Arguments arguments, Console console, List<Path> otherFiles) throws IOException {
    this.arguments = arguments;
    this.console = console;
    this.solver = SolverOptions.solver(arguments);
    List<Path> taken = new ArrayList<>(otherFiles);
    for (Path basis : arguments.all(BASIS_OUT)) {
      Outputs.check(basis, taken);
      taken.add(basis);
    }
    taken.addAll(arguments.all(BASIS_IN));
    for (Path solution : arguments.all(SOLUTION)) {
      Outputs.check(solution, taken);
    }
  }

  /** Solves with live progress. Ctrl-C ends this with the status {@code interrupted}. */
  public Solution solve(Problem problem) throws IOException {
    return solve(
        console.isTerminal() ? solver.withListener(new LiveProgress(console)) : solver, problem);
  }

  /** The solution as it is to be reported for the file that its problem came from. */
  public Solution judge(Solution solution, Path model) throws IOException {
    boolean computed =
        solution.status() == Status.INFEASIBLE
            && Files.isRegularFile(model)
            && FileFormat.of(model).orElse(null) == FileFormat.NL;
    return computed
        ? console.stop().interruptible(() -> ComputedData.judge(solution, solver))
        : solution;
  }

  /** As {@link #solve(Problem)}, for one of several threads that share the terminal. */
  public Solution solveQuietly(Problem problem) throws IOException {
    return solve(solver, problem);
  }

  private Solution solve(Solver chosen, Problem problem) throws IOException {
    if (!(problem instanceof LinearProgram lp)) {
      if (arguments.has(BASIS_IN)) {
        console.warn("--basis-in is not used: only a linear program starts from a basis");
      }
      return console.stop().interruptible(() -> chosen.solve(problem));
    }
    Basis start = arguments.has(BASIS_IN) ? BasisFile.read(arguments.get(BASIS_IN), lp) : null;
    return console
        .stop()
        .interruptible(() -> start == null ? chosen.solve(lp) : chosen.solve(lp, start));
  }

  /** What standard output gets for a solution. */
  public String report(Solution solution) {
    return arguments.has(JsonLine.FLAG)
        ? SolutionFile.summary(solution)
        : SolutionReport.of(solution, arguments.has(VERBOSE));
  }

  /**
   * As {@link #report(Solution)}, with what an odd answer has to say for itself.
   *
   * @param remarks gets those lines where the report is JSON
   */
  public String report(Solution solution, Vocabulary words, Consumer<String> remarks)
      throws IOException {
    Explanation explanation =
        console.stop().interruptible(() -> Explanation.of(solution, solver, words)).orElse(null);
    if (explanation == null) {
      return report(solution);
    }
    if (!arguments.has(JsonLine.FLAG)) {
      return explanation.afterText(report(solution));
    }
    explanation.lines().forEach(remarks);
    return explanation.withinJson(report(solution));
  }

  /** Prints the report and writes the files. */
  public ExitCode finish(Solution solution) throws IOException {
    console.print(report(solution, Vocabulary.LP, console::error));
    return save(solution);
  }

  /** Writes the files that were asked for. One that fails does not cost the other. */
  public ExitCode save(Solution solution) {
    ExitCode code = ExitCode.concluded(solution.status().isConclusion());
    for (Option<Path> output : List.of(BASIS_OUT, SOLUTION)) {
      try {
        if (arguments.has(output)) {
          write(output, solution);
        }
      } catch (IOException e) {
        console.error(Failure.of(e).message());
        code = ExitCode.BAD_INPUT;
      }
    }
    return code;
  }

  private void write(Option<Path> output, Solution solution) throws IOException {
    Path file = arguments.get(output);
    if (output.equals(SOLUTION)) {
      SolutionFile.write(solution, file);
    } else if (solution.basis().isPresent()) {
      BasisFile.write(file, solution.program(), solution.basis().get());
    } else {
      console.warn(file + ": not written, because the solve ended before it had a basis");
    }
  }
}
