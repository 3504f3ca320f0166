package io.quadflux.arith.quad;

import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import java.util.Arrays;

/** Double-doubles in two arrays; the leading parts are the approximations. */
final class DoubleDoubleVector extends Vector<DoubleDouble> {
  /** A difference under this fraction of its terms is noise, and becomes zero. */
  private static final double NOISE = Math.scalb(CANCELLATION / 2, -DoubleDoubleField.PRECISION);

  private final double[] high;
  private final double[] low;

  DoubleDoubleVector(int length) {
    super(DoubleDoubleField.INSTANCE, length);
    high = approximations();
    low = new double[length];
  }

  private static double[] low(Vector<DoubleDouble> vector) {
    return ((DoubleDoubleVector) vector).low;
  }

  @Override
  public DoubleDouble get(int i) {
    return new DoubleDouble(high[i], low[i]);
  }

  @Override
  public void set(int i, DoubleDouble value) {
    high[i] = value.high();
    low[i] = value.low();
  }

  @Override
  public void setDouble(int i, double value) {
    high[i] = value;
    low[i] = 0;
  }

  @Override
  public void setRational(int i, Rational value) {
    high[i] = value.doubleValue();
    low[i] = value.doubleRemainder();
  }

  @Override
  public void clear(int i) {
    setDouble(i, 0);
  }

  @Override
  public void copy(int i, Vector<DoubleDouble> source, int j) {
    high[i] = source.approximations()[j];
    low[i] = low(source)[j];
  }

  @Override
  public void negate(int i) {
    high[i] = -high[i];
    low[i] = -low[i];
  }

  @Override
  public void scalb(int i, int exponent) {
    double power = Double.longBitsToDouble((exponent + 1023L) << 52);
    boolean normal = Math.abs(exponent) <= Double.MAX_EXPONENT - 1;
    high[i] = normal ? high[i] * power : Math.scalb(high[i], exponent);
    low[i] = normal ? low[i] * power : Math.scalb(low[i], exponent);
  }

  @Override
  public void add(int i, Vector<DoubleDouble> other, int j) {
    accumulate(i, other.approximations()[j], low(other)[j]);
  }

  @Override
  public void subtract(int i, Vector<DoubleDouble> other, int j) {
    accumulate(i, -other.approximations()[j], -low(other)[j]);
  }

  @Override
  public void multiply(int i, Vector<DoubleDouble> other, int j) {
    double otherHigh = other.approximations()[j];
    double product = high[i] * otherHigh;
    double error = productError(high[i], low[i], otherHigh, low(other)[j], product);
    high[i] = product + error;
    low[i] = error - (high[i] - product);
  }

  @Override
  public void divide(int i, Vector<DoubleDouble> other, int j) {
    double divisor = other.approximations()[j];
    double first = high[i] / divisor;
    double rest = Math.fma(-first, low(other)[j], Math.fma(-first, divisor, high[i]) + low[i]);
    double second = rest / divisor;
    high[i] = first + second;
    low[i] = second - (high[i] - first);
  }

  @Override
  public void subtractProduct(
      int i, Vector<DoubleDouble> left, int j, Vector<DoubleDouble> right, int k) {
    double[] rightHigh = right.approximations();
    deduct(i, left.approximations()[j], low(left)[j], rightHigh[k], low(right)[k]);
  }

  @Override
  public double difference(int i, Vector<DoubleDouble> other, int j) {
    return (high[i] - other.approximations()[j]) + (low[i] - low(other)[j]);
  }

  @Override
  public void multiplyAdd(int[] steps, int from, int to) {
    for (int k = 4 * from; k < 4 * to; k += 4) {
      int target = steps[k];
      int left = steps[k + 2];
      int right = steps[k + 3];
      high[target] = high[steps[k + 1]];
      low[target] = low[steps[k + 1]];
      if (high[left] != 0 && high[right] != 0) {
        double product = high[left] * high[right];
        double error = productError(high[left], low[left], high[right], low[right], product);
        accumulate(target, product, error);
      }
    }
  }

  @Override
  public void clearRange(int from, int to) {
    Arrays.fill(high, from, to, 0);
    Arrays.fill(low, from, to, 0);
  }

  @Override
  public void clearAt(int[] at, int count) {
    for (int k = 0; k < count; k++) {
      setDouble(at[k], 0);
    }
  }

  @Override
  public void copyRange(int to, Vector<DoubleDouble> source, int from, int count) {
    System.arraycopy(source.approximations(), from, high, to, count);
    System.arraycopy(low(source), from, low, to, count);
  }

  @Override
  public void copyAt(int[] to, Vector<DoubleDouble> source, int[] from, int count) {
    double[] sourceHigh = source.approximations();
    double[] sourceLow = low(source);
    for (int k = 0; k < count; k++) {
      high[to[k]] = sourceHigh[from[k]];
      low[to[k]] = sourceLow[from[k]];
    }
  }

