package io.quadflux.experiments.entrants;

import static java.util.Objects.requireNonNull;

import io.quadflux.arith.Rational;
import io.quadflux.experiments.models.Model;
import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.Finding;
import io.quadflux.model.Basis;
import io.quadflux.model.CheckReport;
import io.quadflux.model.Evidence;
import io.quadflux.model.ExactCheck;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Status;
import io.quadflux.refine.Catalog;
import io.quadflux.refine.Run;
import io.quadflux.refine.Solver;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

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
  public Answer solve(Model model) throws IOException, InterruptedException {
    Optional<PeerSolver.Claim> claim = ask(model);
    listener.answered();
    return claim.isPresent()
        ? judge(claim.get(), model.problem())
        : Answer.unsupported("it takes no " + model.kind() + " problem in this form");
  }

  private Optional<PeerSolver.Claim> ask(Model model) throws IOException, InterruptedException {
    if (model.problem() instanceof LinearProgram lp) {
      return Optional.of(peer.solve(PlainProgram.of(lp, peer.isExact())));
    }
    if (model.problem() instanceof QuadraticProgram qp) {
      return peer.solveQuadratic(PlainProgram.of(qp));
    }
    Path file = model.nlFile();
    return file == null
        ? Optional.empty()
        : peer.solveNonlinear(model.problem().linearPart(), file);
  }

  private Answer judge(PeerSolver.Claim claim, Problem problem) {
    String claimed = claim.status().label();
    List<Rational> primal = claim.primal();
    if (!claim.status().isOptimum() || primal == null) {
      String checked = claim.status().isConclusion() ? Answer.UNCHECKED : claimed;
      return new Answer(
          claimed, checked, null, claim.seconds(), claim.iterations(), null, null, List.of(), "");
    }
    Evidence.Optimum evidence = evidence(claim, primal, problem);
    CheckReport check = ExactCheck.of(problem, evidence, tolerance);
    Rational error =
        claim.dual() == null ? requireNonNull(check.errors().get("primal")) : check.largestError();
    String passed =
        claim.dual() == null ? Answer.FEASIBLE : shown(check, problem, evidence).label();
    return new Answer(
        claimed,
        error.compareTo(tolerance) <= 0 ? passed : Status.INACCURATE.label(),
        Answer.objectiveText(evidence.objective()),
        claim.seconds(),
        claim.iterations(),
        Finding.of(evidence, error, tolerance),
        (claim.basis() != null && problem instanceof LinearProgram lp)
            ? isOptimal(claim.basis(), lp)
            : null,
        List.of(),
        "");
  }

  private static Evidence.Optimum evidence(
      PeerSolver.Claim claim, List<Rational> primal, Problem problem) {
    LinearProgram lp = problem.linearPart();
    List<Rational> dual =
        claim.dual() == null ? Collections.nCopies(lp.rowCount(), Rational.ZERO) : claim.dual();
    if (problem instanceof NonlinearProgram) {
      return new Evidence.Optimum(requireNonNull(claim.objective()), primal, dual);
    }
    Rational[] x = primal.toArray(new Rational[0]);
    return new Evidence.Optimum(
        problem instanceof QuadraticProgram qp ? qp.objectiveValue(x) : lp.objectiveValue(x),
        primal,
        dual.stream().map(y -> PlainProgram.minimizing(lp, y)).toList());
  }

  /** What a check that holds shows. It takes a QP to be convex. */
  private static Status shown(CheckReport check, Problem problem, Evidence.Optimum optimum) {
    return problem instanceof QuadraticProgram qp && !Solver.create().isGlobal(qp, optimum)
        ? Status.LOCALLY_OPTIMAL
        : check.status();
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
