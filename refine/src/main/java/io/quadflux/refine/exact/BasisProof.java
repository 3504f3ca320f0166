package io.quadflux.refine.exact;

import static io.quadflux.arith.Rational.ZERO;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The exact evidence that a basis stands for. Its equations hold with no error at all; whether its
 * inequalities do, and so whether the basis is right, is for the exact check to say.
 *
 * <p>Each method returns nothing where it finds the basis singular or of the wrong size. Variables
 * are numbered as in the simplex method: the columns, then the rows.
 */
public final class BasisProof {
  /** Below this many unknowns a second thread costs more than it saves. */
  private static final int PARALLEL_SIZE = 200;

  private final LinearProgram program;
  private final Basis basis;
  private final Checkpoint checkpoint;

  BasisProof(LinearProgram program, Basis basis, Checkpoint checkpoint) {
    this.program = program;
    this.basis = basis;
    this.checkpoint = checkpoint;
  }

  /** Returns the basic solution and its prices. */
  public Optional<Evidence> optimum() {
    Rational[] costs = new Rational[program.columnCount()];
    Arrays.setAll(costs, program::cost);
    return withVertex(
        system -> system.dual(zeros(program.rowCount()), costs),
        (x, y) -> new Evidence.Optimum(program.objectiveValue(x), List.of(x), List.of(y)));
  }

  /** Returns the basic solution, and the ray on which one nonbasic variable moves up or down. */
  public Optional<Evidence> unboundedness(int variable, int direction) {
    Rational[] moves = zeros(program.columnCount() + program.rowCount());
    moves[variable] = Rational.of(direction);
    return withVertex(
        system -> system.primal(ofColumns(moves), ofRows(moves)),
        (x, ray) -> new Evidence.Unboundedness(List.of(x), List.of(ray)));
  }

  /** Returns the duals for costs that weigh the violated bounds of basic variables. */
  public Optional<Evidence> infeasibility(Rational[] costs) {
    // A row's variable has the column −e in [A −I].
    Rational[] y = ofRows(costs);
    Arrays.setAll(y, i -> y[i].negate());
    return BasisSystem.of(program, basis, checkpoint)
        .flatMap(system -> system.dual(y, ofColumns(costs)))
        .map(farkas -> new Evidence.Infeasibility(List.of(farkas)));
  }

  private Rational[] ofColumns(Rational[] byVariable) {
    return Arrays.copyOf(byVariable, program.columnCount());
  }

  private Rational[] ofRows(Rational[] byVariable) {
    return Arrays.copyOfRange(byVariable, program.columnCount(), byVariable.length);
  }

  /** Solves for the vertex here and for a second vector on another core, and joins the two. */
  private Optional<Evidence> withVertex(
      Function<BasisSystem, Optional<Rational[]>> second,
      BiFunction<Rational[], Rational[], Evidence> join) {
    BasisSystem system = BasisSystem.of(program, basis, checkpoint).orElse(null);
    if (system == null) {
      return Optional.empty();
    }
    if (system.size() < PARALLEL_SIZE) {
      return system.vertex().flatMap(x -> second.apply(system).map(v -> join.apply(x, v)));
    }
    return checkpoint.both(
        system::vertex,
        () -> second.apply(system),
        (vertex, other) -> vertex.flatMap(x -> other.map(v -> join.apply(x, v))));
  }

  private static Rational[] zeros(int length) {
    Rational[] zeros = new Rational[length];
    Arrays.fill(zeros, ZERO);
    return zeros;
  }
}
