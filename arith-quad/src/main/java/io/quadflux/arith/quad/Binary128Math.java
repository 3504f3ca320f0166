package io.quadflux.arith.quad;

/**
 * IEEE 754 binary128 arithmetic on pairs of longs, correctly rounded to nearest with ties to even,
 * subnormal numbers, signed zeros, infinities and NaN included.
 *
 * <p>The <em>high</em> word holds the sign, 15 bits of biased exponent and 48 bits of fraction; the
 * <em>low</em> word holds the other 64. A result goes to {@code out[at]} (high) and {@code out[at +
 * 1]} (low), so nothing is allocated.
 *
 * <p>Inside an operation a significand is head × 2^62 + tail, with 0 ≤ tail < 2^62. Neither limb
 * fills its long, so carries and borrows are plain shifts and signed multiplication suffices. An
 * operand has its leading bit at bit 56 of the head and six spare bits at the end of the tail; a
 * result has it at bit 57 and seven spare bits. The last bit is <em>sticky</em>: set if anything
 * nonzero was shifted out. Normal numbers meet no branch that depends on their signs or order.
 */
final class Binary128Math {
  static final long SIGN = Long.MIN_VALUE;
  static final long MAGNITUDE = Long.MAX_VALUE;
  static final long INFINITY = 0x7FFF_0000_0000_0000L;
  static final long NAN = 0x7FFF_8000_0000_0000L;
  static final int BIAS = 16383;
  static final int FRACTION_BITS = 112;
  static final int HIGH_FRACTION_BITS = 48;
  static final long HIGH_FRACTION = (1L << HIGH_FRACTION_BITS) - 1;
  static final long HIDDEN_BIT = 1L << HIGH_FRACTION_BITS;

  /** The biased exponent of infinities and NaN. */
  static final int NOT_FINITE = 0x7FFF;

  static final int TAIL_BITS = 62;
  static final long TAIL = (1L << TAIL_BITS) - 1;

  /** The bits of a result's head and tail together. */
  static final int WORKING_BITS = 120;

  /** The zeros above the leading bit of a result's head. */
  private static final int HEAD_ZEROS = 6;

  private static final int LIMB_BITS = 56;
  private static final long LIMB = (1L << LIMB_BITS) - 1;

  /** Each quotient digit is estimated in double, to an error well below one unit. */
  private static final int DIGIT_BITS = 40;

  private Binary128Math() {}

  static int exponent(long high) {
    return (int) (high >>> HIGH_FRACTION_BITS) & NOT_FINITE;
  }

  static boolean isZero(long high, long low) {
    return ((high << 1) | low) == 0;
  }

  static boolean isNaN(long high, long low) {
    return exponent(high) == NOT_FINITE && ((high & HIGH_FRACTION) | low) != 0;
  }

  /** Returns −1, 0 or 1; NaN gives 0. */
  static int signum(long high, long low) {
    return isZero(high, low) || isNaN(high, low) ? 0 : (int) (high >> 63) | 1;
  }

  /** Stores a + b. */
  static void add(long aHigh, long aLow, long bHigh, long bLow, long[] out, int at) {
    long swap = ((aHigh & MAGNITUDE) - (bHigh & MAGNITUDE)) >> 63;
    long highs = (aHigh ^ bHigh) & swap;
    long lows = (aLow ^ bLow) & swap;
    long xHigh = aHigh ^ highs;
    long xLow = aLow ^ lows;
    long yHigh = bHigh ^ highs;
    long yLow = bLow ^ lows;
    int xExponent = exponent(xHigh);
    int yExponent = exponent(yHigh);
    if (yExponent == 0 || xExponent == NOT_FINITE) {
      addUnusual(xHigh, xLow, yHigh, yLow, out, at);
      return;
    }
    addAligning(
        xHigh & SIGN,
        (xHigh ^ yHigh) >> 63,
        xExponent,
        xExponent - yExponent,
        head(xHigh, xLow),
        tail(xLow),
        head(yHigh, yLow),
        tail(yLow),
        out,
        at);
  }

  /** Stores a × b. */
  static void multiply(long aHigh, long aLow, long bHigh, long bLow, long[] out, int at) {
    int aExponent = exponent(aHigh);
    int bExponent = exponent(bHigh);
    if (!isNormal(aExponent) || !isNormal(bExponent)) {
      multiplyUnusual(aHigh, aLow, bHigh, bLow, out, at);
      return;
    }
    multiplySignificands(aHigh, aLow, bHigh, bLow, aExponent + bExponent - BIAS, out, at);
  }

