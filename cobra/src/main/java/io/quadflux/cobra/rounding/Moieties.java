package io.quadflux.cobra.rounding;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The weightings w of a pool's rows that each of its columns conserves, exactly or nearly: w·a is
 * zero, or tiny beside its terms.
 *
 * <p>They come from elimination in exact arithmetic. Each row starts as a moiety of its own, and a
 * column that changes some moieties uses up one to balance the others. Columns with the fewest
 * digits go first, so that a mismatch is laid to the column that looks rounded.
 */
final class Moieties {
  /** Carriers give sparse, short weights. Past so many bits of results, the pool is no carrier. */
  private static final long MOST_WORK = 50_000_000;

  /** A weight for each of some rows. */
  static final class Moiety {
    private final Map<Integer, Rational> weights = new HashMap<>();

    Rational weight(int row) {
      return weights.getOrDefault(row, Rational.ZERO);
    }

    /** What a column, given by its entries by row, makes of this moiety. */
    Rational change(Map<Integer, Rational> column) {
      Rational sum = Rational.ZERO;
      for (Map.Entry<Integer, Rational> entry : column.entrySet()) {
        sum = sum.add(weight(entry.getKey()).multiply(entry.getValue()));
      }
      return sum;
    }

    boolean isNearlyConservedBy(Map<Integer, Rational> column, Rational slack) {
      Rational size = Rational.ZERO;
      for (Map.Entry<Integer, Rational> entry : column.entrySet()) {
        size = size.add(weight(entry.getKey()).multiply(entry.getValue()).abs());
      }
      return change(column).abs().compareTo(size.multiply(slack).scalb(-1)) <= 0;
    }
  }

  private final Map<Integer, Set<Moiety>> byRow = new HashMap<>();
  private long work;

  private Moieties() {}

  /**
   * The moieties of a pool; none if the work grows too large, or the thread is interrupted.
   *
   * @param slack the part of what a column turns over that it may gain or lose
   */
  static Moieties of(LinearProgram lp, Tier tier, Rational slack) {
    Moieties moieties = new Moieties();
    for (int row : tier.rows().stream().toArray()) {
      Moiety moiety = new Moiety();
      moiety.weights.put(row, Rational.ONE);
      moieties.holding(row).add(moiety);
    }
    Map<Integer, Integer> lengths = new HashMap<>();
    for (int j : tier.columns()) {
      lengths.put(
          j, entries(lp, tier, j).values().stream().mapToInt(Moieties::bits).max().orElse(0));
    }
    List<Integer> order = new ArrayList<>(tier.columns());
    order.sort(Comparator.comparing(j -> lengths.getOrDefault(j, 0)));
    for (int j : order) {
      if (moieties.work > MOST_WORK || Thread.currentThread().isInterrupted()) {
        return new Moieties();
      }
      moieties.balance(entries(lp, tier, j), slack);
    }
    return moieties;
  }

  /** A column's entries in the rows of a pool. */
  static Map<Integer, Rational> entries(LinearProgram lp, Tier tier, int j) {
    Map<Integer, Rational> entries = new TreeMap<>();
    for (int k = lp.columnStart(j); k < lp.columnStart(j + 1); k++) {
      if (tier.rows().get(lp.entryRow(k))) {
        entries.put(lp.entryRow(k), lp.entryValue(k));
      }
    }
    return entries;
  }

  /** The length of a number as a fraction, which grows with its written digits. */
  static int bits(Rational value) {
    return value.numerator().abs().bitLength() + value.denominator().bitLength();
  }

  Set<Moiety> holding(int row) {
    return byRow.computeIfAbsent(row, unused -> new LinkedHashSet<>());
  }

  Set<Moiety> touchedBy(Map<Integer, Rational> column) {
    Set<Moiety> touched = new LinkedHashSet<>();
    column.keySet().forEach(row -> touched.addAll(holding(row)));
    return touched;
  }

  private void balance(Map<Integer, Rational> column, Rational slack) {
    Set<Moiety> changed = touchedBy(column);
    changed.removeIf(moiety -> moiety.isNearlyConservedBy(column, slack));
    if (changed.isEmpty()) {
      return;
    }
    Moiety pivot = Collections.min(changed, Comparator.comparing(m -> m.weights.size()));
    changed.remove(pivot);
    pivot.weights.keySet().forEach(row -> holding(row).remove(pivot));
    Rational pivotChange = pivot.change(column);
    for (Moiety moiety : changed) {
      Rational factor = moiety.change(column).divide(pivotChange);
      pivot.weights.forEach((row, weight) -> subtract(moiety, row, factor.multiply(weight)));
    }
  }

  private void subtract(Moiety moiety, int row, Rational amount) {
    Rational weight = moiety.weight(row).subtract(amount);
    work += Long.SIZE + bits(weight);
    if (weight.isZero()) {
      moiety.weights.remove(row);
      holding(row).remove(moiety);
    } else {
      moiety.weights.put(row, weight);
      holding(row).add(moiety);
    }
  }
}
