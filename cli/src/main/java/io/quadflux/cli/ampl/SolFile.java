package io.quadflux.cli.ampl;

import io.quadflux.arith.Rational;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.solving.SolutionReport;
import io.quadflux.model.AtomicOutput;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** The answer as AMPL reads it: a message, the duals, the values, and a code for the status. */
final class SolFile {
  /** The callers read doubles, but a script can have what Quad holds. */
  private static final int DIGITS = 34;

  private SolFile() {}

  static void write(Path file, Solution solution, String solver) throws IOException {
    AtomicOutput.writeText(file, out -> write(out, solution, solver));
  }

  private static void write(Writer out, Solution solution, String solver) throws IOException {
    Evidence evidence = solution.evidence().orElse(null);
    List<Rational> primal = List.of();
    List<Rational> dual = List.of();
    if (evidence instanceof Evidence.Optimum optimum) {
      primal = optimum.primal();
      dual = optimum.dual();
    } else if (evidence instanceof Evidence.Unboundedness unboundedness) {
      primal = unboundedness.primal();
    }
    out.write(solver + ": " + SolutionReport.verdict(solution) + "\n");
    if (solution.check().isPresent()) {
      out.write(SolutionReport.check(solution.check().get(), solution.tolerance()) + "\n");
    }
    if (solution.note().isPresent()) {
      out.write(Console.printable(solution.note().get()) + "\n");
    }
    LinearProgram program = solution.program();
    out.write("\nOptions\n3\n1\n1\n0\n");
    out.write(program.rowCount() + "\n" + dual.size() + "\n");
    out.write(program.columnCount() + "\n" + primal.size() + "\n");
    for (List<Rational> vector : List.of(dual, primal)) {
      for (Rational value : vector) {
        out.write(value.round(DIGITS) + "\n");
      }
    }
    out.write("objno 0 " + code(solution.status()) + "\n");
  }

  /** AMPL's codes do not tell what is local from what is global; the message does. */
  private static int code(Status status) {
    return switch (status) {
      case OPTIMAL, LOCALLY_OPTIMAL -> 0;
      case INACCURATE -> 100;
      case INFEASIBLE, LOCALLY_INFEASIBLE -> 200;
      case UNBOUNDED -> 300;
      case ITERATION_LIMIT, TIME_LIMIT, INTERRUPTED -> 400;
      case NUMERICAL_FAILURE -> 500;
    };
  }
}
