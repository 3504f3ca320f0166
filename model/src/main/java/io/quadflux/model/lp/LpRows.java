package io.quadflux.model.lp;

import io.quadflux.arith.Rational;
import io.quadflux.model.parts.Names;
import io.quadflux.model.parts.ProgramParts;
import io.quadflux.model.text.KeyedSpans;
import io.quadflux.model.text.Messages;
import io.quadflux.model.text.Renaming;
import io.quadflux.model.text.SpanTable;
import io.quadflux.model.text.Warnings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of an LP file: their labels, which may be missing or repeated, and their bounds. */
final class LpRows {
  private final Warnings warnings;
  private final SpanTable labels = new SpanTable();
  private final List<@Nullable Rational> lower = new ArrayList<>();
  private final List<@Nullable Rational> upper = new ArrayList<>();

  /** By row, the name that it would like, where it has no label of its own. */
  private final Map<Integer, String> wishes = new HashMap<>();

  LpRows(Warnings warnings) {
    this.warnings = warnings;
  }

  int size() {
    return lower.size();
  }

  /** Names the next row. */
  void label(KeyedSpans word, long line) {
    if (labels.find(word, 0) == SpanTable.ABSENT) {
      labels.add(word, 0);
    } else {
      wishes.put(size(), word.text(0));
      warnings.add(
          line, "row " + Messages.quote(word.text(0)), "comes again, and gets a suffix such as ~2");
    }
  }

  /** Names the next row by its position, as CPLEX does. */
  void leaveUnlabelled() {
    wishes.put(size(), "c" + (size() + 1));
  }

  void add(@Nullable Rational low, @Nullable Rational high) {
    lower.add(low);
    upper.add(high);
  }

  ProgramParts.Bounded build() {
    return new ProgramParts.Bounded(
        wishes.isEmpty() ? labels.toNames() : grantWishes(),
        lower.toArray(new Rational[0]),
        upper.toArray(new Rational[0]));
  }

  private Names grantWishes() {
    Renaming renaming = new Renaming();
    for (int k = 0; k < labels.size(); k++) {
      renaming.reserve(labels.text(k));
    }
    List<String> names = new ArrayList<>(size());
    int label = 0;
    for (int i = 0; i < size(); i++) {
      String wish = wishes.get(i);
      names.add(wish == null ? labels.text(label++) : renaming.unique(wish));
    }
    return Names.of(names);
  }
}
