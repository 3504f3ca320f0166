package io.quadflux.refine.engine;

import static io.quadflux.refine.engine.Refinement.NOTHING;

import io.quadflux.arith.Rational;
import io.quadflux.arith.quad.DoubleDoubleField;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import io.quadflux.refine.Step;
import io.quadflux.refine.exact.BasisProof;
import io.quadflux.simplex.Monitor;
import io.quadflux.simplex.SideTask;
import io.quadflux.simplex.Simplex;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.scaling.Scaling;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The numerical state of one solve: its basis, the engine that left it there, and its solution. */
public final class Course {
  /** With more entries than these, primal and dual are worth refining on two cores. */
  private static final int SHARED_REFINEMENT = 50_000;

  private final Variables lp;
  private final Workspace workspace;
  private final Accuracy accuracy;
  private final int range;
  private boolean mayPresolve;
  private @Nullable BasisSnapshot basis;
  private @Nullable Reduction<?> reduction;
  private @Nullable Engine<?> engine;
  private Status claim = Status.NUMERICAL_FAILURE;

  /** Made from the engine on demand, and the residuals from the iterate. */
  private @Nullable Iterate iterate;

  private @Nullable Residuals residuals;
  private final Magnification magnification = new Magnification();

  /** Starts at a basis, or with null from cold. */
  public Course(
      LinearProgram program,
      Workspace workspace,
      @Nullable BasisSnapshot start,
      boolean presolve,
      Rational tolerance) {
    lp = new Variables(program);
    this.workspace = workspace;
    basis = start;
    accuracy = Accuracy.of(tolerance);
    range = workspace.range(lp);
    mayPresolve = presolve && start == null && Ranges.fits(range, DoubleDoubleField.INSTANCE);
  }

  /** Whether the last step worked on the presolved LP. */
  public boolean isPresolved() {
    return reduction != null;
  }

  /** The current basis of the original LP. */
  public BasisSnapshot basis() {
    if (reduction != null) {
      return reduction.originalBasis();
    }
    return basis == null ? BasisSnapshot.slack(lp.columnCount(), lp.rowCount()) : basis;
  }

  /** Goes on from another basis. */
  public void setBasis(BasisSnapshot newBasis) {
    basis = newBasis;
    mayPresolve = false;
    reduction = null;
    engine = null;
    forgetSolution();
  }

  /** Takes a step from the current basis. */
  public StepReport step(Step step, Monitor monitor) {
    long start = System.nanoTime();
    if (!Ranges.fits(range, step.arithmetic())) {
      engine = null;
      return Reports.outOfRange(step);
    }
    if (mayPresolve && step.presolve()) {
      Reduction<?> reduced =
          reduction == null ? new Reduction<>(lp.lp(), DoubleDoubleField.INSTANCE) : reduction;
      reduction = reduced;
      return reduced.step(step, monitor, start);
    }
    if (reduction != null) {
      setBasis(reduction.originalBasis());
    }
    mayPresolve = false;
    forgetSolution();
    Engine<?> current = workspace.engine(lp, step);
    solve(current, step, monitor);
    return current.report(step, claim, lp.lp(), (System.nanoTime() - start) * 1e-9, Map.of());
  }

  private void solve(Engine<?> current, Step step, Monitor monitor) {
    claim = current.solve(step, basis, lp.lp(), monitor);
    basis = current.simplex().basis();
    engine = current;
  }

  private void forgetSolution() {
    iterate = null;
    residuals = null;
    magnification.reset();
  }

  /** Limits the growth of the next zoom round's magnifications to 2^growth. */
  public void aimZoom(int growth) {
    magnification.limitGrowth(growth);
  }

