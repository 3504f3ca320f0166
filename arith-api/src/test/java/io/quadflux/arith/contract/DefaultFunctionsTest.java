package io.quadflux.arith.contract;

import static org.junit.jupiter.api.Assertions.assertThrows;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;

/** The functions that an arithmetic gets by supplying only the four operations. */
class DefaultFunctionsTest extends FunctionContract<Rational> {
  /** Decimals of 45 digits. */
  private static class Decimals implements Field<Rational> {
    @Override
    public String name() {
      return "test";
    }

    @Override
    public int precision() {
      return 147;
    }

    @Override
    public Rational of(Rational value) {
      return value.round(45);
    }

    @Override
    public Rational toRational(Rational value) {
      return value;
    }

    @Override
    public Rational add(Rational left, Rational right) {
      return of(left.add(right));
    }

    @Override
    public Rational multiply(Rational left, Rational right) {
      return of(left.multiply(right));
    }

    @Override
    public Rational divide(Rational dividend, Rational divisor) {
      return of(dividend.divide(divisor));
    }

    @Override
    public Rational negate(Rational value) {
      return value.negate();
    }

    @Override
    public int signum(Rational value) {
      return value.signum();
    }
  }

  @Override
  protected Field<Rational> field() {
    return new Decimals();
  }

  @Override
  protected int range() {
    return 3000;
  }

  @Example
  void theContractCatchesASinhThatCancels() {
    Field<Rational> careless =
        new Decimals() {
          @Override
          public Optional<Rational> apply(Elementary function, Rational x) {
            if (function != Elementary.SINH || x.binaryExponent() > -4) {
              return super.apply(function, x);
            }
            return super.apply(Elementary.EXP, x)
                .map(grown -> subtract(grown, divide(Rational.ONE, grown)).scalb(-1));
          }
        };
    FunctionContract<Rational> contract =
        new FunctionContract<>() {
          @Override
          protected Field<Rational> field() {
            return careless;
          }
        };
    Random random = new Random(1);
    assertThrows(
        AssertionError.class,
        () -> {
          for (int k = 0; k < 20; k++) {
            contract.keepsItsErrorBound(random);
          }
        });
  }
}
