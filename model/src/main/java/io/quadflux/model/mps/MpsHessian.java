package io.quadflux.model.mps;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import io.quadflux.model.parts.QuadraticTerms;
import io.quadflux.model.text.SpanTable;
import io.quadflux.model.text.Warnings;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Reads the Q of an objective ½ xᵀQx. QUADOBJ lists one triangle, QMATRIX both, and QSECTION
 * either, by its writer. So an entry stands for its mirror image too, and two must not disagree.
 */
final class MpsHessian {
  /** What a section's name promises. */
  enum Triangles {
    ONE,
    BOTH,
    EITHER
  }

  /** A place in the lower triangle. It is comparable so that equal hashes cost little. */
  private record Place(int row, int column) implements Comparable<Place> {
    @Override
    public int compareTo(Place other) {
      return row != other.row ? row - other.row : column - other.column;
    }
  }

  /** An entry, with the column that was named first, and whether QMATRIX still owes its image. */
  private record Entry(Rational value, int first, long line, boolean lacksImage) {}

  private final LineScanner line;
  private final MpsNumbers numbers;
  private final MpsColumns columns;
  private final Warnings warnings;
  private final Map<Place, Entry> entries = new LinkedHashMap<>();
  private Triangles triangles = Triangles.EITHER;

  MpsHessian(LineScanner line, MpsNumbers numbers, MpsColumns columns, Warnings warnings) {
    this.line = line;
    this.numbers = numbers;
    this.columns = columns;
    this.warnings = warnings;
  }

  void begin(Triangles listed) {
    triangles = listed;
  }

  /**
   * Reads a line: a column, then one or two pairs of a column and a value.
   *
   * @param mayDeclare whether a column that no section has named is a new one, or a fault
   */
  void read(boolean mayDeclare) throws InputException {
    line.dropComment(3, columns.names());
    int count = line.count();
    if (count != 3 && count != 5) {
      throw line.error("expected a column, then one or two pairs of a column and a value");
    }
    Rational value = numbers.finite(2);
    Rational lastValue = numbers.finite(count - 1);
    int first = select(0, mayDeclare);
    int second = select(1, mayDeclare);
    int last = select(count - 2, mayDeclare);
    put(first, second, value);
    if (count == 5) {
      put(first, last, lastValue);
    }
  }

  private int select(int field, boolean mayDeclare) throws InputException {
    int j = columns.names().find(line.fields(), field);
    if (j != SpanTable.ABSENT) {
      return j;
    }
    if (!mayDeclare) {
      throw line.error("unknown column " + line.quoted(field));
    }
    return columns.declareLate(field);
  }

  private void put(int first, int second, Rational value) throws InputException {
    Place place = new Place(Math.max(first, second), Math.min(first, second));
    Entry known = entries.get(place);
    if (known == null) {
      boolean lacksImage = triangles == Triangles.BOTH && first != second && value.signum() != 0;
      entries.put(place, new Entry(value, first, line.line(), lacksImage));
    } else if (!known.value.equals(value)) {
      String rule = first == known.first ? "" : ", and Q must be symmetric";
      throw line.error(describe(place) + " has another value on line " + known.line + rule);
    } else if (first == known.first || triangles == Triangles.ONE) {
      warnings.add(line.line(), describe(place), "is given again; it counts once");
    } else {
      entries.put(place, new Entry(value, known.first, known.line, false));
    }
  }

  private String describe(Place place) {
    return "Q's entry for "
        + columns.describe(place.column)
        + " and "
        + columns.describe(place.row);
  }

  void addTo(QuadraticTerms terms) {
    for (Map.Entry<Place, Entry> pair : entries.entrySet()) {
      Place place = pair.getKey();
      Entry entry = pair.getValue();
      if (entry.lacksImage) {
        warnings.add(
            entry.line, describe(place), "lacks its mirror image in QMATRIX, and stands for both");
      }
      Rational coefficient = place.row == place.column ? entry.value.scalb(-1) : entry.value;
      terms.add(place.row, place.column, coefficient, entry.line);
    }
  }
}
