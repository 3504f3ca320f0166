package io.quadflux.arith.quad;

import static io.quadflux.arith.quad.DoubleDouble.normalized;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Rational;
import io.quadflux.arith.functions.Constants;
import io.quadflux.arith.functions.Formulas;
import io.quadflux.arith.functions.Series;
import java.util.Optional;

/**
 * Double-double's elementary functions. Near zero, exp, sin and cos are a table's value at the
 * nearest multiple of 1/128, moved by a short polynomial (Tang, 1989). There are no guard digits,
 * so multiples of π/2 and log 2 are subtracted in three parts (Cody and Waite, 1980).
 */
final class DoubleDoubleFunctions extends Series<DoubleDouble> {
  private static final int STORED_BITS = 106;
  private static final int STEPS = 128;

  /** The tables' last steps: past {@link #SMALL}, and past π/4. */
  private static final int EXP_REACH = (int) (SMALL * STEPS) + 1;

  private static final int ANGLE_REACH = (int) (Math.PI / 4 * STEPS) + 1;

  /** Within half a step of zero, later terms of each series are under 2^-108 of the first. */
  private static final int DEGREE = 11;

  /** Terms after this one are under 2^-56 of the first, and are summed in double. */
  private static final int LAST_LONG_TERM = 6;

  private static final double[] LOG_2 = threeParts(Constants.log2(2 * STORED_BITS));
  private static final double[] HALF_PI = threeParts(Constants.halfPi(2 * STORED_BITS));
  private static final DoubleDouble[] INVERSE_FACTORIALS = inverseFactorials();
  private static final DoubleDouble[] EXPM1 = table(Elementary.EXP, 1, EXP_REACH);
  private static final DoubleDouble[] SIN = table(Elementary.SIN, 0, ANGLE_REACH);
  private static final DoubleDouble[] COS = table(Elementary.COS, 0, ANGLE_REACH);

  private static final Formulas<DoubleDouble> FORMULAS =
      new Formulas<>(new DoubleDoubleFunctions());

  private DoubleDoubleFunctions() {
    super(DoubleDoubleField.INSTANCE, STORED_BITS);
  }

  static Optional<DoubleDouble> apply(Elementary function, DoubleDouble x) {
    return isFinite(x) ? ifFinite(FORMULAS.apply(function, x)) : Optional.empty();
  }

  static Optional<DoubleDouble> pow(DoubleDouble base, DoubleDouble exponent) {
    return isFinite(base) && isFinite(exponent)
        ? ifFinite(FORMULAS.pow(base, exponent))
        : Optional.empty();
  }

  static Optional<DoubleDouble> atan2(DoubleDouble y, DoubleDouble x) {
    return isFinite(y) && isFinite(x) ? Optional.of(FORMULAS.atan2(y, x)) : Optional.empty();
  }

  @Override
  protected int exponent(DoubleDouble x) {
    boolean subnormal = Math.abs(x.high()) < Double.MIN_NORMAL;
    return subnormal ? Math.getExponent(x.high() * 0x1p54) - 54 : Math.getExponent(x.high());
  }

  /** One step of Newton's method, whose residual is exact away from the ends of the range. */
  @Override
  protected DoubleDouble sqrt(DoubleDouble x) {
    if (x.high() < 0x1p-900) {
      return field.scalb(sqrt(field.scalb(x, 200)), -100);
    }
    double root = Math.sqrt(x.high());
    return normalized(root, (Math.fma(-root, root, x.high()) + x.low()) / (2 * root));
  }

  @Override
  protected DoubleDouble expm1Small(DoubleDouble x) {
    int step = nearestStep(x);
    DoubleDouble rest = past(x, step);
    DoubleDouble grown = rest.times(polynomial(rest, 1, 1));
    DoubleDouble tabled = EXPM1[EXP_REACH + step];
    return tabled.plus(multiplyAdd(tabled, grown, grown));
  }

  @Override
  protected DoubleDouble sinSmall(DoubleDouble x) {
    int step = nearestStep(x);
    return turned(SIN[ANGLE_REACH + step], COS[ANGLE_REACH + step], past(x, step));
  }

  @Override
  protected DoubleDouble cosSmall(DoubleDouble x) {
    int step = nearestStep(x);
    return turned(COS[ANGLE_REACH + step], SIN[ANGLE_REACH - step], past(x, step));
  }

