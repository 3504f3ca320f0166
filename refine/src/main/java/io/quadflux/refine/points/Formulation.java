package io.quadflux.refine.points;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.SparseLines;
import io.quadflux.interior.newton.NewtonSystem;
import io.quadflux.interior.program.Box;
import io.quadflux.interior.program.QuadraticFunctions;
import io.quadflux.interior.program.SmoothProgram;
import io.quadflux.ldl.Analysis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Sense;
import io.quadflux.nonlinear.tape.Evaluator;
import io.quadflux.nonlinear.tape.TapeFunctions;
import io.quadflux.simplex.program.NumericProgram;
import org.jspecify.annotations.Nullable;

/** Rounds one exact problem to any arithmetic, and keeps what all arithmetics can share. */
final class Formulation {
  private final Problem problem;
  private final LinearProgram lp;
  private @Nullable Evaluator<?> compiled;
  private @Nullable Analysis analysis;

  Formulation(Problem problem) {
    this.problem = problem;
    lp = problem.linearPart();
  }

  /** The functions of a nonlinear problem. */
  <S> SmoothProgram<S> smooth(NonlinearProgram nonlinear, Field<S> field) {
    Evaluator<S> evaluator =
        compiled == null ? new Evaluator<>(nonlinear, field) : compiled.in(field);
    compiled = evaluator;
    Box<S> box = new Box<>(field, lp.columnCount() + lp.rowCount());
    setBounds(box, field, null);
    return new TapeFunctions<>(evaluator, lp.sense() == Sense.MAXIMIZE, box);
  }

  /** The functions of an LP or a QP. */
  <S> QuadraticFunctions<S> quadratic(Field<S> field) {
    int n = lp.columnCount();
    SparseLines<S> matrix = new SparseLines<>(field, n, lp.entryCount());
    for (int j = 0; j < n; j++) {
      NumericProgram.addColumn(lp, j, matrix);
    }
    QuadraticFunctions<S> functions =
        new QuadraticFunctions<>(matrix, curvature(problem, field), lp.rowCount());
    for (int j = 0; j < n; j++) {
      functions.costs().setRational(j, NumericProgram.minimised(lp, lp.cost(j)));
    }
    setBounds(functions.box(), field, null);
    return functions;
  }

  /** The lower triangle of the minimised Q, which is empty for an LP. */
  static <S> SparseLines<S> curvature(Problem problem, Field<S> field) {
    LinearProgram lp = problem.linearPart();
    SparseLines<S> lower = new SparseLines<>(field, lp.columnCount(), 0);
    for (int j = 0; j < lp.columnCount(); j++) {
      if (!(problem instanceof QuadraticProgram qp)) {
        lower.addLine(0);
        continue;
      }
      int from = qp.hessianStart(j);
      while (from < qp.hessianStart(j + 1) && qp.hessianRow(from) < j) {
        from++;
      }
      int count = qp.hessianStart(j + 1) - from;
      int first = lower.extend(lower.addLine(count), count);
      for (int k = 0; k < count; k++) {
        lower.indices()[first + k] = qp.hessianRow(from + k);
        lower
            .values()
            .setRational(first + k, NumericProgram.minimised(lp, qp.hessianValue(from + k)));
      }
    }
    return lower;
  }

  /**
   * Moves the origin of an LP's or QP's functions to a point, in exact arithmetic: the paper's
   * equations 10 to 12. In floating point, their magnifications would change nothing but exponents.
   *
   * @return the values at the new origin, whose logicals are the rows' true activities
   */
  <S> Rational[] shift(QuadraticFunctions<S> functions, Point origin) {
    int n = lp.columnCount();
    Rational[] x = origin.columns();
    Rational[] values = origin.values().clone();
    System.arraycopy(lp.rowActivities(x), 0, values, n, lp.rowCount());
    setBounds(functions.box(), functions.field(), values);
    Rational[] prices = lp.transposedProduct(origin.duals());
    Rational[] bends = problem instanceof QuadraticProgram qp ? qp.hessianProduct(x) : null;
    for (int j = 0; j < n; j++) {
      Rational slope = bends == null ? lp.cost(j) : lp.cost(j).add(bends[j]);
      functions.costs().setRational(j, NumericProgram.minimised(lp, slope).subtract(prices[j]));
    }
    for (int i = 0; i < lp.rowCount(); i++) {
      functions.costs().setRational(n + i, origin.duals()[i]);
    }
    return values;
  }

  private <S> void setBounds(Box<S> box, Field<S> field, Rational @Nullable [] origin) {
    for (int j = 0; j < box.count(); j++) {
      Rational shift = origin == null ? Rational.ZERO : origin[j];
      Rational lower = bound(j, BasisStatus.AT_LOWER);
      Rational upper = bound(j, BasisStatus.AT_UPPER);
      box.set(
          j,
          lower == null ? null : field.of(lower.subtract(shift)),
          upper == null ? null : field.of(upper.subtract(shift)));
    }
  }

  /** The bound that a status names, if there is one. */
  @Nullable Rational bound(int j, BasisStatus status) {
    int i = j - lp.columnCount();
    return switch (status) {
      case AT_LOWER -> i < 0 ? lp.columnLower(j) : lp.rowLower(i);
      case AT_UPPER -> i < 0 ? lp.columnUpper(j) : lp.rowUpper(i);
      case BASIC, FREE -> null;
    };
  }

  /** Newton's equations for one of this problem's programs; their pattern is analysed once. */
  <S> NewtonSystem<S> system(SmoothProgram<S> program) {
    NewtonSystem<S> system = new NewtonSystem<>(program, analysis);
    analysis = system.analysis();
    return system;
  }
}
