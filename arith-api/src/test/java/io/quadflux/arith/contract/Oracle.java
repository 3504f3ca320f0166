package io.quadflux.arith.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;

/** Draws numbers of a field, and judges its results in {@link BigDecimal}s of many more digits. */
final class Oracle<S> {
  /** An exact field is held to this many bits. */
  private static final int EXACT_BITS = 1000;

  private final Field<S> field;
  private final int bits;
  private final MathContext context;
  private final BigDecimal roundoff;

  Oracle(Field<S> field) {
    this.field = field;
    bits = field.isExact() ? EXACT_BITS : field.precision();
    context = new MathContext(bits / 3 + 40);
    roundoff = new BigDecimal("0.5").pow(bits, context);
  }

  Field<S> field() {
    return field;
  }

  /** Returns zero, a small integer, a short decimal or a long fraction, within 2^±20. */
  Rational anyValue(Random random) {
    int length = 1 + random.nextInt(Math.min(bits + 20, 200));
    Rational magnitude =
        switch (random.nextInt(8)) {
          case 0 -> Rational.ZERO;
          case 1 -> Rational.of(1 + random.nextInt(4));
          case 2 -> Rational.decimal(1 + random.nextInt(9999), -random.nextInt(5));
          default ->
              Rational.of(
                      new BigInteger(length, random).setBit(length),
                      new BigInteger(length, random).setBit(length))
                  .scalb(random.nextInt(39) - 19);
        };
    return random.nextBoolean() ? magnitude : magnitude.negate();
  }

  S any(Random random) {
    return field.of(anyValue(random));
  }

  S nonzero(Random random) {
    S number = any(random);
    return field.signum(number) == 0 ? nonzero(random) : number;
  }

  /** Returns a number that shares a random count of leading bits with the given one, or all. */
  S near(S number, Random random) {
    Rational gap = Rational.of(random.nextInt(15) - 7, 7).scalb(-random.nextInt(bits + 8));
    return field.of(field.toRational(number).multiply(Rational.ONE.add(gap)));
  }

  BigDecimal decimal(Rational value) {
    return divide(new BigDecimal(value.numerator()), new BigDecimal(value.denominator()));
  }

  BigDecimal valueOf(S number) {
    return decimal(field.toRational(number));
  }

  BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, context);
  }

  /** Returns so many units of roundoff of a magnitude. */
  BigDecimal units(double count, BigDecimal magnitude) {
    return magnitude.abs().multiply(roundoff).multiply(new BigDecimal(count), context);
  }

  /** Asserts an error of at most one unit of roundoff relative to the result. */
  void assertRounded(BigDecimal expected, S actual) {
    assertWithin(expected, valueOf(actual), units(1, expected));
  }

  static void assertWithin(BigDecimal expected, BigDecimal actual, BigDecimal error) {
    assertTrue(
        expected.subtract(actual).abs().compareTo(error) <= 0,
        () -> "expected " + expected + " to within " + error + " but was " + actual);
  }
}
