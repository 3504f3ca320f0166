package io.quadflux.refine.exact;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.Evidence;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import io.quadflux.refine.Run;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** Tries to prove claims about a run's current basis, and reports each attempt as a step X. */
public final class Prover {
  private static final String STEP = "X";

  /** A step's line shows the objective to so many digits; the solution has all of them. */
  private static final int REPORTED_DIGITS = 40;

  private final Run run;

  /** The bases that have been tried as the optimum. */
  private final Set<Basis> tried = new HashSet<>();

  /** Serves one run, on that run's thread. */
  public Prover(Run run) {
    this.run = run;
  }

  /**
   * Solves the current basis exactly, offers the evidence, and returns whether it holds.
   *
   * @param claim the conclusion to prove
   * @param request asks a basis for the evidence of that conclusion
   */
  public boolean prove(Status claim, Function<BasisProof, Optional<Evidence>> request) {
    Basis basis = run.basis();
    if (run.isStopped() || (claim == Status.OPTIMAL && !tried.add(basis))) {
      return false;
    }
    run.announce(STEP);
    long start = System.nanoTime();
    Optional<Evidence> evidence;
    try {
      evidence =
          request.apply(new BasisProof(run.program(), basis, new Checkpoint(run::isStopped)));
    } catch (CancellationException stopped) {
      evidence = Optional.empty();
    }
    double solving = secondsSince(start);
    boolean holds = evidence.isPresent() && run.offer(evidence.get());
    report(evidence, holds, solving, secondsSince(start));
    return holds;
  }

  private void report(Optional<Evidence> evidence, boolean holds, double solving, double seconds) {
    Status status = evidence.isEmpty() ? Status.NUMERICAL_FAILURE : Status.INACCURATE;
    Rational objective = null;
    if (evidence.isPresent() && evidence.get() instanceof Evidence.Optimum optimum) {
      objective = optimum.objective().round(REPORTED_DIGITS);
    }
    double infeasibility = holds && objective != null && run.tolerance().isZero() ? 0 : Double.NaN;
    run.report(
        new StepReport(
            STEP,
            "rational",
            holds ? evidence.orElseThrow().status() : status,
            0,
            seconds,
            objective,
            infeasibility,
            infeasibility,
            Map.of("seconds in lifting", solving)));
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) * 1e-9;
  }
}
