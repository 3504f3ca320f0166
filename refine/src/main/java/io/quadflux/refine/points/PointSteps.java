package io.quadflux.refine.points;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.interior.ActiveSetNewton;
import io.quadflux.interior.PredictorCorrector;
import io.quadflux.interior.newton.Ending;
import io.quadflux.interior.newton.NewtonSystem;
import io.quadflux.interior.newton.PrimalDual;
import io.quadflux.interior.newton.Watch;
import io.quadflux.ldl.Analysis;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import io.quadflux.nonlinear.barrier.BarrierMethod;
import io.quadflux.nonlinear.reduced.ProjectedLagrangian;
import io.quadflux.refine.Algorithm;
import io.quadflux.refine.Step;
import io.quadflux.simplex.control.Monitor;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.program.NumericProgram;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The steps of one solve that move a point, and the point that they have reached. */
public final class PointSteps {
  /** The detail of a report that is 1 where the Hessian shows a saddle or a maximum. */
  public static final String SADDLE = "negative curvature";

  /** The share of the heap that the factors may take. */
  private static final double MEMORY_SHARE = 0.6;

  /**
   * An interior method goes on from a point with a smaller error than this; else it starts over.
   */
  public static final double NEAR = 0x1p-13;

  /** Curvature under this, in the method's units, counts as none. */
  private static final double FLAT = 1e-7;

  /** The objective is written with so many digits beyond those that its error leaves. */
  private static final int GUARD_DIGITS = 10;

  /** Those count as Quad's at least. */
  private static final int LEAST_DIGITS = 30;

  /** Zoom takes errors far under the unit roundoff; they count as this share of it at least. */
  private static final double ZOOMED = 1e-99;

  private final Problem problem;
  private final LinearProgram lp;
  private final Formulation formulation;

  /** The columns from which a nonlinear method starts when it starts over. */
  private Point start;

  /** The last step's point, and the last one that an interior method left strictly inside. */
  private @Nullable Point current;

  private @Nullable Point inside;

  /** The basis that goes with the start, if one was given. */
  private @Nullable BasisSnapshot basis;

  private Rational objective = Rational.ZERO;
  private @Nullable String trouble;

  /** Prepares for a problem; a QP is taken to be convex. */
  public PointSteps(Problem problem) {
    this.problem = problem;
    lp = problem.linearPart();
    formulation = new Formulation(problem);
    start =
        Point.of(
            problem instanceof NonlinearProgram nonlinear
                ? nonlinear.start()
                : Collections.nCopies(lp.columnCount(), Rational.ZERO),
            lp.rowCount());
  }

  static boolean fitsInMemory(Analysis analysis, Field<?> field) {
    return analysis.bytes(field) < MEMORY_SHARE * (double) Runtime.getRuntime().maxMemory();
  }

  /** The current point, if a step has found one. */
  public @Nullable Point point() {
    return current;
  }

  /** Why the last step could not be taken, if it could not. */
  public @Nullable String trouble() {
    return trouble;
  }

  /** Drops the current point. A nonlinear method will start from the given columns, if any. */
  public void restart(@Nullable List<Rational> columns) {
    start = columns == null ? start : Point.of(columns, lp.rowCount());
    current = null;
    inside = null;
    basis = null;
  }

  /** Gives the projected Lagrangian method a basis for its start. */
  public void setBasis(BasisSnapshot given) {
    basis = given;
  }

  /** The current point as a claimed optimum. */
  public @Nullable Evidence evidence() {
    if (current == null) {
      return null;
    }
    List<Rational> duals =
        Arrays.stream(current.duals()).map(y -> NumericProgram.minimised(lp, y)).toList();
    return new Evidence.Optimum(objective, List.of(current.columns()), duals);
  }

  /** Takes a step; if zoomed, on the problem shifted to the current point. */
  public StepReport step(Step step, boolean zoomed, Monitor monitor) {
    return take(step, step.arithmetic(), zoomed && inside != null, monitor);
  }

