package io.quadflux.refine;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import io.quadflux.refine.engine.Course;
import io.quadflux.refine.engine.Reports;
import io.quadflux.refine.engine.Workspace;
import io.quadflux.refine.exact.ProofAttempt;
import io.quadflux.refine.points.Convexity;
import io.quadflux.refine.points.PointSteps;
import io.quadflux.simplex.program.BasisSnapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One solve in progress, as its {@link Strategy} sees it.
 *
 * <p>A run has a current basis, which each step starts from and replaces. Its conclusion is the
 * last evidence that passed the exact check; a strategy cannot claim one in any other way. Once a
 * limit is reached, steps and checks return at once.
 */
public final class Run {
  /** So many iterations take less time than the preparations of a cold start. */
  private static final int LEAST_WARM_BUDGET = 100;

  private final Problem problem;
  private final LinearProgram program;
  private final SolveOptions options;
  private final Workspace workspace;
  private final Limits limits;
  private final Course course;
  private final Verdict verdict;

  /** The problem as given, if it is a QP that is not convex. */
  private final @Nullable QuadraticProgram notConvex;

  private final boolean warm;
  private final List<StepReport> reports = new ArrayList<>();
  private final Set<Basis> triedAsOptimum = new HashSet<>();
  private @Nullable Step lastStep;
  private @Nullable String note;

  /** The iterations that had been spent at the last cold start, or -1. */
  private long coldFrom;

  Run(Problem given, SolveOptions options, Workspace workspace, @Nullable BasisSnapshot start) {
    limits = new Limits(options);
    program = given.linearPart();
    Convexity.Kind kind =
        given instanceof QuadraticProgram qp
            ? Convexity.of(qp, options.effectiveTolerance().isZero(), this::isStopped)
            : Convexity.Kind.CONVEX;
    Problem checked = kind.isConvex() ? given : NonlinearProgram.of(given);
    problem = kind == Convexity.Kind.NOT ? checked : given;
    notConvex = given instanceof QuadraticProgram qp && !kind.isConvex() ? qp : null;
    this.options = options;
    this.workspace = workspace;
    course = new Course(problem, workspace, start, options.presolve, tolerance());
    verdict = new Verdict(checked, tolerance(), workspace.checks());
    warm = start != null;
    coldFrom = warm ? -1 : 0;
  }

  /** The problem. A QP that is not convex is given as a nonlinear one. */
  public Problem problem() {
    return problem;
  }

  /** The LP, or the linear part of another problem. */
  public LinearProgram program() {
    return program;
  }

  /** What the exact check demands. */
  public Rational tolerance() {
    return options.effectiveTolerance();
  }

  /** The arithmetic that the user chose for Quad steps, if any. */
  public Optional<Field<?>> quad() {
    return Optional.ofNullable(options.quad);
  }

  /** The arithmetic that the user chose for zoom's inner solver, if any. */
  public Optional<Field<?>> inner() {
    return Optional.ofNullable(options.inner);
  }

  /** The method that the user chose for step D. */
  public Algorithm algorithm() {
    return options.algorithm;
  }

  /** Whether the solve was given a basis to start from. */
  public boolean isWarm() {
    return warm;
  }

  /** Whether a limit has been reached or the thread interrupted. Long work should ask often. */
  public boolean isStopped() {
    return limits.poll() != null;
  }

  /** The current basis of the LP; that of all slacks before the first step of a cold start. */
  public Basis basis() {
    return snapshot().toBasis(program.columnCount());
  }

  /**
   * Replaces the current basis. Of the nonlinear methods, only a first {@code PRIMAL} step uses it.
   */
  public void setBasis(Basis basis) {
    course.setBasis(snapshot(program, basis));
  }

  /**
   * The iterations after which a warm start costs about as much as a cold one, and is better given
   * up by {@link #restart}. They follow from the session's last cold solve, or else from the size.
   */
  public long warmStartBudget() {
    long cold = workspace.coldIterations();
    return LEAST_WARM_BUDGET
        + (cold >= 0 ? cold / 2 : (long) program.rowCount() + program.columnCount());
  }

  /** Drops the current basis: the next step starts from cold, with presolve if it asks for that. */
  public void restart() {
    course.restart(options.presolve, null);
    coldFrom = limits.iterations();
  }

  /**
   * As {@link #restart()}; a nonlinear problem starts from these values of its columns from now on.
   */
  public void restart(List<Rational> columns) {
    course.restart(options.presolve, columns);
  }

  /** Whether the last step found a nonlinear problem's Hessian to show a saddle or a maximum. */
  public boolean isAtSaddle() {
    return !reports.isEmpty()
        && reports.get(reports.size() - 1).details().getOrDefault(PointSteps.SADDLE, 0.0) > 0;
  }

  /** Solves another LP within this solve's limits and tolerance, and reports that as one step. */
  public Solution solveLinear(String stepName, LinearProgram other, Strategy strategy) {
    SolveOptions rest = limits.remainder(options);
    rest.strategy = strategy;
    rest.tolerance = tolerance();
    rest.listener = new ProgressListener() {};
    announce(stepName);
    Solution solution = new Session(rest).solve(other);
    StepReport report = Reports.ofSolve(stepName, solution);
    limits.spend(report.iterations());
    if (!solution.status().isConclusion()) {
      limits.pollBeforeIteration(0);
    }
    report(report);
    return solution;
  }

  /** The evidence that has passed the exact check, or else the last that was offered. */
  public Optional<Evidence> evidence() {
    return Optional.ofNullable(verdict.evidence());
  }

  /** Takes a step, reports it, and returns what it claims. */
  public Status step(Step step) {
    return take(step, monitor -> course.step(step, monitor));
  }

