package io.quadflux.arith;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A mantissa over a positive divisor, both of any length, cancelled at most once. */
final class WideRatio {
  final BigInteger mantissa;
  final BigInteger divisor;

  /** Whether the two are known to share no factor. */
  final boolean isReduced;

  private volatile @Nullable WideRatio lowestTerms;

  WideRatio(BigInteger mantissa, BigInteger divisor, boolean isReduced) {
    this.mantissa = mantissa;
    this.divisor = divisor;
    this.isReduced = isReduced;
  }

  WideRatio negate() {
    return new WideRatio(mantissa.negate(), divisor, isReduced);
  }

  WideRatio reduced() {
    if (isReduced) {
      return this;
    }
    WideRatio known = lowestTerms;
    if (known == null) {
      BigInteger common = Euclid.gcd(mantissa, divisor);
      known =
          new WideRatio(Integers.cancel(mantissa, common), Integers.cancel(divisor, common), true);
      lowestTerms = known;
    }
    return known;
  }
}
