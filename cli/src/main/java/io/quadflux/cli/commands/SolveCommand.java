package io.quadflux.cli.commands;

import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.console.Failure;
import io.quadflux.cli.console.JsonLine;
import io.quadflux.cli.files.Models;
import io.quadflux.cli.solving.SolverOptions;
import io.quadflux.cli.solving.Solving;
import io.quadflux.cli.solving.Vocabulary;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.Syntax;
import io.quadflux.cli.syntax.UsageException;
import io.quadflux.cli.syntax.Values;
import io.quadflux.model.InputException;
import io.quadflux.model.Problem;
import io.quadflux.model.Solution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** {@code quadflux solve}: one model with live progress, or many on all cores. */
public final class SolveCommand implements Command {
  private static final Option<Path> MODELS = Option.operands("MODEL", Values.PATH, Models.FORMATS);

  @Override
  public Syntax syntax() {
    return Syntax.of(
            "Solves each model, and checks the answer in exact arithmetic. The status is optimal,"
                + " locally optimal, infeasible or unbounded only where that check holds."
                + " Several models are solved"
                + " on all cores, and reported in the order given.")
        .with(MODELS)
        .with(SolverOptions.OPTIONS)
        .with(Solving.OPTIONS)
        .with(Models.OPTIONS)
        .with(SolverOptions.THREADS)
        .withExamples(
            "solve examples/trace-cofactor.mps",
            "solve model.mps.gz --strategy exact --solution proof.json",
            "solve models/*.mps --json");
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) throws IOException {
    List<Path> models = arguments.all(MODELS);
    for (Option<Path> output : List.of(Solving.SOLUTION, Solving.BASIS_OUT)) {
      if (models.size() > 1 && arguments.has(output)) {
        throw new UsageException(output.name + " takes one model, not " + models.size());
      }
    }
    Solving solving = new Solving(arguments, console, models);
    if (models.size() > 1) {
      return new Batch(arguments, console, solving, models).run();
    }
    long start = System.nanoTime();
    console.status("reading " + models.get(0));
    Problem problem = Models.readProblem(models.get(0), arguments, console::warn);
    double readSeconds = secondsSince(start);
    return solving.finish(
        solving.judge(solving.solve(problem), models.get(0)).withReadSeconds(readSeconds));
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  /** What is left to say about one model of many. The model itself is no longer held. */
  private record Outcome(ExitCode code, List<String> remarks, String report) {}

  /** Many models. One that fails costs only itself; after Ctrl-C no further one is begun. */
  private static final class Batch implements Consumer<Outcome> {
    private final Arguments arguments;
    private final Console console;
    private final Solving solving;
    private final List<Path> models;
    private ExitCode code = ExitCode.SUCCESS;
    private int finished;
    private boolean printed;

    Batch(Arguments arguments, Console console, Solving solving, List<Path> models) {
      this.arguments = arguments;
      this.console = console;
      this.solving = solving;
      this.models = models;
    }

    ExitCode run() {
      showProgress();
      InOrder.run(models, SolverOptions.threads(arguments), this::attempt, this);
      return code;
    }

    private Outcome attempt(Path model) {
      List<String> remarks = new ArrayList<>();
      if (console.stop().isRequested() || console.outputFailed()) {
        return new Outcome(ExitCode.NO_CONCLUSION, remarks, "");
      }
      try {
        long start = System.nanoTime();
        Problem problem = Models.readProblem(model, arguments, w -> remarks.add("warning: " + w));
        double readSeconds = secondsSince(start);
        Solution solution =
            solving.judge(solving.solveQuietly(problem), model).withReadSeconds(readSeconds);
        return new Outcome(
            ExitCode.concluded(solution.status().isConclusion()),
            remarks,
            solving.report(solution, Vocabulary.LP, remark -> remarks.add(model + ": " + remark)));
      } catch (IOException | RuntimeException | VirtualMachineError e) {
        Failure failure = Failure.of(e);
        boolean named = e instanceof InputException input && input.file().equals(model);
        remarks.add(named ? failure.message() : model + ": " + failure.message());
        return new Outcome(failure.code(), remarks, "");
      }
    }

    @Override
    public void accept(Outcome outcome) {
      for (String remark : outcome.remarks()) {
        console.error(remark);
      }
      if (!outcome.report().isEmpty()) {
        boolean gap = printed && !arguments.has(JsonLine.FLAG);
        console.print(gap ? System.lineSeparator() + outcome.report() : outcome.report());
        printed = true;
      }
      code = code.worst(outcome.code());
      finished++;
      showProgress();
    }

    private void showProgress() {
      if (finished < models.size()) {
        Path awaited = models.get(finished).getFileName();
        console.status("model " + (finished + 1) + " of " + models.size() + ": " + awaited);
      }
    }
  }
}
