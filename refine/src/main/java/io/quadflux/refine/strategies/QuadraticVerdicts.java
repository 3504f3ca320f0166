package io.quadflux.refine.strategies;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Run;
import io.quadflux.refine.Strategy;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The verdicts on a QP that follow from LPs: infeasible, unbounded, and an exact optimum. */
final class QuadraticVerdicts {
  /** An active set is worth an exact solve once Newton's method has got the error under 2^this. */
  private static final int SETTLED = -60;

  private QuadraticVerdicts() {}

  /** Looks for a Farkas vector, and then for a ray; returns whether one holds. */
  static boolean findCertificate(Run run, QuadraticProgram qp) {
    if (run.isStopped()) {
      return false;
    }
    LinearProgram lp = qp.linearPart();
    Solution feasible = run.solveLinear("F", lp.withObjective(lp.sense(), Map.of()), strategy(run));
    Evidence found = feasible.status().isConclusion() ? feasible.evidence().orElseThrow() : null;
    if (!(found instanceof Evidence.Optimum point)) {
      return found != null && run.offer(found);
    }
    LinearProgram.Builder cone = copy(lp, null);
    for (int j = 0; j < lp.columnCount(); j++) {
      cone.columnBounds("x" + j, zeroed(lp.columnLower(j)), zeroed(lp.columnUpper(j)));
      addCurvature(qp, j, cone, cone.addRow("q" + j, Rational.ZERO, Rational.ZERO));
    }
    for (int i = 0; i < lp.rowCount(); i++) {
      cone.rowBounds("r" + i, zeroed(lp.rowLower(i)), zeroed(lp.rowUpper(i)));
    }
    Solution flat = run.solveLinear("R", cone.build(), strategy(run));
    return flat.status() == Status.UNBOUNDED
        && flat.evidence().orElseThrow() instanceof Evidence.Unboundedness direction
        && run.offer(new Evidence.Unboundedness(point.primal(), direction.ray()));
  }

  /** A direction may not move towards a bound at all. */
  private static @Nullable Rational zeroed(@Nullable Rational bound) {
    return bound == null ? null : Rational.ZERO;
  }

  /**
   * With the active set fixed, the optimality conditions are linear equations and inequalities in x
   * and y. Solves those exactly, and returns whether the result holds.
   */
  static boolean proveOptimum(Run run) {
    if (run.errorExponent() > SETTLED || !(run.problem() instanceof QuadraticProgram qp)) {
      return false;
    }
    LinearProgram lp = qp.linearPart();
    Basis active = run.basis();
    int n = lp.columnCount();
    LinearProgram.Builder conditions = copy(lp, active);
    for (int i = 0; i < lp.rowCount(); i++) {
      Sign sign = new Sign(lp, active.row(i), lp.rowLower(i), lp.rowUpper(i));
      conditions.addColumn(
          "y" + i, Rational.ZERO, sign.least(Rational.ZERO), sign.most(Rational.ZERO));
    }
    for (int j = 0; j < n; j++) {
      Sign sign = new Sign(lp, active.column(j), lp.columnLower(j), lp.columnUpper(j));
      Rational level = lp.cost(j).negate();
      int row = conditions.addRow("z" + j, sign.least(level), sign.most(level));
      addCurvature(qp, j, conditions, row);
      for (int k = lp.columnStart(j); k < lp.columnStart(j + 1); k++) {
        conditions.entry(row, n + lp.entryRow(k), lp.entryValue(k).negate());
      }
    }
    Solution solved = run.solveLinear("X", conditions.build(), new Exact());
    if (solved.status() != Status.OPTIMAL) {
      return false;
    }
    List<Rational> both = ((Evidence.Optimum) solved.evidence().orElseThrow()).primal();
    List<Rational> x = both.subList(0, n);
    Rational objective = qp.objectiveValue(x.toArray(new Rational[0]));
    return run.offer(new Evidence.Optimum(objective, x, both.subList(n, both.size())));
  }

  /** The signs that a multiplier may have, given where its variable rests. */
  private record Sign(
      LinearProgram lp, BasisStatus status, @Nullable Rational lower, @Nullable Rational upper) {
    @Nullable Rational least(Rational zero) {
      return isOpen(lp.sense() == Sense.MINIMIZE ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER)
          ? null
          : zero;
    }

    @Nullable Rational most(Rational zero) {
      return isOpen(lp.sense() == Sense.MINIMIZE ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER)
          ? null
          : zero;
    }

    private boolean isOpen(BasisStatus side) {
      return status == side || (lower != null && lower.equals(upper));
    }
  }

  private static Strategy strategy(Run run) {
    return run.tolerance().isZero() ? new Exact() : new Dqq();
  }

  /** The LP under names that cannot clash; given an active set, held on that and without costs. */
  private static LinearProgram.Builder copy(LinearProgram lp, @Nullable Basis active) {
    LinearProgram.Builder copy = LinearProgram.builder(lp.name()).sense(lp.sense());
    for (int i = 0; i < lp.rowCount(); i++) {
      BasisStatus status = active == null ? BasisStatus.BASIC : active.row(i);
      copy.addRow(
          "r" + i,
          status == BasisStatus.AT_UPPER ? lp.rowUpper(i) : lp.rowLower(i),
          status == BasisStatus.AT_LOWER ? lp.rowLower(i) : lp.rowUpper(i));
    }
    for (int j = 0; j < lp.columnCount(); j++) {
      BasisStatus status = active == null ? BasisStatus.BASIC : active.column(j);
      copy.addColumn(
          "x" + j,
          active == null ? lp.cost(j) : Rational.ZERO,
          status == BasisStatus.AT_UPPER ? lp.columnUpper(j) : lp.columnLower(j),
          status == BasisStatus.AT_LOWER ? lp.columnLower(j) : lp.columnUpper(j));
      for (int k = lp.columnStart(j); k < lp.columnStart(j + 1); k++) {
        copy.entry(lp.entryRow(k), j, lp.entryValue(k));
      }
    }
    return copy;
  }

  private static void addCurvature(QuadraticProgram qp, int j, LinearProgram.Builder to, int row) {
    for (int k = qp.hessianStart(j); k < qp.hessianStart(j + 1); k++) {
      to.entry(row, qp.hessianRow(k), qp.hessianValue(k));
    }
  }
}
