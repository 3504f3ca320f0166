package io.quadflux.refine.exact;

import static io.quadflux.arith.Rational.ZERO;
import static io.quadflux.model.BasisStatus.BASIC;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The exact evidence that a basis stands for. Its equations hold with no error at all; whether its
 * inequalities do, and so whether the basis is right, is for the exact check to say.
 *
 * <p>Each method returns nothing where the basis is singular or has the wrong size.
 */
final class BasisProof {
  /** Below this many unknowns a second thread costs more than it saves. */
  private static final int PARALLEL_SIZE = 200;

  /**
   * A simplex method weighs infeasibilities, or moves along a ray, by powers of two from its
   * scaling. Rounding to this many bits finds those again under the noise of a Quad solve.
   */
  private static final int WEIGHT_BITS = 24;

  private final LinearProgram program;
  private final Basis basis;
  private final Runnable checkpoint;

  /** The checkpoint is called often, from two threads, and ends the work by throwing. */
  BasisProof(LinearProgram program, Basis basis, Runnable checkpoint) {
    this.program = program;
    this.basis = basis;
    this.checkpoint = checkpoint;
  }

  /** Returns the exact counterpart of the rounded evidence that came with the basis. */
  Optional<Evidence> sharpen(Evidence rounded) {
    if (rounded instanceof Evidence.Infeasibility infeasibility) {
      return systems().flatMap(system -> infeasibility(system, infeasibility.farkas()));
    }
    if (rounded instanceof Evidence.Unboundedness unboundedness) {
      return systems().flatMap(system -> unboundedness(system, unboundedness.ray()));
    }
    return optimum();
  }

  /** Returns the basic solution and its prices. */
  Optional<Evidence> optimum() {
    return systems().flatMap(this::optimum);
  }

  private Optional<BasisSystem> systems() {
    return BasisSystem.of(program, basis, checkpoint);
  }

  private Optional<Evidence> optimum(BasisSystem system) {
    Rational[] costs = new Rational[program.columnCount()];
    Arrays.setAll(costs, program::cost);
    return withVertex(
        system,
        () -> system.dual(zeros(program.rowCount()), costs),
        (x, y) -> new Evidence.Optimum(program.objectiveValue(x), List.of(x), List.of(y)));
  }

  /** A ray is fixed by the one nonbasic variable that moves: a column, or else a row. */
  private Optional<Evidence> unboundedness(BasisSystem system, List<Rational> ray) {
    Rational[] moves = ray.toArray(new Rational[0]);
    Rational[] rowMoves = program.rowActivities(moves);
    boolean columnMoves = false;
    for (int j = 0; j < moves.length; j++) {
      moves[j] = basis.column(j) == BASIC ? ZERO : moves[j];
      columnMoves |= !moves[j].isZero();
    }
    Rational[] entering = zeros(rowMoves.length);
    int row = columnMoves ? -1 : fastestNonbasicRow(ray, rowMoves);
    if (row >= 0) {
      entering[row] = Rational.of(rowMoves[row].signum());
    }
    return withVertex(
        system,
        () -> system.primal(moves, entering),
        (x, direction) -> new Evidence.Unboundedness(List.of(x), List.of(direction)));
  }

  /** Returns the nonbasic row whose activity moves most beside its own terms, or −1. */
  private int fastestNonbasicRow(List<Rational> ray, Rational[] rowMoves) {
    Rational[] terms = zeros(rowMoves.length);
    for (int j = 0; j < ray.size(); j++) {
      for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
        int i = program.entryRow(k);
        terms[i] = terms[i].add(program.entryValue(k).multiply(ray.get(j)).abs());
      }
    }
    int fastest = -1;
    Rational most = ZERO;
    for (int i = 0; i < terms.length; i++) {
      if (basis.row(i) != BASIC && !rowMoves[i].isZero()) {
        Rational share = rowMoves[i].abs().divideUnreduced(terms[i]);
        if (share.compareTo(most) > 0) {
          most = share;
          fastest = i;
        }
      }
    }
    return fastest;
  }

  /**
   * A Farkas vector is fixed by its multipliers on the basic variables. Those of the rounded one
   * are kept where the vertex violates the bound that they lean on; the others are noise.
   */
  private Optional<Evidence> infeasibility(BasisSystem system, List<Rational> farkas) {
    return system.vertex().flatMap(x -> infeasibility(system, farkas, x));
  }

  private Optional<Evidence> infeasibility(
      BasisSystem system, List<Rational> farkas, Rational[] x) {
    Rational[] activities = program.rowActivities(x);
    Rational[] y = farkas.toArray(new Rational[0]);
    Rational[] products = program.transposedProduct(y);
    Rational largest = ZERO;
    for (int i = 0; i < y.length; i++) {
      int side = violation(activities[i], program.rowLower(i), program.rowUpper(i));
      y[i] = side == y[i].signum() ? y[i] : ZERO;
      largest = y[i].abs().compareTo(largest) > 0 ? y[i].abs() : largest;
    }
    for (int j = 0; j < x.length; j++) {
      int side = violation(x[j], program.columnLower(j), program.columnUpper(j));
      products[j] = side == -products[j].signum() ? products[j] : ZERO;
      largest = products[j].abs().compareTo(largest) > 0 ? products[j].abs() : largest;
    }
    return system
        .dual(weights(y, largest), weights(products, largest))
        .map(exact -> new Evidence.Infeasibility(List.of(exact)));
  }

  /** Returns 1 for a level under its lower bound, −1 for one over its upper bound, and else 0. */
  private static int violation(Rational level, @Nullable Rational lower, @Nullable Rational upper) {
    if (lower != null && level.compareTo(lower) < 0) {
      return 1;
    }
    return upper != null && level.compareTo(upper) > 0 ? -1 : 0;
  }

  private static Rational[] weights(Rational[] multipliers, Rational unit) {
    Rational[] weights = zeros(multipliers.length);
    for (int k = 0; k < weights.length; k++) {
      if (!multipliers[k].isZero()) {
        Rational ratio = multipliers[k].divideUnreduced(unit);
        int shift = WEIGHT_BITS - ratio.binaryExponent();
        weights[k] = Rational.of(Math.round(ratio.scalb(shift).doubleValue())).scalb(-shift);
      }
    }
    return weights;
  }

  /** Solves for the vertex here and for a second vector on another core, and joins the two. */
  private static Optional<Evidence> withVertex(
      BasisSystem system,
      Supplier<Optional<Rational[]>> second,
      BiFunction<Rational[], Rational[], Evidence> join) {
    if (system.size() < PARALLEL_SIZE) {
      return system.vertex().flatMap(x -> second.get().map(other -> join.apply(x, other)));
    }
    CompletableFuture<Optional<Rational[]>> other =
        CompletableFuture.supplyAsync(second, task -> new Thread(task, "quadflux-exact").start());
    try {
      return system.vertex().flatMap(x -> other.join().map(vector -> join.apply(x, vector)));
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    } finally {
      // No work may outlive the solve. A checkpoint that stopped this thread stops the other too.
      other.exceptionally(failure -> Optional.empty()).join();
    }
  }

  private static Rational[] zeros(int length) {
    Rational[] zeros = new Rational[length];
    Arrays.fill(zeros, ZERO);
    return zeros;
  }
}
