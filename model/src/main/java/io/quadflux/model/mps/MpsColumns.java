package io.quadflux.model.mps;

import static io.quadflux.model.text.Messages.quote;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import io.quadflux.model.parts.MatrixBuilder;
import io.quadflux.model.parts.ProgramParts;
import io.quadflux.model.text.Integrality;
import io.quadflux.model.text.KeyedSpans;
import io.quadflux.model.text.Messages;
import io.quadflux.model.text.SpanTable;
import io.quadflux.model.text.Warnings;
import java.util.Arrays;
import java.util.BitSet;

/** Reads the COLUMNS section: the names of the columns, their costs, and the matrix. */
final class MpsColumns {
  private static final String REPEATED = "is given again; repeated entries are summed";

  private final LineScanner line;
  private final MpsNumbers numbers;
  private final MpsRows rows;
  private final Integrality integrality;
  private final Warnings warnings;
  private final SpanTable names = new SpanTable();
  private final MatrixBuilder entries = new MatrixBuilder();
  private Rational[] costs = new Rational[64];
  private final BitSet marked = new BitSet();
  private boolean withinMarkers;
  private int current = SpanTable.ABSENT;

  /** By row number, 1 + the last column that named the row. */
  private int[] lastColumn = new int[0];

  private final EntryBatch batch = new EntryBatch();
  private final int[] batchRows = new int[EntryBatch.CAPACITY];
  private final Rational[] batchValues = new Rational[EntryBatch.CAPACITY];

  /** Grows while batches succeed, so that a file of unusual lines is not split again and again. */
  private int batchLimit = 2;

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

  SpanTable names() {
    return names;
  }

  /** Starts the section, once the rows are known. */
  void begin() {
    lastColumn = Arrays.copyOf(lastColumn, rows.names().size());
  }

  /** Reads the ordinary lines that come next, and leaves any other one to {@link #read}. */
  void readBatches() {
    do {
      line.lookAhead(batch, batchLimit);
      int scanned = batch.size;
      rows.names().findAll(batch.rows, batch.size, batchRows);
      dropFromUnknownRow();
      numbers.readAll(batch, batchValues);
      for (int entry = 0; entry < batch.size; entry = addRun(entry)) {
        selectColumn(batch.columns, entry, batch.lines[entry]);
      }
      line.skip(batch);
      batchLimit = batch.size < scanned ? 2 : Math.min(2 * scanned + 2, EntryBatch.CAPACITY);
    } while (batch.size > 0);
  }

  private void dropFromUnknownRow() {
    for (int entry = 0; entry < batch.size; entry++) {
      if (batchRows[entry] == SpanTable.ABSENT) {
        batch.dropFrom(entry);
      }
    }
  }

  /** Adds the batch's entries of the current column, and returns the first of another. */
  private int addRun(int from) {
    int entry = from;
    do {
      add(batchRows[entry], batchValues[entry], batch.lines[entry]);
      entry++;
    } while (entry < batch.size && batch.columns.areEqual(from, entry));
    return entry;
  }

  /** Reads a line. All of it is checked before any of it counts, since it may be read again. */
  void read() throws InputException {
    if (line.skipsFirstName() && readWithoutName()) {
      return;
    }
    line.dropComment(3, rows.names());
    int count = line.count();
    if ((count == 3 || count == 5) && isRow(1)) {
      readEntries(1);
    } else {
      readMarker();
    }
  }

  /** In the fixed format, a line with a blank name goes on with the last column. */
  private boolean readWithoutName() throws InputException {
    line.dropComment(2, rows.names());
    int count = line.count();
    if ((count != 2 && count != 4) || current == SpanTable.ABSENT || isMarker()) {
      return false;
    }
    if (!isRow(0) && isRow(1)) {
      throw line.error("row " + line.quoted(count - 1) + " has no value");
    }
    readEntries(0);
    return true;
  }

  private boolean isRow(int field) {
    return rows.names().find(line.fields(), field) != SpanTable.ABSENT;
  }

  /** Reads one or two pairs of a row and a value, from a field on. */
  private void readEntries(int first) throws InputException {
    boolean two = line.count() == first + 4;
    int row = rows.require(first);
    Rational value = numbers.finite(first + 1);
    int secondRow = two ? rows.require(first + 2) : row;
    Rational secondValue = two ? numbers.finite(first + 3) : value;
    if (first > 0) {
      selectColumn(line.fields(), 0, line.line());
    }
    add(row, value, line.line());
    if (two) {
      add(secondRow, secondValue, line.line());
    }
  }

  private void selectColumn(KeyedSpans fields, int field, long lineNumber) {
    int known = names.find(fields, field);
    if (known != SpanTable.ABSENT) {
      if (known != current) {
        warnings.add(lineNumber, describe(known), "comes back; repeated entries are summed");
      }
      current = known;
      return;
    }
    current = declare(fields, field);
    if (withinMarkers) {
      marked.set(current);
    }
  }

  /** Adds a column that a later section is the first to name, and returns its index. */
  int declareLate(int field) {
    int j = declare(line.fields(), field);
    warnings.add(line.line(), describe(j), "is not in COLUMNS, so it has no entries");
    return j;
  }

  /** Adds a column that has no entries yet, and returns its index. */
  private int declare(KeyedSpans fields, int field) {
    int j = names.add(fields, field);
    if (j == costs.length) {
      costs = Arrays.copyOf(costs, 2 * j);
    }
    costs[j] = Rational.ZERO;
    return j;
  }

  /** Returns the columns that stand between integer markers. */
  BitSet marked() {
    return marked;
  }

  private void add(int row, Rational value, long lineNumber) {
    if (lastColumn[row] == current + 1) {
      String entry = "the entry of " + describe(current) + " in " + rows.describe(row);
      warnings.add(lineNumber, entry, REPEATED);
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
    if (isMarker()) {
      switch (unquoted(count - 1)) {
        case "INTORG" -> {
          integrality.note(line.line(), "an integer marker");
          withinMarkers = true;
        }
        case "INTEND" -> withinMarkers = false;
        case "SOSORG", "SOSEND" ->
            throw line.error("SOS markers are not supported" + Messages.ONLY_LP);
        default -> throw line.error("unknown marker " + line.quoted(count - 1));
      }
    } else if (count == 3 || count == 5) {
      throw line.error("unknown row " + line.quoted(1));
    } else {
      throw line.error("expected a column, then one or two pairs of a row and a value");
    }
  }

  private boolean isMarker() {
    return line.count() >= 2
        && !isRow(line.count() - 2)
        && unquoted(line.count() - 2).equals("MARKER");
  }

  private String unquoted(int field) {
    return line.keyword(field).replace("'", "").replace("\"", "");
  }

  String describe(int column) {
    return "column " + quote(names.text(column));
  }

  Rational[] buildCosts() {
    return Arrays.copyOf(costs, names.size());
  }

  ProgramParts.Matrix buildMatrix() {
    return entries.build(names.size());
  }
}
