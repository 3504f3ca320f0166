package io.quadflux.model.mps;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import io.quadflux.model.parts.ProgramParts;
import io.quadflux.model.text.Infinity;
import io.quadflux.model.text.Integrality;
import io.quadflux.model.text.Messages;
import io.quadflux.model.text.SpanTable;
import io.quadflux.model.text.Warnings;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Reads the BOUNDS section. A column that it leaves alone is at least zero. */
final class MpsBounds {
  private enum Type {
    UP,
    LO,
    FX,
    FR,
    MI,
    PL,
    BV,
    LI,
    UI,
    SC,
    SI
  }

  private final Type[] types = Type.values();
  private final LineScanner line;
  private final MpsNumbers numbers;
  private final MpsColumns columns;
  private final Integrality integrality;
  private final Warnings warnings;
  private @Nullable Rational[] lower = new Rational[0];
  private @Nullable Rational[] upper = new Rational[0];
  private final SetNames sets;
  private final BitSet lowerGiven = new BitSet();
  private final BitSet anyGiven = new BitSet();

  MpsBounds(
      LineScanner line,
      MpsNumbers numbers,
      MpsColumns columns,
      Integrality integrality,
      Warnings warnings) {
    this.line = line;
    this.numbers = numbers;
    this.columns = columns;
    this.integrality = integrality;
    this.warnings = warnings;
    sets = new SetNames("bound", warnings);
  }

  /** Gives the columns read so far their default bounds. */
  void begin() {
    int known = lower.length;
    int count = columns.names().size();
    if (count > known) {
      resize(Math.max(count, 2 * known));
      Arrays.fill(lower, known, lower.length, Rational.ZERO);
    }
  }

  private void resize(int length) {
    lower = Arrays.copyOf(lower, length);
    upper = Arrays.copyOf(upper, length);
  }

  /**
   * Reads a line: a type, an optional set name, a column, and a value where the type has one.
   *
   * @param mayDeclare whether a column that COLUMNS did not name is a new one, or a fault
   */
  void read(boolean mayDeclare) throws InputException {
    line.dropComment(2, columns.names());
    Type type = readType();
    switch (type) {
      case SC ->
          throw line.error("semi-continuous bounds (SC) are not supported" + Messages.ONLY_LP);
      case SI -> throw line.error("semi-integer bounds (SI) are not supported" + Messages.ONLY_LP);
      case FR, MI, PL, BV -> readWithoutValue(type, mayDeclare);
      default -> readWithValue(type, mayDeclare);
    }
    if (type == Type.LI || type == Type.UI || type == Type.BV) {
      integrality.note(line.line(), "bound type " + type);
    }
  }

  private Type readType() throws InputException {
    for (Type type : types) {
      if (line.is(0, type.name())) {
        return type;
      }
    }
    throw line.error("unknown bound type " + line.quoted(0));
  }

  private void readWithValue(Type type, boolean mayDeclare) throws InputException {
    int count = line.count();
    if (count < 3 || count > 4 || (count == 3 && !isColumn(1) && isColumn(2))) {
      throw line.error("bound type " + type + " needs a set name, a column and a value");
    }
    Rational value = numbers.limit(count - 1);
    Rational bound = Infinity.finiteOrAbsent(value);
    boolean setsLower = type != Type.UP && type != Type.UI;
    boolean setsUpper = type != Type.LO && type != Type.LI;
    if (bound == null && (value.signum() > 0 ? setsLower : setsUpper)) {
      throw line.error(
          "column " + line.quoted(count - 2) + " cannot reach its infinite " + type + " bound");
    }
    int j = select(count - 2, mayDeclare);
    if (setsLower) {
      setLower(j, bound);
    }
    if (setsUpper) {
      upper[j] = bound;
    }
    if (type == Type.UP && value.signum() < 0 && !lowerGiven.get(j)) {
      lower[j] = null;
      warnings.add(
          line.line(),
          columns.describe(j),
          "has a negative upper bound and no lower bound yet, so it is free below");
    }
  }

  private void readWithoutValue(Type type, boolean mayDeclare) throws InputException {
    int count = line.count();
    if (count < 2 || count > 4) {
      throw line.error("bound type " + type + " needs a set name and a column");
    }
    // Some writers add a value that means nothing, and some leave out the set name.
    boolean noSet = count == 3 && isColumn(1) && !isColumn(2) && !sets.contains(line, 1);
    int field = count == 2 || noSet ? 1 : 2;
    if (field + 1 < count) {
      numbers.limit(field + 1);
    }
    int j = select(field, mayDeclare);
    if (type == Type.BV) {
      lower[j] = Rational.ZERO;
      upper[j] = Rational.ONE;
    }
    if (type == Type.FR || type == Type.MI) {
      setLower(j, null);
    }
    if (type == Type.FR || type == Type.PL) {
      upper[j] = null;
    }
  }

  private void setLower(int j, @Nullable Rational bound) {
    lower[j] = bound;
    lowerGiven.set(j);
  }

  private boolean isColumn(int field) {
    return columns.names().find(line.fields(), field) != SpanTable.ABSENT;
  }

  /** Returns the column that a field names, once the rest of the line has been found sound. */
  private int select(int field, boolean mayDeclare) throws InputException {
    int j = columns.names().find(line.fields(), field);
    if (j == SpanTable.ABSENT) {
      if (!mayDeclare) {
        throw line.error("unknown column " + line.quoted(field));
      }
      j = columns.declareLate(field);
      begin();
    }
    if (field == 2) {
      sets.note(line, 1);
    }
    anyGiven.set(j);
    return j;
  }

  ProgramParts.Bounded build() {
    begin();
    resize(columns.names().size());
    BitSet marked = columns.marked();
    for (int j = marked.nextSetBit(0); j >= 0; j = marked.nextSetBit(j + 1)) {
      if (!anyGiven.get(j)) {
        warnings.add(
            0,
            "the integer " + columns.describe(j),
            "has no bounds: it is read as 0 to infinity, where other solvers may read 0 to 1");
      }
    }
    return new ProgramParts.Bounded(columns.names().toNames(), lower, upper);
  }
}
