package io.quadflux.cli.serve;

import io.quadflux.cli.files.Models;
import io.quadflux.cli.solving.SolverOptions;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.CommandParser;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.PlainWords;
import io.quadflux.cli.syntax.Syntax;
import io.quadflux.model.InputException;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.EditableSession;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One of a client's LPs, with its options and its last answer. */
final class ServedSession {
  private static final Option<String> ROUNDED_BOUNDS =
      Option.flag("--rounded-bounds", "Take a bound of many digits for a rounded number.");
  private static final Option<String> NET_PAIRS =
      Option.flag("--net-pairs", "Of a forward and a reverse column, leave one at its bound.");

  private Solver solver = Solver.create();
  private boolean roundedBounds;
  private boolean netPairs;
  private EditableSession session = solver.edit(LinearProgram.builder("lp").build());
  private final Edits edits = new Edits();
  private RoundedBounds widened = new RoundedBounds();
  private Growth growth = new Growth();
  private final HomeBasis starts = new HomeBasis();
  private @Nullable Answer answer;

  /** Replaces all options by those of these words of a command line. */
  void setOptions(List<String> words) {
    Arguments arguments =
        parse(Syntax.of("").with(SolverOptions.OPTIONS).with(ROUNDED_BOUNDS, NET_PAIRS), words);
    solver = SolverOptions.solver(arguments);
    roundedBounds = arguments.has(ROUNDED_BOUNDS);
    netPairs = arguments.has(NET_PAIRS);
    answer = null;
    widened.restore(session);
    session.setSolver(solver);
  }

  /** Replaces the LP by that of a model file. */
  void read(String path, List<String> words, Frame reply) throws IOException {
    Arguments arguments = parse(Syntax.of("").with(Models.OPTIONS), words);
    List<String> warnings = new ArrayList<>();
    Problem problem;
    try {
      problem = Models.readProblem(Path.of(path), arguments, warnings::add);
    } catch (InvalidPathException e) {
      throw new IOException(e.getMessage(), e);
    }
    if (problem instanceof NonlinearProgram) {
      throw new InputException(Path.of(path), "is nonlinear, and a session holds an LP or a QP");
    }
    LinearProgram lp = problem.linearPart();
    answer = null;
    widened = new RoundedBounds();
    starts.forget();
    session = solver.edit(lp);
    if (problem instanceof QuadraticProgram quadratic) {
      for (QuadraticProgram.Term term : quadratic.terms()) {
        session.setQuadraticCost(term.first(), term.second(), term.coefficient());
      }
    }
    growth = new Growth();
    reply.integer(lp.columnCount()).integer(lp.rowCount()).texts(warnings);
  }

  void edit(Operation operation, Request request) {
    Runnable edit = edits.read(operation, request, session);
    answer = null;
    if (Edits.changesFeasibleSet(operation)) {
      widened.restore(session);
    }
    if (Growth.isUndoneBy(operation)) {
      growth = new Growth();
    }
    if (operation != Operation.COLUMN_BOUNDS && operation != Operation.ROW_BOUNDS) {
      starts.forget();
    }
    edit.run();
  }

  void growth(Operation operation, Request request, Frame reply) {
    widened.restore(session);
    starts.forget();
    growth.perform(operation, request, reply, session, solver);
    answer = null;
  }

  void solve(Frame reply) {
    answer = null;
    Solution solution = starts.solve(session);
    long iterations = Answer.iterations(solution);
    if (roundedBounds && solution.status() == Status.INFEASIBLE && widened.widen(session)) {
      solution = session.solve();
      iterations += Answer.iterations(solution);
    }
    answer = new Answer(solution, netPairs, roundedBounds ? widened : null);
    answer.summary(iterations, reply);
  }

  Answer answer() {
    if (answer == null) {
      throw new Refusal("the session has not been solved since it was last changed");
    }
    return answer;
  }

  void names(Frame reply) {
    LinearProgram lp = session.program();
    reply.integer(lp.columnCount());
    for (int j = 0; j < lp.columnCount(); j++) {
      reply.text(lp.columnName(j));
    }
    reply.integer(lp.rowCount());
    for (int i = 0; i < lp.rowCount(); i++) {
      reply.text(lp.rowName(i));
    }
  }

  private static Arguments parse(Syntax syntax, List<String> words) {
    Optional<Arguments> arguments = PlainWords.parse(syntax, words);
    if (arguments.isEmpty()) {
      arguments = new CommandParser("serve", syntax).parse(words);
    }
    return arguments.orElseThrow(() -> new Refusal("help is not an option here"));
  }
}
