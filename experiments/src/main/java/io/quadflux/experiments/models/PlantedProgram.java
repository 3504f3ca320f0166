package io.quadflux.experiments.models;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Builds min cᵀx, Ax = b, x ≥ 0 around its solution. Given A, any y, and x, z ≥ 0 with xᵀz = 0, the
 * choice b = Ax and c = Aᵀy + z makes x optimal. Of the 2m columns, the first m are the basis.
 */
final class PlantedProgram {
  private static final int ENTRIES_PER_COLUMN = 4;

  /** Each further row and column of a Hilbert matrix adds this to log10 of its condition number. */
  private static final double DECADES_PER_ORDER = 1.5;

  private final int rows;
  private final Random random;
  private final List<Map<Integer, Rational>> columns = new ArrayList<>();

  PlantedProgram(int rows, Random random) {
    this.rows = rows;
    this.random = random;
  }

  /** Each number has a magnitude of its own, so no scaling of rows and columns evens them out. */
  Generator.Instance multiscale(int decades) {
    Supplier<Rational> positive =
        () ->
            Rational.decimal(
                100 + random.nextInt(900), random.nextInt(decades + 1) - decades / 2 - 2);
    fillSparsely(positive);
    return plant(positive);
  }

  /** Half of the basic values and half of the nonbasic reduced costs are zero. */
  Generator.Instance degenerate() {
    fillSparsely(() -> Rational.of(1 + random.nextInt(2)));
    return plant(() -> Rational.of(random.nextInt(2)));
  }

  /** The basis is block diagonal, and each block is a whole multiple of a Hilbert matrix. */
  Generator.Instance illConditioned(int decades) {
    int order = 1 + (int) Math.ceil(decades / DECADES_PER_ORDER);
    BigInteger multiple = BigInteger.ONE;
    for (int k = 2; k < 2 * order; k++) {
      BigInteger next = BigInteger.valueOf(k);
      multiple = multiple.multiply(next).divide(multiple.gcd(next));
    }
    for (int j = 0; j < rows; j++) {
      int first = j - j % order;
      Map<Integer, Rational> column = new TreeMap<>();
      for (int i = first; i < Math.min(rows, first + order); i++) {
        BigInteger entry = multiple.divide(BigInteger.valueOf((long) i + j - 2L * first + 1));
        column.put(i, Rational.decimal(entry, 1 - multiple.toString().length()));
      }
      columns.add(column);
    }
    Supplier<Rational> positive = () -> Rational.decimal(1 + random.nextInt(99), -1);
    fillSparsely(positive);
    return plant(positive);
  }

  private void fillSparsely(Supplier<Rational> magnitude) {
    for (int j = columns.size(); j < 2 * rows; j++) {
      Map<Integer, Rational> column = new TreeMap<>();
      column.put(j % rows, signed(magnitude));
      for (int k = 1; k < ENTRIES_PER_COLUMN; k++) {
        column.put(random.nextInt(rows), signed(magnitude));
      }
      columns.add(column);
    }
  }

  private Rational signed(Supplier<Rational> magnitude) {
    return random.nextBoolean() ? magnitude.get() : magnitude.get().negate();
  }

  private Generator.Instance plant(Supplier<Rational> nonNegative) {
    Rational[] y = new Rational[rows];
    Rational[] b = new Rational[rows];
    Arrays.fill(b, Rational.ZERO);
    for (int j = 0; j < rows; j++) {
      y[j] = signed(nonNegative);
      Rational x = nonNegative.get();
      columns.get(j).forEach((i, entry) -> b[i] = b[i].add(entry.multiply(x)));
    }
    LinearProgram.Builder builder = LinearProgram.builder("planted").sense(Sense.MINIMIZE);
    Rational optimum = Rational.ZERO;
    for (int i = 0; i < rows; i++) {
      builder.addRow("R" + i, b[i], b[i]);
      optimum = optimum.add(b[i].multiply(y[i]));
    }
    for (int j = 0; j < columns.size(); j++) {
      Rational cost = j < rows ? Rational.ZERO : nonNegative.get();
      for (Map.Entry<Integer, Rational> entry : columns.get(j).entrySet()) {
        cost = cost.add(entry.getValue().multiply(y[entry.getKey()]));
      }
      int column = builder.addColumn("C" + j, cost, Rational.ZERO, null);
      columns.get(j).forEach((i, entry) -> builder.entry(i, column, entry));
    }
    return new Generator.Instance(builder.build(), optimum);
  }
}