  /** Adds a × b to what is stored, rounding the product and then the sum. */
  static void addProduct(long aHigh, long aLow, long bHigh, long bLow, long[] out, int at) {
    long high = out[at];
    long low = out[at + 1];
    multiply(aHigh, aLow, bHigh, bLow, out, at);
    add(high, low, out[at], out[at + 1], out, at);
  }

  /** Stores a / b. */
  static void divide(long aHigh, long aLow, long bHigh, long bLow, long[] out, int at) {
    int aExponent = exponent(aHigh);
    int bExponent = exponent(bHigh);
    if (!isNormal(aExponent) || !isNormal(bExponent)) {
      divideUnusual(aHigh, aLow, bHigh, bLow, out, at);
      return;
    }
    divideSignificands(aHigh, aLow, bHigh, bLow, aExponent - bExponent + BIAS, out, at);
  }

  /** Stores a × 2^power. */
  static void scalb(long high, long low, int power, long[] out, int at) {
    if (isZero(high, low) || exponent(high) == NOT_FINITE) {
      store(high, low, out, at);
      return;
    }
    int bounded = Math.max(-4 * BIAS, Math.min(power, 4 * BIAS));
    int exponent = Math.max(exponent(high), 1) + 1 + bounded;
    normalize(high & SIGN, exponent, anyHead(high, low), tail(low), out, at);
  }

  /**
   * Stores ±(head × 2^62 + tail) × 2^(exponent − bias − 119), rounded. The significand is nonzero
   * and has at most {@link #WORKING_BITS} bits; if its last bit is sticky, it has at least 115.
   */
  static void normalize(long sign, int exponent, long head, long tail, long[] out, int at) {
    if (head != 0) {
      shiftAndRound(sign, exponent, head, tail, out, at);
    } else if (tail >>> 4 != 0) {
      shiftAndRound(sign, exponent - 58, tail >>> 4, (tail << 58) & TAIL, out, at);
    } else {
      shiftAndRound(sign, exponent - TAIL_BITS, tail, 0, out, at);
    }
  }

  static void store(long high, long low, long[] out, int at) {
    out[at] = high;
    out[at + 1] = low;
  }

  private static boolean isNormal(int exponent) {
    return ((exponent + 1) & (NOT_FINITE - 1)) != 0;
  }

  private static long head(long high, long low) {
    return (((high & HIGH_FRACTION) | HIDDEN_BIT) << 8) | (low >>> LIMB_BITS);
  }

  /** As {@link #head}, for a number that may be subnormal. */
  private static long anyHead(long high, long low) {
    return head(high, low) & (exponent(high) == 0 ? LIMB : -1);
  }

  private static long tail(long low) {
    return (low & LIMB) << 6;
  }

  /** Returns 1 if a value that is not negative is nonzero, else 0. */
  private static long sticky(long lost) {
    return -lost >>> 63;
  }

  /** Stores ±(x + y / 2^gap) where {@code subtracts} is 0, and ±(x − y / 2^gap) where it is −1. */
  private static void addAligning(
      long sign,
      long subtracts,
      int exponent,
      int gap,
      long xHead,
      long xTail,
      long yHead,
      long yTail,
      long[] out,
      int at) {
    long far = (TAIL_BITS - 1L - gap) >> 63;
    long upper = yHead & ~far;
    long lower = ((yHead | sticky(yTail)) & far) | (yTail & ~far);
    int shift = Math.min(gap - (TAIL_BITS & (int) far), TAIL_BITS - 1);
    long kept = lower >>> shift;
    lower = kept | ((upper << (TAIL_BITS - shift)) & TAIL) | sticky(lower - (kept << shift));
    upper >>>= shift;
    long tail = xTail + ((lower ^ subtracts) - subtracts);
    long head = xHead + ((upper ^ subtracts) - subtracts) + (tail >> TAIL_BITS);
    if (head > 0) {
      shiftAndRound(sign, exponent + 1, head, tail & TAIL, out, at);
    } else {
      storeCancelled(sign, exponent + 1, head, tail & TAIL, out, at);
    }
  }

