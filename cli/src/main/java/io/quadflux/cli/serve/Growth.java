package io.quadflux.cli.serve;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.growth.Bracket;
import io.quadflux.cobra.growth.SequentialLp;
import io.quadflux.model.Basis;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.EditableSession;
import io.quadflux.refine.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The operations that make a session's LP an ME model, and search for its largest growth rate. */
final class Growth {
  private record Trial(Rational rate, Status status) {}

  /** A feasible rate, and a basis there. */
  private record Found(Rational rate, Basis basis) {}

  private final GrowthFormulas formulas = new GrowthFormulas();
  private @Nullable Found last;

  /** Whether an edit leaves the formulas' indices without their meaning. */
  static boolean isUndoneBy(Operation operation) {
    return operation == Operation.DELETE_COLUMNS || operation == Operation.DELETE_ROWS;
  }

  void perform(
      Operation operation, Request request, Frame reply, EditableSession session, Solver solver) {
    switch (operation) {
      case GROWTH_COEFFICIENTS -> formulas.readEntries(request, session);
      case GROWTH_COLUMN_BOUNDS -> formulas.readColumnBounds(request, session);
      case GROWTH_ROW_BOUNDS -> formulas.readRowBounds(request, session);
      case GROWTH_RATE -> formulas.at(request.number(), session).run();
      case GROWTH_SEARCH -> search(request, reply, session, solver);
      default -> throw new IllegalArgumentException(operation + " is not about growth");
    }
  }

  private void search(Request request, Frame reply, EditableSession session, Solver solver) {
    Rational min = request.number();
    Rational max = request.number();
    Rational width = request.number();
    if (min.signum() <= 0 || min.compareTo(max) >= 0 || width.compareTo(Bracket.NARROWEST) < 0) {
      throw new Refusal("it needs 0 < min < max, and a width of at least " + Bracket.NARROWEST);
    }
    List<Trial> trials = new ArrayList<>();
    Bracket.Listener log =
        (rate, isLinearized, solution) -> {
          if (!isLinearized) {
            trials.add(new Trial(rate, solution.status()));
          }
        };
    Bracket bracket = Bracket.upTo(programs(session, solver), solver, max, width, log);
    Found near = last;
    if (near != null && fits(near, session, min, max)) {
      new SequentialLp(bracket).search(min, near.rate, near.basis);
    } else {
      new SequentialLp(bracket).search(min);
    }
    Basis basis = bracket.best().flatMap(Solution::basis).orElse(null);
    if (basis != null) {
      session.setBasis(basis);
      last = new Found(bracket.feasible().orElseThrow(), basis);
    }
    reply.integer(outcome(bracket));
    reply.numbers(bracket.feasible().stream().toList(), request.isExact());
    reply.numbers(bracket.infeasible().stream().toList(), request.isExact());
    reply.numbers(trials.stream().map(Trial::rate).toList(), request.isExact());
    reply.integer(trials.size());
    trials.forEach(trial -> reply.integer(Answer.code(trial.status)));
  }

  /** The LP at each rate, made in a copy so that the session's own stays as it is. */
  private Function<Rational, LinearProgram> programs(EditableSession session, Solver solver) {
    EditableSession copy = solver.edit(session.program());
    return rate -> {
      formulas.at(rate, copy).run();
      return copy.program();
    };
  }

  private static boolean fits(Found found, EditableSession session, Rational min, Rational max) {
    return found.basis.columnCount() == session.columnCount()
        && found.basis.rowCount() == session.rowCount()
        && found.rate.compareTo(min) >= 0
        && found.rate.compareTo(max) <= 0;
  }

  private static int outcome(Bracket bracket) {
    if (bracket.isClosed()) {
      return 0;
    }
    if (bracket.hasNoGrowth()) {
      return 1;
    }
    return bracket.hasNoLimit() ? 2 : 3;
  }
}
