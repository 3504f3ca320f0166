package io.quadflux.cobra.network;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.expression.GrowthFormula;
import io.quadflux.model.LinearProgram;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** The entries and bounds of an ME model that depend on the growth rate. */
public record GrowthTerms(List<Entry> entries, List<Bound> bounds) {
  /** The terms of a model that has none. */
  public static final GrowthTerms NONE = new GrowthTerms(List.of(), List.of());

  /** An entry of the matrix. */
  public record Entry(int row, int column, GrowthFormula value) {}

  /** One side of a row or of a column. */
  public record Bound(boolean isRow, int index, boolean isUpper, GrowthFormula value) {}

  /** Copies the lists. */
  public GrowthTerms {
    entries = List.copyOf(entries);
    bounds = List.copyOf(bounds);
  }

  /** Returns whether nothing depends on the growth rate. */
  public boolean isEmpty() {
    return entries.isEmpty() && bounds.isEmpty();
  }

  /** Returns these terms less one bound of a column. */
  public GrowthTerms withoutBound(int column, boolean isUpper) {
    return new GrowthTerms(
        entries,
        bounds.stream()
            .filter(bound -> bound.isRow || bound.index != column || bound.isUpper != isUpper)
            .toList());
  }

  /** Returns a program with these terms added, each distinct expression evaluated once. */
  public LinearProgram addTo(LinearProgram fixed, Rational rate) {
    IdentityHashMap<GrowthFormula, Rational> values = new IdentityHashMap<>();
    Function<GrowthFormula, Rational> evaluate = expression -> expression.at(rate);
    LinearProgram.Builder builder = fixed.toBuilder();
    for (Entry entry : entries) {
      builder.entry(entry.row, entry.column, values.computeIfAbsent(entry.value, evaluate));
    }
    LinearProgram program = builder.build();
    for (Bound bound : bounds) {
      program = withBound(program, bound, values.computeIfAbsent(bound.value, evaluate));
    }
    return program;
  }

  private static LinearProgram withBound(LinearProgram program, Bound bound, Rational value) {
    int k = bound.index;
    if (bound.isRow) {
      return bound.isUpper
          ? program.withRowBounds(k, program.rowLower(k), value)
          : program.withRowBounds(k, value, program.rowUpper(k));
    }
    return bound.isUpper
        ? program.withColumnBounds(k, program.columnLower(k), value)
        : program.withColumnBounds(k, value, program.columnUpper(k));
  }
}
