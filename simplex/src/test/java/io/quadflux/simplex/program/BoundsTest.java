package io.quadflux.simplex.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.simplex.fixture.InEachArithmetic;

class BoundsTest {
  @InEachArithmetic
  <S> void boundsBeyondTheDoublesAreFarApart(Field<S> field) {
    Bounds<S> bounds = new Bounds<>(field, 1);
    Rational far = Rational.decimal(1, 400);
    for (Rational lower : new Rational[] {far.negate(), Rational.ONE, far.scalb(-1)}) {
      bounds.set(0, field.of(lower), field.of(far));
      assertTrue(bounds.width(0) >= Double.MAX_VALUE);
    }
  }

  @InEachArithmetic
  <S> void boundsAreEqualOnlyIfTheFieldSaysSo(Field<S> field) {
    Bounds<S> bounds = new Bounds<>(field, 1);
    bounds.set(0, field.of(Rational.ONE), field.of(Rational.ONE.add(Rational.ONE.scalb(-80))));
    assertEquals(field.precision() < 80, bounds.isFixed(0));
  }
}