  /** Takes a step on the zoomed LP; an ordinary step if there is no solution to zoom in on. */
  public StepReport zoom(Step step, Monitor monitor) {
    long start = System.nanoTime();
    if (engine == null || !Ranges.fits(range, step.arithmetic())) {
      return step(step, monitor);
    }
    Iterate solution = iterate(engine);
    Residuals before = residuals(engine);
    Engine<?> current = workspace.engine(lp, step);
    Scaling scaling = current.simplex().scaling();
    int primal = magnification.nextPrimal(before.scaledPrimalError(scaling));
    int dual = magnification.nextDual(before.scaledDualError(scaling));
    ZoomedProgram<?> zoomed = new ZoomedProgram<>(current, lp, before, primal, dual);
    solve(current, step, monitor);
    zoomed.correct(solution, before);
    solution.conformTo(basis());
    residuals = null;
    Residuals after = residuals(current);
    Rational objective = Iterate.rounded(after.objective(), accuracy.digits(step.arithmetic()));
    double seconds = (System.nanoTime() - start) * 1e-9;
    return Reports.zoomRound(
        step, claim, current.simplex().statistics(), magnification, after, objective, seconds);
  }

  /**
   * About log2 of the current solution's largest error; the largest int if there is no solution.
   */
  public int errorExponent() {
    return engine == null ? Integer.MAX_VALUE : residuals(engine).largestError();
  }

  /**
   * The evidence for the last claim, or null. A step that could not meet its tolerances still
   * proposes its basis as the optimum.
   *
   * @param refined whether to refine an optimum, and withhold it if a violation survives
   */
  public @Nullable Evidence evidence(boolean refined) {
    if (engine == null) {
      return null;
    }
    Simplex<?> simplex = engine.simplex();
    if (claim == Status.INFEASIBLE) {
      return Certificates.farkas(lp, simplex, accuracy);
    }
    Iterate solution = iterate(engine);
    if (claim == Status.UNBOUNDED) {
      residuals = null;
      return Certificates.ray(lp, simplex, solution, accuracy);
    }
    if (refined && !refine(simplex, solution)) {
      return null;
    }
    return solution.toOptimum(basis(), accuracy.digits(simplex.field()));
  }

  /** The conclusion that the current basis stands for. */
  public Status proposal() {
    return engine != null && claim.isConclusion() ? claim : Status.OPTIMAL;
  }

  /** The evidence for the {@link #proposal}, from an exact solve of the current basis. */
  public Optional<Evidence> exactEvidence(BasisProof proof) {
    if (engine == null || proposal() == Status.OPTIMAL) {
      return proof.optimum();
    }
    Simplex<?> simplex = engine.simplex();
    return claim == Status.INFEASIBLE
        ? proof.infeasibility(Certificates.farkasCosts(lp, simplex))
        : proof.unboundedness(simplex.rayVariable(), simplex.rayDirection());
  }

  /** Returns whether the solution is now accurate and without violations. */
  private <S> boolean refine(Simplex<S> simplex, Iterate solution) {
    residuals = null;
    PrimalRefinement<S> primal = new PrimalRefinement<>(lp, simplex, basis(), solution.values());
    DualRefinement<S> dual =
        new DualRefinement<>(lp, simplex, basis(), lp.costs(), solution.duals());
    SideTask dualSide = new SideTask(() -> dual.refine(accuracy.goal()));
    dualSide.start(lp.lp().entryCount() > SHARED_REFINEMENT);
    primal.refine(accuracy.goal());
    dualSide.finish();
    boolean converged = primal.hasConverged() && dual.hasConverged();
    int primalViolation = primal.survivingViolation();
    int dualViolation = dual.survivingViolation();
    magnification.focus(primalViolation != NOTHING, dualViolation != NOTHING);
    return converged && primalViolation == NOTHING && dualViolation == NOTHING;
  }

  private Iterate iterate(Engine<?> source) {
    if (iterate == null) {
      iterate = new Iterate(lp, source, basis());
    }
    return iterate;
  }

  private Residuals residuals(Engine<?> source) {
    if (residuals == null) {
      residuals = new Residuals(lp, iterate(source), basis());
    }
    return residuals;
  }
}
