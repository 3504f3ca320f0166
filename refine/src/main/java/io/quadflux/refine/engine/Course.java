package io.quadflux.refine.engine;

import io.quadflux.arith.Rational;
import io.quadflux.arith.quad.DoubleDoubleField;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import io.quadflux.refine.Algorithm;
import io.quadflux.refine.Step;
import io.quadflux.refine.exact.BasisProof;
import io.quadflux.refine.points.Point;
import io.quadflux.refine.points.PointSteps;
import io.quadflux.simplex.control.Monitor;
import io.quadflux.simplex.program.BasisSnapshot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one solve: on the presolved LP while they may be, then on the original. It hands
 * each step its start, and keeps the {@link BasicSolution} or the {@link Point} that the last one
 * left.
 */
public final class Course {
  private final Problem problem;
  private final Variables lp;
  private final Workspace workspace;
  private final Accuracy accuracy;
  private final int range;
  private final Magnification magnification = new Magnification();
  private boolean mayPresolve;
  private @Nullable BasisSnapshot basis;
  private @Nullable Reduction<?> reduction;
  private @Nullable BasicSolution solution;

  /** Made for the first step that moves a point. */
  private @Nullable PointSteps points;

  /** Starts at a basis, or with null from cold. */
  public Course(
      Problem problem,
      Workspace workspace,
      @Nullable BasisSnapshot start,
      boolean presolve,
      Rational tolerance) {
    lp = workspace.adopt(problem.linearPart());
    this.problem = problem;
    this.workspace = workspace;
    accuracy = Accuracy.of(tolerance);
    range = workspace.range(lp);
    if (start == null) {
      restart(presolve, null);
    } else {
      setBasis(start);
    }
  }

  /** Whether the last step worked on the presolved LP. */
  public boolean isPresolved() {
    return reduction != null;
  }

  /** The current basis of the original LP. */
  public BasisSnapshot basis() {
    Point point = point();
    if (point != null) {
      return new BasisSnapshot(point.statuses(), BasisSnapshot.NO_CONFLICT);
    }
    if (reduction != null) {
      return reduction.originalBasis();
    }
    return basis == null ? BasisSnapshot.slack(lp.columnCount(), lp.rowCount()) : basis;
  }

  /** Goes on from another basis. */
  public void setBasis(BasisSnapshot newBasis) {
    basis = newBasis;
    if (problem instanceof LinearProgram) {
      points = null;
    } else {
      points().setBasis(newBasis);
    }
    mayPresolve = false;
    reduction = null;
    solution = null;
  }

  /** Goes on from cold; a nonlinear problem from the given columns, if any. */
  public void restart(boolean presolve, @Nullable List<Rational> columns) {
    if (points != null || columns != null) {
      points().restart(columns);
    }
    basis = null;
    mayPresolve = presolve && Ranges.bearsPresolve(range);
    reduction = null;
    solution = null;
  }

  /** Takes a step from the current basis. */
  public StepReport step(Step step, Monitor monitor) {
    long start = System.nanoTime();
    solution = null;
    if (!Ranges.fits(range, step.arithmetic())) {
      return Reports.outOfRange(step);
    }
    if (movesPoint(step)) {
      reduction = null;
      return points().step(step, false, monitor);
    }
    if (point() != null) {
      setBasis(basis());
    }
    if (mayPresolve && step.presolve()) {
      if (reduction == null) {
        reduction = new Reduction<>(lp.lp(), DoubleDoubleField.INSTANCE);
      }
      return reduction.step(step, monitor, start);
    }
    if (reduction != null) {
      setBasis(reduction.originalBasis());
    }
    mayPresolve = false;
    magnification.reset();
    Engine<?> engine = workspace.engine(lp, step);
    Status claim = engine.solve(step, basis, lp.lp(), monitor);
    adopt(new BasicSolution(lp, engine, claim, null));
    return engine.report(step, claim, lp.lp(), (System.nanoTime() - start) * 1e-9, Map.of());
  }

  /**
   * Takes a step on the zoomed LP; an ordinary step if there is no solution to zoom in on.
   *
   * @param growth the magnifications grow by at most 2^this
   */
  public StepReport zoom(Step step, int growth, Monitor monitor) {
    long start = System.nanoTime();
    if (movesPoint(step) && point() != null) {
      return points().step(step, true, monitor);
    }
    if (solution == null || !Ranges.fits(range, step.arithmetic())) {
      return step(step, monitor);
    }
    Iterate iterate = solution.handOver();
    Residuals before = solution.residuals();
    Engine<?> engine = workspace.engine(lp, step);
    magnification.advance(before, engine.simplex().scaling(), growth);
    ZoomedProgram<?> zoomed = new ZoomedProgram<>(engine, lp, before, magnification);
    Status claim = engine.solve(step, basis, lp.lp(), monitor);
    zoomed.correct(iterate, before);
    Residuals after = adopt(new BasicSolution(lp, engine, claim, iterate)).residuals();
    Rational objective = Iterate.rounded(after.objective(), accuracy.digits(step.arithmetic()));
    double seconds = (System.nanoTime() - start) * 1e-9;
    return Reports.zoomRound(
        step, claim, engine.simplex().statistics(), magnification, after, objective, seconds);
  }

  private boolean movesPoint(Step step) {
    return !(problem instanceof LinearProgram)
        || step.algorithm() == Algorithm.ITERATIVE_INTERIOR
        || step.algorithm() == Algorithm.ACTIVE_SET;
  }

  private PointSteps points() {
    if (points == null) {
      points = new PointSteps(problem);
    }
    return points;
  }

  private @Nullable Point point() {
    return points == null ? null : points.point();
  }

  /** Why the last step could not be taken, if it could not. */
  public @Nullable String trouble() {
    return points == null ? null : points.trouble();
  }

  private BasicSolution adopt(BasicSolution next) {
    solution = next;
    basis = next.basis();
    return next;
  }

  /** About log2 of the current solution's largest error; the largest int if there is none. */
  public int errorExponent() {
    Point point = point();
    if (point != null) {
      return Math.getExponent(point.error());
    }
    return solution == null ? Integer.MAX_VALUE : solution.residuals().largestError();
  }

  /**
   * The evidence for the {@link #proposal}, or null.
   *
   * @param refined whether to refine an optimum, and withhold it if a violation survives
   */
  public @Nullable Evidence evidence(boolean refined) {
    if (point() != null) {
      return points().evidence();
    }
    if (solution == null
        || (refined && proposal() == Status.OPTIMAL && !solution.refine(accuracy, magnification))) {
      return null;
    }
    return solution.evidence(accuracy);
  }

  /** Whether the last step has found an optimum whose objective needs no refinement. */
  public boolean hasAccurateObjective(Rational tolerance) {
    return solution != null && solution.hasAccurateObjective(tolerance.doubleValue());
  }

  /** The conclusion that the current basis stands for. */
  public Status proposal() {
    return solution == null ? Status.OPTIMAL : solution.proposal();
  }

  /** The evidence for the {@link #proposal}, from an exact solve of the current basis. */
  public Optional<Evidence> exactEvidence(BasisProof proof) {
    return solution == null ? proof.optimum() : solution.exactEvidence(proof);
  }
}
