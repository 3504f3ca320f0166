package io.quadflux.interior.newton;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.interior.program.SmoothProgram;
import io.quadflux.ldl.Analysis;
import io.quadflux.ldl.ConjugateResiduals;
import io.quadflux.ldl.Preconditioner;
import io.quadflux.ldl.SparseLdl;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Solves Newton's equations for a change of the variables v = (x, s) and of the duals y:
 *
 * <pre>
 *   (H + Θ + ρ) Δv − [J −I]ᵀ Δy = force
 *   [J −I] Δv + δ Δy = −residual
 * </pre>
 *
 * Θ is diagonal, and ρ and δ are those of proximal terms about the current point (Friedlander and
 * Orban, 2012): they shorten a step, and move no solution. The rows stay in the system, so a dense
 * column or a free variable needs no special case.
 *
 * @param <S> the field's boxed number
 */
public final class NewtonSystem<S> {
  /** With the matrix's own factors, more iterations than these seldom gain anything. */
  private static final int REFINEMENTS = 6;

  /** The iterative solver gets so many; if they do not suffice, the preconditioner keeps more. */
  private static final int ITERATIONS = 40;

  /** The least Θ of the columns that the preconditioner drops moves by this factor. */
  private static final double ADAPTATION = 30;

  /** Rounded factors are tried where a factorization has so many operations for each entry... */
  private static final double COSTLY = 40;

  /** ...and kept while so many iterations reach this error. */
  private static final int ROUNDED_ITERATIONS = 15;

  private static final double ROUNDED_ERROR = 1e-5;

  /** A pivot that rounding has spoilt is put this much above its noise. */
  private static final double PIVOT_MARGIN = 100;

  private final SmoothProgram<S> program;
  private final NewtonMatrix<S> matrix;
  private final ConjugateResiduals<S> solver;
  private final Vector<S> rightSide;
  private final Vector<S> solution;
  private final Vector<S> scalar;
  private @Nullable Analysis analysis;
  private @Nullable SparseLdl<S> whole;
  private @Nullable Preconditioner<S> rounded;
  private @Nullable Preconditioner<S> factors;
  private BooleanSupplier stopped = () -> false;
  private boolean iterative;
  private double dropLimit = 1;
  private double[] theta = new double[0];
  private double rho;
  private double delta;
  private long factorizations;

  /** Prepares for a program; with null, its pattern is analysed when that is first needed. */
  public NewtonSystem(SmoothProgram<S> program, @Nullable Analysis known) {
    this.program = program;
    analysis = known;
    matrix = new NewtonMatrix<>(program);
    solver = new ConjugateResiduals<>(matrix.lines());
    rightSide = program.field().vector(program.box().count());
    solution = program.field().vector(rightSide.length());
    scalar = program.field().vector(1);
  }

  /** The order of elimination, and what the factors will cost. */
  public Analysis analysis() {
    analysis = firstAnalysis().improved();
    return analysis;
  }

  /** A quicker analysis, which may overrate that cost. */
  public Analysis firstAnalysis() {
    if (analysis == null) {
      analysis =
          program.hessian().entryCount() == 0
              ? Analysis.leadingFirst(matrix.lines(), program.columnCount())
              : Analysis.of(matrix.lines());
    }
    return analysis;
  }

  /** Sets who can end a factorization, and whether directions come from the iterative solver. */
  public void configure(BooleanSupplier newStopped, boolean newIterative) {
    stopped = newStopped;
    iterative = newIterative;
  }

  /**
   * Where that saves much, factorizes a convex program in a cheaper arithmetic while that serves.
   */
  public void tryFactorsIn(Field<?> cheaper) {
    if (cheaper.precision() < program.field().precision()
        && analysis().work() > COSTLY * (double) analysis().entryCount()) {
      rounded = new RoundedFactors<>(matrix.lines(), program.columnCount(), analysis(), cheaper);
    }
  }

  /** The factorizations so far. */
  public long factorizations() {
    return factorizations;
  }

  /** The iterations of the iterative solver so far, refinements included. */
  public long solverIterations() {
    return solver.iterations();
  }

  /**
   * Factorizes for the program's last derivatives, with a Hessian that is taken to be convex.
   *
   * @return false if stopped
   */
  public boolean factorize(double[] newTheta, double newRho, double newDelta) {
    fill(newTheta, newRho, newDelta);
    return factorize(this::quasiDefinitePivot) != null;
  }

  /**
   * Factorizes for any Hessian.
   *
   * @return whether it is positive definite along the rows, with Θ and ρ, as the inertia shows
   */
  public boolean factorizeIfConvex(double[] newTheta, double newRho, double newDelta) {
    fill(newTheta, newRho, newDelta);
    SparseLdl.Inertia inertia =
        factorize((node, pivot) -> pivot == 0 || !Double.isFinite(pivot) ? -1 : 0);
    return inertia != null && inertia.negative() == program.rowCount() && inertia.replaced() == 0;
  }

