package io.quadflux.arith.quad;

/**
 * The bits of an IEEE 754 binary128 number.
 *
 * @param high the sign, 15 bits of biased exponent, and the first 48 bits of the fraction
 * @param low the other 64 bits of the fraction
 */
public record Binary128(long high, long low) {
  static final Binary128 ZERO = new Binary128(0, 0);

  static Binary128 at(long[] words, int at) {
    return new Binary128(words[at], words[at + 1]);
  }
}