  /**
   * One round of zoom: solves the LP shifted to the current solution and magnified, and corrects
   * the solution. The magnifications grow by at most 2^growth from one round to the next.
   */
  public Status zoom(Step step, int growth) {
    leavePresolve();
    return take(step, monitor -> course.zoom(step, growth, monitor));
  }

  /**
   * About log2 of the largest error of the current solution as an optimum, from exact residuals:
   * violations of bounds and of complementarity, and the objective's relative error.
   */
  public int errorExponent() {
    leavePresolve();
    return course.errorExponent();
  }

  /**
   * Checks what the last step claimed, with an optimum as that step computed it. A Farkas vector or
   * a ray is refined first, since the check accepts no noise in those.
   */
  public boolean check() {
    leavePresolve();
    Evidence evidence = isHalted() ? null : course.evidence(false);
    return evidence != null && offer(evidence);
  }

  /**
   * Refines the current basis's solution with exact residuals, and checks it. An optimum is offered
   * only if no violation survives the refinement; zoom can remove those that do.
   */
  public boolean refineAndCheck() {
    leavePresolve();
    if (options.objectiveOnly && warm && course.hasAccurateObjective(tolerance()) && check()) {
      return true;
    }
    Evidence evidence = isHalted() ? null : course.evidence(true);
    return evidence != null && offer(evidence);
  }

  /**
   * Solves the current basis in rationals, for the evidence of the last step's claim or else for an
   * optimum, and returns whether that is a proof. The attempt is reported as a step X, and is not
   * made twice for the optimum of one basis.
   */
  public boolean prove() {
    leavePresolve();
    Basis basis = basis();
    if (isStopped() || (course.proposal() == Status.OPTIMAL && !triedAsOptimum.add(basis))) {
      return false;
    }
    announce(ProofAttempt.STEP);
    ProofAttempt attempt = new ProofAttempt(program, basis, this::isStopped, course::exactEvidence);
    boolean holds = attempt.evidence().map(this::offer).orElse(false);
    boolean proves = holds && verdict.isProof();
    report(attempt.report(proves));
    return proves;
  }

  /** Submits evidence to the exact check, and returns whether it holds. */
  public boolean offer(Evidence evidence) {
    if (notConvex != null
        && evidence instanceof Evidence.Optimum optimum
        && Convexity.isGlobal(notConvex, optimum, tolerance().isZero(), this::isStopped)) {
      return verdict.offer(notConvex, evidence);
    }
    return verdict.offer(evidence);
  }

  /** Announces work of the strategy's own, which {@link #report} is to follow. */
  public void announce(String stepName) {
    options.listener.stepStarted(stepName);
  }

  /** Adds a line to the solution's steps. */
  public void report(StepReport report) {
    reports.add(report);
    options.listener.stepFinished(report);
  }

  /** Says why there is no conclusion; shown only if there is none. */
  public void explain(String reason) {
    note = reason;
  }

  private Status take(Step step, Function<StepMonitor, StepReport> work) {
    Status stop = limits.reached();
    if (stop != null) {
      return stop;
    }
    announce(step.name());
    StepReport report = work.apply(new StepMonitor(step, limits, options.listener));
    limits.spend(report.iterations());
    lastStep = step;
    report(report);
    return report.status();
  }

  /**
   * Only the original LP can give a solution: repeats the last step on it, as part of that step.
   */
  private void leavePresolve() {
    if (course.isPresolved() && lastStep != null && !isHalted()) {
      Step step = lastStep.withPresolve(false);
      StepReport rest = course.step(step, new StepMonitor(step, limits, options.listener));
      limits.spend(rest.iterations());
      reports.add(Reports.joined(reports.remove(reports.size() - 1), rest));
    }
  }

  private boolean isHalted() {
    return limits.reached() != null;
  }

  Solution execute() {
    if (program.crossedBounds().isPresent()) {
      offer(new Evidence.Infeasibility(Collections.nCopies(program.rowCount(), Rational.ZERO)));
    } else if (options.strategy.takes(problem)) {
      options.strategy.solve(this);
    } else {
      String kind = problem instanceof QuadraticProgram ? "quadratic" : "nonlinear";
      explain(
          "the strategy " + options.strategy.name() + " takes no " + kind + " problem; dqq does");
    }
    if (verdict.holds() && coldFrom >= 0) {
      workspace.setColdIterations(limits.iterations() - coldFrom);
    }
    Solution.Builder solution = verdict.toSolution(isHalted() ? limits.reached() : stuck());
    if (!verdict.holds() && !isHalted()) {
      solution.note(note == null ? course.trouble() : note);
    }
    return solution
        .strategy(options.strategy.name())
        .basis(basis())
        .steps(reports)
        .solveSeconds(limits.seconds())
        .build();
  }

  /** A search with no evidence, in which a step has ended short of feasibility, says so. */
  private @Nullable Status stuck() {
    boolean stuck =
        verdict.evidence() == null
            && reports.stream().anyMatch(step -> step.status() == Status.LOCALLY_INFEASIBLE);
    return stuck ? Status.LOCALLY_INFEASIBLE : null;
  }

  BasisSnapshot snapshot() {
    return course.basis();
  }

  static BasisSnapshot snapshot(LinearProgram program, Basis basis) {
    requireFit(program, basis);
    return BasisSnapshot.of(basis);
  }

  static void requireFit(LinearProgram program, Basis basis) {
    if (basis.rowCount() != program.rowCount() || basis.columnCount() != program.columnCount()) {
      throw new IllegalArgumentException(
          "the basis is for an LP of another size than " + program.name());
    }
  }
}
