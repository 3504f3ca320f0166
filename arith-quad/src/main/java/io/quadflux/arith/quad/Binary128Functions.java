package io.quadflux.arith.quad;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.functions.Formulas;
import io.quadflux.arith.functions.Series;
import java.util.Optional;

/** Binary128's elementary functions: computed in {@link Wide} numbers, and rounded once. */
final class Binary128Functions {
  /** A power can lose 14 of the guard bits to the size of its logarithm. */
  private static final int BITS = Binary128Field.PRECISION + 27;

  static final Formulas<Wide> WIDE =
      new Formulas<>(
          new Series<>(WideField.INSTANCE, BITS) {
            @Override
            protected int exponent(Wide x) {
              return x.exponent();
            }
          });

  private Binary128Functions() {}

  static Optional<Binary128> apply(Elementary function, Binary128 x) {
    return isFinite(x) ? rounded(WIDE.apply(function, Wide.of(x))) : Optional.empty();
  }

  static Optional<Binary128> pow(Binary128 base, Binary128 exponent) {
    return isFinite(base) && isFinite(exponent)
        ? rounded(WIDE.pow(Wide.of(base), Wide.of(exponent)))
        : Optional.empty();
  }

  static Optional<Binary128> atan2(Binary128 y, Binary128 x) {
    return isFinite(y) && isFinite(x)
        ? Optional.of(WIDE.atan2(Wide.of(y), Wide.of(x)).rounded())
        : Optional.empty();
  }

  private static Optional<Binary128> rounded(Optional<Wide> value) {
    return value.map(Wide::rounded).filter(Binary128Functions::isFinite);
  }

  private static boolean isFinite(Binary128 x) {
    return Binary128Math.exponent(x.high()) != Binary128Math.NOT_FINITE;
  }
}
