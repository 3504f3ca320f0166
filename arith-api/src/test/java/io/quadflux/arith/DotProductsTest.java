package io.quadflux.arith;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds {@link DotProducts} against sums taken one term at a time. */
class DotProductsTest {
  private static final int[] BITS = {1, 8, 30, 31, 32, 33, 62, 63, 64, 95, 96, 200, 900};

  /** Often next to a power of two, where carries run far. */
  private static BigInteger integer(Random random) {
    int bits = BITS[random.nextInt(BITS.length)];
    BigInteger size =
        random.nextBoolean()
            ? BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(-1, 2)))
            : new BigInteger(bits, random).add(BigInteger.ONE);
    return random.nextBoolean() ? size : size.negate();
  }

  private static Rational number(Random random, int kinds, BigInteger shared) {
    return switch (random.nextInt(kinds)) {
      case 0 -> Rational.of(random.nextInt(-1, 2));
      case 1, 2 -> Rational.decimal(integer(random), random.nextInt(-60, 25));
      case 3 -> Rational.of(random.nextInt(-9, 9), random.nextInt(1, 50));
      case 4 -> Rational.unreduced(integer(random), shared);
      case 5 -> Rational.of(integer(random), shared);
      default -> Rational.of(integer(random), integer(random));
    };
  }

  @Property(seed = "5", tries = 400)
  void agreesWithTermByTermSums(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger shared = integer(random).multiply(integer(random));
    Rational[] x = new Rational[random.nextInt(1, 12)];
    int kinds = random.nextInt(2, 8);
    for (int j = 0; j < x.length; j++) {
      x[j] = number(random, kinds, shared);
    }
    DotProducts products = new DotProducts(x);
    for (int line = 0; line < 4; line++) {
      Rational[] a = new Rational[random.nextInt(1, 14)];
      int[] index = random.ints(a.length, 0, x.length).toArray();
      Rational sum = Rational.ZERO;
      Rational size = Rational.ZERO;
      for (int k = 1; k < a.length; k++) {
        a[k] = number(random, line + 1, shared);
        sum = sum.add(a[k].multiply(x[index[k]]));
        size = size.add(a[k].multiply(x[index[k]]).abs());
      }
      assertEquals(sum, products.sum(a, index, 1, a.length));
      assertEquals(size, products.sumOfMagnitudes(a, index, 1, a.length));
    }
  }
}
