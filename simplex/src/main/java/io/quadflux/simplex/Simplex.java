package io.quadflux.simplex;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.lu.SparseVector;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.Status;
import io.quadflux.simplex.control.Monitor;
import io.quadflux.simplex.control.SimplexSettings;
import io.quadflux.simplex.control.Statistics;
import io.quadflux.simplex.crash.TriangularCrash;
import io.quadflux.simplex.crossover.Crossover;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.program.NumericProgram;
import io.quadflux.simplex.scaling.Scaling;
import io.quadflux.simplex.tableau.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * A simplex solver for one matrix. Bounds, costs and the basis may change between solves, and the
 * factors are kept while the basis stays. It works on a scaled copy of the program; all that passes
 * through these methods is unscaled. It belongs to one thread, except that a left and a right solve
 * may be asked for at once.
 *
 * @param <S> the field's boxed number
 */
public final class Simplex<S> {
  /** The backward error of a solve, in units of roundoff. */
  private static final double GROWTH = 16;

  private final Field<S> field;
  private final Scaling scaling;
  private final NumericProgram<S> program;
  private final Tableau<S> tableau;
  private final Rounds<S> rounds;
  private final SparseVector<S> work;

  /** Prepares to solve from the basis of all logicals. */
  public Simplex(NumericProgram<S> unscaled, Scaling scaling, SimplexSettings settings) {
    this.field = unscaled.field();
    this.scaling = scaling;
    program = scaling.apply(unscaled);
    tableau = new Tableau<>(program, settings);
    rounds = new Rounds<>(tableau);
    work = new SparseVector<>(field, program.rowCount());
    loadSlackBasis();
  }

  /** The arithmetic. */
  public Field<S> field() {
    return field;
  }

  /** The scaling in which the tolerances apply. */
  public Scaling scaling() {
    return scaling;
  }

  /** The program as it is solved; not to be changed. */
  public NumericProgram<S> scaledProgram() {
    return program;
  }

  /** Changes a variable's bounds; null is none. */
  public void setBounds(int variable, @Nullable S lower, @Nullable S upper) {
    program.bounds().set(variable, lower, upper);
    program.bounds().scalb(variable, -scaling.exponent(variable));
  }

  /** Changes a variable's cost. */
  public void setCost(int variable, S cost) {
    program.costs().set(variable, field.scalb(cost, costExponent(variable)));
  }

  /** Sets the basis to start from. One that is singular or of the wrong size gets repaired. */
  public void load(BasisSnapshot basis) {
    rounds.load(basis);
  }

  /** Starts from the basis of all logicals. */
  public void loadSlackBasis() {
    rounds.load(BasisSnapshot.slack(program.columnCount(), program.rowCount()));
  }

  /** Starts from a crash basis. */
  public void crash() {
    rounds.load(TriangularCrash.of(program));
  }

  /**
   * Starts from the basis that crossover finds for a nearly optimal point of the {@link
   * #scaledProgram}. It takes over the arrays.
   *
   * @param guess the bound that each variable rests on, or BASIC for one between its bounds
   */
  public void crossOver(
      double[] values,
      double[] reducedCosts,
      BasisStatus[] guess,
      SimplexSettings settings,
      Monitor monitor) {
    loadSlackBasis();
    tableau.start(settings, monitor);
    new Crossover<>(tableau, values, reducedCosts, guess).run();
  }

  /** Solves from the current basis. The status is a claim in this arithmetic, and unchecked. */
  public Status solve(SimplexSettings settings, Monitor monitor) {
    tableau.start(settings, monitor);
    Status claim = rounds.solve();
    tableau.statistics.stop();
    return claim;
  }

  /** What the last solve did. */
  public Statistics statistics() {
    return tableau.statistics;
  }

  /** The number of slots that have had a pivot in the last solve, or so far in this one. */
  public int exchangedSlots() {
    return tableau.exchangedSlots();
  }

  /** The number of basic variables that are outside their working bounds. */
  public int violationCount() {
    double tolerance = tableau.settings().feasibilityTolerance();
    int count = 0;
    for (int slot = 0; slot < program.rowCount(); slot++) {
      count += Math.abs(tableau.values.violation(slot)) > tolerance ? 1 : 0;
    }
    return count;
  }

  /** The current basis. */
  public BasisSnapshot basis() {
    BasisStatus[] statuses = new BasisStatus[program.variableCount()];
    for (int j = 0; j < statuses.length; j++) {
      statuses[j] = tableau.partition.status(j);
    }
    return new BasisSnapshot(statuses, rounds.conflict());
  }

  /** After a solve, the value of each variable. */
  public Vector<S> values() {
    Vector<S> values = field.vector(program.variableCount());
    for (int j = 0; j < values.length(); j++) {
      tableau.values.copyValue(j, values, j);
      scale(values, j, scaling.exponent(j));
    }
    return values;
  }

  /** After a solve, the dual of each row. */
  public Vector<S> duals() {
    Vector<S> duals = tableau.reducedCosts.duals().values().resized(program.rowCount());
    for (int i = 0; i < duals.length(); i++) {
      scale(duals, i, -costExponent(program.columnCount() + i));
    }
    return duals;
  }

