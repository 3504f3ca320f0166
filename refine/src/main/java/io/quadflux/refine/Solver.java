package io.quadflux.refine;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Solution;
import io.quadflux.refine.points.Convexity;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Solves linear, quadratic and nonlinear problems.
 *
 * <pre>{@code
 * LinearProgram lp = Mps.read(Path.of("model.mps"));
 * Solution solution = Solver.create().solve(lp);
 * if (solution.status() == Status.OPTIMAL) {
 *   System.out.println(solution.objective());
 * }
 * }</pre>
 *
 * <p>A solver is immutable and can be shared between threads. A solution is optimal, infeasible or
 * unbounded only if the exact check holds at the solver's tolerance. Interrupting the thread ends a
 * solve, with a basis from which another can go on; the thread stays interrupted.
 */
public final class Solver {
  private final SolveOptions options;

  private Solver(SolveOptions options) {
    this.options = options;
  }

  /** The solver with the default strategy, {@code dqq}, and no limits. */
  public static Solver create() {
    return new Solver(new SolveOptions());
  }

  /**
   * This solver with the strategy of a name.
   *
   * @throws IllegalArgumentException if {@link Catalog} knows no such strategy
   */
  public Solver withStrategy(String name) {
    return withStrategy(Catalog.strategy(name));
  }

  /** This solver with another strategy. */
  public Solver withStrategy(Strategy strategy) {
    return with(changed -> changed.strategy = strategy);
  }

  /**
   * This solver with another arithmetic for the Quad steps.
   *
   * @throws IllegalArgumentException if {@link Catalog} knows no such arithmetic
   */
  public Solver withQuad(String arithmetic) {
    return withQuad(Catalog.arithmetic(arithmetic));
  }

  /** This solver with another arithmetic for the Quad steps. */
  public Solver withQuad(Field<?> arithmetic) {
    return with(changed -> changed.quad = arithmetic);
  }

  /**
   * This solver with a fixed arithmetic inside zoom.
   *
   * @throws IllegalArgumentException if {@link Catalog} knows no such arithmetic
   */
  public Solver withInner(String arithmetic) {
    return withInner(Catalog.arithmetic(arithmetic));
  }

  /** This solver with a fixed arithmetic inside zoom. */
  public Solver withInner(Field<?> arithmetic) {
    return with(changed -> changed.inner = arithmetic);
  }

  /** This solver with another demand of the exact check; zero demands a proof. */
  public Solver withTolerance(Rational tolerance) {
    if (tolerance.signum() < 0) {
      throw new IllegalArgumentException("the tolerance must not be negative");
    }
    return with(changed -> changed.tolerance = tolerance);
  }

  /** This solver with a limit on the time of each solve. */
  public Solver withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("the time limit must not be negative");
    }
    return with(changed -> changed.timeLimitNanos = TimeUnit.NANOSECONDS.convert(limit));
  }

  /** This solver with a limit on the iterations of each solve, over all its steps. */
  public Solver withIterationLimit(long limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("the iteration limit must not be negative");
    }
    return with(changed -> changed.iterationLimit = limit);
  }

  /** This solver with presolve allowed, as it is at first, or forbidden. */
  public Solver withPresolve(boolean allowed) {
    return with(changed -> changed.presolve = allowed);
  }

  /**
   * This solver with another method for step D on an LP: {@link Algorithm#ADAPTIVE} as at first,
   * {@link Algorithm#INTERIOR}, or one of the simplex methods. {@code dqq-paper} keeps the paper's.
   */
  public Solver withAlgorithm(Algorithm algorithm) {
    if (algorithm == Algorithm.ITERATIVE_INTERIOR || algorithm == Algorithm.ACTIVE_SET) {
      throw new IllegalArgumentException(
          "the first step must leave a basis; " + algorithm + " does not");
    }
    return with(changed -> changed.algorithm = algorithm);
  }

  /**
   * This solver for a series of LPs of which only the objectives are wanted, and only to the digits
   * of the tolerance. A warm solve then skips exact refinement where Quad's rounding errors cannot
   * reach those digits. It is checked as any other.
   */
  public Solver forObjectivesOnly() {
    return with(changed -> changed.objectiveOnly = true);
  }

  /** This solver with a listener in place of any earlier one. */
  public Solver withListener(ProgressListener listener) {
    return with(changed -> changed.listener = listener);
  }

  /** The strategy. */
  public Strategy strategy() {
    return options.strategy;
  }

  /** What the exact check demands: the tolerance given, or else the strategy's. */
  public Rational tolerance() {
    return options.effectiveTolerance();
  }

  /** Solves from a cold start. */
  public Solution solve(LinearProgram program) {
    return session().solve(program);
  }

  /**
   * Solves from a basis, which is repaired if it is singular or has the wrong number of basics.
   *
   * @throws IllegalArgumentException if the basis is for an LP of another size
   */
  public Solution solve(LinearProgram program, Basis start) {
    return session().solve(program, start);
  }

  /**
   * Solves a linear, quadratic or nonlinear problem. A QP that is not convex is solved as a
   * nonlinear problem, whose optimum is only local.
   */
  public Solution solve(Problem problem) {
    return session().solve(problem);
  }

  /**
   * Whether a point that meets a QP's first-order conditions is known to be a global optimum. So it
   * is if the objective is convex in its direction: exactly at tolerance 0, else to 24 digits. It
   * may also be if the objective is nearly convex, and the reduced costs outweigh the lack.
   */
  public boolean isGlobal(QuadraticProgram program, Evidence.Optimum optimum) {
    boolean exact = tolerance().isZero();
    return Convexity.of(program, exact, () -> false).isConvex()
        || Convexity.isGlobal(program, optimum, exact, () -> false);
  }

  /** A new session, for a sequence of similar LPs. */
  public Session session() {
    return new Session(options);
  }

  /** A new session that holds an LP, to be edited and solved again and again. */
  public EditableSession edit(LinearProgram program) {
    return new EditableSession(session(), program);
  }

  SolveOptions options() {
    return options;
  }

  private Solver with(Consumer<SolveOptions> change) {
    SolveOptions changed = options.copy();
    change.accept(changed);
    return new Solver(changed);
  }
}
