package io.quadflux.model.basis;

import io.quadflux.model.Basis;
import io.quadflux.model.BasisFile;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.InputException;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.mps.LineScanner;
import io.quadflux.model.mps.MpsNames;
import io.quadflux.model.parts.AxisView;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Reads one {@link BasisFile}. */
public final class BasisReader {
  /** Stands for a spelling that two names share. */
  private static final int AMBIGUOUS = -1;

  private final LineScanner line;
  private final LinearProgram program;
  private final Map<String, Integer> columnIndex;
  private final Map<String, Integer> rowIndex;
  private final BasisStatus[] columns;
  private final BasisStatus[] rows;

  public BasisReader(LineScanner line, LinearProgram program) {
    this.line = line;
    this.program = program;
    MpsNames words = MpsNames.asWords(program);
    MpsNames written = MpsNames.forBasis(program);
    columnIndex = spellings(AxisView.columns(program), words.columns, written.columns);
    rowIndex = spellings(AxisView.rows(program), words.rows, written.rows);
    columns = new BasisStatus[program.columnCount()];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = nonbasic(AxisView.columns(program), j, false);
    }
    rows = new BasisStatus[program.rowCount()];
    Arrays.fill(rows, BasisStatus.BASIC);
  }

  /** A name may come as it is, with underscores for its spaces, or without them. */
  private static Map<String, Integer> spellings(AxisView axis, String[] words, String[] written) {
    Map<String, Integer> index = new HashMap<>(2 * words.length);
    for (int k = 0; k < words.length; k++) {
      String squeezed = axis.name(k).replace(" ", "");
      index.put(squeezed, index.containsKey(squeezed) ? AMBIGUOUS : k);
    }
    for (int k = 0; k < words.length; k++) {
      index.putIfAbsent(words[k], k);
      index.put(written[k], k);
      index.put(axis.name(k), k);
    }
    return index;
  }

  public Basis read() throws InputException {
    while (line.next()) {
      String type = line.keyword(0);
      switch (type) {
        case "ENDATA" -> {
          return Basis.of(columns, rows);
        }
        case "NAME" -> {}
        case "XL", "XU" -> readExchange(type.equals("XU"));
        // Clp marks with BS a column that is nonbasic between its bounds.
        case "LL", "UL", "BS" -> readNonbasic(type.equals("UL"));
        default -> throw line.error("expected XU, XL, UL or LL, not " + line.quoted(0));
      }
    }
    throw line.earlyEnd();
  }

  private void readExchange(boolean atUpper) throws InputException {
    if (!line.split(true) || !namesColumnAndRow()) {
      line.split(false);
    }
    if (line.count() < 3) {
      throw line.error(line.keyword(0) + " needs a column and a row");
    }
    int j = require(columnIndex, "column", 1);
    int i = require(rowIndex, "row", 2);
    if (columns[j] == BasisStatus.BASIC || rows[i] != BasisStatus.BASIC) {
      throw line.error(line.quoted(rows[i] == BasisStatus.BASIC ? 1 : 2) + " is exchanged twice");
    }
    columns[j] = BasisStatus.BASIC;
    rows[i] = nonbasic(AxisView.rows(program), i, atUpper);
  }

  private boolean namesColumnAndRow() {
    return line.count() >= 3
        && columnIndex.containsKey(line.text(1))
        && rowIndex.containsKey(line.text(2));
  }

  private void readNonbasic(boolean atUpper) throws InputException {
    if (!line.split(true) || line.count() < 2 || !columnIndex.containsKey(line.text(1))) {
      line.split(false);
    }
    if (line.count() < 2) {
      throw line.error(line.keyword(0) + " needs a column");
    }
    int j = require(columnIndex, "column", 1);
    if (columns[j] == BasisStatus.BASIC) {
      throw line.error("column " + line.quoted(1) + " is both basic and at a bound");
    }
    columns[j] = nonbasic(AxisView.columns(program), j, atUpper);
  }

  private int require(Map<String, Integer> index, String kind, int field) throws InputException {
    Integer k = index.get(line.text(field));
    if (k == null) {
      throw line.error("the model has no " + kind + " " + line.quoted(field));
    }
    if (k == AMBIGUOUS) {
      throw line.error(line.quoted(field) + " could be more than one " + kind + " of the model");
    }
    return k;
  }

  private static BasisStatus nonbasic(AxisView axis, int k, boolean preferUpper) {
    if (axis.upper(k) != null && (preferUpper || axis.lower(k) == null)) {
      return BasisStatus.AT_UPPER;
    }
    return axis.lower(k) == null ? BasisStatus.FREE : BasisStatus.AT_LOWER;
  }
}