  /** Stores a difference whose operands had the same leading bits, and which may be negative. */
  private static void storeCancelled(
      long sign, int exponent, long head, long tail, long[] out, int at) {
    if (head < 0) {
      normalize(sign ^ SIGN, exponent, -head - sticky(tail), -tail & TAIL, out, at);
    } else if (tail == 0) {
      store(0, 0, out, at);
    } else {
      normalize(sign, exponent, 0, tail, out, at);
    }
  }

  /** Adds where x, the operand with the larger high word, is not finite, or y is not normal. */
  private static void addUnusual(long xHigh, long xLow, long yHigh, long yLow, long[] out, int at) {
    if (isZero(yHigh, yLow)) {
      store(isZero(xHigh, xLow) ? xHigh & yHigh : xHigh, xLow, out, at);
    } else if (exponent(xHigh) == NOT_FINITE) {
      boolean invalid = isNaN(xHigh, xLow) || isNaN(yHigh, yLow) || (xHigh ^ yHigh) == SIGN;
      store(invalid ? NAN : xHigh, 0, out, at);
    } else {
      int exponent = Math.max(exponent(xHigh), 1);
      addAligning(
          xHigh & SIGN,
          (xHigh ^ yHigh) >> 63,
          exponent,
          exponent - 1,
          anyHead(xHigh, xLow),
          tail(xLow),
          anyHead(yHigh, yLow),
          tail(yLow),
          out,
          at);
    }
  }

  /** Stores the product of two significands, each in [1, 2), times 2^(exponent − bias). */
  private static void multiplySignificands(
      long aHigh, long aLow, long bHigh, long bLow, int exponent, long[] out, int at) {
    // Limbs of 56 bits, moved up by 4 so that each product splits at the edge of a long.
    long a1 = head(aHigh, aLow) << 4;
    long a0 = (aLow & LIMB) << 4;
    long b1 = head(bHigh, bLow) << 4;
    long b0 = (bLow & LIMB) << 4;
    long second = Math.multiplyHigh(a0, b0) + ((a0 * b1) >>> 8) + ((a1 * b0) >>> 8);
    long third =
        Math.multiplyHigh(a0, b1)
            + Math.multiplyHigh(a1, b0)
            + ((a1 * b1) >>> 8)
            + (second >>> LIMB_BITS);
    long head = Math.multiplyHigh(a1, b1) + (third >>> LIMB_BITS);
    long lost = ((a0 * b0) | (second << 14)) >>> 1;
    long tail = tail(third) | ((second >>> 50) & 63) | sticky(lost);
    shiftAndRound((aHigh ^ bHigh) & SIGN, exponent + 1, head, tail, out, at);
  }

  private static void multiplyUnusual(
      long aHigh, long aLow, long bHigh, long bLow, long[] out, int at) {
    long sign = (aHigh ^ bHigh) & SIGN;
    boolean hasZero = isZero(aHigh, aLow) || isZero(bHigh, bLow);
    if (exponent(aHigh) == NOT_FINITE || exponent(bHigh) == NOT_FINITE) {
      boolean invalid = hasZero || isNaN(aHigh, aLow) || isNaN(bHigh, bLow);
      store(invalid ? NAN : sign | INFINITY, 0, out, at);
    } else if (hasZero) {
      store(sign, 0, out, at);
    } else {
      int aExponent = storeNormal(aHigh, aLow, out, at);
      long high = out[at];
      long low = out[at + 1];
      int bExponent = storeNormal(bHigh, bLow, out, at);
      multiplySignificands(high, low, out[at], out[at + 1], aExponent + bExponent - BIAS, out, at);
    }
  }

