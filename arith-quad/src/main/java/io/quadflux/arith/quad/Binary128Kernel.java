package io.quadflux.arith.quad;

import static io.quadflux.arith.quad.Binary128Math.BIAS;
import static io.quadflux.arith.quad.Binary128Math.HIGH_FRACTION_BITS;
import static io.quadflux.arith.quad.Binary128Math.SIGN;
import static io.quadflux.arith.quad.Binary128Math.TAIL;
import static io.quadflux.arith.quad.Binary128Math.TAIL_BITS;
import static io.quadflux.arith.quad.Binary128Math.exponent;

/**
 * The inner step of every kernel, x + a × b, for ordinary operands. It gives the bits of {@link
 * Binary128Math#addProduct} in fewer steps, or declines.
 *
 * <p>It saves by never packing the product, and by leaving out the product's low half: that is
 * needed only within {@link #PRODUCT_ERROR} of a tie. A significand is head × 2^62 + tail, with 1
 * at bit 60 of the head, which leaves ten spare bits at the end of the tail.
 */
final class Binary128Kernel {
  /** Factors between 2^−4096 and 2^4096 lead to no overflow and no subnormal number. */
  private static final int RANGE_BITS = 13;

  private static final int LEAST_EXPONENT = BIAS - (1 << (RANGE_BITS - 1));

  /** The shortened product is too small by less than this many of its last bits. */
  private static final int PRODUCT_ERROR = 4;

  private Binary128Kernel() {}

  /**
   * Adds a × b to what is stored, rounding the product and then the sum. Returns false, and changes
   * nothing, for a zero or extreme factor, a product near a tie, terms more than 61 bits apart, and
   * terms whose leading 61 bits cancel.
   */
  static boolean addProduct(long aHigh, long aLow, long bHigh, long bLow, long[] out, int at) {
    int aRange = exponent(aHigh) - LEAST_EXPONENT;
    int bRange = exponent(bHigh) - LEAST_EXPONENT;
    long a1 = leading(aHigh, aLow) >>> 1;
    long b1 = leading(bHigh, bLow) >>> 1;
    long head = Math.multiplyHigh(a1, b1);
    long tail =
        ((a1 * b1) >>> 2)
            + Math.multiplyHigh(a1, (bLow << 14) >>> 2)
            + Math.multiplyHigh((aLow << 14) >>> 2, b1);
    head += tail >>> TAIL_BITS;
    // A product of 2 or more has one more bit to round away.
    long half = 512 + ((head >>> 52) & 512);
    tail = (tail & TAIL) + half;
    boolean nearTie = ((tail + PRODUCT_ERROR) & (2 * half - 1)) <= PRODUCT_ERROR;
    if (nearTie || (aRange | bRange) >>> RANGE_BITS != 0) {
      return false;
    }
    int exponent = aRange + bRange + (2 * LEAST_EXPONENT - BIAS);
    head += tail >>> TAIL_BITS;
    return add((aHigh ^ bHigh) & SIGN, exponent, head, tail & TAIL & -(2 * half), out, at);
  }

  /** Returns the first 64 bits of a normal number's significand. */
  private static long leading(long high, long low) {
    return SIGN | (high << 15) | (low >>> 49);
  }

  /** Adds a product below 4 × 2^exponent, unless it declines. */
  private static boolean add(long sign, int exponent, long head, long tail, long[] out, int at) {
    long xHigh = out[at];
    long xLow = out[at + 1];
    if (Binary128Math.isZero(xHigh, xLow)) {
      round(sign, exponent, head, tail, out, at);
      return true;
    }
    int gap = exponent(xHigh) - exponent;
    int shift = Math.abs(gap);
    if (shift >= TAIL_BITS) {
      return false;
    }
    // Masks pick the term with the smaller exponent, since a branch would be a guess.
    long swap = gap >> 31;
    long xHead = leading(xHigh, xLow) >>> 3;
    long xTail = (xLow << 12) >>> 2;
    long heads = (xHead ^ head) & swap;
    long tails = (xTail ^ tail) & swap;
    long subtracts = (xHigh ^ sign) >> 63;
    long smallHead = head ^ heads;
    long smallTail = tail ^ tails;
    long kept = smallTail >>> shift;
    long lost = ((kept << shift) - smallTail) >>> 63;
    long lower = (kept + ((smallHead << (TAIL_BITS - shift)) & TAIL)) | lost;
    lower = (xTail ^ tails) + ((lower ^ subtracts) - subtracts);
    long upper = (xHead ^ heads) + (((smallHead >>> shift) ^ subtracts) - subtracts);
    long negative = (upper + (lower >> TAIL_BITS)) >> 63;
    lower = (lower ^ negative) - negative;
    upper = (upper ^ negative) - negative + (lower >> TAIL_BITS);
    if (upper == 0) {
      return false;
    }
    long sumSign = (xHigh ^ (subtracts & swap) ^ negative) & SIGN;
    round(sumSign, exponent + Math.max(gap, 0), upper, lower & TAIL, out, at);
    return true;
  }

  /** Moves the leading bit to bit 62 of the head, and rounds away the tail's last twelve. */
  private static void round(long sign, int exponent, long head, long tail, long[] out, int at) {
    int shift = Long.numberOfLeadingZeros(head) - 1;
    long lower = (tail << shift) & TAIL;
    lower += 2047 + ((lower >>> 12) & 1);
    long upper = (head << shift) + (tail >>> (TAIL_BITS - shift)) + (lower >>> TAIL_BITS);
    out[at] = sign | (((exponent + 1L - shift) << HIGH_FRACTION_BITS) + (upper >>> 14));
    out[at + 1] = (upper << 50) | ((lower & TAIL) >>> 12);
  }
}
