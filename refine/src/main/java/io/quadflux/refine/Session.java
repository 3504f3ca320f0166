package io.quadflux.refine;

import io.quadflux.model.Basis;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.Solution;
import io.quadflux.refine.engine.Workspace;
import io.quadflux.simplex.program.BasisSnapshot;
import org.jspecify.annotations.Nullable;

/**
 * Solves similar LPs one after another, each from the basis of the one before. Where two share
 * their matrix, as after {@link LinearProgram#withColumnBounds}, the rounded matrix and its factors
 * are kept as well. A session belongs to one thread.
 */
public final class Session {
  private SolveOptions options;
  private final Workspace workspace = new Workspace();
  private @Nullable BasisSnapshot lastBasis;
  private int lastRowCount;
  private int lastColumnCount;

  Session(SolveOptions options) {
    this.options = options;
  }

  /** Solves from the last basis, or from a cold start if there is none of this LP's size. */
  public Solution solve(LinearProgram program) {
    boolean fits = program.rowCount() == lastRowCount && program.columnCount() == lastColumnCount;
    return run(program, fits ? lastBasis : null);
  }

  /**
   * Solves from the given basis.
   *
   * @throws IllegalArgumentException if the basis is for an LP of another size
   */
  public Solution solve(LinearProgram program, Basis start) {
    return run(program, Run.snapshot(program, start));
  }

  /** As {@link #solve(LinearProgram)} for an LP. Any other problem is solved from its own start. */
  public Solution solve(Problem problem) {
    return problem instanceof LinearProgram program
        ? solve(program)
        : new Run(problem, options, workspace, null).execute();
  }

  void setOptions(SolveOptions changed) {
    options = changed;
  }

  /** Solves from a basis, or with null from a cold start. */
  Solution run(LinearProgram program, @Nullable BasisSnapshot start) {
    Run run = new Run(program, options, workspace, start);
    Solution solution = run.execute();
    lastBasis = run.snapshot();
    lastRowCount = program.rowCount();
    lastColumnCount = program.columnCount();
    return solution;
  }
}
