package io.quadflux.model.lp;

import io.quadflux.arith.Rational;
import io.quadflux.model.parts.ProgramParts;
import io.quadflux.model.text.KeyedSpans;
import io.quadflux.model.text.Messages;
import io.quadflux.model.text.SpanTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns of an LP file, numbered as they first appear, with their costs and bounds. */
final class LpColumns {
  private final SpanTable names = new SpanTable();
  private final List<Rational> costs = new ArrayList<>();
  private final List<@Nullable Rational> lower = new ArrayList<>();
  private final List<@Nullable Rational> upper = new ArrayList<>();
  private final BitSet binary = new BitSet();

  int size() {
    return names.size();
  }

  boolean contains(KeyedSpans word) {
    return names.find(word, 0) != SpanTable.ABSENT;
  }

  boolean contains(String name) {
    KeyedSpans word = new KeyedSpans(1, name.toCharArray());
    word.set(0, 0, name.length());
    return contains(word);
  }

  /** Returns the index of a column. A new one is at least zero. */
  int select(KeyedSpans word) {
    int j = names.find(word, 0);
    if (j != SpanTable.ABSENT) {
      return j;
    }
    costs.add(Rational.ZERO);
    lower.add(Rational.ZERO);
    upper.add(null);
    return names.add(word, 0);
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

  Rational[] buildCosts() {
    return costs.toArray(new Rational[0]);
  }

  /** A binary column is within 0 and 1 as well as its own bounds, which may fix it. */
  ProgramParts.Bounded build() {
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
