package io.quadflux.simplex.tableau;

import io.quadflux.arith.IndexSet;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.lu.SparseVector;
import io.quadflux.model.BasisStatus;
import io.quadflux.simplex.program.Bounds;
import io.quadflux.simplex.program.NumericProgram;
import java.util.Arrays;

/**
 * The value of every variable, such that B x(B) + N x(N) = 0, and its place within the working
 * bounds. A nonbasic variable rests on a bound, or at zero if free; EXPAND may leave it just
 * beyond.
 */
public final class VariableValues<S> {
  /** Within this relative distance of a bound, doubles lose too many digits of the difference. */
  private static final double NEAR = 1e-3;

  /** A violation within this many units of roundoff of its bound is one of rounding alone. */
  private static final double ROUNDING = 64;

  /** The approximations of a value and a bound near it err by less than this fraction together. */
  private static final double APPROXIMATION = 0x1p-50;

  private final SparseLines<S> columns;
  private final Bounds<S> bounds;
  private final Partition partition;
  private final BasisMatrix<S> basis;

  /** By variable, and zero for the basic ones. */
  private final Vector<S> nonbasic;

  /** By slot, as are the approximations of these values and of their bounds. */
  private final Vector<S> basic;

  private final double[] values;
  private final double[] lowers;
  private final double[] uppers;
  private final SparseVector<S> change;
  private final IndexSet touched;
  private final Vector<S> step;
  private final double rounding;
  private final NoiseProbe<S> probe;

  /** By slot: the magnitude up to which a violation may be noise. */
  private final double[] noise;

  VariableValues(
      NumericProgram<S> program, Bounds<S> bounds, Partition partition, BasisMatrix<S> basis) {
    int m = program.rowCount();
    this.columns = program.columns();
    this.bounds = bounds;
    this.partition = partition;
    this.basis = basis;
    nonbasic = program.field().vector(program.variableCount());
    basic = program.field().vector(m);
    values = basic.approximations();
    lowers = new double[m];
    uppers = new double[m];
    change = new SparseVector<>(program.field(), m);
    touched = new IndexSet(m);
    step = program.field().vector(1);
    rounding = ROUNDING * program.field().epsilon();
    probe = new NoiseProbe<>(program, partition, basis);
    noise = new double[m];
  }

  public Vector<S> basic() {
    return basic;
  }

  /** {@code target[i]} = a variable's value. */
  public void copyValue(int variable, Vector<S> target, int i) {
    if (partition.isBasic(variable)) {
      target.copy(i, basic, partition.slot(variable));
    } else {
      target.copy(i, nonbasic, variable);
    }
  }

  /** A variable's value, in double. */
  public double approximation(int variable) {
    return partition.isBasic(variable)
        ? values[partition.slot(variable)]
        : nonbasic.approximations()[variable];
  }

  /** The inner product with costs, in double. */
  double cost(double[] costs) {
    double sum = 0;
    for (int j = 0; j < costs.length; j++) {
      sum += costs[j] * nonbasic.approximations()[j];
    }
    for (int slot = 0; slot < values.length; slot++) {
      sum += costs[partition.basic(slot)] * values[slot];
    }
    return sum;
  }

  /** Puts all nonbasic variables where their statuses say. {@link #recompute} must follow. */
  public void restAll() {
    for (int j = 0; j < nonbasic.length(); j++) {
      rest(j);
    }
  }

  /** Puts a variable where its status says, without moving the basic ones. */
  void rest(int j) {
    BasisStatus status = partition.status(j);
    if (status == BasisStatus.AT_LOWER) {
      nonbasic.copy(j, bounds.lowerValues(), j);
    } else if (status == BasisStatus.AT_UPPER) {
      nonbasic.copy(j, bounds.upperValues(), j);
    } else {
      nonbasic.clear(j);
    }
  }

  /** Computes the basic values afresh from the nonbasic ones, with a refined solve if careful. */
  void recompute(boolean careful) {
    change.clear();
    double[] resting = nonbasic.approximations();
    for (int j = 0; j < resting.length; j++) {
      if (resting[j] != 0) {
        subtractColumn(j, nonbasic, j);
      }
    }
    change.listNonzeros();
    basis.rightSolve(change, careful);
    basic.copyRange(0, change.values(), 0, values.length);
    for (int slot = 0; slot < values.length; slot++) {
      readBounds(slot);
    }
    Arrays.fill(noise, 0);
  }

  /** Estimates the noise in the values just computed, if any violates the tolerance. */
  void discountNoise(double tolerance) {
    if (probe.isNeeded() && largestViolation() > tolerance) {
      probe.probeValues(values, noise);
      double largestRatio = 0;
      for (int slot = 0; slot < values.length; slot++) {
        double violation = Math.abs(violation(slot));
        largestRatio =
            violation > tolerance ? Math.max(largestRatio, violation / noise[slot]) : largestRatio;
      }
      probe.learn(largestRatio);
    }
  }