  private <S> StepReport take(Step step, Field<S> field, boolean zoomed, Monitor monitor) {
    long began = System.nanoTime();
    boolean nonlinear = problem instanceof NonlinearProgram;
    if (field.isExact() || (nonlinear && !field.hasFunctions())) {
      return refuse(step, "the arithmetic " + field.name() + " serves the simplex method only");
    }
    Point from = startOf(step.algorithm());
    Placement<S> placed =
        Placement.of(problem, formulation, step, field, from, zoomed && !nonlinear);
    PrimalDual<S> point = placed.point();
    CountingWatch watch = new CountingWatch(monitor, placed::statedObjective);
    Map<String, Double> details = new LinkedHashMap<>();
    Ending ending;
    if (step.algorithm() == Algorithm.PRIMAL) {
      ending =
          new ProjectedLagrangian<>(point, tolerance(step))
              .solve(current == null ? basis : null, watch);
    } else {
      NewtonSystem<S> system = formulation.system(point.program());
      long entries = system.analysis().entryCount();
      if (!fitsInMemory(system.analysis(), field)) {
        return refuse(
            step,
            "the factors of Newton's equations would have "
                + entries
                + " entries, more than the memory holds");
      }
      system.configure(watch::isStopped, step.algorithm() == Algorithm.ITERATIVE_INTERIOR);
      if (step.algorithm() == Algorithm.ACTIVE_SET && !nonlinear) {
        system.tryFactorsIn(DoubleField.INSTANCE);
      }
      ending =
          step.algorithm() == Algorithm.ACTIVE_SET
              ? findDigits(
                  new ActiveSetNewton<>(point, system, from.statuses()), step, watch, details)
              : goInside(point, system, step, from.error() < NEAR, zoomed, watch);
      details.put("factorizations", (double) system.factorizations());
      details.put("iterations of the linear solver", (double) system.solverIterations());
      details.put("entries of the factors", (double) entries);
    }
    if (ending.error() == Double.POSITIVE_INFINITY) {
      trouble =
          nonlinear ? "a function or its derivative has no value where the method has to go" : null;
      return report(step, watch.status(Status.NUMERICAL_FAILURE), watch, began, null, details);
    }
    adopt(placed, ending, isInterior(step.algorithm()));
    Status claim =
        nonlinear && ending.claim().isOptimum() ? Status.LOCALLY_OPTIMAL : ending.claim();
    return report(step, watch.status(claim), watch, began, ending, details);
  }

  private static double tolerance(Step step) {
    return Math.max(step.feasibilityTolerance(), step.optimalityTolerance());
  }

  private Ending findDigits(
      ActiveSetNewton<?> newton, Step step, Watch watch, Map<String, Double> details) {
    Ending ending = newton.solve(tolerance(step), watch);
    if (problem instanceof NonlinearProgram && ending.error() < NEAR) {
      details.put(SADDLE, newton.isMinimum(FLAT) ? 0.0 : 1.0);
    }
    return ending;
  }

  private <S> Ending goInside(
      PrimalDual<S> point,
      NewtonSystem<S> system,
      Step step,
      boolean warm,
      boolean zoomed,
      Watch watch) {
    if (problem instanceof NonlinearProgram) {
      return new BarrierMethod<>(point, system, tolerance(step)).solve(warm, watch);
    }
    PredictorCorrector<S> method = new PredictorCorrector<>(point, system);
    return warm || zoomed
        ? method.solveWarm(tolerance(step), zoomed, watch)
        : method.solveCold(tolerance(step), watch);
  }

  private static boolean isInterior(Algorithm algorithm) {
    return algorithm != Algorithm.ACTIVE_SET && algorithm != Algorithm.PRIMAL;
  }

  private Point startOf(Algorithm algorithm) {
    if (isInterior(algorithm)) {
      return inside != null && inside.error() < NEAR ? inside : start;
    }
    return current == null ? start : current;
  }

  private <S> void adopt(Placement<S> placed, Ending ending, boolean interior) {
    current = placed.toPoint(ending, interior);
    inside = interior ? current : inside;
    trouble = null;
    if (problem instanceof NonlinearProgram) {
      objective = placed.objective();
    } else {
      Rational exact = Placement.objectiveValue(problem, current.columns());
      double least =
          Math.max(Double.MIN_NORMAL, ZOOMED * placed.point().program().field().epsilon());
      double digits = -Math.log10(Math.max(ending.error(), least));
      objective = exact.round(Math.max(LEAST_DIGITS, (int) digits) + GUARD_DIGITS);
    }
  }

  private StepReport refuse(Step step, String reason) {
    trouble = reason;
    return report(step, Status.NUMERICAL_FAILURE, null, System.nanoTime(), null, Map.of());
  }

  private StepReport report(
      Step step,
      Status status,
      @Nullable CountingWatch watch,
      long began,
      @Nullable Ending ending,
      Map<String, Double> details) {
    return new StepReport(
        step.name(),
        step.arithmetic().name(),
        status,
        watch == null ? 0 : watch.iterations(),
        (System.nanoTime() - began) * 1e-9,
        ending == null ? null : objective,
        ending == null ? Double.NaN : ending.primalError(),
        ending == null ? Double.NaN : Math.max(ending.dualError(), ending.gap()),
        details);
  }
}
