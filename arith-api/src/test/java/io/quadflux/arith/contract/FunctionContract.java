package io.quadflux.arith.contract;

import static io.quadflux.arith.Elementary.ACOS;
import static io.quadflux.arith.Elementary.ACOSH;
import static io.quadflux.arith.Elementary.ASIN;
import static io.quadflux.arith.Elementary.ATANH;
import static io.quadflux.arith.Elementary.COS;
import static io.quadflux.arith.Elementary.COSH;
import static io.quadflux.arith.Elementary.EXP;
import static io.quadflux.arith.Elementary.LOG;
import static io.quadflux.arith.Elementary.LOG10;
import static io.quadflux.arith.Elementary.SINH;
import static io.quadflux.arith.Elementary.SQRT;
import static io.quadflux.arith.Elementary.TANH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * What an inexact arithmetic promises of its elementary functions, against big-math. A backend's
 * test extends this class and supplies {@code field()}. Errors are relative, in units of
 * 2^-precision.
 */
public abstract class FunctionContract<S> {
  /** The arithmetic under test. */
  protected abstract Field<S> field();

  /** The error bound. That of the default functions is one rounding and a little. */
  protected double error() {
    return 1.01;
  }

  /** The error bound of x^y, given y and y log|x|. */
  protected double powError(double exponent, double logarithm) {
    return error();
  }

  /** Arguments and results from 2^-range to 2^range have the full precision. */
  protected int range() {
    return 60;
  }

  @Property(seed = "41", tries = 60)
  void keepsItsErrorBound(@ForAll Random random) {
    for (Elementary function : Elementary.values()) {
      assertAccurate(function, field().of(argument(function, random)));
    }
  }

  @Property(seed = "42", tries = 100)
  void raisesToPowers(@ForAll Random random) {
    Rational x = random.nextInt(4) == 0 ? nearOne(random) : positive(random);
    double log = Math.abs(functions().apply(LOG, decimal(field().of(x))).doubleValue());
    double most = Math.min(range() * 0.69 / log, 0x1p50);
    Rational y = signed(fraction(random).multiply(Rational.exactly(most)), random);
    y = y.scalb(random.nextBoolean() ? 0 : -random.nextInt(12));
    if (random.nextBoolean()) {
      y = Rational.of((long) y.doubleValue());
      x = signed(x, random);
    }
    S base = field().of(x);
    S exponent = field().of(y);
    assertNear(
        functions().pow(decimal(base), decimal(exponent)),
        field().pow(base, exponent),
        powError(y.doubleValue(), y.doubleValue() * log),
        x + " ^ " + y);
  }

  @Property(seed = "43", tries = 60)
  void findsTheAngleInEachQuadrant(@ForAll Random random) {
    int size = random.nextInt(range() + 1) - range() / 2;
    int gap = random.nextBoolean() ? 0 : random.nextInt(range() / 2 - 1) - range() / 4;
    S y = field().of(signed(fraction(random).scalb(size + gap), random));
    S x = field().of(signed(fraction(random).scalb(size), random));
    BigDecimal expected = functions().atan2(decimal(y), decimal(x));
    assertNear(expected, field().atan2(y, x), error(), "atan2 of " + y + ", " + x);
  }

  @Example
  void findsTheAngleOnEachAxis() {
    BigDecimal right = functions().halfPi();
    S negativeZero = field().negate(number("0"));
    assertNear(right, field().atan2(number("3"), number("0")), error(), "up");
    assertNear(right.negate(), field().atan2(number("-3"), number("0")), error(), "down");
    assertNear(right.add(right), field().atan2(negativeZero, number("-3")), error(), "left");
    assertNear(right.add(right), field().apply(ACOS, number("-1")), error(), "acos");
    assertNear(right, field().apply(ASIN, number("1")), error(), "asin");
    assertExactly("0", field().atan2(number("0"), number("3")));
    assertExactly("0", field().atan2(number("0"), negativeZero));
  }

