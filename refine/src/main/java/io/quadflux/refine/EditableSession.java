package io.quadflux.refine;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.Solution;
import io.quadflux.refine.edit.Draft;
import org.jspecify.annotations.Nullable;

/**
 * An LP that is edited and solved again and again, each time from the last basis.
 *
 * <pre>{@code
 * EditableSession session = Solver.create().edit(lp);
 * Solution before = session.solve();
 * session.setColumnBounds(3, Rational.ZERO, Rational.ZERO);
 * Solution after = session.solve();
 * }</pre>
 *
 * <p>The basis survives every edit, and its factors survive those of bounds, costs and options. The
 * status and the objective are those of a cold solve. Rows and columns go by index, and a null
 * bound is absent. An edit that throws has changed nothing. A session belongs to one thread.
 */
public final class EditableSession {
  private final Session session;
  private final Draft draft;

  EditableSession(Session session, LinearProgram program) {
    this.session = session;
    draft = new Draft(program);
  }

  /** The number of rows. */
  public int rowCount() {
    return draft.rows().size();
  }

  /** The number of columns. */
  public int columnCount() {
    return draft.columns().size();
  }

  /**
   * Adds a column without entries or cost, and returns its index.
   *
   * @throws IllegalArgumentException if the name is empty or taken
   */
  public int addColumn(String name, @Nullable Rational lower, @Nullable Rational upper) {
    return draft.addColumn(name, lower, upper);
  }

  /**
   * Adds a row without entries, and returns its index.
   *
   * @throws IllegalArgumentException if the name is empty or taken
   */
  public int addRow(String name, @Nullable Rational lower, @Nullable Rational upper) {
    return draft.addRow(name, lower, upper);
  }

  /** Deletes columns. The others keep their order, and close up. */
  public void deleteColumns(int... columns) {
    draft.deleteColumns(columns);
  }

  /** Deletes rows. The others keep their order, and close up. */
  public void deleteRows(int... rows) {
    draft.deleteRows(rows);
  }

  /** Sets an entry of the matrix; zero removes it. */
  public void setCoefficient(int row, int column, Rational value) {
    draft.setCoefficient(row, column, value);
  }

  /** Replaces the bounds of a column. */
  public void setColumnBounds(int column, @Nullable Rational lower, @Nullable Rational upper) {
    draft.columns().setBounds(column, lower, upper);
  }

  /** Replaces the bounds of a row. */
  public void setRowBounds(int row, @Nullable Rational lower, @Nullable Rational upper) {
    draft.rows().setBounds(row, lower, upper);
  }

  /** Sets the cost of a column. */
  public void setCost(int column, Rational cost) {
    draft.setCost(column, cost);
  }

  /** Sets the coefficient of x[first] × x[second] in the objective, which makes it a QP. */
  public void setQuadraticCost(int first, int second, Rational coefficient) {
    draft.setQuadraticCost(first, second, coefficient);
  }

  /** The LP or the QP as it stands. */
  public Problem problem() {
    return draft.problem();
  }

  /** Sets every cost to zero, quadratic ones too. The constant stays. */
  public void clearCosts() {
    draft.clearCosts();
  }

  /** Sets the constant that is added to the objective. */
  public void setConstant(Rational constant) {
    draft.setConstant(constant);
  }

  /** Sets the direction of the objective. */
  public void setSense(Sense sense) {
    draft.setSense(sense);
  }

  /** Takes the strategy, tolerance, limits and listener of another solver from now on. */
  public void setSolver(Solver solver) {
    session.setOptions(solver.options());
  }

  /**
   * Starts the next solve from a basis.
   *
   * @throws IllegalArgumentException if the basis is for an LP of another size
   */
  public void setBasis(Basis basis) {
    Run.requireFit(program(), basis);
    draft.setBasis(basis);
  }

  /** Starts the next solve from cold. */
  public void clearBasis() {
    draft.setBasis(null);
  }

  /** The LP as it stands, without quadratic costs. Later edits do not change it. */
  public LinearProgram program() {
    return draft.program();
  }

  /** Solves the LP as it stands. Interrupting the thread ends this; the next solve goes on. */
  public Solution solve() {
    if (problem() instanceof QuadraticProgram quadratic) {
      return session.solve(quadratic);
    }
    Basis start = draft.basis();
    Solution solution =
        start == null ? session.run(program(), null) : session.solve(program(), start);
    draft.setBasis(solution.basis().orElse(null));
    return solution;
  }
}
