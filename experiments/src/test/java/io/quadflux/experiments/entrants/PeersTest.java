package io.quadflux.experiments.entrants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.quadflux.arith.Rational;
import io.quadflux.experiments.results.Answer;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PeersTest {
  /** Maximised, with a constant, a range, a free column and names that no peer would read. */
  private static final LinearProgram AWKWARD =
      LinearProgram.builder("a b")
          .column("x 1", 0, 1)
          .column("<y>", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
          .column("z", 0, 10)
          .between("r 1", Map.of("x 1", 1, "<y>", 2, "z", 1), 1, 4)
          .atMost("r 2", Map.of("<y>", -1, "z", 1), 0)
          .maximize(Map.of("x 1", 3, "<y>", 1, "z", 2))
          .objectiveConstant(10)
          .build();

  @TempDir Path scratch;

  private Answer solve(Peer peer, LinearProgram program) throws Exception {
    assumeTrue(peer.isInstalled());
    EntrantSpec spec = new EntrantSpec("peer", null, null, peer, null, null, null, null, true);
    return RunModule.compose(spec, new Limits(300, 2048, null), new RunListener() {}, scratch)
        .solve(program);
  }

  @ParameterizedTest
  @EnumSource(Peer.class)
  void anOptimumIsCheckedOnTheOriginalProgram(Peer peer) throws Exception {
    Answer answer = solve(peer, AWKWARD);
    assertEquals(peer == Peer.OJALGO ? Answer.FEASIBLE : "optimal", answer.checked());
    assertEquals(16, Double.parseDouble(answer.objective()), 1e-12);
    assertEquals(
        peer == Peer.CLP || peer == Peer.GLPK ? Boolean.TRUE : null, answer.basisOptimal());
  }

  @ParameterizedTest
  @EnumSource(Peer.class)
  void aClaimWithoutEvidenceStaysUnchecked(Peer peer) throws Exception {
    Answer answer = solve(peer, AWKWARD.withColumnBounds(2, Rational.of(9), Rational.of(10)));
    assertEquals(
        List.of("infeasible", Answer.UNCHECKED), List.of(answer.claimed(), answer.checked()));
  }

  @Test
  void aWrongClaimFailsTheCheck() throws Exception {
    Basis slacks =
        Basis.of(
            new BasisStatus[] {BasisStatus.AT_UPPER, BasisStatus.FREE, BasisStatus.AT_LOWER},
            new BasisStatus[] {BasisStatus.BASIC, BasisStatus.BASIC});
    PeerSolver lazy =
        new PeerSolver() {
          @Override
          public Claim solve(LinearProgram plain) {
            List<Rational> feasible = List.of(Rational.ONE, Rational.ZERO, Rational.ZERO);
            return new Claim(
                Status.OPTIMAL, 1, null, feasible, Collections.nCopies(2, Rational.ZERO), slacks);
          }

          @Override
          public String version() {
            return "lazy";
          }
        };
    Answer answer =
        new PeerEntrant(lazy, Rational.decimal(1, -6), new RunListener() {}).solve(AWKWARD);
    assertEquals(List.of("optimal", "inaccurate"), List.of(answer.claimed(), answer.checked()));
    assertEquals(false, answer.basisOptimal());
  }
}
