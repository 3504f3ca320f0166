package io.quadflux.arith.contract;

import static java.math.BigDecimal.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What {@link Vector} promises of operations on one element. */
abstract class ElementContract<S> extends ScalarContract<S> {
  @Example
  void startsAsZeros() {
    assertEquals(0, field().vector(0).length());
    Vector<S> vector = field().vector(3);
    assertEquals(3, vector.length());
    assertEquals(field().name(), vector.field().name());
    for (int i = 0; i < vector.length(); i++) {
      assertEquals(0, field().signum(vector.get(i)));
      assertEquals(0, vector.approximations()[i]);
    }
  }

  @Property(seed = "11", tries = 100)
  void storesAndMovesElements(@ForAll Random random) {
    Oracle<S> oracle = oracle();
    Tracked<S> x = new Tracked<>(oracle, 8, random);
    Tracked<S> y = new Tracked<>(oracle, 2, random);
    Rational value = oracle.anyValue(random);
    x.vector.setRational(0, value);
    x.expectExactly(0, oracle.valueOf(field().of(value)));
    x.vector.setDouble(1, value.doubleValue());
    x.expectExactly(1, oracle.valueOf(field().ofDouble(value.doubleValue())));
    x.vector.clear(2);
    x.expectExactly(2, ZERO);
    x.vector.copy(3, y.vector, 1);
    x.expectExactly(3, y.at(1));
    x.vector.copy(4, x.vector, 7);
    x.expectExactly(4, x.at(7));
    x.vector.negate(5);
    x.expectExactly(5, x.at(5).negate());
    int exponent = random.nextInt(81) - 40;
    x.vector.scalb(6, exponent);
    x.expectRounded(6, x.at(6).multiply(new BigDecimal(Math.scalb(1.0, exponent))));
    x.verify();
    y.verify();
  }

  @Property(seed = "12", tries = 200)
  void combinesTwoElements(@ForAll Random random) {
    Oracle<S> oracle = oracle();
    Tracked<S> x = new Tracked<>(oracle, 5, random);
    Tracked<S> y = random.nextBoolean() ? x : new Tracked<>(oracle, 5, random);
    S operand = oracle.nonzero(random);
    y.set(4, operand);
    if (random.nextBoolean()) {
      x.set(0, field().negate(oracle.near(operand, random)));
      x.set(1, oracle.near(operand, random));
    }
    Rational exact = field().toRational(operand);
    x.expectRounded(0, oracle.decimal(field().toRational(x.vector.get(0)).add(exact)));
    x.vector.add(0, y.vector, 4);
    x.expectRounded(1, oracle.decimal(field().toRational(x.vector.get(1)).subtract(exact)));
    x.vector.subtract(1, y.vector, 4);
    x.expectRounded(2, x.at(2).multiply(y.at(4)));
    x.vector.multiply(2, y.vector, 4);
    x.expectRounded(3, oracle.divide(x.at(3), y.at(4)));
    x.vector.divide(3, y.vector, 4);
    x.verify();
    y.verify();
  }

  @Property(seed = "13", tries = 50)
  void takesAnElementAsItsOwnOperand(@ForAll Random random) {
    Tracked<S> x = new Tracked<>(oracle(), 5, random);
    x.set(3, oracle().nonzero(random));
    x.vector.add(0, x.vector, 0);
    x.expectRounded(0, x.at(0).add(x.at(0)));
    x.vector.subtract(1, x.vector, 1);
    x.expectExactly(1, ZERO);
    x.vector.multiply(2, x.vector, 2);
    x.expectRounded(2, x.at(2).pow(2));
    x.vector.divide(3, x.vector, 3);
    x.expectRounded(3, BigDecimal.ONE);
    x.vector.subtractProduct(4, x.vector, 4, x.vector, 4);
    x.expectLess(4, x.at(4), x.at(4));
    x.verify();
  }

  @Property(seed = "14", tries = 300)
  void subtractsAProductEvenWhereTermsCancel(@ForAll Random random) {
    Oracle<S> oracle = oracle();
    Tracked<S> x = new Tracked<>(oracle, 2, random);
    Tracked<S> y = new Tracked<>(oracle, 2, random);
    if (random.nextBoolean()) {
      x.set(0, oracle.near(field().multiply(y.vector.get(1), x.vector.get(1)), random));
    }
    x.vector.subtractProduct(0, y.vector, 1, x.vector, 1);
    x.expectLess(0, y.at(1), x.at(1));
    x.verify();
    y.verify();
  }

  @Property(seed = "15", tries = 300)
  void subtractsInTheFieldBeforeItApproximates(@ForAll Random random) {
    Oracle<S> oracle = oracle();
    Tracked<S> x = new Tracked<>(oracle, 2, random);
    if (random.nextBoolean()) {
      x.set(1, oracle.near(x.vector.get(0), random));
    }
    Rational exact =
        field().toRational(x.vector.get(0)).subtract(field().toRational(x.vector.get(1)));
    double difference = x.vector.difference(0, x.vector, 1);
    assertEquals(exact.signum(), (int) Math.signum(difference));
    BigDecimal slack = oracle.units(1, x.at(0).abs().add(x.at(1).abs()));
    Oracle.assertWithin(
        oracle.decimal(exact),
        new BigDecimal(difference),
        slack.add(new BigDecimal(2 * Math.ulp(difference))));
    x.verify();
  }

  /** An interrupted solve finishes its pivot, and then has to find the interrupt still there. */
  @Example
  void worksOnAnInterruptedThreadAndLeavesItSo() {
    boolean kept;
    Thread.currentThread().interrupt();
    try {
      for (int seed = 0; seed < 5; seed++) {
        multipliesAndDivides(new Random(seed));
        printsAllButItsLastTwoDigits(new Random(seed));
        storesAndMovesElements(new Random(seed));
        combinesTwoElements(new Random(seed));
        subtractsAProductEvenWhereTermsCancel(new Random(seed));
      }
    } finally {
      kept = Thread.interrupted();
    }
    assertTrue(kept);
  }

  @Example
  void approximatesNoTinyNumberByZero() {
    Vector<S> vector = field().vector(2);
    vector.setRational(0, Rational.decimal(-1, -400));
    vector.setRational(1, Rational.decimal(1, -200));
    vector.multiply(1, vector, 1);
    for (int i = 0; i < vector.length(); i++) {
      assertEquals(field().signum(vector.get(i)), (int) Math.signum(vector.approximations()[i]));
    }
  }
}