  /** Prepares for a new solve. */
  void reset() {
    probe.reset();
  }

  /** Takes note of the working bounds of a slot's variable. */
  public void readBounds(int slot) {
    lowers[slot] = bounds.lower(partition.basic(slot));
    uppers[slot] = bounds.upper(partition.basic(slot));
  }

  /** A basic value minus its lower bound. */
  public double aboveLower(int slot) {
    double gap = values[slot] - lowers[slot];
    return Math.abs(gap) < NEAR * Math.abs(lowers[slot])
        ? basic.difference(slot, bounds.lowerValues(), partition.basic(slot))
        : gap;
  }

  /** The upper bound minus a basic value. */
  public double belowUpper(int slot) {
    double gap = uppers[slot] - values[slot];
    return Math.abs(gap) < NEAR * Math.abs(uppers[slot])
        ? -basic.difference(slot, bounds.upperValues(), partition.basic(slot))
        : gap;
  }

  /** Whether doubles suffice to show that a basic value violates no bound by a tolerance. */
  public boolean isClearlyWithin(int slot, double tolerance) {
    double value = values[slot];
    double margin = tolerance - Math.abs(value) * APPROXIMATION;
    return lowers[slot] - value < margin && value - uppers[slot] < margin;
  }

  /** How far a basic value is above its upper bound, or (negative) below its lower; else 0. */
  public double violation(int slot) {
    double value = values[slot];
    if (value > lowers[slot] && value < uppers[slot]) {
      return 0;
    }
    double least = -rounding * Math.abs(value) - noise[slot];
    double above = aboveLower(slot);
    if (above < least) {
      return above;
    }
    double below = belowUpper(slot);
    return below < least ? -below : 0;
  }

  /** The largest magnitude of a violation, or NaN if a value is not finite. */
  public double largestViolation() {
    double largest = 0;
    for (int slot = 0; slot < values.length; slot++) {
      double magnitude = Math.abs(violation(slot));
      if (!Double.isFinite(values[slot])) {
        return Double.NaN;
      }
      largest = magnitude > largest ? magnitude : largest;
    }
    return largest;
  }

  /** Moves nonbasic variables to their other bounds; returns the change of the basic values. */
  public SparseVector<S> flipAll(int[] variables, int count) {
    change.clear();
    for (int k = 0; k < count; k++) {
      int j = variables[k];
      flipAlone(j);
      subtractColumn(j, step, 0);
      touched.addAll(columns.indices(), columns.start(j), columns.end(j));
    }
    change.listAll(touched);
    basis.rightSolve(change);
    step.setDouble(0, -1);
    basic.subtractAt(change.indices(), change.count(), change.values(), step, 0);
    return change;
  }

  /** Moves a nonbasic variable to its other bound, given its solved column. */
  public void flip(int j, SparseVector<S> column) {
    flipAlone(j);
    basic.subtractAt(column.indices(), column.count(), column.values(), step, 0);
  }

  /** Flips a variable and leaves the distance it moved in {@code step}. */
  private void flipAlone(int j) {
    step.copy(0, nonbasic, j);
    partition.flip(j);
    rest(j);
    step.subtract(0, nonbasic, j);
    step.negate(0);
  }

  /**
   * Moves the entering variable until the one in a slot reaches a bound, and gives it that slot's
   * value. To be called before the partition changes.
   *
   * @param leastStep zero, or EXPAND's least move of the entering variable, with its direction. A
   *     shorter move is lengthened to this, which leaves the other variable beyond its bound
   * @return whether the move was a true one, longer than the least
   */
  public boolean pivot(
      int entering, int slot, boolean toUpper, SparseVector<S> column, double leastStep) {
    int leaving = partition.basic(slot);
    Vector<S> target = toUpper ? bounds.upperValues() : bounds.lowerValues();
    step.copy(0, basic, slot);
    step.subtract(0, target, leaving);
    step.divide(0, column.values(), slot);
    boolean lengthened = leastStep != 0 && step.approximations()[0] / leastStep < 1;
    if (lengthened) {
      step.setDouble(0, leastStep);
    }
    if (step.approximations()[0] != 0) {
      basic.subtractAt(column.indices(), column.count(), column.values(), step, 0);
    }
    nonbasic.copy(leaving, lengthened ? basic : target, lengthened ? slot : leaving);
    basic.copy(slot, nonbasic, entering);
    basic.add(slot, step, 0);
    nonbasic.clear(entering);
    noise[slot] = 0;
    lowers[slot] = bounds.lower(entering);
    uppers[slot] = bounds.upper(entering);
    return !lengthened && step.approximations()[0] != 0;
  }

  private void subtractColumn(int j, Vector<S> factor, int f) {
    Vector<S> sum = change.values();
    sum.subtractSparse(
        columns.indices(), columns.values(), columns.start(j), columns.end(j), factor, f);
  }
}
