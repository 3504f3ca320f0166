package io.quadflux.arith;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;

class EuclidTest {
  private static final BigInteger PRIME = new BigInteger("2000000000000000000").nextProbablePrime();

  /** Random bits, or long runs of equal bits, which bring out slips in carries. */
  @Provide
  Arbitrary<BigInteger> integers() {
    return Arbitraries.randomValue(
        random -> {
          int bits = random.nextInt(random.nextBoolean() ? 130 : 1500);
          BigInteger value =
              random.nextInt(3) > 0
                  ? new BigInteger(bits, random)
                  : ONE.shiftLeft(bits).subtract(new BigInteger(random.nextInt(bits + 1), random));
          return random.nextBoolean() ? value : value.negate();
        });
  }

  @Property(seed = "1", tries = 2000)
  void gcdAgreesWithTheJdk(
      @ForAll("integers") BigInteger a,
      @ForAll("integers") BigInteger b,
      @ForAll("integers") BigInteger common) {
    assertEquals(a.gcd(b), Euclid.gcd(a, b));
    assertEquals(a.gcd(b), Euclid.gcd(a, a.add(b)));
    assertEquals(
        a.gcd(b).multiply(common.abs()), Euclid.gcd(a.multiply(common), b.multiply(common)));
  }

  @Property(seed = "2")
  void shortGcdAgreesWithTheJdk(@ForAll @LongRange long a, @ForAll @LongRange long b) {
    assertEquals(BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue(), Euclid.gcd(a, b));
  }

  @Property(seed = "3", tries = 200)
  void lcmTimesGcdIsTheProduct(@ForAll("integers") BigInteger a, @ForAll("integers") BigInteger b) {
    BigInteger first = a.abs().add(ONE);
    BigInteger second = b.abs().add(ONE);
    assertEquals(first.multiply(second), Euclid.lcm(first, second).multiply(first.gcd(second)));
  }

  @Property(seed = "4", tries = 500)
  void reconstructsFractionsOfAnyShape(
      @ForAll("integers") BigInteger numerator, @ForAll("integers") BigInteger other) {
    BigInteger denominator = other.mod(PRIME).equals(ZERO) ? ONE : other.abs();
    BigInteger modulus = PRIME.pow((numerator.bitLength() + denominator.bitLength() + 43) / 60 + 1);
    BigInteger residue = numerator.multiply(denominator.modInverse(modulus));
    assertEquals(
        Optional.of(denominator.divide(denominator.gcd(numerator))),
        Euclid.reconstructDenominator(residue, modulus));
  }

  @Example
  void findsNoFractionInNoise() {
    BigInteger modulus = PRIME.pow(200);
    BigInteger noise = new BigInteger(modulus.bitLength() - 1, new Random(5));
    assertEquals(Optional.empty(), Euclid.reconstructDenominator(noise, modulus));
  }
}
