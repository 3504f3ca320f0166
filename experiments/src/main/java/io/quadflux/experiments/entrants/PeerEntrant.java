package io.quadflux.experiments.entrants;

import static java.util.Objects.requireNonNull;

import io.quadflux.arith.Rational;
import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.Finding;
import io.quadflux.model.Basis;
import io.quadflux.model.CheckReport;
import io.quadflux.model.Evidence;
import io.quadflux.model.ExactCheck;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import io.quadflux.refine.Catalog;
import io.quadflux.refine.Run;
import io.quadflux.refine.Solver;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;
import java.io.IOException;
import java.util.Collections;
import java.util.List;

/**
 * A peer, whose answer meets the same exact check as ours, as far as it gives vectors or a basis.
 */
final class PeerEntrant implements Entrant {
  private static final Rational BASIS_TOLERANCE = Rational.decimal(1, -20);

  private final PeerSolver peer;
  private final Rational tolerance;
  private final RunListener listener;

  PeerEntrant(PeerSolver peer, Rational tolerance, RunListener listener) {
    this.peer = peer;
    this.tolerance = tolerance;
    this.listener = listener;
  }

  @Override
  public Answer solve(LinearProgram program) throws IOException, InterruptedException {
    PeerSolver.Claim claim = peer.solve(PlainProgram.of(program, peer.isExact()));
    listener.answered();
    String claimed = claim.status().label();
    List<Rational> primal = claim.primal();
    if (claim.status() != Status.OPTIMAL || primal == null) {
      String checked = claim.status().isConclusion() ? Answer.UNCHECKED : claimed;
      return new Answer(
          claimed, checked, null, claim.seconds(), claim.iterations(), null, null, List.of(), "");
    }
    List<Rational> dual =
        claim.dual() == null
            ? Collections.nCopies(program.rowCount(), Rational.ZERO)
            : claim.dual().stream().map(y -> PlainProgram.minimizing(program, y)).toList();
    Rational objective = program.objectiveValue(primal.toArray(new Rational[0]));
    Evidence evidence = new Evidence.Optimum(objective, primal, dual);
    CheckReport check = ExactCheck.of(program, evidence);
    Rational error =
        claim.dual() == null ? requireNonNull(check.errors().get("primal")) : check.largestError();
    String passed = claim.dual() == null ? Answer.FEASIBLE : claimed;
    return new Answer(
        claimed,
        error.compareTo(tolerance) <= 0 ? passed : Status.INACCURATE.label(),
        Answer.objectiveText(objective),
        claim.seconds(),
        claim.iterations(),
        Finding.of(evidence, error, tolerance),
        claim.basis() == null ? null : isOptimal(claim.basis(), program),
        List.of(),
        "");
  }

  /**
   * A peer that prints doubles cannot show more digits, but its basis may be right all the same.
   */
  private static boolean isOptimal(Basis basis, LinearProgram program) {
    Solver noPivots = Solver.create().withStrategy(new Confirmation());
    return noPivots.solve(program, basis).status() == Status.OPTIMAL;
  }

  @Override
  public String version() throws IOException, InterruptedException {
    return peer.version();
  }

  /** Checks the solution of the given basis in Quad, without a pivot. */
  private static final class Confirmation implements Strategy {
    @Override
    public String name() {
      return "confirmation";
    }

    @Override
    public String description() {
      return "checks a basis as it is";
    }

    @Override
    public Rational defaultTolerance() {
      return BASIS_TOLERANCE;
    }

    @Override
    public void solve(Run run) {
      Step still = Step.of("Q", Catalog.arithmetic("double-double")).withIterationLimit(0);
      if (run.step(still) == Status.OPTIMAL) {
        run.refineAndCheck();
      }
    }
  }
}
