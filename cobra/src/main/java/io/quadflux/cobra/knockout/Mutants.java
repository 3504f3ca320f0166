package io.quadflux.cobra.knockout;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.Knockout;
import io.quadflux.cobra.batch.Rounding;
import io.quadflux.cobra.batch.Workers;
import io.quadflux.model.Basis;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Session;
import io.quadflux.refine.Solver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Solves an LP, the wild type, and then its copies with some columns fixed at zero. Each copy
 * starts from the wild type's basis, which stays dual feasible, in batches that do not depend on
 * the number of threads.
 */
final class Mutants {
  /** A batch pays once for converting the matrix, and the longest decides when threads finish. */
  private static final int LONGEST_BATCH = 64;

  private static final int FEWEST_BATCHES = 8;

  /** One LP, and the knockouts that all come to it. */
  private record Mutant(List<Integer> closed, List<String> ids) {}

  private record Answer(List<Knockout> knockouts, int solves) {}

  private final LinearProgram program;
  private final Solver solver;
  private final Rounding rounding;
  private final Solution wildType;
  private int solves;

  /** Solves the wild type. */
  Mutants(LinearProgram program, Solver solver) {
    this.program = program;
    this.solver = solver;
    this.rounding = new Rounding(solver.tolerance());
    this.wildType = solver.solve(program);
  }

  /** Returns the wild type's answer, under an id. */
  Knockout wildType(String id) {
    return knockout(id, wildType);
  }

  /**
   * Reports each knockout on this thread, and returns the number of LPs solved.
   *
   * @param closed the columns that each id closes, in rising order
   */
  int run(Map<String, List<Integer>> closed, int threads, Consumer<Knockout> listener) {
    Map<List<Integer>, List<String>> alike = new LinkedHashMap<>();
    closed.forEach(
        (id, columns) -> {
          List<Integer> changed = columns.stream().filter(j -> !isClosed(j)).toList();
          if (wildTypeAnswers(changed)) {
            listener.accept(wildType(id));
          } else {
            alike.computeIfAbsent(changed, unused -> new ArrayList<>()).add(id);
          }
        });
    List<Mutant> mutants = new ArrayList<>();
    alike.forEach((columns, ids) -> mutants.add(new Mutant(columns, ids)));
    List<Workers.Job<Answer>> jobs = new ArrayList<>();
    for (List<Mutant> batch : Workers.batches(mutants, LONGEST_BATCH, FEWEST_BATCHES)) {
      jobs.add(answers -> solve(batch, answers));
    }
    Workers.run(
        jobs,
        threads,
        answer -> {
          solves += answer.solves();
          answer.knockouts().forEach(listener);
        });
    return solves;
  }

  private boolean isClosed(int j) {
    return Rational.ZERO.equals(program.columnLower(j))
        && Rational.ZERO.equals(program.columnUpper(j));
  }

  /** An optimum that has no flux in the closed columns stays feasible, and so stays optimal. */
  private boolean wildTypeAnswers(List<Integer> closed) {
    if (wildType.status() == Status.OPTIMAL
        && wildType.evidence().orElseThrow() instanceof Evidence.Optimum optimum) {
      return closed.stream().allMatch(j -> optimum.primal().get(j).isZero());
    }
    return closed.isEmpty();
  }

  private void solve(List<Mutant> batch, Consumer<Answer> answers) {
    Session session = solver.forObjectivesOnly().session();
    for (Mutant mutant : batch) {
      if (Thread.currentThread().isInterrupted()) {
        return;
      }
      LinearProgram closed = program;
      for (int j : mutant.closed()) {
        closed = closed.withColumnBounds(j, Rational.ZERO, Rational.ZERO);
      }
      Optional<Basis> start = wildType.basis();
      Solution warm =
          start.isPresent() ? session.solve(closed, start.get()) : session.solve(closed);
      boolean hasFailed =
          warm.status() == Status.INACCURATE || warm.status() == Status.NUMERICAL_FAILURE;
      Solution solution = hasFailed ? solver.solve(closed) : warm;
      List<Knockout> knockouts = mutant.ids().stream().map(id -> knockout(id, solution)).toList();
      answers.accept(new Answer(knockouts, hasFailed ? 2 : 1));
    }
  }

  private Knockout knockout(String id, Solution solution) {
    if (solution.status() != Status.OPTIMAL) {
      return new Knockout(id, solution.status(), Optional.empty());
    }
    Rational value = solution.objective();
    return new Knockout(id, Status.OPTIMAL, Optional.of(rounding.clean(value)));
  }
}
