package io.quadflux.arith;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EstimatesTest {
  private static Rational any(Random random) {
    BigInteger digits = new BigInteger(1 + random.nextInt(200), random);
    Rational value =
        random.nextInt(5) == 0
            ? Rational.of(digits, BigInteger.valueOf(1 + random.nextInt(1000)))
            : Rational.decimal(digits, -digits.bitLength() * 3 / 10 + random.nextInt(3));
    return random.nextBoolean() ? value : value.negate();
  }

  @Property(seed = "1", tries = 500)
  void aSumOfProductsIsWithinItsDoubt(@ForAll Random random) {
    int count = 1 + random.nextInt(random.nextBoolean() ? 2 : 50);
    Estimates numbers = new Estimates(3);
    Estimates.Sum sum = new Estimates.Sum();
    Rational exact = Rational.ZERO;
    for (int k = 0; k < count; k++) {
      Rational left = any(random);
      Rational right = any(random);
      numbers.set(0, left);
      numbers.set(1, right);
      sum.addProduct(-1, numbers, 0, numbers, 1);
      exact = exact.subtract(left.multiply(right));
    }
    numbers.set(2, exact);
    assertTrue(Math.abs(sum.minus(numbers, 2)) <= sum.doubt() / 2);
    assertTrue(sum.doubt() <= 1e-26 * sum.largestTerm());
  }

  @Test
  void aNumberOutOfRangeDecidesNothing() {
    for (String text :
        new String[] {"1e-400", "1e-130", "-1e130", "1.2345678901234567890123e400"}) {
      Estimates numbers = new Estimates(2);
      numbers.set(0, Rational.parse(text));
      numbers.set(1, Rational.ONE);
      Estimates.Sum sum = new Estimates.Sum();
      sum.addProduct(1, numbers, 0, numbers, 1);
      assertTrue(Double.isNaN(sum.value()) && Double.isNaN(sum.doubt()), text);
    }
  }
}
