package io.quadflux.refine.exact;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Solves a tiny program by trying every vertex. Absent column bounds become a box far beyond any
 * vertex of the test programs; a program is unbounded if a larger box improves its optimum.
 */
final class VertexEnumeration {
  private static final Rational FAR = Rational.decimal(1, 400);

  /** A status, and the objective where that is optimal. */
  record Answer(Status status, Optional<Rational> objective) {}

  /** The half-space normal · x ≤ limit. */
  private record HalfSpace(Rational[] normal, Rational limit) {}

  private final LinearProgram program;
  private final List<HalfSpace> sides = new ArrayList<>();
  private final List<Rational> objectives = new ArrayList<>();

  private VertexEnumeration(LinearProgram program, Rational box) {
    this.program = program;
    int n = program.columnCount();
    for (int i = 0; i < program.rowCount(); i++) {
      Rational[] row = program.transposedProduct(unit(i, program.rowCount()));
      addSides(row, program.rowLower(i), program.rowUpper(i));
    }
    for (int j = 0; j < n; j++) {
      Rational lower = program.columnLower(j);
      Rational upper = program.columnUpper(j);
      addSides(unit(j, n), lower == null ? box.negate() : lower, upper == null ? box : upper);
    }
  }

  static Answer solve(LinearProgram program) {
    Optional<Rational> best = new VertexEnumeration(program, FAR).best();
    if (best.isEmpty()) {
      return new Answer(Status.INFEASIBLE, best);
    }
    return best.equals(new VertexEnumeration(program, FAR.add(FAR)).best())
        ? new Answer(Status.OPTIMAL, best)
        : new Answer(Status.UNBOUNDED, Optional.empty());
  }

  private static Rational[] unit(int k, int length) {
    Rational[] unit = new Rational[length];
    Arrays.setAll(unit, j -> j == k ? Rational.ONE : Rational.ZERO);
    return unit;
  }

  private void addSides(Rational[] normal, Rational lower, Rational upper) {
    if (lower != null) {
      Rational[] negated = Arrays.stream(normal).map(Rational::negate).toArray(Rational[]::new);
      sides.add(new HalfSpace(negated, lower.negate()));
    }
    if (upper != null) {
      sides.add(new HalfSpace(normal, upper));
    }
  }

  private Optional<Rational> best() {
    choose(new HalfSpace[program.columnCount()], 0, 0);
    return program.sense() == Sense.MINIMIZE
        ? objectives.stream().min(Rational::compareTo)
        : objectives.stream().max(Rational::compareTo);
  }

  private void choose(HalfSpace[] tight, int count, int from) {
    if (count == tight.length) {
      Gauss.solve(
              Arrays.stream(tight).map(HalfSpace::normal).toArray(Rational[][]::new),
              Arrays.stream(tight).map(HalfSpace::limit).toArray(Rational[]::new))
          .filter(x -> sides.stream().allMatch(s -> Gauss.dot(s.normal, x).compareTo(s.limit) <= 0))
          .ifPresent(x -> objectives.add(program.objectiveValue(x)));
      return;
    }
    for (int k = from; k < sides.size(); k++) {
      tight[count] = sides.get(k);
      choose(tight, count + 1, k + 1);
    }
  }
}