  @Override
  protected DoubleDouble lessLog2(DoubleDouble x, double count) {
    return lessMultiple(x, count, LOG_2);
  }

  @Override
  protected DoubleDouble lessHalfPi(DoubleDouble x, double count) {
    return lessMultiple(x, count, HALF_PI);
  }

  private static DoubleDouble lessMultiple(DoubleDouble x, double count, double[] parts) {
    DoubleDouble first = exactProduct(-count, parts[0]);
    DoubleDouble second = exactProduct(-count, parts[1]);
    return x.plus(first).plus(normalized(second.high(), second.low() - count * parts[2]));
  }

  private static DoubleDouble exactProduct(double left, double right) {
    double product = left * right;
    return new DoubleDouble(product, Math.fma(left, right, -product));
  }

  private static int nearestStep(DoubleDouble x) {
    return (int) Math.rint(x.high() * STEPS);
  }

  /** Returns x less its nearest step, exactly. */
  private static DoubleDouble past(DoubleDouble x, int step) {
    return normalized(x.high() - (double) step / STEPS, x.low());
  }

  /** Returns value × cos(angle) + slope × sin(angle), for an angle within half a step of zero. */
  private static DoubleDouble turned(DoubleDouble value, DoubleDouble slope, DoubleDouble angle) {
    DoubleDouble z = angle.times(angle).negated();
    DoubleDouble sin = angle.times(polynomial(z, 1, 2));
    DoubleDouble cosLessOne = z.times(polynomial(z, 2, 2));
    return value.plus(value.times(cosLessOne).plus(slope.times(sin)));
  }

  /** Returns the sum of z^k / (first + k × step)!, by Horner's rule. */
  private static DoubleDouble polynomial(DoubleDouble z, int first, int step) {
    int n = DEGREE - (DEGREE - first) % step;
    double high = 0;
    for (; n > LAST_LONG_TERM; n -= step) {
      high = Math.fma(high, z.high(), INVERSE_FACTORIALS[n].high());
    }
    double low = 0;
    for (; n >= first; n -= step) {
      DoubleDouble sum = multiplyAdd(new DoubleDouble(high, low), z, INVERSE_FACTORIALS[n]);
      high = sum.high();
      low = sum.low();
    }
    return new DoubleDouble(high, low);
  }

  /** Returns a × b + c, where the product is well under c. */
  private static DoubleDouble multiplyAdd(DoubleDouble a, DoubleDouble b, DoubleDouble c) {
    double product = a.high() * b.high();
    double sum = c.high() + product;
    double error = Math.fma(a.high(), b.low(), Math.fma(a.high(), b.high(), -product));
    double rest = (product - (sum - c.high())) + c.low();
    return normalized(sum, rest + Math.fma(a.low(), b.high(), error));
  }

  private static boolean isFinite(DoubleDouble x) {
    return Double.isFinite(x.high()) && Double.isFinite(x.low());
  }

  private static Optional<DoubleDouble> ifFinite(Optional<DoubleDouble> value) {
    return value.filter(DoubleDoubleFunctions::isFinite);
  }

  private static double[] threeParts(Rational value) {
    Rational rest = value.subtract(Rational.exactly(value.doubleValue()));
    return new double[] {value.doubleValue(), rest.doubleValue(), rest.doubleRemainder()};
  }

  private static DoubleDouble[] inverseFactorials() {
    DoubleDouble[] inverses = new DoubleDouble[DEGREE + 1];
    long factorial = 1;
    for (int n = 0; n <= DEGREE; n++) {
      inverses[n] = DoubleDoubleField.INSTANCE.of(Rational.of(1, factorial));
      factorial *= n + 1;
    }
    return inverses;
  }

  /** Returns function − offset at each step from −reach to reach. */
  private static DoubleDouble[] table(Elementary function, double offset, int reach) {
    DoubleDouble[] values = new DoubleDouble[2 * reach + 1];
    for (int step = -reach; step <= reach; step++) {
      Wide x = Wide.of((double) step / STEPS);
      Wide value = Binary128Functions.WIDE.apply(function, x).orElseThrow().plus(Wide.of(-offset));
      double high = value.toDouble();
      values[reach + step] = normalized(high, value.plus(Wide.of(-high)).toDouble());
    }
    return values;
  }
}
