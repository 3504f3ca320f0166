package io.quadflux.arith.functions;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The functions of an arithmetic that has none of its own: computed in {@link BigDecimal} with
 * guard digits, and rounded once.
 */
public final class DefaultFunctions {
  /** A power can lose 17 of these to the size of its logarithm. */
  private static final int GUARD_BITS = 32;

  private static final Map<Integer, DefaultFunctions> BY_PRECISION = new ConcurrentHashMap<>();

  private final DecimalField decimals;
  private final Formulas<BigDecimal> formulas;

  private DefaultFunctions(int precision) {
    int bits = precision + GUARD_BITS;
    decimals = new DecimalField(bits + Primitives.REDUCTION_BITS);
    formulas =
        new Formulas<>(
            new Series<>(decimals, bits) {
              @Override
              protected int exponent(BigDecimal x) {
                return DecimalField.exponent(x);
              }
            });
  }

  /** As {@link Field#apply}. */
  public static <S> Optional<S> apply(Field<S> field, Elementary function, S argument) {
    return evaluate(field, argument, argument, (formulas, x, same) -> formulas.apply(function, x));
  }

  /** As {@link Field#pow}. */
  public static <S> Optional<S> pow(Field<S> field, S base, S exponent) {
    return evaluate(field, base, exponent, Formulas::pow);
  }

  /** As {@link Field#atan2}. */
  public static <S> Optional<S> atan2(Field<S> field, S y, S x) {
    return evaluate(field, y, x, (formulas, a, b) -> Optional.of(formulas.atan2(a, b)));
  }

  private interface Formula {
    Optional<BigDecimal> of(Formulas<BigDecimal> formulas, BigDecimal first, BigDecimal second);
  }

  private static <S> Optional<S> evaluate(Field<S> field, S first, S second, Formula formula) {
    Optional<Rational> a = ifFinite(field, first);
    Optional<Rational> b = ifFinite(field, second);
    if (field.isExact() || a.isEmpty() || b.isEmpty()) {
      return Optional.empty();
    }
    DefaultFunctions own = BY_PRECISION.computeIfAbsent(field.precision(), DefaultFunctions::new);
    return formula
        .of(own.formulas, own.decimals.of(a.get()), own.decimals.of(b.get()))
        .flatMap(value -> rounded(field, Rational.of(value)));
  }

  /** An arithmetic may overflow by throwing, to an infinity, or to its largest number. */
  private static <S> Optional<S> rounded(Field<S> field, Rational value) {
    S number;
    try {
      number = field.of(value);
    } catch (ArithmeticException | IllegalArgumentException outOfRange) {
      return value.binaryExponent() < 0 ? Optional.of(field.zero()) : Optional.empty();
    }
    if (value.binaryExponent() < 0) {
      return Optional.of(number);
    }
    Rational slack = value.abs().scalb(1 - field.precision());
    return ifFinite(field, number)
        .filter(held -> held.subtract(value).abs().compareTo(slack) <= 0)
        .map(held -> number);
  }

  private static <S> Optional<Rational> ifFinite(Field<S> field, S number) {
    try {
      return Optional.of(field.toRational(number));
    } catch (ArithmeticException | IllegalArgumentException notFinite) {
      return Optional.empty();
    }
  }
}
