package io.quadflux.experiments.entrants;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link PlainProgram} in AMPL's text format, in doubles (Gay, Writing .nl Files, 2005). */
final class NlText {
  /** The operator of a sum takes at least so many terms. */
  private static final int LEAST_TERMS = 3;

  private final StringBuilder text = new StringBuilder();
  private final QuadraticProgram qp;
  private final LinearProgram lp;
  private final int rows;
  private final int columns;
  private final int terms;

  private NlText(QuadraticProgram qp) {
    this.qp = qp;
    lp = qp.linearPart();
    rows = lp.rowCount();
    columns = lp.columnCount();
    terms = qp.hessianStart(columns);
  }

  static String of(QuadraticProgram plain) {
    NlText nl = new NlText(plain);
    nl.header();
    nl.expressions();
    nl.bounds();
    nl.linearParts();
    return nl.text.toString();
  }

  /** If any column is in a quadratic term, all are declared so, which keeps their order. */
  private void header() {
    long[] kinds = new long[5];
    IntStream.range(0, rows).forEach(i -> kinds[kind(lp.rowLower(i), lp.rowUpper(i))]++);
    line("g3 1 1 0");
    line(columns, rows, 1, kinds[0], kinds[4]);
    line(0, terms == 0 ? 0 : 1);
    line(0, 0);
    line(0, terms == 0 ? 0 : columns, 0);
    line(0, 0, 0, 1);
    line(0, 0, 0, 0, 0);
    line(lp.entryCount(), columns);
    line(0, 0);
    line(0, 0, 0, 0, 0);
  }

  private void expressions() {
    IntStream.range(0, rows).forEach(i -> line("C" + i + "\nn0"));
    line("O0 0");
    if (terms == 0) {
      line("n0");
      return;
    }
    line("o54\n" + Math.max(terms, LEAST_TERMS));
    for (int j = 0; j < columns; j++) {
      for (int k = qp.hessianStart(j); k < qp.hessianStart(j + 1); k++) {
        line("o2\nn" + qp.hessianValue(k).doubleValue() / 2);
        line("o2\nv" + qp.hessianRow(k) + "\nv" + j);
      }
    }
    IntStream.range(terms, LEAST_TERMS).forEach(k -> line("n0"));
  }

  private void bounds() {
    line("r");
    IntStream.range(0, rows).forEach(i -> bound(lp.rowLower(i), lp.rowUpper(i)));
    line("b");
    IntStream.range(0, columns).forEach(j -> bound(lp.columnLower(j), lp.columnUpper(j)));
  }

  private void bound(@Nullable Rational lower, @Nullable Rational upper) {
    int kind = kind(lower, upper);
    text.append(kind);
    if (lower != null) {
      text.append(' ').append(lower.doubleValue());
    }
    if (upper != null && kind != 4) {
      text.append(' ').append(upper.doubleValue());
    }
    text.append('\n');
  }

  /** 0 is a range, 1 an upper bound, 2 a lower one, 3 none and 4 an equation. */
  private static int kind(@Nullable Rational lower, @Nullable Rational upper) {
    if (lower == null) {
      return upper == null ? 3 : 1;
    }
    return upper == null ? 2 : lower.equals(upper) ? 4 : 0;
  }

  private void linearParts() {
    line("k" + (columns - 1));
    IntStream.range(1, columns).forEach(j -> line(lp.columnStart(j)));
    List<List<String>> byRow = Stream.<List<String>>generate(ArrayList::new).limit(rows).toList();
    for (int j = 0; j < columns; j++) {
      for (int k = lp.columnStart(j); k < lp.columnStart(j + 1); k++) {
        byRow.get(lp.entryRow(k)).add(j + " " + lp.entryValue(k).doubleValue());
      }
    }
    for (int i = 0; i < rows; i++) {
      if (!byRow.get(i).isEmpty()) {
        line("J" + i, byRow.get(i).size());
        byRow.get(i).forEach(this::line);
      }
    }
    line("G0", columns);
    IntStream.range(0, columns).forEach(j -> line(j, lp.cost(j).doubleValue()));
  }

  private void line(Object... words) {
    text.append(Stream.of(words).map(String::valueOf).collect(Collectors.joining(" ", "", "\n")));
  }
}
