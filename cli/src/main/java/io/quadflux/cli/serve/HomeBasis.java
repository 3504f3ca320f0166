package io.quadflux.cli.serve;

import io.quadflux.model.Basis;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.EditableSession;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the start when only bounds change. A screen of knockouts undoes one change and makes
 * another, and the way from a lethal knockout's basis to the next optimum is long and degenerate.
 * So the optimum from which the last solve started, its <em>home</em>, is kept, and a solve that
 * undoes a change starts there again.
 */
final class HomeBasis {
  /** The merit is the objective, as one to be maximised; −∞ if there is none. */
  private record Solved(LinearProgram lp, Basis basis, double merit) {}

  private @Nullable Solved home;
  private @Nullable Solved last;

  /** For after any edit but one of bounds. */
  void forget() {
    home = null;
    last = null;
  }

  Solution solve(EditableSession session) {
    if (home != null && last != null && leadsHome(session.program(), home, last)) {
      if (!home.basis.equals(last.basis)) {
        session.setBasis(home.basis);
      }
    } else if (last != null && last.merit > Double.NEGATIVE_INFINITY) {
      home = last;
    }
    Solution solution = session.solve();
    Basis basis = solution.basis().orElse(null);
    last =
        basis == null || !solution.status().isConclusion()
            ? null
            : new Solved(solution.program(), basis, merit(solution));
    return solution;
  }

  /**
   * Whether a change was undone, and home is the nearer start. Between two restrictions of one LP,
   * that with the better objective is taken for the nearer.
   */
  private static boolean leadsHome(LinearProgram lp, Solved home, Solved last) {
    int asAtHome = 0;
    int asLast = 0;
    for (int k = 0; k < lp.columnCount() + lp.rowCount(); k++) {
      if (!sameBounds(home.lp, last.lp, k)) {
        asAtHome += sameBounds(lp, home.lp, k) ? 1 : 0;
        asLast += sameBounds(lp, last.lp, k) ? 1 : 0;
      }
    }
    return asAtHome > 0 && (asLast == 0 || home.merit > last.merit);
  }

  /** Of column k, or past the columns, of a row. */
  private static boolean sameBounds(LinearProgram one, LinearProgram other, int k) {
    int i = k - one.columnCount();
    return i < 0
        ? Objects.equals(one.columnLower(k), other.columnLower(k))
            && Objects.equals(one.columnUpper(k), other.columnUpper(k))
        : Objects.equals(one.rowLower(i), other.rowLower(i))
            && Objects.equals(one.rowUpper(i), other.rowUpper(i));
  }

  private static double merit(Solution solution) {
    if (solution.status() != Status.OPTIMAL) {
      return Double.NEGATIVE_INFINITY;
    }
    double objective = solution.objective().doubleValue();
    return solution.program().sense() == Sense.MAXIMIZE ? objective : -objective;
  }
}
