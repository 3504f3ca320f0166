package io.quadflux.simplex;

import io.quadflux.arith.SparseLines;
import io.quadflux.lu.SparseVector;
import io.quadflux.simplex.program.NumericProgram;
import io.quadflux.simplex.program.Tune;
import java.util.Arrays;

/**
 * Estimates how much of each basic value is rounding error. Where values are large or the basis is
 * ill-conditioned that exceeds any fixed tolerance, and pivots would chase it without end.
 *
 * <p>The estimate is the response of the basic values to one sample of such errors: each equation
 * is disturbed by the unit roundoff times its largest term, with a pseudo-random weight.
 */
final class ValueNoise<S> {
  /** One sample can be small by chance, and errors add up over the updates. */
  private static final double SAFETY = Tune.d("safety", 32);

  private final SparseLines<S> columns;
  private final Partition partition;
  private final BasisMatrix<S> basis;
  private final double epsilon;
  private final double[] terms;
  private final double[] levels;
  private final SparseVector<S> sample;

  ValueNoise(NumericProgram<S> program, Partition partition, BasisMatrix<S> basis) {
    this.columns = program.columns();
    this.partition = partition;
    this.basis = basis;
    epsilon = program.field().epsilon();
    terms = new double[program.rowCount()];
    levels = new double[program.rowCount()];
    sample = new SparseVector<>(program.field(), program.rowCount());
  }

  /** The magnitude up to which a violation in a slot may be noise. */
  double level(int slot) {
    return levels[slot];
  }

  void forget(int slot) {
    levels[slot] = 0;
  }

  void forgetAll() {
    Arrays.fill(levels, 0);
  }

  /** Estimates anew, for the given basic values. */
  void estimate(double[] values) {
    if (epsilon == 0) {
      return;
    }
    Arrays.fill(terms, 0);
    for (int slot = 0; slot < values.length; slot++) {
      if (values[slot] != 0) {
        addTerms(partition.basic(slot), values[slot]);
      }
    }
    sample.clear();
    for (int i = 0; i < terms.length; i++) {
      if (terms[i] != 0 && terms[i] < Double.POSITIVE_INFINITY) {
        sample.values().setDouble(i, terms[i] * weight(i));
        sample.list(i);
      }
    }
    basis.rightSolve(sample);
    for (int slot = 0; slot < levels.length; slot++) {
      levels[slot] = SAFETY * epsilon * Math.abs(sample.values().approximations()[slot]);
    }
  }

  private void addTerms(int variable, double value) {
    double[] entries = columns.values().approximations();
    int[] rows = columns.indices();
    for (int k = columns.start(variable), end = columns.end(variable); k < end; k++) {
      double term = Math.abs(entries[k] * value);
      terms[rows[k]] = term > terms[rows[k]] ? term : terms[rows[k]];
    }
  }

  /** A fixed scatter of the rows over the interval from -1 to 1. */
  private static double weight(int row) {
    long mixed = (row + 1L) * 0x9E3779B97F4A7C15L;
    return (double) ((mixed ^ mixed >>> 31) * 0xBF58476D1CE4E5B9L) * 0x1p-63;
  }
}
