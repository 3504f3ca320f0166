package io.quadflux.model.lp;

import io.quadflux.arith.Rational;
import io.quadflux.model.Sense;
import io.quadflux.model.parts.MatrixBuilder;
import io.quadflux.model.parts.ProgramParts;
import io.quadflux.model.text.KeyedSpans;
import io.quadflux.model.text.Messages;
import io.quadflux.model.text.SpanTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of an LP file, numbered as they first appear, with their entries, costs and bounds.
 */
final class LpColumns {
  private static final int BATCH = 256;

  private final MatrixBuilder entries = new MatrixBuilder();
  private final SpanTable names = new SpanTable();
  private final List<Rational> costs = new ArrayList<>();
  private final List<@Nullable Rational> lower = new ArrayList<>();
  private final List<@Nullable Rational> upper = new ArrayList<>();
  private final BitSet binary = new BitSet();

  // Entries wait here for their columns to be looked up together: rows name them in any order.
  private final KeyedSpans waiting = new KeyedSpans(BATCH, new char[LpScanner.MAX_WORD]);
  private final int[] waitingRows = new int[BATCH];
  private final Rational[] waitingValues = new Rational[BATCH];
  private final int[] found = new int[BATCH];
  private int waitingCount;
  private int waitingChars;

  void addEntry(KeyedSpans word, int row, Rational value) {
    if (waitingCount == BATCH || waitingChars + word.length(0) > waiting.text.length) {
      flush();
    }
    waiting.store(waitingCount, waitingChars, word, 0);
    waitingChars += word.length(0);
    waitingRows[waitingCount] = row;
    waitingValues[waitingCount++] = value;
  }

  private void flush() {
    names.findAll(waiting, waitingCount, found);
    for (int k = 0; k < waitingCount; k++) {
      int j = found[k] == SpanTable.ABSENT ? findOrAdd(waiting, k) : found[k];
      entries.add(waitingRows[k], j, waitingValues[k]);
    }
    waitingCount = 0;
    waitingChars = 0;
  }

  boolean contains(KeyedSpans word) {
    flush();
    return names.find(word, 0) != SpanTable.ABSENT;
  }

  boolean contains(String name) {
    KeyedSpans word = new KeyedSpans(1, name.toCharArray());
    word.set(0, 0, name.length());
    return contains(word);
  }

  /** Returns the index of a column. A new one is at least zero. */
  int select(KeyedSpans word) {
    flush();
    return findOrAdd(word, 0);
  }

  private int findOrAdd(KeyedSpans spans, int span) {
    int j = names.find(spans, span);
    if (j != SpanTable.ABSENT) {
      return j;
    }
    costs.add(Rational.ZERO);
    lower.add(Rational.ZERO);
    upper.add(null);
    return names.add(spans, span);
  }

  String describe(int j) {
    return "column " + Messages.quote(names.text(j));
  }

  void addCost(int j, Rational cost) {
    costs.set(j, costs.get(j).add(cost));
  }

  void setLower(int j, @Nullable Rational bound) {
    lower.set(j, bound);
  }

  void setUpper(int j, @Nullable Rational bound) {
    upper.set(j, bound);
  }

  void makeBinary(int j) {
    binary.set(j);
  }

  ProgramParts build(String name, Sense sense, Rational constant, ProgramParts.Bounded rows) {
    flush();
    Rational[] allCosts = costs.toArray(new Rational[0]);
    return new ProgramParts(
        name, sense, allCosts, constant, buildBounds(), rows, entries.build(names.size()));
  }

  /** A binary column is within 0 and 1 as well as its own bounds, which may fix it. */
  private ProgramParts.Bounded buildBounds() {
    for (int j = binary.nextSetBit(0); j >= 0; j = binary.nextSetBit(j + 1)) {
      Rational low = lower.get(j);
      Rational high = upper.get(j);
      lower.set(j, low == null || low.signum() < 0 ? Rational.ZERO : low);
      upper.set(j, high == null || high.compareTo(Rational.ONE) > 0 ? Rational.ONE : high);
    }
    return new ProgramParts.Bounded(
        names.toNames(), lower.toArray(new Rational[0]), upper.toArray(new Rational[0]));
  }
}
