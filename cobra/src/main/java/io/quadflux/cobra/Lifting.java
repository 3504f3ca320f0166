package io.quadflux.cobra;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.network.GrowthTerms;
import io.quadflux.cobra.network.UniqueNames;
import io.quadflux.model.LinearProgram;
import java.util.ArrayList;
import java.util.List;

/**
 * The lifting of Sun, Fleming, Thiele and Saunders (BMC Bioinformatics 14:240, 2013), which trades
 * large entries for more rows and columns.
 *
 * <p>A column x with a large entry gets a chain of free variables w₁ = s x, w₂ = s w₁, ..., and the
 * term a x becomes (a / sᵏ) wₖ for the least k that makes it small enough. The step s is a power of
 * two, so the quotients are exact and the optimum is exactly unchanged. The original rows and
 * columns keep their names and places.
 */
public final class Lifting {
  /** The usual limit on an entry's magnitude. */
  public static final Rational DEFAULT_BIG = Rational.of(1024);

  private final LinearProgram program;
  private final LinearProgram.Builder lifted;
  private final UniqueNames rowNames;
  private final UniqueNames columnNames;
  private final Rational big;
  private final int stepExponent;

  private Lifting(LinearProgram program, Rational big) {
    this.program = program;
    this.lifted = program.toBuilder();
    this.rowNames = UniqueNames.ofRows(program);
    this.columnNames = UniqueNames.ofColumns(program);
    this.big = big;
    this.stepExponent = big.numerator().divide(big.denominator()).bitLength() - 1;
  }

  /** Returns an equivalent LP in which no entry's magnitude exceeds big, which is at least 2. */
  public static LinearProgram lift(LinearProgram program, Rational big) {
    if (big.compareTo(Rational.of(2)) < 0) {
      throw new IllegalArgumentException(
          "the largest entry allowed must be at least 2, not " + big);
    }
    Lifting lifting = new Lifting(program, big);
    for (int j = 0; j < program.columnCount(); j++) {
      lifting.liftColumn(j);
    }
    return lifting.lifted.build();
  }

  /** Lifts a model that does not depend on the growth rate, and keeps its names. */
  public static MetabolicModel lift(MetabolicModel model, Rational big) {
    return model.with(lift(model.program(), big), GrowthTerms.NONE);
  }

  /** Returns the largest magnitude in a program's matrix. */
  public static Rational largestEntry(LinearProgram program) {
    Rational largest = Rational.ZERO;
    for (int k = 0; k < program.entryCount(); k++) {
      Rational size = program.entryValue(k).abs();
      largest = size.compareTo(largest) > 0 ? size : largest;
    }
    return largest;
  }

  private void liftColumn(int j) {
    List<Integer> chain = new ArrayList<>(List.of(j));
    for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
      Rational value = program.entryValue(k);
      int link = 0;
      while (value.abs().compareTo(big) > 0) {
        value = value.scalb(-stepExponent);
        if (++link == chain.size()) {
          chain.add(addLink(program.columnName(j) + "_lift" + link, chain.get(link - 1)));
        }
      }
      if (link > 0) {
        // The builder sums repeats, so the first of these removes the large entry.
        lifted.entry(program.entryRow(k), j, program.entryValue(k).negate());
        lifted.entry(program.entryRow(k), chain.get(link), value);
      }
    }
  }

  /** Adds a variable that is one step larger than another, and returns its column. */
  private int addLink(String name, int previous) {
    int row = lifted.addRow(rowNames.claim(name), Rational.ZERO, Rational.ZERO);
    int column = lifted.addColumn(columnNames.claim(name), Rational.ZERO, null, null);
    lifted.entry(row, previous, Rational.ONE.scalb(stepExponent));
    lifted.entry(row, column, Rational.ONE.negate());
    return column;
  }
}
