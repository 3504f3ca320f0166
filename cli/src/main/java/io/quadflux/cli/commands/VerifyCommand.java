package io.quadflux.cli.commands;

import io.quadflux.arith.Rational;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.Digits;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.console.JsonLine;
import io.quadflux.cli.files.Models;
import io.quadflux.cli.solving.SolutionReport;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.Syntax;
import io.quadflux.cli.syntax.Values;
import io.quadflux.model.CheckReport;
import io.quadflux.model.Evidence;
import io.quadflux.model.ExactCheck;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.SolutionFile;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** {@code quadflux verify}. It takes nothing in the solution file on trust, its tolerance least. */
public final class VerifyCommand implements Command {
  private static final Rational DEFAULT_TOLERANCE = Rational.decimal(1, -20);

  private static final Option<Path> MODEL = Option.operand("MODEL", Values.PATH, Models.FORMATS);
  private static final Option<Path> SOLUTION =
      Option.operand("SOLUTION.json", Values.PATH, "A solution, as 'solve --solution' writes it.");
  private static final Option<Rational> TOLERANCE =
      Option.value(
          "--tolerance",
          "T",
          Values::nonNegative,
          "Largest relative error to accept. Default: 1e-20. 0 demands a proof.");

  @Override
  public Syntax syntax() {
    return Syntax.of(
            "Checks in exact arithmetic that a solution's vectors bear out its status, and names"
                + " the worst row or column. Exits with 1 where they do not.")
        .with(MODEL, SOLUTION, TOLERANCE, JsonLine.FLAG)
        .with(Models.OPTIONS)
        .withExamples(
            "verify model.mps solution.json", "verify model.mps proof.json --tolerance 0");
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) throws IOException {
    Problem problem = Models.readProblem(arguments.get(MODEL), arguments, console::warn);
    SolutionFile.Claim claim = SolutionFile.read(arguments.get(SOLUTION), problem.linearPart());
    Rational tolerance = arguments.find(TOLERANCE).orElse(DEFAULT_TOLERANCE);
    Verdict verdict =
        new Verdict(
            claim,
            claim.evidence().map(evidence -> check(problem, evidence, tolerance)),
            tolerance);
    console.print(arguments.has(JsonLine.FLAG) ? verdict.json() : verdict.text());
    return verdict.holds() ? ExitCode.SUCCESS : ExitCode.BAD_INPUT;
  }

  /** Without convexity the conditions of an optimum prove no more than for a nonlinear problem. */
  private static CheckReport check(Problem problem, Evidence evidence, Rational tolerance) {
    boolean isLocal =
        problem instanceof QuadraticProgram qp
            && evidence instanceof Evidence.Optimum optimum
            && !Solver.create().withTolerance(tolerance).isGlobal(qp, optimum);
    return ExactCheck.of(isLocal ? NonlinearProgram.of(problem) : problem, evidence, tolerance);
  }

  private record Verdict(
      SolutionFile.Claim claim, Optional<CheckReport> check, Rational tolerance) {
    boolean holds() {
      return check.isPresent() && check.get().holds(tolerance);
    }

    /** The claim, as far as the check bears it out: for a nonlinear problem, only locally. */
    Status status() {
      if (check.isPresent() && !holds()) {
        return Status.INACCURATE;
      }
      boolean isLocal = holds() && check.get().status() == Status.LOCALLY_OPTIMAL;
      return isLocal ? Status.LOCALLY_OPTIMAL : claim.status();
    }

    String text() {
      String claimed = claim.status().label();
      if (check.isEmpty()) {
        return "rejected: the file's status is " + claimed + ", which is no conclusion";
      }
      String outcome = SolutionReport.check(check.get(), tolerance);
      if (holds()) {
        return status().label() + ": " + outcome + SolutionReport.caveat(status());
      }
      Optional<String> hint =
          claim
              .tolerance()
              .filter(check.get()::holds)
              .map(own -> "it holds at the file's own --tolerance " + Digits.brief(own, 20));
      return "rejected as "
          + claimed
          + ": "
          + outcome
          + hint.map(line -> System.lineSeparator() + line).orElse("");
    }

    String json() throws IOException {
      Map<String, Rational> errors = check.map(CheckReport::errors).orElse(Map.of());
      return JsonLine.of(
          json -> {
            json.writeStringField("status", status().label());
            json.writeStringField("claimed", claim.status().label());
            json.writeBooleanField("holds", holds());
            json.writeStringField("tolerance", tolerance.toString());
            json.writeObjectFieldStart("errors");
            for (Map.Entry<String, Rational> error : errors.entrySet()) {
              json.writeStringField(error.getKey(), Digits.brief(error.getValue(), 2));
            }
            json.writeEndObject();
            json.writeStringField("worst", check.flatMap(CheckReport::worst).orElse(null));
          });
    }
  }
}