  @Example
  void givesExactValuesExactly() {
    assertTrue(field().hasFunctions());
    for (Elementary function : Elementary.values()) {
      switch (function) {
        case EXP, COS, COSH -> assertExactly("1", field().apply(function, number("0")));
        case LOG, LOG10, ACOS, ACOSH -> assertExactly("0", field().apply(function, number("1")));
        default -> assertExactly("0", field().apply(function, number("0")));
      }
    }
    for (int k = 1; k < 40; k++) {
      assertExactly(k + "/4", Optional.of(field().sqrt(number(k * k + "/16"))));
    }
    for (int k = 1; k < Math.min(field().precision(), range()) * 0.3; k++) {
      assertExactly("" + k, field().apply(LOG10, number("1e" + k)));
    }
    assertExactly("1", field().pow(number("0"), number("0")));
    assertExactly("0", field().pow(number("0"), number("2.5")));
    assertExactly("1.5", field().pow(number("2.25"), number("0.5")));
    assertExactly("-1/32", field().pow(number("-2"), number("-5")));
    assertExactly("-1", field().pow(number("-1"), number("100001")));
    assertExactly("1", field().pow(number("-1"), number("1e15")));
  }

  @Example
  void givesIntegerPowersExactlyWhileTheyFit() {
    int bits = Math.min(field().precision(), range());
    for (int base : new int[] {2, -3, 7, 10, -123}) {
      BigInteger power = BigInteger.ONE;
      for (int n = 0; power.bitLength() < bits; n++) {
        assertExactly(power.toString(), field().pow(number("" + base), number("" + n)));
        power = power.multiply(BigInteger.valueOf(base));
      }
    }
  }

  @Example
  void hasNoValueOutsideADomain() {
    S tiny = field().of(Rational.ONE.scalb(-range()));
    Rational step = Rational.ONE.scalb(2 - field().precision());
    S overOne = field().of(Rational.ONE.add(step));
    for (Elementary function : List.of(SQRT, LOG, LOG10, ACOSH)) {
      assertNothing(field().apply(function, field().negate(tiny)));
    }
    for (Elementary function : List.of(ASIN, ACOS, ATANH)) {
      assertNothing(field().apply(function, overOne));
      assertNothing(field().apply(function, field().negate(overOne)));
    }
    assertNothing(field().apply(LOG, number("0")));
    assertNothing(field().apply(ATANH, number("1")));
    assertNothing(field().apply(ATANH, number("-1")));
    assertNothing(field().apply(ACOSH, field().of(Rational.ONE.subtract(step))));
    assertNothing(field().apply(ACOSH, number("-1e12")));
    assertNothing(field().pow(number("0"), number("-1")));
    assertNothing(field().pow(number("-8"), number("0.5")));
    assertNothing(field().pow(number("-8"), overOne));
    assertThrows(ArithmeticException.class, () -> field().sqrt(number("-1")));
  }

  @Example
  void overflowsToNothingAndUnderflowsToZero() {
    for (S large : List.of(number("1e6"), field().of(Rational.ONE.scalb(range())))) {
      S negative = field().negate(large);
      assertNothing(field().apply(EXP, large));
      assertNothing(field().apply(SINH, negative));
      assertNothing(field().apply(COSH, negative));
      assertNothing(field().pow(number("3"), large));
      assertNothing(field().pow(number("-0.25"), negative));
      assertExactly("0", field().apply(EXP, negative));
      assertExactly("0", field().pow(number("3"), negative));
      assertExactly("-1", field().apply(TANH, negative));
    }
  }

  @Property(seed = "44", tries = 10)
  void givesTheSameInAVectorAndOnAnInterruptedThread(@ForAll Random random) {
    S a = oracle().any(random);
    S b = field().of(Rational.of(random.nextInt(13) - 6, 2));
    for (Elementary function : Elementary.values()) {
      assertStores(field().apply(function, a), a, b, x -> x.apply(0, function, x, 0));
    }
    assertStores(field().pow(a, b), a, b, x -> x.pow(0, x, 0, x, 1));
    assertStores(field().atan2(b, a), a, b, x -> x.atan2(0, x, 1, x, 0));
  }

  /** Asserts that the function keeps the error bound at this argument. */
  protected final void assertAccurate(Elementary function, S x) {
    BigDecimal expected = functions().apply(function, decimal(x));
    assertNear(expected, field().apply(function, x), error(), function + " of " + x);
  }

  /** The nearest number to a decimal or a fraction. */
  protected final S number(String text) {
    return field().of(Rational.parse(text));
  }

