package io.quadflux.model.portable;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.lp.LpNames;
import io.quadflux.model.text.Infinity;
import io.quadflux.model.text.ProgramWriter;
import io.quadflux.model.text.Renaming;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of a format on which Clp, glpsol and HiGHS agree. */
public enum CommonForm {
  MPS,
  LP;

  /** Clp takes 100 characters in an LP file, and a suffix may have to follow. */
  private static final int LP_NAME_LENGTH = 90;

  /** Clp takes 159 bytes in an MPS file. */
  private static final int MPS_NAME_BYTES = 150;

  /** Clp refuses a number in an MPS file with more decimal places. */
  private static final int MPS_DIGITS = 23;

  private static final String LP_MARKS = "!\"#$%&'(),.;?@_`{}~";

  /**
   * HiGHS takes these for sections, or for the sets that we write. Clp takes a sign for a number.
   */
  private static final Set<String> MPS_RESERVED =
      Set.of(
          "NAME",
          "OBJSENSE",
          "ROWS",
          "COLUMNS",
          "RHS",
          "RANGES",
          "RANGE",
          "BOUNDS",
          "BOUND",
          "ENDATA",
          "QUADOBJ",
          "QMATRIX",
          "QSECTION",
          "QCMATRIX",
          "CSECTION",
          "*",
          "+",
          "-");

  /** Returns a name, changed if one of the three would refuse or misread it. */
  String name(String name) {
    return this == MPS ? mpsName(name) : lpName(name);
  }

  private static String mpsName(String name) {
    boolean fits = name.getBytes(StandardCharsets.UTF_8).length <= MPS_NAME_BYTES;
    String word = Renaming.replacing(fits ? name : ascii(name), "", MPS_NAME_BYTES);
    boolean reserved =
        word.startsWith("$")
            || word.startsWith("'MARKER'")
            || MPS_RESERVED.contains(word.toUpperCase(Locale.ROOT));
    return reserved ? "_" + word : word;
  }

  private static String ascii(String name) {
    return new String(name.getBytes(StandardCharsets.US_ASCII), StandardCharsets.US_ASCII);
  }

  private static String lpName(String name) {
    StringBuilder word = new StringBuilder();
    for (int at = 0; at < Math.min(name.length(), LP_NAME_LENGTH); at++) {
      char c = name.charAt(at);
      boolean plain = (c <= 'z' && Character.isLetterOrDigit(c)) || LP_MARKS.indexOf(c) >= 0;
      word.append(plain ? c : c == '[' ? '(' : c == ']' ? ')' : '_');
    }
    // HiGHS reads a number from the start of "inflow" and "nanA".
    String lower = word.toString().toLowerCase(Locale.ROOT);
    boolean numeric =
        "0123456789.;".indexOf(lower.charAt(0)) >= 0
            || lower.startsWith("inf")
            || lower.startsWith("nan");
    return numeric || LpNames.isReserved(lower) ? "_" + word : word.toString();
  }

  /** Returns whether a row needs two constraints, one for each bound. */
  boolean splits(@Nullable Rational lower, @Nullable Rational upper) {
    if (lower == null || upper == null) {
      return false;
    }
    Rational width = upper.subtract(lower);
    return this == LP ? !width.isZero() : width.signum() < 0 || Infinity.reaches(width);
  }

  /**
   * Returns what keeps one of the three from reading an exact file as meant. It has been written.
   */
  public List<String> obstacles(LinearProgram program, ProgramWriter writer) {
    List<String> found = new ArrayList<>();
    if (this == MPS && program.sense() == Sense.MAXIMIZE) {
      found.add("OBJSENSE");
    }
    if (!program.objectiveConstant().isZero()) {
      found.add("the objective's constant");
    }
    if (writer.wroteFraction()) {
      found.add("fractions");
    } else if (this == MPS && writer.mostDigits() > MPS_DIGITS) {
      found.add("long numbers");
    }
    if (!readsAll(writer.rowNames()) || !readsAll(writer.columnNames())) {
      found.add("some names");
    }
    if (hasOddRow(program)) {
      found.add(this == LP ? "ranged or free rows" : "free rows");
    }
    if (program.rowCount() == 0 || program.columnCount() == 0) {
      found.add("an empty matrix");
    }
    return found;
  }

  private boolean readsAll(String[] names) {
    for (String name : names) {
      if (!name(name).equals(name)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasOddRow(LinearProgram program) {
    for (int i = 0; i < program.rowCount(); i++) {
      Rational lower = Infinity.finiteOrAbsent(program.rowLower(i));
      Rational upper = Infinity.finiteOrAbsent(program.rowUpper(i));
      if ((lower == null && upper == null) || splits(lower, upper)) {
        return true;
      }
    }
    return false;
  }
}
