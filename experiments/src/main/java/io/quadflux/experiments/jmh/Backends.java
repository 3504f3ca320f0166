package io.quadflux.experiments.jmh;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import io.quadflux.refine.Catalog;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** The arithmetics of a benchmark. */
final class Backends {
  private static final List<String> BUILT_IN =
      List.of("double", "double-double", "binary128", "apfloat:34", "rational");

  /** Enough calls for the JIT's profile to record each receiver. */
  private static final int REHEARSALS = 600;

  private Backends() {}

  /**
   * Runs a small copy of the work in every built-in arithmetic in turn. A call site that has seen
   * only one backend is inlined, which would flatter it: in a real solve it sees several.
   */
  static void rehearse(Function<Field<?>, Runnable> smallWork) {
    List<Runnable> works = BUILT_IN.stream().map(Catalog::arithmetic).map(smallWork).toList();
    for (int round = 0; round < REHEARSALS; round++) {
      works.forEach(Runnable::run);
    }
  }

  /** Returns a fraction of either sign, between 0.5 and 2 in size, that fills every significand. */
  static Rational anyValue(SplittableRandom random) {
    return Rational.of(random.nextInt(500, 2000), random.nextBoolean() ? 997 : -997);
  }

  static <S> Vector<S> anyVector(Field<S> field, int length, SplittableRandom random) {
    Vector<S> vector = field.vector(length);
    for (int i = 0; i < length; i++) {
      vector.setRational(i, anyValue(random));
    }
    return vector;
  }
}