  private void fill(double[] newTheta, double newRho, double newDelta) {
    theta = newTheta;
    rho = newRho;
    delta = newDelta;
    matrix.fill(theta, rho, delta);
  }

  private double quasiDefinitePivot(int node, double pivot) {
    double sign = node < program.columnCount() ? 1 : -1;
    double least = sign > 0 ? rho : delta;
    if (sign * pivot > least / 2) {
      return 0;
    }
    return sign * PIVOT_MARGIN * (Double.isFinite(pivot) ? Math.max(least, Math.abs(pivot)) : 1);
  }

  private SparseLdl.@Nullable Inertia factorize(SparseLdl.PivotRule rule) {
    if (iterative) {
      SparseLines<S> sparse =
          SparsifiedFactors.of(matrix.lines(), program.columnCount(), dropLimit);
      factors = new SparseLdl<>(sparse, Analysis.of(sparse));
    } else if (rounded != null) {
      factors = rounded;
    } else {
      whole = whole == null ? new SparseLdl<>(matrix.lines(), analysis()) : whole;
      factors = whole;
    }
    factorizations++;
    return factors.factorize(rule, stopped);
  }

  /** Solves for a force on each variable and a residual of each row, to a relative accuracy. */
  public Direction<S> solve(Vector<S> forces, Vector<S> residuals, double accuracy) {
    int n = program.columnCount();
    for (int j = 0; j < theta.length; j++) {
      rightSide.copy(j, forces, j);
      if (theta[j] == Double.POSITIVE_INFINITY) {
        rightSide.clear(j);
      } else if (j >= n) {
        scalar.setDouble(0, 1 / (theta[j] + rho));
        rightSide.multiply(j, scalar, 0);
      }
      if (j >= n) {
        rightSide.subtract(j, residuals, j - n);
      }
    }
    double error = iterative ? solveIteratively(accuracy) : solveDirectly(accuracy);
    Vector<S> values = solution.resized(theta.length);
    Vector<S> duals = program.field().vector(theta.length - n);
    for (int i = 0; i < duals.length(); i++) {
      duals.subtract(i, solution, n + i);
    }
    moveLogicals(forces, residuals, values, duals);
    return new Direction<>(values, duals, PrimalDual.isFinite(values) ? error : Double.NaN);
  }

  private double solveOnce(double accuracy, int limit) {
    return solver.solve(Objects.requireNonNull(factors), rightSide, solution, accuracy, limit);
  }

  private double solveDirectly(double accuracy) {
    if (rounded != null) {
      double error = solveOnce(accuracy, ROUNDED_ITERATIONS);
      if (error <= ROUNDED_ERROR) {
        return error;
      }
      rounded = null;
      factors = null;
      if (factorize(this::quasiDefinitePivot) == null) {
        return Double.NaN;
      }
    }
    return solveOnce(accuracy, REFINEMENTS);
  }

  private double solveIteratively(double accuracy) {
    long before = solver.iterations();
    double error = solveOnce(accuracy, ITERATIONS);
    while (!(error <= accuracy) && dropsAny()) {
      dropLimit *= ADAPTATION;
      if (factorize(this::quasiDefinitePivot) == null) {
        return Double.NaN;
      }
      error = solveOnce(accuracy, ITERATIONS);
    }
    if (solver.iterations() - before < REFINEMENTS && dropLimit > 1) {
      dropLimit /= 2;
    }
    return error;
  }

  private boolean dropsAny() {
    return Arrays.stream(theta, 0, program.columnCount())
        .anyMatch(value -> value > dropLimit && value < Double.POSITIVE_INFINITY);
  }

  /** A logical's change follows from its row where it is loose, and from its dual where tight. */
  private void moveLogicals(
      Vector<S> forces, Vector<S> residuals, Vector<S> values, Vector<S> duals) {
    SparseLines<S> jacobian = program.jacobian();
    int n = jacobian.count();
    Vector<S> negated = program.field().vector(duals.length());
    for (int j = 0; j < n; j++) {
      negated.subtractSparse(
          jacobian.indices(), jacobian.values(), jacobian.start(j), jacobian.end(j), values, j);
    }
    for (int i = 0; i < duals.length(); i++) {
      int j = n + i;
      if (theta[j] < 1) {
        values.copy(j, residuals, i);
        values.subtract(j, negated, i);
        scalar.setDouble(0, -delta);
        values.subtractProduct(j, duals, i, scalar, 0);
      } else {
        values.copy(j, forces, j);
        values.subtract(j, duals, i);
        scalar.setDouble(0, 1 / (theta[j] + rho));
        values.multiply(j, scalar, 0);
      }
    }
  }
}
