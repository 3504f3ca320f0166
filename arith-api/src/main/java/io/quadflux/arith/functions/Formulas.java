package io.quadflux.arith.functions;

import static io.quadflux.arith.functions.Primitives.RANGE;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Every elementary function in terms of the {@link Primitives}, in a form in which nothing cancels.
 * Domains are those of {@link Field#apply}, {@link Field#pow} and {@link Field#atan2}. Arguments
 * are finite; a caller whose numbers overflow tests the result for that.
 *
 * @param <T> the working number
 */
public final class Formulas<T> {
  /** Integer powers up to this are multiplied out: those of two, through all a double's range. */
  private static final int MULTIPLIED_OUT = 1100;

  private final Primitives<T> primitives;
  private final Field<T> field;
  private final T one;
  private final T two;
  private final T half;

  /** The functions that these primitives give. */
  public Formulas(Primitives<T> primitives) {
    this.primitives = primitives;
    field = primitives.field;
    one = primitives.one;
    two = field.ofDouble(2);
    half = field.ofDouble(0.5);
  }

  /** The function's value, if it has one. */
  public Optional<T> apply(Elementary function, T x) {
    return Optional.ofNullable(isInDomain(function, x) ? value(function, x) : null);
  }

  /** The power, if there is one. */
  public Optional<T> pow(T base, T exponent) {
    if (field.signum(exponent) == 0) {
      return Optional.of(one);
    }
    if (field.signum(base) == 0) {
      return field.signum(exponent) > 0 ? Optional.of(field.zero()) : Optional.empty();
    }
    double near = field.toDouble(exponent);
    if (Math.abs(near) <= MULTIPLIED_OUT && isExactly(exponent, Math.rint(near))) {
      return Optional.ofNullable(integerPower(base, (int) Math.rint(near)));
    }
    if (field.signum(base) > 0) {
      boolean root = near == 0.5 && isExactly(exponent, near);
      return Optional.ofNullable(root ? sqrt(base) : positivePower(base, exponent));
    }
    Rational exact = field.toRational(exponent);
    if (!exact.denominator().equals(BigInteger.ONE)) {
      return Optional.empty();
    }
    Optional<T> magnitude = Optional.ofNullable(positivePower(field.negate(base), exponent));
    return exact.numerator().testBit(0) ? magnitude.map(field::negate) : magnitude;
  }

  /** The angle of the point (x, y). */
  public T atan2(T y, T x) {
    T angle = firstQuadrant(abs(y), abs(x));
    if (field.signum(x) < 0) {
      angle = field.subtract(field.multiply(two, primitives.halfPi), angle);
    }
    return withSign(angle, y);
  }

  private boolean isInDomain(Elementary function, T x) {
    return switch (function) {
      case SQRT -> field.signum(x) >= 0;
      case LOG, LOG10 -> field.signum(x) > 0;
      case SIN, COS, TAN -> field.signum(x) == 0 || primitives.exponent(x) <= RANGE;
      case ASIN, ACOS -> compare(abs(x), one) <= 0;
      case ACOSH -> field.signum(x) > 0 && compare(x, one) >= 0;
      case ATANH -> compare(abs(x), one) < 0;
      case EXP, ATAN, SINH, COSH, TANH, ASINH -> true;
    };
  }

  private @Nullable T value(Elementary function, T x) {
    return switch (function) {
      case SQRT -> sqrt(x);
      case EXP -> inRange(primitives.exp(x));
      case LOG -> primitives.log(x);
      case LOG10 -> log10(x);
      case COS -> primitives.sin(primitives.reduce(x), 1);
      case ACOS -> atan2(otherLeg(x), x);
      case COSH -> cosh(abs(x));
      case ACOSH -> acosh(x);
      case SIN, TAN, ASIN, ATAN, SINH, TANH, ASINH, ATANH -> odd(function, x);
    };
  }

  /** Each of these is x + O(x³). */
  private @Nullable T odd(Elementary function, T x) {
    if (field.signum(x) == 0 || primitives.exponent(x) < -primitives.bits / 2 - 4) {
      return x;
    }
    T size = abs(x);
    T value =
        switch (function) {
          case SIN -> primitives.sin(primitives.reduce(size), 0);
          case TAN -> tan(primitives.reduce(size));
          case ASIN -> firstQuadrant(size, otherLeg(size));
          case ATAN -> firstQuadrant(size, one);
          case SINH -> sinh(size);
          case TANH -> tanh(size);
          case ASINH -> asinh(size);
          case ATANH -> atanh(size);
          default -> throw new IllegalArgumentException(function + " is not odd");
        };
    return value == null ? null : withSign(value, x);
  }

  private T sqrt(T x) {
    return field.signum(x) == 0 ? x : primitives.sqrt(x);
  }

  private T log10(T x) {
    T value = field.divide(primitives.log(x), primitives.log10);
    double near = field.toDouble(value);
    int whole = (int) Math.rint(near);
    boolean exact =
        whole > 0
            && whole <= primitives.bits
            && Math.abs(near - whole) < 1e-12
            && compare(x, multipliedOut(field.ofDouble(10), whole)) == 0;
    return exact ? field.ofDouble(whole) : value;
  }

  private T tan(Primitives.Angle<T> angle) {
    return field.divide(primitives.sin(angle, 0), primitives.sin(angle, 1));
  }

  /** Returns √(1 − x²). */
  private T otherLeg(T x) {
    return sqrt(field.multiply(field.subtract(one, x), field.add(one, x)));
  }

  /** Returns the angle of a point with no negative coordinate. */
  private T firstQuadrant(T y, T x) {
    if (field.signum(y) == 0 || field.signum(x) == 0) {
      return field.signum(y) == 0 ? field.zero() : primitives.halfPi;
    }
    return compare(y, x) <= 0
        ? primitives.atanSmall(ratio(y, x))
        : field.subtract(primitives.halfPi, primitives.atanSmall(ratio(x, y)));
  }

  /** Divides away from the ends of a double's range, where a double-double loses digits. */
  private T ratio(T smaller, T larger) {
    int exponent = primitives.exponent(larger);
    int shift = Math.abs(exponent) > 64 && Math.abs(exponent) < 2048 ? -exponent : 0;
    return field.divide(field.scalb(smaller, shift), field.scalb(larger, shift));
  }

  private @Nullable T sinh(T x) {
    if (swampsItsInverse(x)) {
      return halfExp(x);
    }
    T grown = primitives.expm1(x);
    return field.multiply(half, field.add(grown, field.divide(grown, field.add(grown, one))));
  }

  private @Nullable T cosh(T x) {
    if (swampsItsInverse(x)) {
      return halfExp(x);
    }
    T grown = primitives.exp(x);
    return field.multiply(half, field.add(grown, field.divide(one, grown)));
  }

  private T tanh(T x) {
    if (swampsItsInverse(x)) {
      return one;
    }
    T grown = primitives.expm1(field.multiply(two, x));
    return field.divide(grown, field.add(grown, two));
  }

  /** Whether exp(−x) is nothing beside exp x. */
  private boolean swampsItsInverse(T x) {
    return field.toDouble(x) > primitives.bits;
  }

  /** Returns exp(x) / 2, even where exp x overflows. */
  private @Nullable T halfExp(T x) {
    T root = primitives.exp(field.multiply(half, x));
    return inRange(field.multiply(field.multiply(half, root), root));
  }

  private T asinh(T x) {
    if (primitives.exponent(x) > primitives.bits) {
      return field.add(primitives.log(x), primitives.log2);
    }
    T square = field.multiply(x, x);
    T excess = field.divide(square, field.add(one, sqrt(field.add(one, square))));
    return primitives.log1p(field.add(x, excess));
  }

  private T acosh(T x) {
    if (primitives.exponent(x) > primitives.bits) {
      return asinh(x);
    }
    T excess = field.subtract(x, one);
    return primitives.log1p(field.add(excess, sqrt(field.multiply(excess, field.add(x, one)))));
  }

  private T atanh(T x) {
    T excess = field.divide(field.multiply(two, x), field.subtract(one, x));
    return field.multiply(half, primitives.log1p(excess));
  }

  private @Nullable T integerPower(T base, int n) {
    long size = (long) primitives.exponent(base) * n;
    if (Math.abs(size) > 2 * RANGE) {
      return size > 0 ? null : field.zero();
    }
    return inRange(multipliedOut(n < 0 ? field.divide(one, base) : base, Math.abs(n)));
  }

  /** Returns base^n for n > 0, by squaring. */
  private T multipliedOut(T base, int n) {
    T power = base;
    for (int bit = Integer.highestOneBit(n) >> 1; bit != 0; bit >>= 1) {
      power = field.multiply(power, power);
      power = (n & bit) == 0 ? power : field.multiply(power, base);
    }
    return power;
  }

  private @Nullable T positivePower(T base, T exponent) {
    T log = primitives.log(base);
    if (field.signum(log) == 0) {
      return one;
    }
    // So large a product is far out of range, and might itself overflow.
    if (primitives.exponent(log) + primitives.exponent(exponent) > 30) {
      return field.signum(log) == field.signum(exponent) ? null : field.zero();
    }
    return inRange(primitives.exp(field.multiply(exponent, log)));
  }

  private @Nullable T inRange(T x) {
    int exponent = primitives.exponent(x);
    if (exponent > RANGE) {
      return null;
    }
    return exponent < -RANGE ? field.zero() : x;
  }

  private boolean isExactly(T x, double value) {
    return compare(x, field.ofDouble(value)) == 0;
  }

  private int compare(T left, T right) {
    return field.signum(field.subtract(left, right));
  }

  private T abs(T x) {
    return withSign(x, x);
  }

  private T withSign(T value, T sign) {
    return field.signum(sign) < 0 ? field.negate(value) : value;
  }
}
