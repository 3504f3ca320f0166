package io.quadflux.refine;

import io.quadflux.arith.Field;
import java.util.function.Consumer;

/**
 * One run of a method, as an immutable value. A column of the paper's Table 1 is a step.
 *
 * <pre>{@code
 * Step q2 = Step.of("Q2", Catalog.arithmetic("binary128")).withScaling(false).withTolerances(1e-15);
 * }</pre>
 */
public final class Step {
  /**
   * Default tolerances are this power of the unit roundoff: 1e-11 in double and 1e-22 in
   * double-double, which leaves the last third of the digits to rounding errors.
   */
  private static final double TOLERANCE_POWER = 0.7;

  private final String name;
  private final Field<?> arithmetic;
  private final Options options;

  private Step(String name, Field<?> arithmetic, Options options) {
    this.name = name;
    this.arithmetic = arithmetic;
    this.options = options;
  }

  /** A scaled step without presolve, with tolerances that suit the arithmetic. */
  public static Step of(String name, Field<?> arithmetic) {
    return new Step(name, arithmetic, new Options())
        .withTolerances(StrictMath.pow(arithmetic.epsilon(), TOLERANCE_POWER));
  }

  /** The name under which the step is reported. */
  public String name() {
    return name;
  }

  /** This step under another name. */
  public Step withName(String value) {
    return new Step(value, arithmetic, options);
  }

  /** The arithmetic. */
  public Field<?> arithmetic() {
    return arithmetic;
  }

  /** This step with one value for both the feasibility and the optimality tolerance. */
  public Step withTolerances(double value) {
    return withFeasibilityTolerance(value).withOptimalityTolerance(value);
  }

  /** The method. */
  public Algorithm algorithm() {
    return options.algorithm;
  }

  /** This step with another value of {@link #algorithm}. */
  public Step withAlgorithm(Algorithm value) {

    return with(changed -> changed.algorithm = value);
  }

  /** Whether rows and columns are scaled, by powers of two. */
  public boolean scaling() {
    return options.scaling;
  }

  /** This step with another value of {@link #scaling}. */
  public Step withScaling(boolean value) {

    return with(changed -> changed.scaling = value);
  }

  /**
   * Whether the step works on the presolved LP. That holds for the leading steps of a cold start
   * only.
   */
  public boolean presolve() {
    return options.presolve;
  }

  /** This step with another value of {@link #presolve}. */
  public Step withPresolve(boolean value) {

    return with(changed -> changed.presolve = value);
  }

  /** The paper's δ₁: how far a variable may lie outside its bounds, in the step's scaling. */
  public double feasibilityTolerance() {
    return options.feasibilityTolerance;
  }

  /** This step with another value of {@link #feasibilityTolerance}. */
  public Step withFeasibilityTolerance(double value) {
    require(value >= 0 && value < 1, "the feasibility tolerance must be at least 0 and under 1");
    return with(changed -> changed.feasibilityTolerance = value);
  }

  /** The paper's δ₂: how far a reduced cost may have the wrong sign, in the step's scaling. */
  public double optimalityTolerance() {
    return options.optimalityTolerance;
  }

  /** This step with another value of {@link #optimalityTolerance}. */
  public Step withOptimalityTolerance(double value) {
    require(value >= 0 && value < 1, "the optimality tolerance must be at least 0 and under 1");
    return with(changed -> changed.optimalityTolerance = value);
  }

  /** Whether δ₂ is multiplied by 1 + max |y|, as in the paper's Algorithm 1. */
  public boolean relativeOptimality() {
    return options.relativeOptimality;
  }

  /** This step with another value of {@link #relativeOptimality}. */
  public Step withRelativeOptimality(boolean value) {

    return with(changed -> changed.relativeOptimality = value);
  }

  /** The primal iterations over which EXPAND widens its working tolerance. */
  public int expandFrequency() {
    return options.expandFrequency;
  }

  /** This step with another value of {@link #expandFrequency}. */
  public Step withExpandFrequency(int value) {
    require(value >= 1, "the expand frequency must be at least 1");
    return with(changed -> changed.expandFrequency = value);
  }

  /** The paper's LU Factor tol: the largest multiplier that a factorization may use, at least 1. */
  public double factorTolerance() {
    return options.factorTolerance;
  }

  /** This step with another value of {@link #factorTolerance}. */
  public Step withFactorTolerance(double value) {
    require(value >= 1, "the LU factor tolerance must be at least 1");
    return with(changed -> changed.factorTolerance = value);
  }

  /**
   * The paper's LU Update tol, at least 1. The factors are renewed when an update's growth exceeds
   * this over the square root of the unit roundoff.
   */
  public double updateTolerance() {
    return options.updateTolerance;
  }

  /** This step with another value of {@link #updateTolerance}. */
  public Step withUpdateTolerance(double value) {
    require(value >= 1, "the LU update tolerance must be at least 1");
    return with(changed -> changed.updateTolerance = value);
  }

  /**
   * Whether costs and bounds may be perturbed against stalling; the result is always unperturbed.
   */
  public boolean perturbation() {
    return options.perturbation;
  }

  /** This step with another value of {@link #perturbation}. */
  public Step withPerturbation(boolean value) {

    return with(changed -> changed.perturbation = value);
  }

  /**
   * Whether every solve with the basis gets Wilkinson's refinement. This has an effect in
   * arithmetics of at most double precision only.
   */
  public boolean refinedSolves() {
    return options.refinedSolves;
  }

  /** This step with another value of {@link #refinedSolves}. */
  public Step withRefinedSolves(boolean value) {

    return with(changed -> changed.refinedSolves = value);
  }

  /** The iterations after which this step hands its basis to the next. */
  public long iterationLimit() {
    return options.iterationLimit;
  }

  /** This step with another value of {@link #iterationLimit}. */
  public Step withIterationLimit(long value) {
    require(value >= 0, "the iteration limit must not be negative");
    return with(changed -> changed.iterationLimit = value);
  }

  @Override
  public String toString() {
    return name + " (" + arithmetic.name() + ")";
  }

  private Step with(Consumer<Options> change) {
    Options changed = options.copy();
    change.accept(changed);
    return new Step(name, arithmetic, changed);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  /** Changed only between its copying and the construction of the step that holds it. */
  private static final class Options {
    private Algorithm algorithm = Algorithm.AUTOMATIC;
    private boolean scaling = true;
    private boolean presolve;
    private double feasibilityTolerance;
    private double optimalityTolerance;
    private boolean relativeOptimality;
    private int expandFrequency = 10_000;
    private double factorTolerance = 10;
    private double updateTolerance = 10;
    private boolean perturbation = true;
    private boolean refinedSolves;
    private long iterationLimit = Long.MAX_VALUE;

    Options copy() {
      Options copy = new Options();
      copy.algorithm = algorithm;
      copy.scaling = scaling;
      copy.presolve = presolve;
      copy.feasibilityTolerance = feasibilityTolerance;
      copy.optimalityTolerance = optimalityTolerance;
      copy.relativeOptimality = relativeOptimality;
      copy.expandFrequency = expandFrequency;
      copy.factorTolerance = factorTolerance;
      copy.updateTolerance = updateTolerance;
      copy.perturbation = perturbation;
      copy.refinedSolves = refinedSolves;
      copy.iterationLimit = iterationLimit;
      return copy;
    }
  }
}