  /**
   * Stores the quotient of two significands, each in [1, 2), times 2^(exponent − bias). This is
   * long division with three signed digits. A remainder stays below twice the divisor, so it can be
   * computed modulo 2^120.
   */
  private static void divideSignificands(
      long aHigh, long aLow, long bHigh, long bLow, int exponent, long[] out, int at) {
    // Dividing by 2b gives a quotient below 1, whose 120 bits are a head and a tail.
    long b1 = (head(bHigh, bLow) << 1) | ((bLow >>> (LIMB_BITS - 1)) & 1);
    long b0 = (bLow << 1) & LIMB;
    long r1 = head(aHigh, aLow);
    long r0 = aLow & LIMB;
    double reciprocal = 0x1p40 / (double) b1;
    long head = 0;
    long tail = 0;
    for (int k = 0; k < WORKING_BITS / DIGIT_BITS; k++) {
      long digit = (long) ((double) r1 * reciprocal);
      long low = ((r0 << DIGIT_BITS) & LIMB) - ((digit * b0) & LIMB);
      r1 = (r1 << DIGIT_BITS) + (r0 >>> (LIMB_BITS - DIGIT_BITS)) + (low >> LIMB_BITS);
      r1 -= digit * b1 + Math.multiplyHigh(digit << 4, b0 << 4);
      r0 = low & LIMB;
      long shifted = ((tail << DIGIT_BITS) & TAIL) + digit;
      head = (head << DIGIT_BITS) + (tail >>> (TAIL_BITS - DIGIT_BITS)) + (shifted >> TAIL_BITS);
      tail = shifted & TAIL;
    }
    while (r1 < 0 || r1 > b1 || (r1 == b1 && r0 >= b0)) {
      long step = (r1 >> 63) | 1;
      long low = r0 - step * b0;
      r1 += (low >> LIMB_BITS) - step * b1;
      r0 = low & LIMB;
      tail += step;
    }
    head += tail >> TAIL_BITS;
    shiftAndRound((aHigh ^ bHigh) & SIGN, exponent, head, (tail & TAIL) | sticky(r1 | r0), out, at);
  }

  private static void divideUnusual(
      long aHigh, long aLow, long bHigh, long bLow, long[] out, int at) {
    long sign = (aHigh ^ bHigh) & SIGN;
    boolean overflows = exponent(aHigh) == NOT_FINITE || isZero(bHigh, bLow);
    boolean vanishes = exponent(bHigh) == NOT_FINITE || isZero(aHigh, aLow);
    if (isNaN(aHigh, aLow) || isNaN(bHigh, bLow) || (overflows && vanishes)) {
      store(NAN, 0, out, at);
    } else if (overflows || vanishes) {
      store(overflows ? sign | INFINITY : sign, 0, out, at);
    } else {
      int aExponent = storeNormal(aHigh, aLow, out, at);
      long high = out[at];
      long low = out[at + 1];
      int bExponent = storeNormal(bHigh, bLow, out, at);
      divideSignificands(high, low, out[at], out[at + 1], aExponent - bExponent + BIAS, out, at);
    }
  }

  /**
   * Stores a normal number with the sign and significand of a finite nonzero one, and returns the
   * biased exponent that goes with it, which is below 1 for a subnormal.
   */
  private static int storeNormal(long high, long low, long[] out, int at) {
    int lift = exponent(high) == 0 ? FRACTION_BITS : 0;
    scalb(high, low, lift, out, at);
    return exponent(out[at]) - lift;
  }

  /** As {@link #normalize}, for a head that is not zero. */
  private static void shiftAndRound(
      long sign, int exponent, long head, long tail, long[] out, int at) {
    int shift = Long.numberOfLeadingZeros(head) - HEAD_ZEROS;
    long upper = (head << shift) | (tail >>> (TAIL_BITS - shift));
    long lower = (tail << shift) & TAIL;
    int biased = exponent - shift;
    if (biased > 0 && biased < NOT_FINITE) {
      round(sign, biased, upper, lower, out, at);
    } else {
      roundOutOfRange(sign, biased, upper, lower, out, at);
    }
  }

  /** The hidden bit, and any carry out of the rounding, add to the exponent field. */
  private static void round(long sign, int exponent, long head, long tail, long[] out, int at) {
    long lower = tail + 63 + ((tail >>> 7) & 1);
    long upper = head + (lower >>> TAIL_BITS);
    out[at] = sign | (((long) (exponent - 1) << HIGH_FRACTION_BITS) + (upper >>> 9));
    out[at + 1] = (upper << 55) | ((lower & TAIL) >>> 7);
  }

  private static void roundOutOfRange(
      long sign, int exponent, long head, long tail, long[] out, int at) {
    if (exponent > 0) {
      store(sign | INFINITY, 0, out, at);
      return;
    }
    long upper = head;
    long lower = tail;
    for (int shift = Math.min(1 - exponent, WORKING_BITS); shift > 0; shift--) {
      lower = ((upper & 1) << (TAIL_BITS - 1)) | (lower >>> 1) | (lower & 1);
      upper >>>= 1;
    }
    round(sign, 1, upper, lower, out, at);
  }
}