  /** Draws from the whole domain, and often from where a careless formula cancels. */
  private Rational argument(Elementary function, Random random) {
    boolean hard = random.nextInt(3) == 0;
    return switch (function) {
      case SQRT, LOG, LOG10 -> hard ? nearOne(random) : positive(random);
      case SIN, COS, TAN -> signed(hard ? nearQuarterTurn(random) : angle(random), random);
      case ATAN, ASINH -> signed(positive(random), random);
      case ASIN, ACOS, ATANH ->
          signed(hard ? Rational.ONE.subtract(gap(random)) : underOne(random), random);
      case ACOSH -> Rational.ONE.add(hard ? gap(random) : positive(random));
      case EXP, SINH, COSH, TANH -> {
        Rational reach = Rational.exactly(hard ? range() * 0.69 : 1 + random.nextInt(4));
        yield signed(underOne(random).multiply(reach), random);
      }
    };
  }

  /** From 1/2 to 63/64, with more bits than the arithmetic holds. */
  private Rational fraction(Random random) {
    int bits = field().precision() + 8;
    BigInteger numerator = new BigInteger(bits, random).setBit(bits - 1);
    return Rational.decimal(numerator, 0).scalb(-bits).multiply(Rational.of(31, 32));
  }

  private Rational positive(Random random) {
    int reach = List.of(3, 3, 40, range() - 2).get(random.nextInt(4));
    return fraction(random).scalb(random.nextInt(2 * reach + 1) - reach);
  }

  /** The oracle needs π to as many digits as the angle has, and is slow at that. */
  private Rational angle(Random random) {
    Rational angle = positive(random);
    return angle.binaryExponent() > 1100 ? angle(random) : angle;
  }

  private Rational underOne(Random random) {
    int reach = List.of(2, 10, 60, 400).get(random.nextInt(4));
    return fraction(random).scalb(-random.nextInt(Math.min(reach, range() - 2)));
  }

  /** As little as the last few bits of one. */
  private Rational gap(Random random) {
    return fraction(random).scalb(-random.nextInt(field().precision() - 2));
  }

  private Rational nearOne(Random random) {
    return Rational.ONE.add(signed(gap(random), random));
  }

  private Rational nearQuarterTurn(Random random) {
    long turns = 1 + random.nextLong(1L << random.nextInt(1, 40));
    Rational multiple = Rational.of(functions().halfPi()).multiply(Rational.of(turns));
    return random.nextBoolean() ? multiple : multiple.add(gap(random));
  }

  private static Rational signed(Rational value, Random random) {
    return random.nextBoolean() ? value : value.negate();
  }

  private void assertNear(BigDecimal expected, Optional<S> actual, double units, String what) {
    assertTrue(actual.isPresent(), () -> what + " has no value");
    BigDecimal miss = decimal(actual.get()).subtract(expected).abs();
    assertTrue(
        miss.compareTo(oracle().units(units, expected)) <= 0,
        () -> what + " misses " + expected + " by " + miss.round(new MathContext(3)));
  }

  private void assertExactly(String expected, Optional<S> actual) {
    assertEquals(Optional.of(Rational.parse(expected)), actual.map(field()::toRational));
  }

  private void assertNothing(Optional<S> actual) {
    assertEquals(Optional.empty(), actual);
  }

  /** Asserts what an operation leaves in the first element of the vector (a, b). */
  private void assertStores(Optional<S> expected, S a, S b, Predicate<Vector<S>> operation) {
    Vector<S> vector = field().vector(3);
    vector.set(0, a);
    vector.set(1, b);
    vector.set(2, expected.orElse(a));
    Thread.currentThread().interrupt();
    boolean stored = operation.test(vector);
    assertTrue(Thread.interrupted());
    assertEquals(expected.isPresent(), stored);
    assertEquals(field().toRational(vector.get(2)), field().toRational(vector.get(0)));
    assertEquals(vector.approximations()[2], vector.approximations()[0]);
  }

  private BigDecimal decimal(S number) {
    return functions().decimal(field().toRational(number));
  }

  private Oracle<S> oracle() {
    return new Oracle<>(field());
  }

  private FunctionOracle functions() {
    return new FunctionOracle(field().precision());
  }
}
