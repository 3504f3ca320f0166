package io.quadflux.arith.contract;

import static org.junit.jupiter.api.Assertions.assertThrows;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

/** The contract has to pass a right arithmetic and to catch a slightly wrong one. */
class ContractSensitivityTest {
  private record Doubles(DoubleBinaryOperator sum) implements Field<Double> {
    @Override
    public String name() {
      return "test";
    }

    @Override
    public int precision() {
      return 53;
    }

    @Override
    public Double of(Rational value) {
      return value.doubleValue();
    }

    @Override
    public Rational toRational(Double value) {
      return Rational.exactly(value);
    }

    @Override
    public Double add(Double left, Double right) {
      return sum.applyAsDouble(left, right);
    }

    @Override
    public Double multiply(Double left, Double right) {
      return left * right;
    }

    @Override
    public Double divide(Double dividend, Double divisor) {
      return dividend / divisor;
    }

    @Override
    public Double negate(Double value) {
      return -value;
    }

    @Override
    public int signum(Double value) {
      return (int) Math.signum(value);
    }
  }

  private static void run(
      DoubleBinaryOperator sum, BiConsumer<IeeeContract<Double>, Random> property) {
    IeeeContract<Double> contract =
        new IeeeContract<>() {
          @Override
          protected Field<Double> field() {
            return new Doubles(sum);
          }

          @Override
          protected IeeeFormat format() {
            return IeeeFormat.BINARY64;
          }
        };
    Random random = new Random(1);
    for (int k = 0; k < 100; k++) {
      property.accept(contract, random);
    }
  }

  private static void assertCaught(
      DoubleBinaryOperator wrongSum, BiConsumer<IeeeContract<Double>, Random> property) {
    run(Double::sum, property);
    assertThrows(AssertionError.class, () -> run(wrongSum, property));
  }

  @Test
  void catchesTiesThatRoundUp() {
    assertCaught(
        (a, b) -> {
          double sum = a + b;
          Rational error = Rational.exactly(a).add(Rational.exactly(b)).add(Rational.exactly(-sum));
          return error.doubleValue() == Math.ulp(sum) / 2 && sum > 0 ? Math.nextUp(sum) : sum;
        },
        IeeeContract::roundsCorrectlyInTheMiddleOfTheRange);
  }

  @Test
  void catchesSubnormalsThatAreFlushed() {
    assertCaught(
        (a, b) -> Math.abs(a + b) < Double.MIN_NORMAL ? 0 : a + b,
        IeeeContract::underflowsGradually);
  }

  @Test
  void catchesAKernelThatLosesTwoDigits() {
    assertCaught((a, b) -> (a + b) * (1 + 1e-14), IeeeContract::subtractsSparseMultiples);
  }
}
