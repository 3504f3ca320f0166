package io.quadflux.model.parts;

import io.quadflux.arith.Rational;
import io.quadflux.model.Sense;
import org.jspecify.annotations.Nullable;

/** What a reader found in a file. A program takes over the arrays, so that nothing is copied. */
@SuppressWarnings("ArrayRecordComponent") // They are handed over once, and never compared.
public record ProgramParts(
    String name,
    Sense sense,
    Rational[] costs,
    Rational constant,
    Bounded columns,
    Bounded rows,
    Matrix matrix) {
  /** The rows or the columns. A null bound is absent. */
  public record Bounded(Names names, @Nullable Rational[] lower, @Nullable Rational[] upper) {}

  /** Column j has the entries from start[j] up to start[j + 1], by rising row. */
  public record Matrix(int[] start, int[] rows, Rational[] values) {}
}
