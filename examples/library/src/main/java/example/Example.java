package example;

import io.quadflux.model.LinearProgram;
import io.quadflux.model.Mps;
import io.quadflux.model.Solution;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Path;

/** Solves the LP in a file, and prints the answer. */
public final class Example {
  private Example() {}

  public static void main(String[] args) throws IOException {
    LinearProgram lp = Mps.read(Path.of("examples/trace-cofactor.mps"));
    Solution solution = Solver.create().solve(lp);
    System.out.println(solution.status() + " " + solution.primal("grow").round(20));
  }
}
