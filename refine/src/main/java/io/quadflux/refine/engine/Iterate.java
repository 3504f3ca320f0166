package io.quadflux.refine.engine;

import io.quadflux.arith.Rational;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.Evidence;
import io.quadflux.model.Sense;
import io.quadflux.simplex.program.BasisSnapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An approximate solution in exact numbers, which refinement and zoom improve in place. */
final class Iterate {
  /** Rounding to 40 digits moves a sum by less than this, unless its terms cancel. */
  private static final int AGREEING_BITS = 100;

  private final Variables lp;
  private final Rational[] values;
  private final Rational[] duals;

  /** The solution that an engine has just computed, or if recalled the start of its refinement. */
  Iterate(Variables lp, Engine<?> engine, BasisSnapshot basis, boolean recalled) {
    this.lp = lp;
    values = engine.values(recalled);
    duals = engine.duals(recalled);
    conformTo(basis);
  }

  /** The value of each variable. */
  Rational[] values() {
    return values;
  }

  /** The dual of each row, for the minimised objective. */
  Rational[] duals() {
    return duals;
  }

  /** Makes exact what the basis fixes: the nonbasic values, and zero duals for basic logicals. */
  void conformTo(BasisSnapshot basis) {
    for (int j = 0; j < values.length; j++) {
      if (basis.status(j) != BasisStatus.BASIC) {
        values[j] = lp.restingValue(j, basis.status(j));
      } else if (j >= lp.columnCount()) {
        duals[j - lp.columnCount()] = Rational.ZERO;
      }
    }
  }

  /** The columns' values, the basic ones rounded to some significant digits. */
  List<Rational> primal(BasisSnapshot basis, int digits) {
    Rounding rounding = lp.memory().values();
    rounding.configure(digits, false);
    List<Rational> primal = new ArrayList<>(lp.columnCount());
    for (int j = 0; j < lp.columnCount(); j++) {
      primal.add(basis.status(j) == BasisStatus.BASIC ? rounding.of(j, values[j]) : values[j]);
    }
    return primal;
  }

  /** This solution as a claimed optimum, to some significant digits; 0 keeps them all. */
  Evidence.Optimum toOptimum(BasisSnapshot basis, int digits) {
    List<Rational> primal = primal(basis, digits);
    Rounding rounding = lp.memory().duals();
    rounding.configure(digits, lp.lp().sense() == Sense.MAXIMIZE);
    List<Rational> dual = new ArrayList<>(duals.length);
    for (int i = 0; i < duals.length; i++) {
      dual.add(rounding.of(i, duals[i]));
    }
    return new Evidence.Optimum(rounded(objective(primal), digits), primal, dual);
  }

  /**
   * The objective before the values are rounded, so that all optimal bases give the same digits.
   * Where its terms cancel, that of the rounded values is the one without noise.
   */
  private Rational objective(List<Rational> primal) {
    Rational written = lp.lp().objectiveValue(primal.toArray(new Rational[0]));
    Rational refined = lp.lp().objectiveValue(Arrays.copyOf(values, lp.columnCount()));
    boolean agree =
        written.subtract(refined).binaryExponent() < written.binaryExponent() - AGREEING_BITS;
    return agree ? refined : written;
  }

  static Rational rounded(Rational value, int digits) {
    return digits == 0 || value.isZero() ? value : value.round(digits);
  }
}
