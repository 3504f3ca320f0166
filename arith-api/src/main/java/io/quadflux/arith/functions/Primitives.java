package io.quadflux.arith.functions;

import io.quadflux.arith.Field;

/**
 * The few functions from which {@link Formulas} builds the rest. Each reduces its argument, and
 * leaves to a subclass the function near zero, with a small <em>relative</em> error. Arguments are
 * finite and within the domain.
 *
 * <p>The working arithmetic has {@link #REDUCTION_BITS} more bits than the results need, unless the
 * subclass subtracts multiples of π/2 and of log 2 in a better way.
 *
 * @param <T> the working number
 */
public abstract class Primitives<T> {
  /** The bits that may cancel in an angle's reduction before it is done again exactly. */
  protected static final int REDUCTION_BITS = 30;

  /**
   * The binary exponent past which a power overflows or vanishes in any arithmetic, and past which
   * an angle is not reduced. Exact values grow too long to handle beyond it.
   */
  static final int RANGE = 100_000;

  /** The reach of {@link #expm1Small} and {@link #log1pSmall}, a little over √2 − 1. */
  protected static final double SMALL = 0.42;

  private static final double LOG_2 = StrictMath.log(2);
  private static final double SQRT_2 = Math.sqrt(2);

  protected final Field<T> field;

  /** The bits to which the results are wanted. */
  protected final int bits;

  protected final T one;
  final T halfPi;
  final T log2;
  final T log10;

  /** Functions to so many bits, computed in the given arithmetic. */
  protected Primitives(Field<T> field, int bits) {
    this.field = field;
    this.bits = bits;
    int places = field.precision() + 16;
    one = field.ofDouble(1);
    halfPi = field.of(Constants.halfPi(places));
    log2 = field.of(Constants.log2(places));
    log10 = field.of(Constants.log10(places));
  }

  /** Returns log₂|x| to within 4, for x other than zero. */
  protected abstract int exponent(T x);

  /** Returns √x for x > 0. */
  protected abstract T sqrt(T x);

  /** Returns exp(x) − 1 for |x| up to {@link #SMALL}. */
  protected abstract T expm1Small(T x);

  /** Returns log(1 + x) for |x| up to {@link #SMALL}. */
  protected abstract T log1pSmall(T x);

  /** Returns sin x for |x| up to about π/4. */
  protected abstract T sinSmall(T x);

  /** Returns cos x for |x| up to about π/4. */
  protected abstract T cosSmall(T x);

  /** Returns atan x for x from 0 to 1. */
  protected abstract T atanSmall(T x);

  /** Returns x − count × log 2. */
  protected T lessLog2(T x, double count) {
    return field.subtract(x, field.multiply(field.ofDouble(count), log2));
  }

  /** Returns x − count × π/2. */
  protected T lessHalfPi(T x, double count) {
    return field.subtract(x, field.multiply(field.ofDouble(count), halfPi));
  }

  /** Returns exp x, or some number beyond {@link #RANGE} where that is. */
  final T exp(T x) {
    double doublings = Math.rint(field.toDouble(x) / LOG_2);
    if (Math.abs(doublings) > RANGE + 16) {
      return field.scalb(one, field.signum(x) * (RANGE + 16));
    }
    return field.scalb(field.add(one, expm1Small(lessLog2(x, doublings))), (int) doublings);
  }

  final T expm1(T x) {
    return Math.abs(field.toDouble(x)) <= SMALL ? expm1Small(x) : field.subtract(exp(x), one);
  }

  /** Splits x into a power of two and a factor from 1/√2 to √2, so that little cancels. */
  final T log(T x) {
    double near = field.toDouble(x);
    int rough = near > 0x1p-1000 && near < 0x1p1000 ? 0 : exponent(x);
    double scaled = rough == 0 ? near : field.toDouble(field.scalb(x, -rough));
    int doublings = rough + Math.getExponent(scaled * SQRT_2);
    T rest = log1pSmall(field.subtract(field.scalb(x, -doublings), one));
    return field.add(field.multiply(field.ofDouble(doublings), log2), rest);
  }

  final T log1p(T x) {
    return Math.abs(field.toDouble(x)) <= SMALL ? log1pSmall(x) : log(field.add(one, x));
  }

  /** An angle as quarter turns, of which only the last two bits count, and a small rest. */
  record Angle<T>(int quarterTurns, T rest) {}

  final Angle<T> reduce(T x) {
    double near = field.toDouble(x);
    double turns = Math.rint(near * (2 / Math.PI));
    if (turns == 0) {
      return new Angle<>(0, x);
    }
    if (Math.abs(turns) < 1 << REDUCTION_BITS) {
      T rest = lessHalfPi(x, turns);
      if (Math.abs(field.toDouble(rest)) * (1 << REDUCTION_BITS) > Math.abs(near)) {
        return new Angle<>((int) turns, rest);
      }
    }
    Constants.Reduced exact = Constants.reduce(field.toRational(x), field.precision() + 8);
    return new Angle<>(exact.quarterTurns(), field.of(exact.rest()));
  }

  /** Returns the sine of the angle after so many more quarter turns: one gives the cosine. */
  final T sin(Angle<T> angle, int moreTurns) {
    int turns = angle.quarterTurns() + moreTurns;
    T value = (turns & 1) == 0 ? sinSmall(angle.rest()) : cosSmall(angle.rest());
    return (turns & 2) == 0 ? value : field.negate(value);
  }
}
