package io.quadflux.experiments.entrants;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Another solver, behind one way to ask it. */
interface PeerSolver {
  /**
   * What a peer says, none of which is checked yet.
   *
   * @param primal the values of the columns, given with a claim of optimality
   * @param dual those of the rows
   */
  record Claim(
      Status status,
      double seconds,
      @Nullable Long iterations,
      @Nullable List<Rational> primal,
      @Nullable List<Rational> dual,
      @Nullable Basis basis) {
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

  String version() throws IOException, InterruptedException;
}
