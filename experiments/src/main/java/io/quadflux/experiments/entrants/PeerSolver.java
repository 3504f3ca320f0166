package io.quadflux.experiments.entrants;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Another solver, behind one way to ask it. */
interface PeerSolver {
  /**
   * What a peer says, none of which is checked yet.
   *
   * @param primal the values of the columns, given with a claim of optimality
   * @param dual those of the rows
   * @param objective given for a nonlinear problem, where it does not follow exactly from the point
   */
  record Claim(
      Status status,
      double seconds,
      @Nullable Long iterations,
      @Nullable List<Rational> primal,
      @Nullable List<Rational> dual,
      @Nullable Basis basis,
      @Nullable Rational objective) {
    Claim(
        Status status,
        double seconds,
        @Nullable Long iterations,
        @Nullable List<Rational> primal,
        @Nullable List<Rational> dual,
        @Nullable Basis basis) {
      this(status, seconds, iterations, primal, dual, basis, null);
    }

    static Claim bare(Status status, double seconds) {
      return new Claim(status, seconds, null, null, null, null);
    }
  }

  /** Whether it reads fractions. Otherwise it gets the nearest double for one. */
  default boolean isExact() {
    return false;
  }

  /**
   * Solves a {@link PlainProgram}.
   *
   * @throws IOException if the peer crashed
   */
  Claim solve(LinearProgram plain) throws IOException, InterruptedException;

  /** Solves a {@link PlainProgram} with a quadratic objective, if it takes one. */
  default Optional<Claim> solveQuadratic(QuadraticProgram plain)
      throws IOException, InterruptedException {
    return Optional.empty();
  }

  /** Solves a nonlinear problem from its .nl file, in its own sense, if it takes one. */
  default Optional<Claim> solveNonlinear(LinearProgram linearPart, Path file)
      throws IOException, InterruptedException {
    return Optional.empty();
  }

  String version() throws IOException, InterruptedException;
}
