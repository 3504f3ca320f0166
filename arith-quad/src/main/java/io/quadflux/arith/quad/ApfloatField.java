package io.quadflux.arith.quad;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import io.quadflux.arith.functions.Formulas;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Supplier;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatInterruptedException;
import org.apfloat.ApfloatMath;
import org.apfloat.FixedPrecisionApfloatHelper;
import org.jspecify.annotations.Nullable;

/**
 * Decimal floating point of any number of digits.
 *
 * <p>An {@link Apfloat} of finite precision carries hidden digits and loses precision where terms
 * cancel. So each number here is a decimal of at most so many digits that is marked as exact. Sums
 * and products are formed exactly and rounded once; quotients are rounded from guard digits.
 */
final class ApfloatField implements Field<Apfloat> {
  private static final int RADIX = 10;

  /** Enough that a quotient which is a short decimal comes out exactly. */
  private static final int GUARD_DIGITS = 10;

  /** The leading digits that fit in a long. */
  private static final int LONG_DIGITS = 18;

  /** Up to here the default series beat the library's exp, log, sin and atan, though not sqrt. */
  private static final int SERIES_DIGITS = 500;

  private final int digits;
  private final boolean bySeries;
  private final FixedPrecisionApfloatHelper guarded;
  private final Apfloat zero;

  /** Made on first use, since its constants take long at many digits. */
  private volatile @Nullable Formulas<Apfloat> formulas;

  ApfloatField(int digits) {
    this(digits, digits <= SERIES_DIGITS);
  }

  ApfloatField(int digits, boolean bySeries) {
    this.bySeries = bySeries;
    this.digits = digits;
    guarded = uninterrupted(() -> new FixedPrecisionApfloatHelper(digits + GUARD_DIGITS));
    zero = uninterrupted(() -> Apfloat.ZERO);
  }

  @Override
  public String name() {
    return "apfloat:" + digits;
  }

  /** Rounding is worst just above a power of ten, where half a unit is 5 × 10^-digits. */
  @Override
  public int precision() {
    return (int) ((digits - Math.log10(5.01)) / Math.log10(2));
  }

  @Override
  public Apfloat zero() {
    return zero;
  }

  @Override
  public Apfloat of(Rational value) {
    String text = value.round(digits).toString();
    return uninterrupted(() -> new Apfloat(text, Apfloat.INFINITE, RADIX));
  }

  @Override
  public Rational toRational(Apfloat value) {
    return Rational.of(new BigDecimal(uninterrupted(() -> value.toString())));
  }

  /** Cuts to a long and rounds that; unlike Apfloat's own conversion, both steps keep order. */
  @Override
  public double toDouble(Apfloat value) {
    if (value.signum() == 0) {
      return 0;
    }
    int exponent = Math.toIntExact(uninterrupted(value::scale) - LONG_DIGITS);
    long leading = uninterrupted(() -> ApfloatMath.scale(value, -exponent).longValue());
    return Rational.decimal(leading, exponent).doubleValue();
  }

  @Override
  public Apfloat add(Apfloat left, Apfloat right) {
    if (left.signum() == 0 || right.signum() == 0) {
      return left.signum() == 0 ? right : left;
    }
    long gap = uninterrupted(() -> left.scale() - right.scale());
    if (Math.abs(gap) > digits + 1) {
      return gap > 0 ? left : right;
    }
    return uninterrupted(() -> rounded(left.add(right)));
  }

  @Override
  public Apfloat multiply(Apfloat left, Apfloat right) {
    return uninterrupted(() -> rounded(left.multiply(right)));
  }

  @Override
  public Apfloat divide(Apfloat dividend, Apfloat divisor) {
    return uninterrupted(
        () -> rounded(guarded.divide(dividend, divisor).precision(Apfloat.INFINITE)));
  }

  @Override
  public Apfloat negate(Apfloat value) {
    return uninterrupted(value::negate);
  }

  @Override
  public int signum(Apfloat value) {
    return value.signum();
  }

  @Override
  public Optional<Apfloat> apply(Elementary function, Apfloat argument) {
    if (bySeries && function != Elementary.SQRT) {
      return Field.super.apply(function, argument);
    }
    return uninterrupted(() -> formulas().apply(function, argument).map(this::rounded));
  }

  @Override
  public Optional<Apfloat> pow(Apfloat base, Apfloat exponent) {
    if (bySeries) {
      return Field.super.pow(base, exponent);
    }
    return uninterrupted(() -> formulas().pow(base, exponent).map(this::rounded));
  }

  @Override
  public Optional<Apfloat> atan2(Apfloat y, Apfloat x) {
    if (bySeries) {
      return Field.super.atan2(y, x);
    }
    return uninterrupted(() -> Optional.of(rounded(formulas().atan2(y, x))));
  }

  private Formulas<Apfloat> formulas() {
    Formulas<Apfloat> known = formulas;
    if (known == null) {
      known = new Formulas<>(new ApfloatFunctions(digits));
      formulas = known;
    }
    return known;
  }

  @Override
  public Vector<Apfloat> vector(int length) {
    return new ApfloatVector(this, length);
  }

  /** Rounds an exact value, with ties to even. */
  Apfloat rounded(Apfloat exact) {
    if (exact.size() <= digits) {
      return exact;
    }
    return ApfloatMath.roundToPrecision(exact, digits, RoundingMode.HALF_EVEN)
        .precision(Apfloat.INFINITE);
  }

  /**
   * Returns value − left × right, rounded once. It is zero where all but the last two places
   * cancel, which is under 200 units of roundoff of the terms.
   */
  Apfloat subtractProduct(Apfloat value, Apfloat left, Apfloat right) {
    return uninterrupted(
        () -> {
          Apfloat product = left.multiply(right);
          Apfloat difference = value.subtract(product);
          boolean noise = difference.scale() <= product.scale() - digits + 2;
          return noise ? zero() : rounded(difference);
        });
  }

  /**
   * Apfloat throws from any operation on an interrupted thread. But an interrupted solve has to
   * finish its pivot and return its basis, so the library is kept from seeing the interrupt.
   */
  private static <T> T uninterrupted(Supplier<T> operation) {
    boolean interrupted = Thread.interrupted();
    try {
      while (true) {
        try {
          return operation.get();
        } catch (ApfloatInterruptedException arrivedMeanwhile) {
          Thread.interrupted();
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
