package io.quadflux.model.mps;

import io.quadflux.model.LinearProgram;
import io.quadflux.model.parts.AxisView;
import io.quadflux.model.text.Renaming;
import java.util.HashSet;
import java.util.Set;

/**
 * The names under which a program's columns and rows appear in an MPS model or basis. Spaces can
 * stay only in the fixed format, whose names have at most eight characters.
 */
public final class MpsNames {
  public final String[] columns;
  public final String[] rows;

  /** A name for the objective that no row has. */
  final String objective;

  private MpsNames(String[] columns, String[] rows) {
    this.columns = columns;
    this.rows = rows;
    this.objective = Renaming.besides(rows, "OBJ");
  }

  /** Returns the program's own names. */
  static MpsNames unchanged(LinearProgram program) {
    return new MpsNames(all(AxisView.columns(program)), all(AxisView.rows(program)));
  }

  /** Returns names that are single words, changing only those that are not. */
  public static MpsNames asWords(LinearProgram program) {
    return new MpsNames(
        Renaming.apply(AxisView.columns(program), MpsNames::toWord),
        Renaming.apply(AxisView.rows(program), MpsNames::toWord));
  }

  /**
   * Returns single words: as Clp knows the names of a fixed file, which is without their spaces.
   */
  public static MpsNames forBasis(LinearProgram program) {
    MpsNames own = unchanged(program);
    boolean asInClp = own.fitFixedFormat() && squeeze(own.columns) && squeeze(own.rows);
    return asInClp ? own : asWords(program);
  }

  /** Takes out the spaces, and returns whether the names are still distinct. */
  private static boolean squeeze(String[] names) {
    Set<String> taken = new HashSet<>(names.length * 2);
    for (int k = 0; k < names.length; k++) {
      names[k] = names[k].replace(" ", "");
      taken.add(names[k]);
    }
    return taken.size() == names.length;
  }

  /** Returns whether the fixed format can hold all these names, and each is read as it is. */
  boolean fitFixedFormat() {
    Set<String> rowNames = new HashSet<>();
    rowNames.add(objective);
    for (String row : rows) {
      rowNames.add(row);
      if (!fitsFixedField(row)) {
        return false;
      }
    }
    for (String column : columns) {
      // As a free line, the column "X R 1" would have the entry 1 in row R.
      String[] words = column.split(" ", -1);
      if (!fitsFixedField(column) || (words.length > 2 && containsAny(rowNames, words))) {
        return false;
      }
    }
    return true;
  }

  private static boolean containsAny(Set<String> names, String[] words) {
    for (String word : words) {
      if (names.contains(word)) {
        return true;
      }
    }
    return false;
  }

  private static boolean fitsFixedField(String name) {
    boolean likeComment =
        name.contains(" $")
            || name.contains(" *")
            || name.startsWith("$ ")
            || name.startsWith("* ");
    boolean word = isWord(name.replace(' ', '_')) && name.equals(name.strip());
    return name.length() <= LineScanner.FIXED_NAME_LENGTH && word && !likeComment;
  }

  private static boolean isWord(String name) {
    return name.equals(toWord(name));
  }

  private static String toWord(String name) {
    boolean reserved = name.equals("*") || name.equals("$") || name.equals("'MARKER'");
    return reserved ? "_" + name : Renaming.replacing(name, "", name.length());
  }

  private static String[] all(AxisView axis) {
    String[] names = new String[axis.size()];
    for (int k = 0; k < names.length; k++) {
      names[k] = axis.name(k);
    }
    return names;
  }

  /** Returns the NAME line of a file about the program. */
  public static String header(LinearProgram program) {
    String name = program.name().replace('\n', ' ').replace('\r', ' ');
    return ("NAME          " + name).strip() + "\n";
  }

  /** Returns a line of data, with each field where the fixed format has it if the names fit. */
  public static String line(String type, String first, String second, String value) {
    StringBuilder line = new StringBuilder(" ").append(type);
    appendAt(line, 4, first);
    appendAt(line, 14, second);
    appendAt(line, 24, value);
    return line.append('\n').toString();
  }

  private static void appendAt(StringBuilder line, int column, String field) {
    if (!field.isEmpty()) {
      do {
        line.append(' ');
      } while (line.length() < column);
      line.append(field);
    }
  }
}
