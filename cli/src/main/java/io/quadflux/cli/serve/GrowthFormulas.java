package io.quadflux.cli.serve;

import static io.quadflux.cli.serve.Request.requireEqualLengths;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.expression.GrowthFormula;
import io.quadflux.refine.EditableSession;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The entries and bounds of a session's LP that are formulas in the growth rate. */
final class GrowthFormulas {
  private record Entry(int row, int column, GrowthFormula value) {}

  /** Both sides of a row or of a column. Null is an absent bound. */
  private record Bounds(int index, @Nullable GrowthFormula lower, @Nullable GrowthFormula upper) {}

  private List<Entry> entries = List.of();
  private List<Bounds> columnBounds = List.of();
  private List<Bounds> rowBounds = List.of();

  void readEntries(Request request, EditableSession session) {
    int[] rows = request.choices("row", session.rowCount());
    int[] columns = request.choices("column", session.columnCount());
    List<String> texts = request.texts();
    requireEqualLengths(rows.length, columns.length);
    requireEqualLengths(rows.length, texts.size());
    Map<String, GrowthFormula> parsed = new HashMap<>();
    List<Entry> read = new ArrayList<>();
    for (int k = 0; k < rows.length; k++) {
      GrowthFormula value = parsed.computeIfAbsent(texts.get(k), GrowthFormulas::parse);
      read.add(new Entry(rows[k], columns[k], value));
    }
    entries = read;
  }

  void readColumnBounds(Request request, EditableSession session) {
    columnBounds = bounds(request.choices("column", session.columnCount()), request);
  }

  void readRowBounds(Request request, EditableSession session) {
    rowBounds = bounds(request.choices("row", session.rowCount()), request);
  }

  /** Evaluates each distinct formula once, and returns what writes the values into a session. */
  Runnable at(Rational rate, EditableSession session) {
    IdentityHashMap<GrowthFormula, Rational> values = new IdentityHashMap<>();
    Function<GrowthFormula, Rational> evaluate = formula -> valueOf(formula, rate);
    List<Runnable> edits = new ArrayList<>();
    for (Entry entry : entries) {
      Rational value = values.computeIfAbsent(entry.value, evaluate);
      edits.add(() -> session.setCoefficient(entry.row, entry.column, value));
    }
    for (Bounds bounds : columnBounds) {
      Rational lower = boundAt(bounds.lower, rate);
      Rational upper = boundAt(bounds.upper, rate);
      edits.add(() -> session.setColumnBounds(bounds.index, lower, upper));
    }
    for (Bounds bounds : rowBounds) {
      Rational lower = boundAt(bounds.lower, rate);
      Rational upper = boundAt(bounds.upper, rate);
      edits.add(() -> session.setRowBounds(bounds.index, lower, upper));
    }
    return () -> edits.forEach(Runnable::run);
  }

  private static List<Bounds> bounds(int[] indices, Request request) {
    List<String> lower = request.texts();
    List<String> upper = request.texts();
    requireEqualLengths(indices.length, lower.size());
    requireEqualLengths(indices.length, upper.size());
    List<Bounds> read = new ArrayList<>();
    for (int k = 0; k < indices.length; k++) {
      read.add(new Bounds(indices[k], bound(lower.get(k), "-inf"), bound(upper.get(k), "inf")));
    }
    return read;
  }

  private static @Nullable GrowthFormula bound(String text, String absent) {
    return text.equals(absent) ? null : parse(text);
  }

  /** A model file may give the rate any name. Here "inf" or "nan" would then pass for it. */
  private static GrowthFormula parse(String text) {
    GrowthFormula formula;
    try {
      formula = GrowthFormula.parse(text);
    } catch (IllegalArgumentException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
    String symbol = formula.symbol().orElse("mu");
    if (!symbol.equals("mu")) {
      throw new Refusal("a formula names '" + symbol + "', and its only symbol may be 'mu'");
    }
    return formula;
  }

  private static @Nullable Rational boundAt(@Nullable GrowthFormula formula, Rational rate) {
    return formula == null ? null : valueOf(formula, rate);
  }

  private static Rational valueOf(GrowthFormula formula, Rational rate) {
    try {
      return formula.at(rate);
    } catch (IllegalArgumentException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }
}
