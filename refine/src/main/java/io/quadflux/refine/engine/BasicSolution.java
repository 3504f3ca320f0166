package io.quadflux.refine.engine;

import io.quadflux.model.Evidence;
import io.quadflux.model.Sense;
import io.quadflux.model.Status;
import io.quadflux.refine.exact.BasisProof;
import io.quadflux.simplex.Simplex;
import io.quadflux.simplex.control.SideTask;
import io.quadflux.simplex.program.BasisSnapshot;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one run of the simplex method on the original LP has claimed, and the evidence for it. */
final class BasicSolution {
  /** With more entries than these, primal and dual are worth refining on two cores. */
  private static final int SHARED_REFINEMENT = 50_000;

  /** The share of the tolerance that may be noise in an objective's digits, and in a zero. */
  private static final double DIGIT_SHARE = 1e-3;

  private static final double ZERO_SHARE = 1e-5;

  private final Variables lp;
  private final Engine<?> engine;
  private final Status claim;
  private final BasisSnapshot basis;

  /** Made from the engine on demand, and the residuals from the iterate. */
  private @Nullable Iterate iterate;

  private @Nullable Residuals residuals;

  /** For the solve that the engine has just ended; with null, its own solution is the iterate. */
  BasicSolution(Variables lp, Engine<?> engine, Status claim, @Nullable Iterate iterate) {
    this.lp = lp;
    this.engine = engine;
    this.claim = claim;
    this.iterate = iterate;
    basis = engine.simplex().basis();
  }

  BasisSnapshot basis() {
    return basis;
  }

  private Iterate iterate() {
    if (iterate == null) {
      iterate = new Iterate(lp, engine, basis, false);
    }
    return iterate;
  }

  /** The iterate, for a round of zoom to change. */
  Iterate handOver() {
    engine.forgetSolution();
    return iterate();
  }

  Residuals residuals() {
    if (residuals == null) {
      residuals = new Residuals(lp, iterate(), basis);
    }
    return residuals;
  }

  /** The conclusion that the basis stands for: a step that fell short still proposes an optimum. */
  Status proposal() {
    return claim.isConclusion() ? claim : Status.OPTIMAL;
  }

  /** Whether rounding errors cannot have moved an optimum's objective by much of a tolerance. */
  boolean hasAccurateObjective(double tolerance) {
    if (claim != Status.OPTIMAL || iterate != null) {
      return false;
    }
    double size =
        Math.abs(
            objective(engine.simplex())
                + lp.lp().objectiveConstant().doubleValue()
                    * (lp.lp().sense() == Sense.MAXIMIZE ? -1 : 1));
    return engine.simplex().objectiveNoise() < tolerance * Math.max(DIGIT_SHARE * size, ZERO_SHARE);
  }

  private static <S> double objective(Simplex<S> simplex) {
    return simplex.field().toDouble(simplex.objective());
  }

  /** The evidence for the proposal. An optimum is as it stands; a certificate is refined. */
  Evidence evidence(Accuracy accuracy) {
    Simplex<?> simplex = engine.simplex();
    if (claim == Status.INFEASIBLE) {
      return Certificates.farkas(lp, simplex, accuracy);
    }
    if (claim == Status.UNBOUNDED) {
      residuals = null;
      return Certificates.ray(lp, simplex, iterate(), accuracy);
    }
    return iterate().toOptimum(basis, accuracy.digits(simplex.field()));
  }

  /** The evidence for the proposal, from an exact solve of the basis. */
  Optional<Evidence> exactEvidence(BasisProof proof) {
    Simplex<?> simplex = engine.simplex();
    return switch (claim) {
      case INFEASIBLE -> proof.infeasibility(Certificates.farkasCosts(lp, simplex));
      case UNBOUNDED -> proof.unboundedness(simplex.rayVariable(), simplex.rayDirection());
      default -> proof.optimum();
    };
  }

  /**
   * Refines the iterate, and aims the next round of zoom at the violations that survive.
   *
   * @return whether it is now accurate and without violations
   */
  boolean refine(Accuracy accuracy, Magnification magnification) {
    residuals = null;
    if (iterate == null) {
      iterate = new Iterate(lp, engine, basis, true);
    } else {
      engine.forgetSolution();
    }
    Simplex<?> simplex = engine.simplex();
    PrimalRefinement<?> primal = new PrimalRefinement<>(lp, simplex, basis, iterate().values());
    DualRefinement<?> dual =
        new DualRefinement<>(lp, simplex, basis, lp.costs(), iterate().duals());
    SideTask dualSide = new SideTask(() -> dual.refine(accuracy.goal(), engine.lastDuals()));
    dualSide.start(lp.lp().entryCount() > SHARED_REFINEMENT);
    primal.refine(accuracy.goal(), engine.lastValues());
    dualSide.finish();
    boolean primalViolated = primal.hasSurvivingViolation();
    boolean dualViolated = dual.hasSurvivingViolation();
    magnification.focus(primalViolated, dualViolated);
    return primal.hasConverged() && dual.hasConverged() && !primalViolated && !dualViolated;
  }
}
