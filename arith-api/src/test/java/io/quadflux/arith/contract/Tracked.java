package io.quadflux.arith.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Vector;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;

/** A vector of random numbers beside what each element should be. */
final class Tracked<S> {
  /** "A few units of roundoff", for each operation on an element. */
  private static final int UNITS = 4;

  final Vector<S> vector;
  private final Oracle<S> oracle;
  private final BigDecimal[] expected;
  private final BigDecimal[] terms;
  private final int[] operations;
  private final boolean[] mayVanish;

  Tracked(Oracle<S> oracle, int length, Random random) {
    this.oracle = oracle;
    vector = oracle.field().vector(length);
    expected = new BigDecimal[length];
    terms = new BigDecimal[length];
    operations = new int[length];
    mayVanish = new boolean[length];
    Arrays.fill(terms, BigDecimal.ZERO);
    for (int i = 0; i < length; i++) {
      set(i, oracle.any(random));
    }
  }

  void set(int i, S value) {
    vector.set(i, value);
    expectExactly(i, oracle.valueOf(value));
  }

  /** What element i should now be. */
  BigDecimal at(int i) {
    return expected[i];
  }

  void expectExactly(int i, BigDecimal value) {
    expected[i] = value;
    terms[i] = value.abs();
    operations[i] = 0;
    mayVanish[i] = false;
  }

  /** Expects an error that is small beside the value itself. */
  void expectRounded(int i, BigDecimal value) {
    expectExactly(i, value);
    operations[i] = 1;
  }

  /** Expects a product to be subtracted, with an error that is small beside the terms. */
  void expectLess(int i, BigDecimal left, BigDecimal right) {
    BigDecimal product = left.multiply(right);
    expected[i] = expected[i].subtract(product);
    terms[i] = terms[i].add(product.abs());
    operations[i]++;
    mayVanish[i] = true;
  }

  void expectTimes(int i, BigDecimal factor) {
    expected[i] = expected[i].multiply(factor);
    terms[i] = terms[i].multiply(factor.abs());
    operations[i]++;
  }

  /** Returns the error allowed to element i as it now stands. */
  BigDecimal slack(int i) {
    boolean vanished = mayVanish[i] && vector.approximations()[i] == 0;
    double noise = vanished && !oracle.field().isExact() ? Vector.CANCELLATION : 0;
    return oracle.units(UNITS * operations[i] + noise, terms[i]);
  }

  /** Checks every element, touched or not, and its approximation. */
  void verify() {
    for (int i = 0; i < expected.length; i++) {
      BigDecimal actual = oracle.valueOf(vector.get(i));
      Oracle.assertWithin(expected[i], actual, slack(i));
      double approximation = vector.approximations()[i];
      assertEquals(actual.signum(), (int) Math.signum(approximation));
      Oracle.assertWithin(
          actual, new BigDecimal(approximation), new BigDecimal(Math.ulp(approximation)));
    }
  }
}