  /** Free of branches, and so of the test for cancellation, so that the JIT vectorises it. */
  @Override
  public void subtractDense(
      int from, int to, Vector<DoubleDouble> source, Vector<DoubleDouble> factor, int f) {
    double[] targetHigh = high;
    double[] targetLow = low;
    double[] sourceHigh = source.approximations();
    double[] sourceLow = low(source);
    double factorHigh = -factor.approximations()[f];
    double factorLow = -low(factor)[f];
    for (int i = from; i < to; i++) {
      double product = sourceHigh[i] * factorHigh;
      double error = productError(sourceHigh[i], sourceLow[i], factorHigh, factorLow, product);
      double sum = targetHigh[i] + product;
      double rest = DoubleDouble.sumError(targetHigh[i], product, sum) + (targetLow[i] + error);
      double leading = sum + rest;
      targetHigh[i] = leading;
      targetLow[i] = rest - (leading - sum);
    }
  }

  @Override
  public void subtractDenseDot(int i, Vector<DoubleDouble> source, int from, int to) {
    double[] sourceHigh = source.approximations();
    double[] sourceLow = low(source);
    double sum = high[i];
    double rest = low[i];
    for (int k = from; k < to; k++) {
      double product = sourceHigh[k] * high[k];
      double next = sum - product;
      rest +=
          DoubleDouble.sumError(sum, -product, next)
              - productError(sourceHigh[k], sourceLow[k], high[k], low[k], product);
      sum = next;
    }
    high[i] = sum + rest;
    low[i] = DoubleDouble.sumError(sum, rest, high[i]);
  }

  @Override
  public void subtractAt(
      int[] at, int count, Vector<DoubleDouble> source, Vector<DoubleDouble> factor, int f) {
    double[] sourceHigh = source.approximations();
    double[] sourceLow = low(source);
    double factorHigh = factor.approximations()[f];
    double factorLow = low(factor)[f];
    for (int k = 0; k < count; k++) {
      int i = at[k];
      deduct(i, sourceHigh[i], sourceLow[i], factorHigh, factorLow);
    }
  }

  @Override
  public void subtractSparse(
      int[] at, Vector<DoubleDouble> values, int from, int to, Vector<DoubleDouble> factor, int f) {
    double[] valueHigh = values.approximations();
    double[] valueLow = low(values);
    double factorHigh = factor.approximations()[f];
    double factorLow = low(factor)[f];
    for (int k = from; k < to; k++) {
      deduct(at[k], valueHigh[k], valueLow[k], factorHigh, factorLow);
    }
  }

  /** Sums leading parts and errors apart, which leaves one addition in each dependency chain. */
  @Override
  public void subtractDot(
      int i, int[] at, Vector<DoubleDouble> values, int from, int to, Vector<DoubleDouble> x) {
    double[] valueHigh = values.approximations();
    double[] valueLow = low(values);
    double[] otherHigh = x.approximations();
    double[] otherLow = low(x);
    double sum = high[i];
    double rest = low[i];
    double terms = 0;
    for (int k = from; k < to; k++) {
      double other = otherHigh[at[k]];
      if (other != 0) {
        double product = valueHigh[k] * other;
        double error = productError(valueHigh[k], valueLow[k], other, otherLow[at[k]], product);
        double next = sum - product;
        rest += DoubleDouble.sumError(sum, -product, next) - error;
        sum = next;
        terms += Math.abs(product);
      }
    }
    double leading = sum + rest;
    boolean noise = Math.abs(leading) < NOISE * terms;
    high[i] = noise ? 0 : leading;
    low[i] = noise ? 0 : DoubleDouble.sumError(sum, rest, leading);
  }

  /** {@code this[i] -= a * b}, with an error of a few u² relative to the two terms. */
  private void deduct(int i, double aHigh, double aLow, double bHigh, double bLow) {
    double product = aHigh * bHigh;
    double sum = high[i] - product;
    double rest =
        DoubleDouble.sumError(high[i], -product, sum)
            + (low[i] - productError(aHigh, aLow, bHigh, bLow, product));
    double leading = sum + rest;
    if (Math.abs(leading) < NOISE * Math.abs(product)) {
      high[i] = 0;
      low[i] = 0;
    } else {
      high[i] = leading;
      low[i] = rest - (leading - sum);
    }
  }

  /** As {@link DoubleDouble#plus}, in place. */
  private void accumulate(int i, double otherHigh, double otherLow) {
    double sum = high[i] + otherHigh;
    double lowSum = low[i] + otherLow;
    double middle = DoubleDouble.sumError(high[i], otherHigh, sum) + lowSum;
    double leading = sum + middle;
    double rest = (middle - (leading - sum)) + DoubleDouble.sumError(low[i], otherLow, lowSum);
    high[i] = leading + rest;
    low[i] = rest - (high[i] - leading);
  }

  /** {@code a * b - product}, where product is the rounded product of the leading parts. */
  private static double productError(
      double aHigh, double aLow, double bHigh, double bLow, double product) {
    return Math.fma(aLow, bHigh, Math.fma(aHigh, bLow, Math.fma(aHigh, bHigh, -product)));
  }
}
