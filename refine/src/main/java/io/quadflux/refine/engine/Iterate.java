package io.quadflux.refine.engine;

import io.quadflux.arith.Rational;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.Evidence;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.program.NumericProgram;
import java.util.ArrayList;
import java.util.List;

/** An approximate solution in exact numbers, which refinement and zoom improve in place. */
final class Iterate {
  private final Variables lp;
  private final Rational[] values;
  private final Rational[] duals;

  /** The solution that an engine has just computed. */
  Iterate(Variables lp, Engine<?> engine, BasisSnapshot basis) {
    this.lp = lp;
    values = engine.values();
    duals = engine.duals();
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
    List<Rational> primal = new ArrayList<>(lp.columnCount());
    for (int j = 0; j < lp.columnCount(); j++) {
      primal.add(basis.status(j) == BasisStatus.BASIC ? rounded(values[j], digits) : values[j]);
    }
    return primal;
  }

  /** This solution as a claimed optimum, to some significant digits; 0 keeps them all. */
  Evidence.Optimum toOptimum(BasisSnapshot basis, int digits) {
    List<Rational> primal = primal(basis, digits);
    List<Rational> dual = new ArrayList<>(duals.length);
    for (Rational y : duals) {
      dual.add(NumericProgram.minimised(lp.lp(), rounded(y, digits)));
    }
    Rational objective = lp.lp().objectiveValue(primal.toArray(new Rational[0]));
    return new Evidence.Optimum(rounded(objective, digits), primal, dual);
  }

  static Rational rounded(Rational value, int digits) {
    return digits == 0 || value.isZero() ? value : value.round(digits);
  }
}
