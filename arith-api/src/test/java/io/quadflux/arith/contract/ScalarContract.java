package io.quadflux.arith.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.FieldProvider;
import io.quadflux.arith.Rational;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What {@link Field} promises of single numbers. Extend {@link ArithmeticContract} to run it. */
abstract class ScalarContract<S> {
  /** The arithmetic under test. */
  protected abstract Field<S> field();

  final Oracle<S> oracle() {
    return new Oracle<>(field());
  }

  @Example
  void isFoundUnderItsNameAndNoOther() {
    List<FieldProvider> providers =
        ServiceLoader.load(FieldProvider.class).stream().map(ServiceLoader.Provider::get).toList();
    String name = field().name();
    assertEquals(
        List.of(name),
        providers.stream().flatMap(p -> p.find(name).stream()).map(Field::name).toList());
    assertTrue(providers.stream().allMatch(p -> p.find("no such arithmetic").isEmpty()));
  }

  @Example
  void holdsSmallIntegersExactly() {
    assertEquals(Rational.ZERO, field().toRational(field().zero()));
    for (int k = -20; k <= 20; k++) {
      S number = field().of(Rational.of(k));
      S seven = field().of(Rational.of(7));
      assertEquals(Rational.of(7L * k), field().toRational(field().multiply(number, seven)));
      assertEquals(Rational.of(k), field().toDecimal(number));
    }
  }

  @Example
  void printsAComputedDecimalWithoutItsNoise() {
    S sum = field().add(field().of(Rational.parse("0.1")), field().of(Rational.parse("0.2")));
    assertEquals(Rational.parse("0.3"), field().toDecimal(sum));
  }

  @Property(seed = "1", tries = 300)
  void roundsAnExactValueOnce(@ForAll Random random) {
    Oracle<S> oracle = oracle();
    Rational value = oracle.anyValue(random);
    S number = field().of(value);
    oracle.assertRounded(oracle.decimal(value), number);
    assertEquals(value.signum(), field().signum(number));
    Rational held = field().toRational(number);
    assertEquals(held, field().toRational(field().of(held)));
    assertEquals(held.negate(), field().toRational(field().negate(number)));
  }

  @Property(seed = "2", tries = 500)
  void addsAndSubtractsEvenWhereTermsCancel(@ForAll Random random) {
    Oracle<S> oracle = oracle();
    S a = oracle.any(random);
    S b = random.nextBoolean() ? oracle.any(random) : oracle.near(a, random);
    // Under cancellation the oracle's own rounding of the terms would show, so it gets them
    // exactly.
    BigDecimal difference = oracle.decimal(field().toRational(a).subtract(field().toRational(b)));
    BigDecimal terms = oracle.valueOf(a).abs().add(oracle.valueOf(b).abs());
    Oracle.assertWithin(
        oracle.valueOf(a).subtract(oracle.valueOf(b)), difference, oracle.units(1e-9, terms));
    oracle.assertRounded(difference, field().subtract(a, b));
    oracle.assertRounded(difference, field().add(a, field().negate(b)));
  }

  @Property(seed = "3", tries = 500)
  void multipliesAndDivides(@ForAll Random random) {
    Oracle<S> oracle = oracle();
    S a = oracle.any(random);
    S b = oracle.nonzero(random);
    oracle.assertRounded(oracle.valueOf(a).multiply(oracle.valueOf(b)), field().multiply(a, b));
    oracle.assertRounded(oracle.divide(oracle.valueOf(a), oracle.valueOf(b)), field().divide(a, b));
  }

  @Property(seed = "4", tries = 100)
  void scalesByPowersOfTwo(@ForAll Random random) {
    Oracle<S> oracle = oracle();
    S a = oracle.any(random);
    int exponent = random.nextInt(81) - 40;
    BigDecimal expected = oracle.valueOf(a).multiply(new BigDecimal(Math.scalb(1.0, exponent)));
    // A decimal arithmetic rounds the power as well as the product.
    Oracle.assertWithin(
        expected, oracle.valueOf(field().scalb(a, exponent)), oracle.units(2.01, expected));
  }

  @Property(seed = "5", tries = 300)
  void convertsDoublesInOrder(@ForAll Random random) {
    Oracle<S> oracle = oracle();
    double value = oracle.anyValue(random).doubleValue();
    oracle.assertRounded(new BigDecimal(value), field().ofDouble(value));
    S a = oracle.any(random);
    S b = oracle.near(a, random);
    double rounded = field().toDouble(a);
    Oracle.assertWithin(
        oracle.valueOf(a), new BigDecimal(rounded), new BigDecimal(Math.ulp(rounded)));
    int order = field().toRational(a).compareTo(field().toRational(b));
    assertTrue(order * (rounded - field().toDouble(b)) >= 0);
  }

  @Property(seed = "6", tries = 300)
  void printsAllButItsLastTwoDigits(@ForAll Random random) {
    Oracle<S> oracle = oracle();
    S a = oracle.any(random);
    BigDecimal value = oracle.valueOf(a);
    Oracle.assertWithin(value, oracle.decimal(field().toDecimal(a)), oracle.units(500, value));
  }
}
