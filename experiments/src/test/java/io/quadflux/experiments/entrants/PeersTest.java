package io.quadflux.experiments.entrants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.quadflux.arith.Rational;
import io.quadflux.experiments.models.Generator;
import io.quadflux.experiments.models.Model;
import io.quadflux.experiments.results.Answer;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NlFile;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Status;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

public class PeersTest {
  /** The largest 1 + x + y with x² + y² ≤ 1, which is 1 + √2. */
  public static final String DISC =
      String.join(
              "\n",
              "g3 1 1 0;2 1 1 0 0;1 0;0 0;2 0 0;0 0 0 1;0 0 0 0 0;2 2;0 0;0 0 0 0 0",
              "C0;o0;o5;v0;n2;o5;v1;n2;O0 1;n1;r;1 1;b;3;3;k1;1;J0 2;0 0;1 0;G0 2;0 1;1 1;")
          .replace(';', '\n');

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

  private Answer solve(Peer peer, Problem problem) throws Exception {
    return solve(peer, null, Model.of(problem));
  }

  private Answer solve(Peer peer, Method method, Model model) throws Exception {
    assumeTrue(peer.isInstalled());
    EntrantSpec spec =
        new EntrantSpec("peer", null, null, peer, null, null, null, null, true, method);
    return RunModule.compose(spec, new Limits(300, 2048, null), new RunListener() {}, scratch)
        .solve(model);
  }

  @ParameterizedTest
  @EnumSource(Peer.class)
  void anOptimumIsCheckedOnTheOriginalProgram(Peer peer) throws Exception {
    Answer answer = solve(peer, AWKWARD);
    assertEquals(peer == Peer.OJALGO ? Answer.FEASIBLE : "optimal", answer.checked());
    assertEquals(16, Double.parseDouble(answer.objective()), peer == Peer.IPOPT ? 1e-6 : 1e-12);
    assertEquals(
        peer == Peer.CLP || peer == Peer.GLPK || peer == Peer.HIGHS ? Boolean.TRUE : null,
        answer.basisOptimal());
  }

  @ParameterizedTest
  @EnumSource(value = Peer.class, names = "IPOPT", mode = EnumSource.Mode.EXCLUDE)
  void aClaimWithoutEvidenceStaysUnchecked(Peer peer) throws Exception {
    Answer answer = solve(peer, AWKWARD.withColumnBounds(2, Rational.of(9), Rational.of(10)));
    assertEquals(
        List.of("infeasible", Answer.UNCHECKED), List.of(answer.claimed(), answer.checked()));
  }

  @Test
  void ipoptClaimsOnlyLocalInfeasibility() throws Exception {
    Answer answer = solve(Peer.IPOPT, AWKWARD.withColumnBounds(2, Rational.of(9), Rational.of(10)));
    assertEquals("locally_infeasible", answer.checked());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void highsTakesTheMethodThatItIsGiven(Method method) throws Exception {
    LinearProgram lp = Generator.DEGENERATE.generate(40, 0, 1).program();
    assertEquals("optimal", solve(Peer.HIGHS, method, Model.of(lp)).checked());
    assertEquals(
        method == Method.INTERIOR,
        Files.readString(scratch.resolve("peer.log")).matches("(?s).*IPM +iterations.*"));
  }

  /** With x = 1 and y = z, the objective is 13 + 3z − 2z², whose top is at z = 3/4. */
  @ParameterizedTest
  @EnumSource(Peer.class)
  void aQuadraticProblemIsCheckedOrDeclined(Peer peer) throws Exception {
    QuadraticProgram qp =
        QuadraticProgram.builder(AWKWARD)
            .term("<y>", "<y>", -1.5)
            .term("z", "z", -1)
            .term("<y>", "z", 0.5)
            .build();
    Answer answer = solve(peer, qp);
    if (peer == Peer.HIGHS || peer == Peer.IPOPT) {
      assertEquals("optimal", answer.checked());
      assertEquals(14.125, Double.parseDouble(answer.objective()), 1e-6);
    } else {
      assertEquals(Answer.UNSUPPORTED, answer.checked());
    }
  }

  @Test
  void anOptimumOfAQuadraticThatIsNotConvexIsLocal() throws Exception {
    QuadraticProgram qp = QuadraticProgram.builder(AWKWARD).term("x 1", "x 1", 1).build();
    assertEquals("locally_optimal", solve(Peer.IPOPT, qp).checked());
  }

  @ParameterizedTest
  @EnumSource(Peer.class)
  void aNonlinearProblemIsCheckedOrDeclined(Peer peer) throws Exception {
    Path file = Files.writeString(scratch.resolve("disc.nl"), DISC);
    Answer answer = solve(peer, null, new Model(NlFile.read(file), null, file));
    assertEquals(peer == Peer.IPOPT ? "locally_optimal" : Answer.UNSUPPORTED, answer.checked());
    if (peer == Peer.IPOPT) {
      assertEquals(1 + Math.sqrt(2), Double.parseDouble(answer.objective()), 1e-6);
    }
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
        new PeerEntrant(lazy, Rational.decimal(1, -6), new RunListener() {})
            .solve(Model.of(AWKWARD));
    assertEquals(List.of("optimal", "inaccurate"), List.of(answer.claimed(), answer.checked()));
    assertEquals(false, answer.basisOptimal());
  }
}
