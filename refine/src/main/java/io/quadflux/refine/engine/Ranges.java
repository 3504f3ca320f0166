package io.quadflux.refine.engine;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import org.jspecify.annotations.Nullable;

/**
 * Whether an arithmetic can hold an LP's numbers. An LP's <em>range</em> is the r for which the
 * arithmetic has to reach from 2^-r to 2^r.
 *
 * <p>Large numbers must bear being multiplied by one another, and small entries must not vanish.
 * Small costs and bounds may round to zero, and a distant bound may round to none: the check will
 * tell.
 */
final class Ranges {
  /** The bits by which a small entry must clear underflow, so that scaling does not lose it. */
  private static final int HEADROOM = 50;

  private Ranges() {}

  static <S> boolean fits(int range, Field<S> field) {
    return field.signum(field.scalb(field.ofDouble(1), -range)) != 0;
  }

  /** Presolve multiplies entries, bounds and costs together, within the range of a double. */
  static boolean bearsPresolve(int range) {
    return range <= Double.MAX_EXPONENT / 2;
  }

  static int ofMatrix(LinearProgram lp) {
    int range = 0;
    for (int k = 0; k < lp.entryCount(); k++) {
      int exponent = exponent(lp.entryValue(k));
      range = Math.max(range, Math.max(2 * exponent, HEADROOM - exponent));
    }
    return range;
  }

  /** For the costs, the objective's constant, and the bounds that keep a variable from zero. */
  static int ofVectors(Variables lp) {
    int largest = exponent(lp.lp().objectiveConstant());
    for (int j = 0; j < lp.count(); j++) {
      largest =
          Math.max(largest, Math.max(exponentIf(lp.lower(j), 1), exponentIf(lp.upper(j), -1)));
      largest = Math.max(largest, j < lp.columnCount() ? exponent(lp.lp().cost(j)) : 0);
    }
    return 2 * Math.max(0, largest);
  }

  private static int exponentIf(@Nullable Rational bound, int sign) {
    return bound != null && bound.signum() == sign ? exponent(bound) : 0;
  }

  private static int exponent(Rational value) {
    return value.isZero() ? 0 : value.binaryExponent();
  }
}
