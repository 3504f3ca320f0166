package io.quadflux.arith;

import io.quadflux.arith.functions.DefaultFunctions;
import java.util.Optional;

/**
 * An arithmetic: numbers of type {@code S} and the four operations on them.
 *
 * <p>The abstract methods are all that a new arithmetic has to supply. The solver's loops run on
 * {@link Vector}s, whose default kernels call these methods; a fast arithmetic overrides {@link
 * #vector} to store its numbers in primitive arrays. Implementations are immutable, and so are
 * their numbers.
 *
 * @param <S> the boxed number, used off the hot path
 */
public interface Field<S> {
  /** The {@link #precision} of an arithmetic that never rounds. */
  int EXACT = Integer.MAX_VALUE;

  /** The name by which users ask for this arithmetic, such as {@code apfloat:80}. */
  String name();

  /** The number of significant bits that every operation delivers, or {@link #EXACT}. */
  int precision();

  /** The exact value, rounded once. */
  S of(Rational value);

  /** The exact value of a finite number. */
  Rational toRational(S value);

  /** The sum. */
  S add(S left, S right);

  /** The product. */
  S multiply(S left, S right);

  /** The quotient, for a divisor other than zero. */
  S divide(S dividend, S divisor);

  /** The number with the other sign. */
  S negate(S value);

  /** -1, 0 or 1 as the number is negative, zero or positive. */
  int signum(S value);

  /** The difference. */
  default S subtract(S left, S right) {
    return add(left, negate(right));
  }

  /** Zero. */
  default S zero() {
    return of(Rational.ZERO);
  }

  /** The binary value of a finite double, rounded once. */
  default S ofDouble(double value) {
    return of(Rational.exactly(value));
  }

  /**
   * The number to double precision. Rounding may go in any direction, but must not put two numbers
   * out of order. The result may overflow or underflow.
   */
  default double toDouble(S value) {
    return toRational(value).doubleValue();
  }

  /** The number times two to the given power. */
  default S scalb(S value, int exponent) {
    return exponent == 0 ? value : multiply(value, of(Rational.ONE.scalb(exponent)));
  }

  /**
   * The number as a person should see it: a decimal without the last, uncertain digit or two, so
   * that a computed 0.3 reads 0.3. An exact arithmetic returns the number itself.
   */
  default Rational toDecimal(S value) {
    if (isExact()) {
      return toRational(value);
    }
    return toRational(value).round(Math.max(1, (int) ((precision() - 3) * Math.log10(2))));
  }

  /** Whether no operation rounds. */
  default boolean isExact() {
    return precision() == EXACT;
  }

  /**
   * The unit roundoff, from which default tolerances derive; zero for an exact arithmetic. It is
   * never under 2^-900, so that those tolerances stay within the range of a double.
   */
  default double epsilon() {
    return isExact() ? 0 : Math.scalb(1.0, -Math.min(precision(), 900));
  }

  /**
   * Whether this arithmetic has the elementary functions. An exact one has not, since their values
   * are irrational: its {@link #apply}, {@link #pow} and {@link #atan2} return nothing.
   */
  default boolean hasFunctions() {
    return !isExact();
  }

  /**
   * The function's value; nothing outside its domain or on overflow. A value too small to hold
   * becomes zero. The defaults here and for {@link #pow} and {@link #atan2} are slow, and have a
   * relative error of at most 1.01 × 2^-precision.
   */
  default Optional<S> apply(Elementary function, S argument) {
    return DefaultFunctions.apply(this, function, argument);
  }

  /**
   * The power; nothing on overflow, for zero to a negative power, or for a negative base unless the
   * exponent is an integer. Zero to the power zero is one.
   */
  default Optional<S> pow(S base, S exponent) {
    return DefaultFunctions.pow(this, base, exponent);
  }

  /** The angle of the point (x, y), above −π and up to π. That of the origin is zero. */
  default Optional<S> atan2(S y, S x) {
    return DefaultFunctions.atan2(this, y, x);
  }

  /**
   * The square root.
   *
   * @throws ArithmeticException for a negative number, or without {@link #hasFunctions}
   */
  default S sqrt(S value) {
    return apply(Elementary.SQRT, value)
        .orElseThrow(() -> new ArithmeticException(name() + " has no square root of " + value));
  }

  /** A new vector of zeros. */
  default Vector<S> vector(int length) {
    return new BoxedVector<>(this, length);
  }
}
