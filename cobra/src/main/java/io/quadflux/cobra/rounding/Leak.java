package io.quadflux.cobra.rounding;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.rounding.Moieties.Moiety;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A column that all but conserves a moiety which the other columns conserve exactly.
 *
 * @param entries the column's coefficients in the moiety's rows
 * @param row the row of the coefficient that looks rounded
 * @param correction what that coefficient lacks for the moiety to be conserved
 */
public record Leak(int column, Map<Integer, Rational> entries, int row, Rational correction) {
  /** A relative correction up to this lies beyond the digits that anybody measures. */
  public static final Rational FINE = Rational.decimal(1, -5);

  /** One up to this can pass for rounding if it is a few units of one decimal place. */
  private static final Rational COARSE = Rational.decimal(1, -3);

  /** A difference with more digits of its own than this may have been computed on purpose. */
  private static final int DIGITS_OF_ROUNDING = 3;

  /** Coefficients of some size are usual if there is one for so many columns. */
  private static final int COLUMNS_PER_USUAL_ENTRY = 100;

  /** The leaks that the multipliers of a checked solution point to, if any. */
  public static List<Leak> behind(Solution solution) {
    List<Tier> tiers = Tier.of(solution);
    for (Rational slack : List.of(FINE, COARSE)) {
      for (Tier tier : tiers) {
        List<Leak> leaks = within(solution.program(), tier, slack);
        if (!leaks.isEmpty()) {
          return leaks;
        }
      }
    }
    return List.of();
  }

  private static List<Leak> within(LinearProgram lp, Tier tier, Rational slack) {
    Moieties moieties = Moieties.of(lp, tier, slack);
    List<Leak> leaks = new ArrayList<>();
    for (int j : tier.columns()) {
      addLeaks(j, Moieties.entries(lp, tier, j), moieties, slack, leaks);
    }
    leaks.removeIf(leak -> leak.isMeant(lp));
    return leaks;
  }

  /** The LP with each correction made. */
  public static LinearProgram mend(LinearProgram lp, List<Leak> leaks) {
    LinearProgram.Builder builder = lp.toBuilder();
    leaks.forEach(leak -> builder.entry(leak.row, leak.column, leak.correction));
    return builder.build();
  }

  /** The coefficient that looks rounded. */
  public Rational written() {
    return entries.getOrDefault(row, Rational.ZERO);
  }

  /** The size of the correction beside its coefficient. */
  public Rational relativeSize() {
    return correction.divide(written()).abs();
  }

  private static void addLeaks(
      int j, Map<Integer, Rational> column, Moieties moieties, Rational slack, List<Leak> leaks) {
    // A row of one moiety alone can be corrected without harm to the others.
    Comparator<Leak> likelihood =
        Comparator.<Leak, Boolean>comparing(leak -> moieties.holding(leak.row).size() == 1)
            .thenComparing(Leak::bytesSaved)
            .thenComparing(Leak::relativeSize, Comparator.reverseOrder());
    for (Moiety moiety : moieties.touchedBy(column)) {
      Rational change = moiety.change(column);
      if (change.isZero()) {
        continue;
      }
      Map<Integer, Rational> entries = new TreeMap<>(column);
      entries.entrySet().removeIf(e -> e.getValue().isZero() || moiety.weight(e.getKey()).isZero());
      List<Leak> choices = new ArrayList<>();
      for (int row : entries.keySet()) {
        choices.add(new Leak(j, entries, row, change.divide(moiety.weight(row)).negate()));
      }
      choices.removeIf(leak -> leak.relativeSize().compareTo(slack) > 0);
      if (!choices.isEmpty()) {
        Leak leak = Collections.max(choices, likelihood);
        column.put(leak.row, leak.mended());
        leaks.add(leak);
      }
    }
  }

  /** The coefficient after its correction. */
  public Rational mended() {
    return written().add(correction);
  }

  /** By how much the correction shortens its coefficient, in a unit that ignores mere chance. */
  private int bytesSaved() {
    return (Moieties.bits(written()) - Moieties.bits(mended())) / Byte.SIZE;
  }

  /**
   * Whether the difference is data, like the dilution in an ME model's 1 + μ/k: it has digits of
   * its own, and is coarse or else the model is full of coefficients that are about as small.
   */
  private boolean isMeant(LinearProgram lp) {
    if (relativeSize().compareTo(FINE) > 0) {
      return !correction.round(1).equals(correction);
    }
    if (correction.round(DIGITS_OF_ROUNDING).equals(correction)) {
      return false;
    }
    double level = 10 * Math.abs(correction.doubleValue());
    long asSmall = 0;
    for (int k = 0; k < lp.entryCount(); k++) {
      asSmall += Math.abs(lp.entryValue(k).doubleValue()) <= level ? 1 : 0;
    }
    return asSmall * COLUMNS_PER_USUAL_ENTRY >= lp.columnCount();
  }
}
