package io.quadflux.arith.functions;

import io.quadflux.arith.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * The functions near zero from the four operations alone: Taylor's series for exp, sin and cos, and
 * for each inverse a correction of its value in double.
 *
 * @param <T> the working number
 */
public abstract class Series<T> extends Primitives<T> {
  /** The bits that a step with a derivative in double is sure to gain. */
  private static final int BITS_PER_STEP = 50;

  private final List<T> inverseFactorials = new ArrayList<>();

  /** Functions to so many bits, computed in the given arithmetic. */
  protected Series(Field<T> field, int bits) {
    super(field, bits);
    T term = one;
    double size = 0;
    for (int n = 1; size > -bits - 32; n++) {
      inverseFactorials.add(term);
      term = field.divide(term, field.ofDouble(n));
      size -= StrictMath.log(n) / StrictMath.log(2);
    }
  }

  /** Newton's method, with the derivative kept from the start. */
  @Override
  protected T sqrt(T x) {
    int half = exponent(x) / 2;
    T scaled = field.scalb(x, -2 * half);
    double start = Math.sqrt(field.toDouble(scaled));
    T root = field.ofDouble(start);
    T slope = field.ofDouble(0.5 / start);
    for (int known = BITS_PER_STEP; known < bits; known += BITS_PER_STEP) {
      T residual = field.subtract(scaled, field.multiply(root, root));
      root = field.add(root, field.multiply(residual, slope));
    }
    return field.scalb(root, half);
  }

  @Override
  protected T expm1Small(T x) {
    return field.multiply(x, taylor(x, 1, 1));
  }

  @Override
  protected T sinSmall(T x) {
    return field.multiply(x, taylor(field.negate(field.multiply(x, x)), 1, 2));
  }

  @Override
  protected T cosSmall(T x) {
    return taylor(field.negate(field.multiply(x, x)), 0, 2);
  }

  /** For any y, log(1 + x) = y + log(1 + d), where d = (1 + x) exp(−y) − 1. */
  @Override
  protected T log1pSmall(T x) {
    T start = field.ofDouble(StrictMath.log1p(field.toDouble(x)));
    T back = expm1Small(field.negate(start));
    T rest = field.add(field.add(x, back), field.multiply(x, back));
    return field.add(start, harmonic(rest, field.negate(rest), 1, x));
  }

  /** For any y, atan x = y + atan d, where d = (x cos y − sin y) / (cos y + x sin y). */
  @Override
  protected T atanSmall(T x) {
    T start = field.ofDouble(StrictMath.atan(field.toDouble(x)));
    T sin = sinSmall(start);
    T cos = cosSmall(start);
    T rest =
        field.divide(
            field.subtract(field.multiply(x, cos), sin), field.add(cos, field.multiply(x, sin)));
    return field.add(start, harmonic(rest, field.negate(field.multiply(rest, rest)), 2, x));
  }

  /** Returns the sum of z^k / (first + k × step)! over the terms that matter, for |z| under 1. */
  private T taylor(T z, int first, int step) {
    int last = first;
    if (field.signum(z) != 0) {
      int gain = Math.max(-bits, Math.min(Math.getExponent(field.toDouble(z)) + 1, 0));
      for (int power = gain; power + exponent(inverseFactorials.get(last + step)) > -bits; ) {
        last += step;
        power += gain;
      }
    }
    T sum = inverseFactorials.get(last);
    for (int n = last - step; n >= first; n -= step) {
      sum = field.add(field.multiply(sum, z), inverseFactorials.get(n));
    }
    return sum;
  }

  /** Returns the sum of d × ratio^k / (1 + k × step) over the terms that matter beside a number. */
  private T harmonic(T d, T ratio, int step, T beside) {
    T sum = d;
    T power = field.multiply(d, ratio);
    for (int n = 1 + step;
        field.signum(power) != 0 && exponent(power) > exponent(beside) - bits;
        n += step) {
      sum = field.add(sum, field.divide(power, field.ofDouble(n)));
      power = field.multiply(power, ratio);
    }
    return sum;
  }
}
