package io.quadflux.model;

import io.quadflux.arith.Rational;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The immutable outcome of a solve. Its status is a conclusion only if its evidence passed the
 * exact check at its tolerance.
 */
public final class Solution {
  private final Problem problem;
  private final LinearProgram program;
  private final String strategy;
  private final Status status;
  private final Rational tolerance;
  private final @Nullable Evidence evidence;
  private final @Nullable CheckReport check;
  private final @Nullable Basis basis;
  private final List<StepReport> steps;
  private final double readSeconds;
  private final double solveSeconds;
  private final @Nullable String note;

  private Solution(Builder parts) {
    problem = parts.problem;
    program = problem.linearPart();
    strategy = parts.strategy;
    status = parts.status;
    tolerance = parts.tolerance;
    evidence = parts.evidence;
    check =
        parts.check == null && evidence != null
            ? ExactCheck.of(problem, evidence, tolerance)
            : parts.check;
    basis = parts.basis;
    steps = parts.steps;
    readSeconds = parts.readSeconds;
    solveSeconds = parts.solveSeconds;
    note = parts.note == null && check != null ? check.crossedBounds().orElse(null) : parts.note;
  }

  /** Starts a solution of a program. */
  public static Builder builder(LinearProgram program) {
    return new Builder(program);
  }

  /** Starts a solution of a problem of any kind. */
  public static Builder builder(Problem problem) {
    return new Builder(problem);
  }

  /** Returns a builder that holds this solution, to be changed. */
  public Builder toBuilder() {
    Builder copy = new Builder(problem).strategy(strategy).status(status).tolerance(tolerance);
    copy.readSeconds = readSeconds;
    return copy.evidence(evidence)
        .check(check)
        .basis(basis)
        .steps(steps)
        .solveSeconds(solveSeconds)
        .note(note);
  }

  /** Returns the problem that was solved. */
  public Problem problem() {
    return problem;
  }

  /** Returns the program that was solved, or the linear part of another problem. */
  public LinearProgram program() {
    return program;
  }

  /** Returns the name of the strategy. */
  public String strategy() {
    return strategy;
  }

  /** Returns how the solve ended. */
  public Status status() {
    return status;
  }

  /** Returns what the exact check demanded. */
  public Rational tolerance() {
    return tolerance;
  }

  /** Returns the vectors. Beside a status that is no conclusion, they are not to be believed. */
  public Optional<Evidence> evidence() {
    return Optional.ofNullable(evidence);
  }

  /** Returns the exact errors of the evidence. */
  public Optional<CheckReport> check() {
    return Optional.ofNullable(check);
  }

  /** Returns the last basis, from which another solve can start. */
  public Optional<Basis> basis() {
    return Optional.ofNullable(basis);
  }

  /** Returns what each step did. */
  public List<StepReport> steps() {
    return steps;
  }

  /** Returns the time taken to read the program, or 0 if nobody stated it. */
  public double readSeconds() {
    return readSeconds;
  }

  /** Returns the time taken to solve and check. */
  public double solveSeconds() {
    return solveSeconds;
  }

  /** Returns a remark for people, such as the column whose bounds are crossed. */
  public Optional<String> note() {
    return Optional.ofNullable(note);
  }

  /** Returns a copy that states the time taken to read the program. */
  public Solution withReadSeconds(double seconds) {
    Builder copy = toBuilder();
    copy.readSeconds = seconds;
    return copy.build();
  }

  /**
   * Returns the optimal objective.
   *
   * @throws IllegalStateException unless the status is optimal
   */
  public Rational objective() {
    return optimum().objective();
  }

  /**
   * Returns a column's optimal value.
   *
   * @throws IllegalStateException unless the status is optimal
   * @throws IllegalArgumentException if there is no such column
   */
  public Rational primal(String column) {
    return optimum().primal().get(program.columns.require(column));
  }

  /**
   * Returns the change of the optimal objective per unit of a row's bound.
   *
   * @throws IllegalStateException unless the status is optimal
   * @throws IllegalArgumentException if there is no such row
   */
  public Rational dual(String row) {
    return optimum().dual().get(program.rows.require(row));
  }

  private Evidence.Optimum optimum() {
    if (status.isOptimum() && evidence instanceof Evidence.Optimum optimum) {
      return optimum;
    }
    throw new IllegalStateException(program.name() + " has no optimum here: " + status.label());
  }

  @Override
  public String toString() {
    String verdict = program.name() + ": " + status.label();
    return status.isOptimum() ? verdict + " " + objective().round(20) : verdict;
  }

  /** Assembles a {@link Solution}. A null part is absent. */
  public static final class Builder {
    private final Problem problem;
    private String strategy = "";
    private Status status = Status.NUMERICAL_FAILURE;
    private Rational tolerance = Rational.ZERO;
    private @Nullable Evidence evidence;
    private @Nullable CheckReport check;
    private @Nullable Basis basis;
    private List<StepReport> steps = List.of();
    private double readSeconds;
    private double solveSeconds;
    private @Nullable String note;

    private Builder(Problem problem) {
      this.problem = problem;
    }

    /** Sets the name of the strategy. */
    public Builder strategy(String value) {
      strategy = value;
      return this;
    }

    /** Sets how the solve ended. */
    public Builder status(Status value) {
      status = value;
      return this;
    }

    /** Sets what the exact check demands; 0 unless set. */
    public Builder tolerance(Rational value) {
      tolerance = value;
      return this;
    }

    /** Sets the vectors. A check that was set for other vectors is dropped. */
    public Builder evidence(@Nullable Evidence value) {
      check = evidence == null ? check : null;
      evidence = value;
      return this;
    }

    /**
     * Sets the check, which {@link #build} otherwise runs. It is trusted, so it must be that of
     * this evidence and problem.
     */
    public Builder check(@Nullable CheckReport value) {
      check = value;
      return this;
    }

    /** Sets the last basis. */
    public Builder basis(@Nullable Basis value) {
      basis = value;
      return this;
    }

    /** Sets what each step did. */
    public Builder steps(List<StepReport> value) {
      steps = List.copyOf(value);
      return this;
    }

    /** Sets the time taken to solve and check. */
    public Builder solveSeconds(double value) {
      solveSeconds = value;
      return this;
    }

    /** Sets a remark for people. */
    public Builder note(@Nullable String value) {
      note = value;
      return this;
    }

    /**
     * Returns the solution.
     *
     * @throws IllegalStateException if the status is a conclusion that the evidence does not bear
     *     out at the tolerance
     */
    public Solution build() {
      Solution solution = new Solution(this);
      CheckReport report = solution.check;
      boolean borneOut =
          evidence != null
              && evidence.status() == (status.isOptimum() ? Status.OPTIMAL : status)
              && report != null
              && report.status() == status
              && report.holds(tolerance);
      if (status.isConclusion() && !borneOut) {
        throw new IllegalStateException(
            "'" + status.label() + "' needs evidence that holds at tolerance " + tolerance);
      }
      return solution;
    }
  }
}
