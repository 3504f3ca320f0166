package io.quadflux.interior.newton;

import io.quadflux.arith.Vector;
import io.quadflux.interior.program.Box;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The finite bounds of the variables that are not fixed, each with a positive slack s and
 * multiplier z. These only steer, and are doubles: what they are measured against, a distance from
 * a bound or a reduced cost, comes from the field, and a difference at the level of their rounding
 * is none.
 *
 * @param <S> the field's boxed number
 */
public final class Sides<S> {
  /** A slack or a multiplier within this fraction of what it stands for is that number. */
  private static final double ROUNDING = 0x1p-49;

  /** A bound beyond this, in scaled units, is not reached by any step. */
  private static final double UNREACHABLE = 1e40;

  /** A direction, with the changes of the slacks and multipliers that go with it. */
  @SuppressWarnings("ArrayRecordComponent") // A step is never compared.
  public record Step<S>(Direction<S> direction, double[] slacks, double[] multipliers) {}

  private final PrimalDual<S> point;
  private final Box<S> box;
  private final int[] variables;
  private final int[] signs;
  private final double[] slacks;
  private final double[] multipliers;

  /** By side, its distance minus its slack; by variable, its reduced cost minus its multipliers. */
  private final double[] gaps;

  private final double[] excesses;

  /** Lists the bounds of a point's program. The caller sets the slacks and multipliers. */
  public Sides(PrimalDual<S> point) {
    this.point = point;
    box = point.program().box();
    int[] places =
        IntStream.range(0, 2 * box.count())
            .filter(
                p ->
                    !box.isFixed(p / 2)
                        && Math.abs(box.bound(p / 2, 1 - 2 * (p % 2))) < UNREACHABLE)
            .toArray();
    variables = Arrays.stream(places).map(p -> p / 2).toArray();
    signs = Arrays.stream(places).map(p -> 1 - 2 * (p % 2)).toArray();
    slacks = new double[places.length];
    multipliers = new double[places.length];
    gaps = new double[places.length];
    excesses = new double[box.count()];
  }

  /** The number of sides. */
  public int count() {
    return variables.length;
  }

  /** The variable of side k. */
  public int variable(int k) {
    return variables[k];
  }

  /** 1 for a lower bound and −1 for an upper. */
  public int sign(int k) {
    return signs[k];
  }

  /** s, which the caller may change. */
  public double[] slacks() {
    return slacks;
  }

  /** z, which the caller may change. */
  public double[] multipliers() {
    return multipliers;
  }

  /** How far the point is inside a bound. */
  public double distance(int k) {
    return box.distance(point.values(), variables[k], signs[k]);
  }

  /** The reduced cost, with the sign that leans on a bound. */
  public double pressure(int k) {
    return signs[k] * point.reducedCosts().approximations()[variables[k]];
  }

  /** The mean of s z. */
  public double meanProduct() {
    double sum = 0;
    for (int k = 0; k < slacks.length; k++) {
      sum += slacks[k] * multipliers[k];
    }
    return sum / Math.max(1, slacks.length);
  }

  /** Compares the multipliers, and unless they are kept exact the slacks, with the priced point. */
  public void measure(boolean slacksAreExact) {
    double[] reduced = point.reducedCosts().approximations();
    System.arraycopy(reduced, 0, excesses, 0, excesses.length);
    for (int k = 0; k < slacks.length; k++) {
      double gap = slacksAreExact ? 0 : distance(k) - slacks[k];
      gaps[k] = Math.abs(gap) < ROUNDING * slacks[k] ? 0 : gap;
      excesses[variables[k]] -= signs[k] * multipliers[k];
    }
    for (int j = 0; j < excesses.length; j++) {
      if (box.isFixed(j) || Math.abs(excesses[j]) < ROUNDING * Math.abs(reduced[j])) {
        excesses[j] = 0;
      }
    }
  }

  /** The largest residual of a row or a slack, over 1 + its size. */
  public double primalError() {
    double largest = point.rowError();
    for (int k = 0; k < gaps.length; k++) {
      double size = 1 + Math.abs(point.values().approximations()[variables[k]]);
      largest = Math.max(largest, Math.abs(gaps[k]) / size);
    }
    return largest;
  }

  /** The largest part of a reduced cost that no multiplier accounts for, over 1 + its size. */
  public double dualError() {
    double largest = 0;
    for (int j = 0; j < excesses.length; j++) {
      largest = Math.max(largest, Math.abs(excesses[j]) / (1 + point.priceSize(j)));
    }
    return largest;
  }

  /** For each variable, the sum of z / s over its bounds; infinite if it is fixed. */
  public double[] theta() {
    double[] theta = new double[excesses.length];
    for (int j = 0; j < theta.length; j++) {
      theta[j] = box.isFixed(j) ? Double.POSITIVE_INFINITY : 0;
    }
    for (int k = 0; k < slacks.length; k++) {
      theta[variables[k]] += multipliers[k] / slacks[k];
    }
    return theta;
  }

  /**
   * Newton's step that removes the given residuals of the rows, and brings each s z to a target.
   */
  public Step<S> step(
      NewtonSystem<S> system, double[] targets, Vector<S> residuals, double accuracy) {
    double[] sums = new double[excesses.length];
    for (int k = 0; k < slacks.length; k++) {
      double wanted = (targets[k] - multipliers[k] * gaps[k]) / slacks[k] - multipliers[k];
      sums[variables[k]] += signs[k] * wanted;
    }
    Vector<S> forces = residuals.field().vector(sums.length);
    for (int j = 0; j < sums.length; j++) {
      double force = sums[j] - excesses[j];
      forces.setDouble(j, Double.isFinite(force) ? force : 0);
    }
    Direction<S> direction = system.solve(forces, residuals, accuracy);
    double[] ds = new double[slacks.length];
    double[] dz = new double[slacks.length];
    for (int k = 0; k < slacks.length; k++) {
      ds[k] = signs[k] * direction.values().approximations()[variables[k]] + gaps[k];
      dz[k] = (targets[k] - multipliers[k] * ds[k]) / slacks[k] - multipliers[k];
    }
    return new Step<>(direction, ds, dz);
  }

  /** The longest step, up to 1, that uses at most a fraction of each slack. */
  public double primalStep(Step<S> step, double fraction) {
    return longest(slacks, step.slacks(), fraction);
  }

  /** The same for the multipliers. */
  public double dualStep(Step<S> step, double fraction) {
    return longest(multipliers, step.multipliers(), fraction);
  }

  private static double longest(double[] values, double[] changes, double fraction) {
    double longest = 1;
    for (int k = 0; k < values.length; k++) {
      if (fraction * values[k] + longest * changes[k] < 0) {
        longest = -fraction * values[k] / changes[k];
      }
    }
    return longest;
  }
}
