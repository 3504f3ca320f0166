package io.quadflux.cobra.mat;

import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.FormatException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sparse;

/** The fields of a model, each read in whichever of its usual MATLAB shapes it was saved. */
final class MatFields {
  /** Takes one nonzero of a matrix. */
  interface EntryConsumer {
    void accept(int row, int column, Amount value);
  }

  private final Map<String, Supplier<Array>> fields;

  /** A large model repeats few values, and finding a double's shortest decimal takes time. */
  private final Map<Double, Amount> amounts = new HashMap<>();

  MatFields(Map<String, Supplier<Array>> fields) {
    this.fields = fields;
  }

  /** Whether a field is present and not empty. */
  boolean has(String name) {
    return fields.containsKey(name) && get(name).getNumRows() > 0 && get(name).getNumCols() > 0;
  }

  int rows(String name) {
    return has(name) ? get(name).getNumRows() : 0;
  }

  int columns(String name) {
    return has(name) ? get(name).getNumCols() : 0;
  }

  /** Returns the length of a vector, or the number of texts in a list of them. */
  int length(String name) {
    return has(name) && get(name) instanceof Char ? rows(name) : rows(name) * columns(name);
  }

  /** Visits the nonzeros of a matrix, which has none if it is absent. */
  void forEachEntry(String name, int rows, int columns, EntryConsumer consumer) {
    if (!has(name)) {
      return;
    }
    if (!isReal(name)) {
      throw new FormatException(name + " is no matrix of real numbers");
    }
    if (rows(name) != rows || columns(name) != columns) {
      throw new FormatException(
          name + " is " + rows(name) + " by " + columns(name) + ", not " + rows + " by " + columns);
    }
    forEachNonzero(name, (i, j, real, imaginary) -> consumer.accept(i, j, amount(name, real)));
  }

  private void forEachNonzero(String name, Sparse.SparseConsumer consumer) {
    Array array = get(name);
    if (array instanceof Sparse sparse) {
      try {
        sparse.forEach(consumer);
      } catch (IndexOutOfBoundsException e) {
        throw MatLimits.explain(e);
      }
    } else if (array instanceof SparseColumns sparse) {
      sparse.forEach(consumer);
    } else if (array instanceof Matrix matrix) {
      for (int j = 0; j < matrix.getNumCols(); j++) {
        for (int i = 0; i < matrix.getNumRows(); i++) {
          double value = matrix.getDouble(i, j);
          if (value != 0) {
            consumer.accept(i, j, value, 0);
          }
        }
      }
    }
  }

  /** Returns one column of a matrix that is there. */
  List<Amount> column(String name, int column) {
    Amount[] values = new Amount[rows(name)];
    Arrays.fill(values, Amount.ZERO);
    forEachEntry(
        name, rows(name), columns(name), (i, j, v) -> values[i] = j == column ? v : values[i]);
    return List.of(values);
  }

  /** Returns places in a list, counted from 1, with 0 for what is unfit. */
  int[] places(String name, int length) {
    int[] places = new int[length];
    if (isReal(name) && length(name) == length && Math.min(rows(name), columns(name)) == 1) {
      forEachNonzero(name, (i, j, real, imaginary) -> places[i + j] = (int) real);
    }
    return places;
  }

  boolean hasNonzero(String name) {
    boolean[] found = {false};
    forEachEntry(name, rows(name), columns(name), (i, j, v) -> found[0] |= !v.equals(Amount.ZERO));
    return found[0];
  }

  /** Returns a vector that the LP cannot do without. */
  List<Amount> vector(String name, int length) {
    if (length > 0 && !has(name)) {
      throw new FormatException("the model has no field " + name);
    }
    return vectorOrZeros(name, length);
  }

  List<Amount> vectorOrZeros(String name, int length) {
    List<Amount> values = new ArrayList<>(Collections.nCopies(length, Amount.ZERO));
    if (has(name)) {
      checkLength(name, Math.min(rows(name), columns(name)) == 1 ? length(name) : -1, length);
      forEachEntry(name, rows(name), columns(name), (i, j, value) -> values.set(i + j, value));
    }
    return values;
  }

  /** Returns ids, or where the field is absent numbers them after a prefix. */
  List<String> ids(String name, int length, String prefix) {
    List<String> ids = has(name) ? texts(name) : new ArrayList<>(Collections.nCopies(length, ""));
    checkLength(name, ids.size(), length);
    for (int k = 0; k < length; k++) {
      if (ids.get(k).isEmpty()) {
        ids.set(k, prefix + (k + 1));
      }
    }
    return ids;
  }

  /** Returns descriptive names, which do not affect the LP and so may be absent or unfit. */
  List<String> labels(String name, int length) {
    return length(name) == length && isText(name) ? texts(name) : Collections.nCopies(length, "");
  }

  /** Returns one of E, L and G for each row, from a row, column or cell array of letters. */
  List<String> senses(String name, int length, String otherwise) {
    if (!has(name)) {
      return Collections.nCopies(length, otherwise);
    }
    List<String> senses =
        String.join("", texts(name)).chars().mapToObj(Character::toString).toList();
    checkLength(name, senses.size(), length);
    return senses;
  }

  boolean isText(String name) {
    return has(name) && (get(name) instanceof Char || get(name) instanceof Cell);
  }

  List<String> texts(String name) {
    List<String> texts = new ArrayList<>();
    Array array = get(name);
    if (array instanceof Char rows) {
      for (int i = 0; i < rows.getNumRows(); i++) {
        texts.add(rows.getRow(i).strip());
      }
    } else if (array instanceof Cell cell) {
      for (int k = 0; k < cell.getNumElements(); k++) {
        texts.add(text(cell.get(k)));
      }
    } else {
      throw new FormatException(
          name + " is no cell array of texts; in MATLAB, apply cellstr to it");
    }
    return texts;
  }

  private static String text(Array element) {
    if (element instanceof Cell cell && cell.getNumElements() == 1) {
      return text(cell.get(0));
    }
    return element instanceof Char text && text.getNumElements() > 0 ? text.getRow(0).strip() : "";
  }

  private boolean isReal(String name) {
    return get(name) instanceof SparseColumns
        || (get(name) instanceof Matrix matrix
            && !matrix.isComplex()
            && matrix.getNumDimensions() == 2);
  }

  private Array get(String name) {
    Supplier<Array> array = fields.get(name);
    if (array == null) {
      throw new FormatException("the model has no field " + name);
    }
    return array.get();
  }

  private Amount amount(String name, double value) {
    if (Double.isNaN(value)) {
      throw new FormatException(name + " holds a NaN");
    }
    return amounts.computeIfAbsent(value, Amount::of);
  }

  private static void checkLength(String name, int found, int wanted) {
    if (found != wanted) {
      throw new FormatException(
          name
              + (found < 0 ? " is a matrix" : " has " + found + " entries")
              + ", but the model needs a list of "
              + wanted);
    }
  }
}
