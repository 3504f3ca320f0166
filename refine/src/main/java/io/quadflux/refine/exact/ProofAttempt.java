package io.quadflux.refine.exact;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** One exact solve of a basis for the evidence of a claim, and its report as a step X. */
public final class ProofAttempt {
  /** The name of the step. */
  public static final String STEP = "X";

  /** A step's line shows the objective to so many digits; the solution has all of them. */
  private static final int REPORTED_DIGITS = 40;

  private final long start = System.nanoTime();
  private final Optional<Evidence> evidence;
  private final double solving;

  /**
   * Solves a basis.
   *
   * @param stopped asked often whether to give up
   * @param request asks the basis for the evidence of a conclusion
   */
  public ProofAttempt(
      LinearProgram program,
      Basis basis,
      BooleanSupplier stopped,
      Function<BasisProof, Optional<Evidence>> request) {
    Optional<Evidence> found;
    try {
      found = request.apply(new BasisProof(program, basis, new Checkpoint(stopped)));
    } catch (CancellationException e) {
      found = Optional.empty();
    }
    evidence = found;
    solving = seconds();
  }

  /** The evidence, yet to be checked; none for a singular basis or after a stop. */
  public Optional<Evidence> evidence() {
    return evidence;
  }

  /** The report, given whether the evidence has turned out to be a proof. */
  public StepReport report(boolean holds) {
    Status status = evidence.isEmpty() ? Status.NUMERICAL_FAILURE : Status.INACCURATE;
    Rational objective = null;
    if (evidence.isPresent() && evidence.get() instanceof Evidence.Optimum optimum) {
      objective = optimum.objective().round(REPORTED_DIGITS);
    }
    double infeasibility = holds && objective != null ? 0 : Double.NaN;
    return new StepReport(
        STEP,
        "rational",
        holds ? evidence.orElseThrow().status() : status,
        0,
        seconds(),
        objective,
        infeasibility,
        infeasibility,
        Map.of("seconds in lifting", solving));
  }

  private double seconds() {
    return (System.nanoTime() - start) * 1e-9;
  }
}