  /** After a solve, the objective without its offset. */
  public S objective() {
    Vector<S> registers = field.vector(2);
    for (int j = 0; j < program.variableCount(); j++) {
      if (program.costs().approximations()[j] != 0) {
        tableau.values.copyValue(j, registers, 1);
        registers.subtractProduct(0, program.costs(), j, registers, 1);
      }
    }
    return field.scalb(field.negate(registers.get(0)), scaling.objectiveExponent());
  }

  /**
   * After a solve, about how far rounding errors may have moved the objective: a relative change of
   * the matrix moves it by up to that share of Σ |y(i) a(i,j) v(j)|, however ill-conditioned the
   * basis.
   */
  public double objectiveNoise() {
    double[] duals = tableau.reducedCosts.duals().values().approximations();
    SparseLines<S> columns = program.columns();
    double[] entries = columns.values().approximations();
    double sum = 0;
    for (int j = 0; j < program.variableCount(); j++) {
      double value = tableau.values.approximation(j);
      for (int k = columns.start(j); value != 0 && k < columns.end(j); k++) {
        sum += Math.abs(duals[columns.indices()[k]] * entries[k] * value);
      }
    }
    return Math.scalb(GROWTH * field.epsilon() * sum, scaling.objectiveExponent());
  }

  /** After a solve, the paper's Pinf: the largest violation of a bound. */
  public double primalInfeasibility() {
    double largest = 0;
    for (int slot = 0; slot < program.rowCount(); slot++) {
      double gap = Math.min(tableau.values.aboveLower(slot), tableau.values.belowUpper(slot));
      if (gap < 0) {
        largest =
            Math.max(largest, Math.scalb(-gap, scaling.exponent(tableau.partition.basic(slot))));
      }
    }
    return largest;
  }

  /** After a solve, the paper's Dinf: the largest wrong reduced cost, over 1 + max |y|. */
  public double dualInfeasibility() {
    double largest = 0;
    for (int j = 0; j < program.variableCount(); j++) {
      double violation = tableau.reducedCosts.violation(j);
      if (violation > 0) {
        largest = Math.max(largest, Math.scalb(violation, -costExponent(j)));
      }
    }
    double norm = 0;
    for (double dual : duals().approximations()) {
      norm = Math.max(norm, Math.abs(dual));
    }
    return largest / (1 + norm);
  }

  /**
   * After "infeasible", costs for the variables: nonzero for some basic ones, and such that their
   * duals are a Farkas vector. Each is a power of two or its negative.
   */
  public Vector<S> farkasCosts() {
    Vector<S> costs = field.vector(program.variableCount());
    for (int slot = 0; slot < program.rowCount(); slot++) {
      int j = tableau.partition.basic(slot);
      costs.setDouble(j, rounds.side(slot));
      scale(costs, j, -scaling.exponent(j));
    }
    return costs;
  }

  /** After "unbounded", the nonbasic variable that can move without end. */
  public int rayVariable() {
    return rounds.rayVariable();
  }

  /** After "unbounded", 1 if that variable rises along the ray, and -1 if it falls. */
  public int rayDirection() {
    return rounds.rayDirection();
  }

  /** After a solve, the v with [A −I] v = b that is zero for the nonbasic variables. */
  public synchronized Vector<S> rightSolve(Vector<S> byRow) {
    work.clear();
    for (int i = 0; i < program.rowCount(); i++) {
      work.values().copy(i, byRow, i);
      scale(work.values(), i, -scaling.exponent(program.columnCount() + i));
    }
    int unit = normalize();
    tableau.basis.rightSolve(work);
    Vector<S> result = field.vector(program.variableCount());
    for (int k = 0; k < work.count(); k++) {
      int j = tableau.partition.basic(work.indices()[k]);
      result.copy(j, work.values(), work.indices()[k]);
      scale(result, j, unit + scaling.exponent(j));
    }
    return result;
  }

  /** After a solve, the y for which each basic variable's column times y is its given cost. */
  public synchronized Vector<S> leftSolve(Vector<S> byVariable) {
    work.clear();
    for (int slot = 0; slot < program.rowCount(); slot++) {
      int j = tableau.partition.basic(slot);
      work.values().copy(slot, byVariable, j);
      scale(work.values(), slot, scaling.exponent(j));
    }
    int unit = normalize();
    tableau.basis.leftSolve(work);
    Vector<S> result = work.values().resized(program.rowCount());
    for (int i = 0; i < result.length(); i++) {
      scale(result, i, unit - scaling.exponent(program.columnCount() + i));
    }
    return result;
  }

  /** Brings the work vector's largest element near one, so that a solve drops nothing of weight. */
  private int normalize() {
    work.listNonzeros();
    int unit = 0;
    boolean clamped = work.count() > 0;
    while (clamped) {
      double largest = work.largest();
      clamped = largest == Double.MIN_NORMAL || largest == Double.MAX_VALUE;
      unit += Math.getExponent(largest);
      for (int k = 0; k < work.count(); k++) {
        scale(work.values(), work.indices()[k], -Math.getExponent(largest));
      }
    }
    return unit;
  }

  private int costExponent(int variable) {
    return scaling.exponent(variable) - scaling.objectiveExponent();
  }

  private static <S> void scale(Vector<S> vector, int i, int exponent) {
    if (exponent != 0 && vector.approximations()[i] != 0) {
      vector.scalb(i, exponent);
    }
  }
}
