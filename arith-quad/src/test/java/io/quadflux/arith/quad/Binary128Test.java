package io.quadflux.arith.quad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What the contract cannot see: the encoding, the special values, and the kernels' last bit. */
class Binary128Test {
  private static final Binary128Field FIELD = Binary128Field.INSTANCE;

  private static Binary128 anyNear(Random random, int exponent) {
    long high = (anyBits(random) & ~Binary128Math.INFINITY) | (exponent + 16383L) << 48;
    return new Binary128(high, anyBits(random));
  }

  /** Half of the words end or begin in a run of equal bits, which makes ties and long carries. */
  private static long anyBits(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> random.nextLong() << random.nextInt(64);
      case 1 -> ~(random.nextLong() << random.nextInt(64));
      case 2 -> random.nextLong() >> (48 + random.nextInt(16));
      default -> random.nextLong();
    };
  }

  @Example
  void usesTheStandardEncoding() {
    assertEquals(new Binary128(0xC000_0000_0000_0000L, 0), FIELD.of(Rational.of(-2)));
    assertEquals(
        new Binary128(0x3FFD_5555_5555_5555L, 0x5555_5555_5555_5555L), FIELD.of(Rational.of(1, 3)));
    assertEquals(Rational.ONE.scalb(-16494), FIELD.toRational(new Binary128(0, 1)));
  }

  @Example
  void treatsZerosInfinitiesAndNanAsDoubleDoes() {
    double[] values = {0.0, -0.0, 2, -2, 1 / 0.0, -1 / 0.0, Double.NaN};
    for (double a : values) {
      for (double b : values) {
        Binary128 x = FIELD.ofDouble(a);
        Binary128 y = FIELD.ofDouble(b);
        assertEquals(a + b, FIELD.toDouble(FIELD.add(x, y)));
        assertEquals(a - b, FIELD.toDouble(FIELD.subtract(x, y)));
        assertEquals(a * b, FIELD.toDouble(FIELD.multiply(x, y)));
        assertEquals(a / b, FIELD.toDouble(FIELD.divide(x, y)));
      }
    }
  }

  @Property(seed = "1")
  void holdsEveryDouble(@ForAll Random random) {
    double value = Double.longBitsToDouble(random.nextLong() >> random.nextInt(24));
    assertEquals(value, FIELD.toDouble(FIELD.ofDouble(value)));
  }

  @Property(seed = "2")
  void roundsToTheNearestDouble(@ForAll Random random) {
    int[] edges = {-1075, -1022, 0, 1023};
    Binary128 value = anyNear(random, edges[random.nextInt(4)] + random.nextInt(7) - 3);
    assertEquals(FIELD.toRational(value).doubleValue(), FIELD.toDouble(value));
  }

  @Property(seed = "3", tries = 40)
  void scalesIntoTheSubnormalsWithOneRounding(@ForAll Random random) {
    Binary128 value = anyNear(random, 0);
    int power = -16370 - random.nextInt(130);
    assertEquals(FIELD.of(FIELD.toRational(value).scalb(power)), FIELD.scalb(value, power));
  }

  @Property(seed = "4")
  void kernelsRoundTheProductAndThenTheDifference(@ForAll Random random) {
    Vector<Binary128> vector = FIELD.vector(5);
    Binary128 start = anyNear(random, random.nextInt(9) - 4);
    IntStream.range(0, 3).forEach(i -> vector.set(i, start));
    vector.set(3, anyNear(random, 0));
    vector.set(4, anyNear(random, 0));
    vector.subtractProduct(0, vector, 3, vector, 4);
    vector.subtractSparse(new int[] {0, 0, 0, 1}, vector, 3, 4, vector, 4);
    vector.subtractDot(2, new int[] {0, 0, 0, 4}, vector, 3, 4, vector);
    Binary128 expected = FIELD.subtract(start, FIELD.multiply(vector.get(3), vector.get(4)));
    IntStream.range(0, 3).forEach(i -> assertEquals(expected, vector.get(i)));
  }

  @Example
  void theQuickKernelGivesTheGeneralOnesBitsOrDeclines() {
    Random random = new Random(5);
    int tries = 1_000_000;
    int accepted = 0;
    for (int k = 0; k < tries; k++) {
      Binary128 a = anyNear(random, random.nextInt(200) - 100);
      Binary128 b = anyNear(random, random.nextInt(200) - 100);
      Binary128 product = FIELD.multiply(a, b);
      int exponent = Binary128Math.exponent(product.high()) - Binary128Math.BIAS;
      Binary128 x =
          switch (random.nextInt(8)) {
            case 0 -> Binary128.ZERO;
            case 1 -> FIELD.subtract(anyNear(random, exponent - random.nextInt(120)), product);
            case 2, 3 -> anyNear(random, exponent + random.nextInt(141) - 70);
            default -> anyNear(random, exponent + random.nextInt(5) - 2);
          };
      long[] out = {x.high(), x.low()};
      boolean done = Binary128Kernel.addProduct(a.high(), a.low(), b.high(), b.low(), out, 0);
      assertEquals(done ? FIELD.add(x, product) : x, Binary128.at(out, 0));
      accepted += done ? 1 : 0;
    }
    assertTrue(accepted > 0.8 * tries);
  }

  @Example
  void kernelsAllocateNothing() {
    int length = 10_000;
    Vector<Binary128> x = FIELD.vector(length);
    Vector<Binary128> y = FIELD.vector(length);
    int[] at = IntStream.range(0, length).toArray();
    IntStream.range(0, length).forEach(i -> y.setDouble(i, i + 0.1));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    x.subtractSparse(at, y, 0, length, y, 1);
    x.subtractDense(0, length, y, y, 2);
    x.subtractDot(0, at, y, 1, length, x);
    x.multiplyRange(0, length, y, 3);
    for (int i = 0; i < length; i++) {
      x.divide(i, y, i);
    }
    assertTrue(threads.getCurrentThreadAllocatedBytes() - before < length);
  }
}
