package io.quadflux.simplex.tableau;

import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.lu.SparseVector;
import io.quadflux.simplex.program.NumericProgram;
import java.util.Arrays;

/**
 * Estimates how much of a basic value or a reduced cost is rounding error. Where numbers are large
 * or the basis is ill-conditioned that exceeds any fixed tolerance, and pivots would chase it
 * without end.
 *
 * <p>The estimate is the response to one sample of such errors: each equation in B or its transpose
 * is disturbed by the unit roundoff times its largest term, with a pseudo-random weight.
 */
final class NoiseProbe<S> {
  /** One sample can be small by chance, and errors add up over the updates. */
  private static final double SAFETY = 32;

  /** Kernels that cut off cancellation can err by this much, and a sample does not show it. */
  private static final double UTMOST_SAFETY = 64 * Vector.CANCELLATION;

  /** A basis with more noise than this power of the roundoff is better left than excused. */
  private static final double CEILING_POWER = 0.25;

  /** The margin grows by this factor at a time, so that a few steps reach the utmost. */
  private static final double WIDENING = 4;

  private final SparseLines<S> columns;
  private final Partition partition;
  private final BasisMatrix<S> basis;
  private final double epsilon;

  private final double ceiling;

  private final double[] terms;
  private final SparseVector<S> sample;
  private double unit;

  NoiseProbe(NumericProgram<S> program, Partition partition, BasisMatrix<S> basis) {
    this.columns = program.columns();
    this.partition = partition;
    this.basis = basis;
    epsilon = program.field().epsilon();
    unit = SAFETY * epsilon;
    ceiling = StrictMath.pow(epsilon, CEILING_POWER);
    terms = new double[program.rowCount()];
    sample = new SparseVector<>(program.field(), program.rowCount());
  }

  /** Whether the arithmetic rounds at all. */
  boolean isNeeded() {
    return unit > 0;
  }

  /** Returns to the usual margin, for a new solve. */
  void reset() {
    unit = SAFETY * epsilon;
  }

  /**
   * Told the largest ratio of a violation to its noise level. If every violation that is left could
   * be noise, the margin widens, so that a solve which keeps finding such violations comes to an
   * end.
   */
  void learn(double largestRatio) {
    if (largestRatio > 1 && largestRatio * unit < UTMOST_SAFETY * epsilon) {
      unit *= WIDENING;
    }
  }

  /** Gives each slot the noise level of its value. */
  void probeValues(double[] values, double[] levels) {
    Arrays.fill(terms, 0);
    for (int slot = 0; slot < values.length; slot++) {
      if (values[slot] != 0) {
        addTerms(partition.basic(slot), values[slot]);
      }
    }
    drawSample();
    basis.rightSolve(sample);
    for (int slot = 0; slot < levels.length; slot++) {
      levels[slot] = Math.min(ceiling, unit * Math.abs(sample.values().approximations()[slot]));
    }
  }

  /** Prepares {@link #reducedCostLevel} for the given duals. */
  void probeDuals(double[] duals) {
    for (int slot = 0; slot < terms.length; slot++) {
      terms[slot] = largestTerm(partition.basic(slot), duals);
    }
    drawSample();
    basis.leftSolve(sample);
  }

  /** The noise level of a reduced cost: that of the duals in it, and that of its own terms. */
  double reducedCostLevel(int variable, double[] duals) {
    double inherited = unit * largestTerm(variable, sample.values().approximations());
    return unit * largestTerm(variable, duals) + Math.min(ceiling, inherited);
  }

  private void addTerms(int variable, double value) {
    double[] entries = columns.values().approximations();
    int[] rows = columns.indices();
    for (int k = columns.start(variable), end = columns.end(variable); k < end; k++) {
      double term = Math.abs(entries[k] * value);
      terms[rows[k]] = term > terms[rows[k]] ? term : terms[rows[k]];
    }
  }

  private double largestTerm(int variable, double[] byRow) {
    double[] entries = columns.values().approximations();
    double largest = 0;
    for (int k = columns.start(variable), end = columns.end(variable); k < end; k++) {
      double term = Math.abs(entries[k] * byRow[columns.indices()[k]]);
      largest = term > largest ? term : largest;
    }
    return largest;
  }

  private void drawSample() {
    sample.clear();
    for (int i = 0; i < terms.length; i++) {
      if (terms[i] != 0 && terms[i] < Double.POSITIVE_INFINITY) {
        sample.values().setDouble(i, terms[i] * weight(i));
        sample.list(i);
      }
    }
  }

  /** A fixed scatter of the equations over the interval from -1 to 1. */
  private static double weight(int equation) {
    long mixed = (equation + 1L) * 0x9E3779B97F4A7C15L;
    return (double) ((mixed ^ mixed >>> 31) * 0xBF58476D1CE4E5B9L) * 0x1p-63;
  }
}
