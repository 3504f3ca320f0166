package io.quadflux.refine.points;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.arith.quad.DoubleDoubleField;
import io.quadflux.arith.rational.RationalField;
import io.quadflux.ldl.Analysis;
import io.quadflux.ldl.SparseLdl;
import io.quadflux.model.Evidence;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.simplex.program.NumericProgram;
import java.util.function.BooleanSupplier;

/**
 * Whether a QP's objective is convex in its direction, by the signs of the pivots of Q.
 *
 * <p>If Q stays definite when its diagonal is lessened by a larger fraction than rounding errors
 * can add up to, it is definite (Rump, 2006), and if it is not definite when that is raised, it is
 * not convex. Between the two it is singular or nearly so, and only rationals can tell.
 */
public final class Convexity {
  /** What is known of an objective. */
  public enum Kind {
    /** Proved convex. */
    CONVEX,
    /** Convex, or so nearly that a change of Q in its 24th digit would make it so. */
    SINGULAR,
    /** Not convex, but only by the rounding of its data: the methods for convex QPs serve. */
    NEARLY,
    /** Not convex. */
    NOT;

    /** Whether the first-order conditions show a global optimum. */
    public boolean isConvex() {
      return this == CONVEX || this == SINGULAR;
    }
  }

  /**
   * These exceed the rounding errors of double and of double-double on any Q that fits in memory.
   */
  private static final double MARGIN = 1e-9;

  private static final double QUAD_MARGIN = 1e-24;

  /** Six written digits in each entry of a dense Q cost less than this share of its diagonal. */
  static final double WRITTEN_MARGIN = 1e-3;

  private Convexity() {}

  /**
   * Classifies an objective; if exact, it is never merely SINGULAR. If stopped, it is not convex.
   */
  public static Kind of(QuadraticProgram qp, boolean exact, BooleanSupplier stopped) {
    if (isDominant(qp)) {
      return Kind.CONVEX;
    }
    Analysis analysis = Analysis.of(Formulation.curvature(qp, DoubleField.INSTANCE));
    if (isDefinite(qp, DoubleField.INSTANCE, analysis, -MARGIN, stopped)) {
      return Kind.CONVEX;
    }
    if (!isDefinite(qp, DoubleField.INSTANCE, analysis, MARGIN, stopped)) {
      // The nonlinear methods give no proof, so for one the others are worth a try.
      return exact && isDefinite(qp, DoubleField.INSTANCE, analysis, WRITTEN_MARGIN, stopped)
          ? Kind.NEARLY
          : Kind.NOT;
    }
    if (!isDefinite(qp, DoubleDoubleField.INSTANCE, analysis, QUAD_MARGIN, stopped)) {
      return Kind.NEARLY;
    }
    if (!exact) {
      return Kind.SINGULAR;
    }
    return isDefinite(qp, RationalField.INSTANCE, analysis, 0, stopped) ? Kind.CONVEX : Kind.NEARLY;
  }

  /**
   * Whether a point that meets the first-order conditions of a QP that is not convex is shown
   * global.
   */
  public static boolean isGlobal(
      QuadraticProgram qp, Evidence.Optimum optimum, boolean exact, BooleanSupplier stopped) {
    return of(Underestimate.at(qp, optimum), exact, stopped).isConvex();
  }

  /** Gershgorin's test, which settles a diagonal Q and most sums of squares. */
  private static boolean isDominant(QuadraticProgram qp) {
    for (int j = 0; j < qp.linearPart().columnCount(); j++) {
      Rational excess = Rational.ZERO;
      for (int k = qp.hessianStart(j); k < qp.hessianStart(j + 1); k++) {
        Rational value = NumericProgram.minimised(qp.linearPart(), qp.hessianValue(k));
        excess = qp.hessianRow(k) == j ? excess.add(value) : excess.subtract(value.abs());
      }
      if (excess.signum() < 0) {
        return false;
      }
    }
    return true;
  }

  /** With each diagonal entry changed by a fraction of itself. An empty column does no harm. */
  private static <S> boolean isDefinite(
      QuadraticProgram qp,
      Field<S> field,
      Analysis analysis,
      double change,
      BooleanSupplier stopped) {
    SparseLines<S> lower = Formulation.curvature(qp, field);
    Vector<S> factor = field.vector(1);
    factor.set(0, field.add(field.ofDouble(1), field.ofDouble(change)));
    for (int j = 0; j < lower.count(); j++) {
      if (lower.length(j) > 0 && lower.indices()[lower.start(j)] == j) {
        lower.values().multiply(lower.start(j), factor, 0);
      }
    }
    SparseLdl.Inertia inertia =
        new SparseLdl<>(lower, analysis).factorize((j, pivot) -> pivot > 0 ? 0 : 1, stopped);
    return inertia != null && inertia.replaced() == 0;
  }
}
