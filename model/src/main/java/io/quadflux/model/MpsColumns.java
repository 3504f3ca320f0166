package io.quadflux.model;

import static io.quadflux.model.InputException.quote;

import io.quadflux.arith.Rational;
import java.util.Arrays;

/** Reads the COLUMNS section: the names of the columns, their costs, and the matrix. */
final class MpsColumns {
  private static final String REPEATED = "is given again; repeated entries are summed";

  private final LineScanner line;
  private final MpsNumbers numbers;
  private final MpsRows rows;
  private final Integrality integrality;
  private final Warnings warnings;
  private final FieldTable names = new FieldTable();
  private final MatrixBuilder entries = new MatrixBuilder();
  private Rational[] costs = new Rational[64];
  private int current = FieldTable.ABSENT;

  /** By row number, 1 + the last column that named the row. */
  private int[] lastColumn = new int[0];

  MpsColumns(
      LineScanner line,
      MpsNumbers numbers,
      MpsRows rows,
      Integrality integrality,
      Warnings warnings) {
    this.line = line;
    this.numbers = numbers;
    this.rows = rows;
    this.integrality = integrality;
    this.warnings = warnings;
  }

  FieldTable names() {
    return names;
  }

  /** Starts the section, once the rows are known. */
  void begin() {
    lastColumn = Arrays.copyOf(lastColumn, rows.names().size());
  }

  /** Reads a line. All of it is checked before any of it counts, since it may be read again. */
  void read() throws InputException {
    line.dropComment(3, rows.names());
    int count = line.count();
    int row = count == 3 || count == 5 ? rows.names().find(line, 1) : FieldTable.ABSENT;
    if (row == FieldTable.ABSENT) {
      readMarker();
      return;
    }
    Rational value = numbers.finite(2);
    int secondRow = count == 5 ? rows.require(3) : row;
    Rational secondValue = count == 5 ? numbers.finite(4) : value;
    if (current == FieldTable.ABSENT || !names.is(current, line, 0)) {
      changeColumn();
    }
    add(row, value);
    if (count == 5) {
      add(secondRow, secondValue);
    }
  }

  private void changeColumn() {
    current = names.find(line, 0);
    if (current != FieldTable.ABSENT) {
      warnings.add(line.line(), describe(current), "comes back; repeated entries are summed");
      return;
    }
    current = names.add(line, 0);
    if (current == costs.length) {
      costs = Arrays.copyOf(costs, 2 * current);
    }
    costs[current] = Rational.ZERO;
  }

  private void add(int row, Rational value) {
    if (lastColumn[row] == current + 1) {
      String entry = "the entry of " + describe(current) + " in " + rows.describe(row);
      warnings.add(line.line(), entry, REPEATED);
    }
    lastColumn[row] = current + 1;
    int i = rows.index(row);
    if (i != MpsRows.NO_CONSTRAINT) {
      entries.add(i, current, value);
    } else if (rows.isObjective(row)) {
      costs[current] = costs[current].add(value);
    }
  }

  /** Reads a line that holds no entry: a marker, or else a fault. */
  private void readMarker() throws InputException {
    int count = line.count();
    if (count >= 2 && unquoted(count - 2).equals("MARKER")) {
      switch (unquoted(count - 1)) {
        case "INTORG" -> integrality.note("an integer marker");
        case "INTEND" -> {}
        case "SOSORG", "SOSEND" -> throw line.error("SOS markers are not supported" + Mps.ONLY_LP);
        default -> throw line.error("unknown marker " + line.quoted(count - 1));
      }
    } else if (count == 3 || count == 5) {
      throw line.error("unknown row " + line.quoted(1));
    } else {
      throw line.error("expected a column, then one or two pairs of a row and a value");
    }
  }

  private String unquoted(int field) {
    return line.keyword(field).replace("'", "").replace("\"", "");
  }

  String describe(int column) {
    return "column " + quote(names.text(column));
  }

  Names buildNames() {
    String[] all = new String[names.size()];
    for (int j = 0; j < all.length; j++) {
      all[j] = names.text(j);
    }
    return new Names(all);
  }

  Rational[] buildCosts() {
    return Arrays.copyOf(costs, names.size());
  }

  SparseMatrix buildMatrix(int rowCount) {
    return entries.build(rowCount, names.size());
  }
}
