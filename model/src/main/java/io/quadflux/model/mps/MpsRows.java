package io.quadflux.model.mps;

import static io.quadflux.model.text.Messages.quote;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import io.quadflux.model.parts.ProgramParts;
import io.quadflux.model.text.Infinity;
import io.quadflux.model.text.SpanTable;
import io.quadflux.model.text.Warnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the ROWS, RHS and RANGES sections. A row's <em>number</em> counts all rows of the file, and
 * its <em>index</em> only the constraints, which are those not of type N.
 */
final class MpsRows {
  static final int NO_CONSTRAINT = -1;

  private final LineScanner line;
  private final MpsNumbers numbers;
  private final Warnings warnings;
  private final SetNames sideSets;
  private final SetNames rangeSets;
  private final SpanTable names = new SpanTable();
  private final List<Row> rows = new ArrayList<>();
  private int[] indices = new int[64];
  private int constraintCount;
  private int objective = SpanTable.ABSENT;

  /** What the file says about one row. */
  private static final class Row {
    final char type;
    final long line;
    @Nullable Rational side;
    @Nullable Rational range;

    Row(char type, long line) {
      this.type = type;
      this.line = line;
    }
  }

  MpsRows(LineScanner line, MpsNumbers numbers, Warnings warnings) {
    this.line = line;
    this.numbers = numbers;
    this.warnings = warnings;
    sideSets = new SetNames("right-hand side", warnings);
    rangeSets = new SetNames("range", warnings);
  }

  SpanTable names() {
    return names;
  }

  int index(int number) {
    return indices[number];
  }

  boolean isObjective(int number) {
    return number == objective;
  }

  /** Returns the number of the row that a field names. */
  int require(int field) throws InputException {
    int number = names.find(line.fields(), field);
    if (number == SpanTable.ABSENT) {
      throw line.error("unknown row " + line.quoted(field));
    }
    return number;
  }

  /** Reads a line of ROWS. */
  void declare() throws InputException {
    line.dropComment(2, names);
    if (line.count() != 2) {
      throw line.error("a line of ROWS needs a type and a name");
    }
    char type = line.lastLetter(0);
    if (line.fields().length(0) != 1 || "NLGE".indexOf(type) < 0) {
      throw line.error("unknown row type " + line.quoted(0) + "; the types are N, L, G and E");
    }
    if (names.find(line.fields(), 1) != SpanTable.ABSENT) {
      throw line.error("row " + line.quoted(1) + " is declared twice");
    }
    int number = names.add(line.fields(), 1);
    if (number == indices.length) {
      indices = Arrays.copyOf(indices, 2 * number);
    }
    indices[number] = type == 'N' ? NO_CONSTRAINT : constraintCount++;
    rows.add(new Row(type, line.line()));
  }

  /** Takes the N row of that name, or the first one, as the objective. Returns whether it is. */
  boolean chooseObjective(@Nullable String name) {
    for (int number = 0; number < rows.size() && objective == SpanTable.ABSENT; number++) {
      if (indices[number] == NO_CONSTRAINT && (name == null || name.equals(names.text(number)))) {
        objective = number;
      }
    }
    return name == null || (objective != SpanTable.ABSENT && name.equals(names.text(objective)));
  }

  /** Reads a line of RHS or RANGES: an optional set name, then one or two rows with values. */
  void assign(boolean ranges) throws InputException {
    line.dropComment(2, names);
    int count = line.count();
    if (count < 2 || count > 5) {
      throw line.error("expected a set name, then one or two pairs of a row and a value");
    }
    if (count % 2 == 0
        && names.find(line.fields(), 0) < 0
        && names.find(line.fields(), count - 1) >= 0) {
      throw line.error("row " + line.quoted(count - 1) + " has no value");
    }
    // The whole line is checked before any of it counts, since it may be read again.
    for (int field = count % 2; field < count; field += 2) {
      checkValue(require(field), field + 1, ranges);
    }
    if (count % 2 == 1) {
      (ranges ? rangeSets : sideSets).note(line, 0);
    }
    for (int field = count % 2; field < count; field += 2) {
      store(require(field), field + 1, ranges);
    }
  }

  private void checkValue(int number, int field, boolean ranges) throws InputException {
    Row row = rows.get(number);
    Rational value = isObjective(number) ? numbers.finite(field) : numbers.limit(field);
    Rational side = ranges ? row.side : value;
    if (row.type == 'N' || side == null || !Infinity.reaches(side)) {
      return;
    }
    if (ranges || row.range != null) {
      throw line.error(describe(number) + " has a range and an infinite right-hand side");
    }
    if (row.type != (side.signum() > 0 ? 'L' : 'G')) {
      throw line.error(describe(number) + " cannot reach its infinite right-hand side");
    }
  }

  private void store(int number, int field, boolean ranges) throws InputException {
    Row row = rows.get(number);
    if ((ranges ? row.range : row.side) != null) {
      String what = ranges ? "range" : "right-hand side";
      warnings.add(line.line(), describe(number), "has a second " + what + "; the last one counts");
    }
    if (ranges) {
      row.range = numbers.limit(field);
    } else {
      row.side = numbers.limit(field);
    }
  }

  String describe(int number) {
    return "row " + quote(names.text(number));
  }

  /** The objective's right-hand side is its constant, moved across the equals sign. */
  Rational objectiveConstant() {
    Rational side = objective == SpanTable.ABSENT ? null : rows.get(objective).side;
    return side == null ? Rational.ZERO : side.negate();
  }

  ProgramParts.Bounded build() {
    List<Integer> dropped = new ArrayList<>();
    @Nullable Rational[] lower = new Rational[constraintCount];
    @Nullable Rational[] upper = new Rational[constraintCount];
    for (int number = 0; number < rows.size(); number++) {
      if (indices[number] == NO_CONSTRAINT) {
        dropped.add(number);
      } else {
        lower[indices[number]] = bound(rows.get(number), -1);
        upper[indices[number]] = bound(rows.get(number), 1);
      }
    }
    for (int number : dropped) {
      if (!isObjective(number)) {
        warnings.add(
            rows.get(number).line, describe(number), "is a further N row, and is left out");
      }
    }
    return new ProgramParts.Bounded(names.toNames().without(dropped), lower, upper);
  }

  /** Returns a row's bound in a direction: −1 for the lower, 1 for the upper. */
  private static @Nullable Rational bound(Row row, int direction) {
    Rational side = row.side == null ? Rational.ZERO : row.side;
    Rational range = row.range;
    int open = row.type == 'G' ? 1 : -1;
    if (row.type == 'E') {
      open = range == null ? 0 : range.signum();
    }
    if (direction != open) {
      return Infinity.finiteOrAbsent(side);
    }
    if (range == null || Infinity.reaches(range)) {
      return null;
    }
    return direction > 0 ? side.add(range.abs()) : side.subtract(range.abs());
  }
}
