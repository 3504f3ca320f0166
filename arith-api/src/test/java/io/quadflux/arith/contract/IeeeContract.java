package io.quadflux.arith.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.quadflux.arith.Vector;
import io.quadflux.arith.contract.IeeeFormat.Scaled;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * The {@link ArithmeticContract}, and on top of it correct rounding to the last bit: ties,
 * subnormal numbers and overflow included.
 */
public abstract class IeeeContract<S> extends ArithmeticContract<S> {
  /** The format that the arithmetic implements. */
  protected abstract IeeeFormat format();

  @Example
  void statesThePrecisionOfItsFormat() {
    assertEquals(format().precision(), field().precision());
  }

  @Property(seed = "31", tries = 2000)
  void roundsCorrectlyInTheMiddleOfTheRange(@ForAll Random random) {
    int exponent = random.nextInt(8) - format().precision();
    assertOperations(format().any(random, exponent), format().any(random, exponent + gap(random)));
  }

  @Property(seed = "32", tries = 500)
  void subtractsNeighboursExactly(@ForAll Random random) {
    Scaled a = format().any(random, -format().precision());
    Scaled change =
        new Scaled(new BigInteger(random.nextInt(format().precision()), random), a.exponent() - 1);
    assertOperations(a, format().round(a.plus(change)).orElseThrow());
  }

  @Property(seed = "33", tries = 100)
  void underflowsGradually(@ForAll Random random) {
    Scaled tiny = format().any(random, format().lowestBit() + gap(random));
    assertOperations(tiny, format().any(random, format().lowestBit() + gap(random)));
    assertOperations(tiny, format().any(random, gap(random) - format().precision()));
    assertOperations(format().any(random, -3 * format().precision()), tiny);
  }

  @Property(seed = "34", tries = 40)
  void overflowsOnlyPastTheLargestNumber(@ForAll Random random) {
    Scaled huge = format().any(random, format().maxExponent() - format().precision() + gap(random));
    assertOperations(huge, format().any(random, huge.exponent() + gap(random)));
    assertOperations(huge, format().any(random, random.nextInt(5) - format().precision()));
  }

  @Property(seed = "35", tries = 200)
  void breaksTiesToEvenAndOnlyTies(@ForAll Random random) {
    boolean subnormal = random.nextInt(10) == 0;
    Scaled below = format().any(random, subnormal ? format().lowestBit() : gap(random));
    Scaled tie = below.plus(new Scaled(BigInteger.ONE, below.exponent() - 1));
    Scaled nudge = new Scaled(BigInteger.ONE, below.exponent() - 2 - random.nextInt(300));
    for (Scaled exact : new Scaled[] {tie, tie.plus(nudge), tie.plus(nudge.negate())}) {
      assertBits(format().round(exact), field().of(exact.value()));
    }
  }

  @Property(seed = "36", tries = 300)
  void roundsFractionsCorrectly(@ForAll Random random) {
    Scaled top = new Scaled(new BigInteger(random.nextInt(120), random), 0);
    Scaled bottom = new Scaled(new BigInteger(random.nextInt(120), random).setBit(0), 0);
    assertBits(format().round(top, bottom), field().of(top.value().divide(bottom.value())));
  }

  /** Returns a difference of exponents, up to a little more than the precision either way. */
  private int gap(Random random) {
    int reach = random.nextBoolean() ? 3 : format().precision() + 12;
    return random.nextInt(2 * reach + 1) - reach;
  }

  private void assertOperations(Scaled a, Scaled b) {
    S x = field().of(a.value());
    S y = field().of(b.value());
    assertBits(Optional.of(a), x);
    Vector<S> vector = field().vector(5);
    for (int i = 0; i < 4; i++) {
      vector.set(i, x);
    }
    vector.set(4, y);
    vector.add(0, vector, 4);
    vector.subtract(1, vector, 4);
    vector.multiply(2, vector, 4);
    vector.divide(3, vector, 4);
    assertBits(format().round(a.plus(b)), vector.get(0));
    assertBits(format().round(a.plus(b.negate())), vector.get(1));
    assertBits(format().round(a.times(b)), vector.get(2));
    assertBits(format().round(a, b), vector.get(3));
    assertEquals(vector.get(0), field().add(x, y));
    assertEquals(vector.get(1), field().subtract(x, y));
    assertEquals(vector.get(2), field().multiply(x, y));
    assertEquals(vector.get(3), field().divide(x, y));
  }

  private void assertBits(Optional<Scaled> expected, S actual) {
    if (expected.isPresent()) {
      assertEquals(expected.get().value(), field().toRational(actual));
    } else {
      assertEquals(Double.POSITIVE_INFINITY, Math.abs(field().toDouble(actual)));
      assertThrows(IllegalArgumentException.class, () -> field().toRational(actual));
    }
  }
}
