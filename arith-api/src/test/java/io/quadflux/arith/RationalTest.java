package io.quadflux.arith;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Holds {@link Rational} against plain pairs of BigIntegers and against BigDecimal. */
class RationalTest {
  private static final int[] BITS = {1, 3, 10, 30, 52, 53, 54, 60, 62, 63, 64, 65, 130, 700};

  /** A number in one of its representations, and its value as p / q. */
  private record Sample(Rational x, BigInteger p, BigInteger q) {}

  private static BigInteger integer(Random random) {
    int bits = BITS[random.nextInt(BITS.length)];
    BigInteger size =
        random.nextInt(6) == 0
            ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)))
            : new BigInteger(bits, random).add(BigInteger.ONE);
    return random.nextBoolean() ? size : size.negate();
  }

  private static Sample sample(Random random) {
    BigInteger p = random.nextInt(30) == 0 ? BigInteger.ZERO : integer(random);
    int kind = random.nextInt(4);
    if (kind < 2) {
      int e = random.nextInt(8) == 0 ? random.nextInt(-420, 330) : random.nextInt(-28, 12);
      BigInteger power = BigInteger.TEN.pow(Math.abs(e));
      Rational x = Rational.decimal(p, e);
      return e < 0 ? new Sample(x, p, power) : new Sample(x, p.multiply(power), BigInteger.ONE);
    }
    BigInteger q = integer(random).abs();
    BigInteger common = integer(random);
    return new Sample(
        kind == 2 ? Rational.of(p, q) : Rational.unreduced(p.multiply(common), q.multiply(common)),
        p,
        q);
  }

  private static void assertValue(BigInteger p, BigInteger q, Rational actual) {
    BigInteger common = p.gcd(q).multiply(BigInteger.valueOf(q.signum()));
    assertEquals(p.divide(common), actual.numerator());
    assertEquals(q.divide(common), actual.denominator());
    assertEquals(Rational.of(p, q), actual);
    assertEquals(Rational.of(p, q).hashCode(), actual.hashCode());
  }

  private static double nearest(BigInteger p, BigInteger q) {
    return Double.parseDouble(
        new BigDecimal(p).divide(new BigDecimal(q), new MathContext(800)).toString());
  }

  @Property(seed = "1", tries = 2000)
  void arithmeticIsExact(@ForAll long seed) {
    Random random = new Random(seed);
    Sample a = sample(random);
    Sample b = sample(random);
    BigInteger left = a.p.multiply(b.q);
    BigInteger right = b.p.multiply(a.q);
    assertValue(left.add(right), a.q.multiply(b.q), a.x.add(b.x));
    assertValue(left.subtract(right), a.q.multiply(b.q), a.x.subtract(b.x));
    assertValue(a.p.multiply(b.p), a.q.multiply(b.q), a.x.multiply(b.x));
    assertEquals(left.compareTo(right), Integer.signum(a.x.compareTo(b.x)));
    assertEquals(a.x, a.x.add(b.x).subtract(b.x));
    assertTrue(a.x.compareTo(a.x.add(Rational.decimal(1, -500))) < 0);
    if (!b.x.isZero()) {
      assertValue(left, right, a.x.divide(b.x));
      assertValue(left, right, a.x.divideUnreduced(b.x));
    }
    int k = random.nextInt(-80, 80);
    assertValue(a.p.shiftLeft(Math.max(k, 0)), a.q.shiftLeft(Math.max(-k, 0)), a.x.scalb(k));
  }

  @Property(seed = "2", tries = 2000)
  void roundsCorrectly(@ForAll long seed) {
    Random random = new Random(seed);
    Sample a = sample(random);
    double high = nearest(a.p, a.q);
    assertEquals(high, a.x.doubleValue(), 0);
    if (Double.isFinite(high)) {
      Rational rest = a.x.subtract(Rational.exactly(high));
      assertEquals(Rational.of(new BigDecimal(high)), Rational.exactly(high));
      assertEquals(nearest(rest.numerator(), rest.denominator()), a.x.doubleRemainder(), 0);
    }
    MathContext digits = new MathContext(random.nextInt(1, 45), RoundingMode.HALF_EVEN);
    assertEquals(
        Rational.of(new BigDecimal(a.p).divide(new BigDecimal(a.q), digits)),
        a.x.round(digits.getPrecision()));
    if (!a.x.isZero()) {
      assertEquals(a.p.bitLength() - a.q.bitLength(), a.x.binaryExponent(), 3);
    }
  }

  @Property(seed = "3", tries = 2000)
  void readsBackWhatItSpells(@ForAll long seed) {
    Rational x = sample(new Random(seed)).x;
    assertEquals(x, Rational.parse(x.toString()));
    assertEquals(x, Rational.parse(x.toUnreducedString()));
    assertEquals(Rational.of(x.numerator(), x.denominator()).toString(), x.toString());
  }

  @Property(seed = "4", tries = 1000)
  void shortestDecimalReadsBackAndNothingShorterDoes(@ForAll long seed) {
    Random random = new Random(seed);
    double value =
        Math.scalb(seed % 4 == 0 ? 1 : random.nextDouble(1, 2), random.nextInt(-1074, 1023));
    BigDecimal found = new BigDecimal(Rational.shortestDecimal(value).toString());
    assertEquals(value, Double.parseDouble(found.toString()));
    int shorter = found.stripTrailingZeros().precision() - 1;
    for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
      String rival = new BigDecimal(value).round(new MathContext(shorter, mode)).toString();
      assertTrue(shorter == 0 || Double.parseDouble(rival) != value, rival);
    }
  }

  @Property(seed = "5", tries = 3000)
  void readsExactlyWhatBigDecimalReads(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> parts =
        List.of(
            "-", "+", ".", "0", "7", "000", "922337203", "6854775808", "e-05", "E+12", "e", "x");
    StringBuilder text = new StringBuilder();
    for (int k = random.nextInt(6); k >= 0; k--) {
      text.append(parts.get(random.nextInt(parts.size())));
    }
    BigDecimal expected;
    try {
      expected = new BigDecimal(text.toString());
    } catch (NumberFormatException failure) {
      assertThrows(NumberFormatException.class, () -> Rational.parse(text.toString()));
      return;
    }
    if (Math.abs(expected.scale()) < 9000) {
      assertEquals(Rational.of(expected), Rational.parse(text.toString()));
    }
  }

  @Test
  void spellsAsPeopleDo() {
    assertEquals("0.25", Rational.of(1, 4).toString());
    assertEquals("-1/3", Rational.of(2, -6).toString());
    assertEquals("0", Rational.parse("-0.0e5").toString());
    assertEquals("1200", Rational.parse("+1.2D+3").toString());
    assertEquals("1.5e-30", Rational.parse(".15E-29").toString());
    assertEquals("2e23", Rational.shortestDecimal(2e23).toString());
    assertEquals("5.684341886080802e-14", Rational.shortestDecimal(0x1p-44).toString());
    for (int exponent : new int[] {-12_000, 12_000}) {
      Rational far = Rational.decimal(-17, exponent);
      assertEquals(far, Rational.parse(far.toString()));
    }
  }

  @Test
  void refusesWhatIsNoNumber() {
    for (String text :
        List.of("", "-", ".", "1e", "e5", "1.2.3", "1/0", "1/", "1/2/3", "NaN", "1e999999999999")) {
      assertThrows(NumberFormatException.class, () -> Rational.parse(text), text);
    }
    assertThrows(ArithmeticException.class, () -> Rational.ONE.divide(Rational.ZERO));
    assertThrows(ArithmeticException.class, () -> Rational.of(1, 0));
    assertThrows(IllegalArgumentException.class, () -> Rational.shortestDecimal(Double.NaN));
  }
}
