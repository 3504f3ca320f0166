package io.quadflux.model.mps;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import io.quadflux.model.parts.ProgramParts;
import io.quadflux.model.text.Messages;
import io.quadflux.model.text.SpanTable;
import io.quadflux.model.text.Warnings;
import java.util.Arrays;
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
  private boolean[] lowerGiven = new boolean[0];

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
  }

  /** Gives the columns read so far their default bounds. */
  void begin() {
    int known = lower.length;
    int count = columns.names().size();
    lower = Arrays.copyOf(lower, count);
    upper = Arrays.copyOf(upper, count);
    lowerGiven = Arrays.copyOf(lowerGiven, count);
    Arrays.fill(lower, known, count, Rational.ZERO);
  }

  /** Reads a line: a type, an optional set name, a column, and a value where the type has one. */
  void read() throws InputException {
    line.dropComment(2, columns.names());
    Type type = readType();
    switch (type) {
      case SC ->
          throw line.error("semi-continuous bounds (SC) are not supported" + Messages.ONLY_LP);
      case SI -> throw line.error("semi-integer bounds (SI) are not supported" + Messages.ONLY_LP);
      case FR, MI, PL, BV -> readWithoutValue(type);
      default -> readWithValue(type);
    }
    if (type == Type.LI || type == Type.UI || type == Type.BV) {
      integrality.note("bound type " + type);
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

  private void readWithValue(Type type) throws InputException {
    int count = line.count();
    if (count < 3 || count > 4 || (count == 3 && !isColumn(1) && isColumn(2))) {
      throw line.error("bound type " + type + " needs a set name, a column and a value");
    }
    int j = require(count - 2);
    Rational value = numbers.limit(count - 1);
    Rational bound = MpsNumbers.finiteOrAbsent(value);
    boolean setsLower = type != Type.UP && type != Type.UI;
    boolean setsUpper = type != Type.LO && type != Type.LI;
    if (bound == null && (value.signum() > 0 ? setsLower : setsUpper)) {
      throw line.error(columns.describe(j) + " cannot reach its infinite " + type + " bound");
    }
    if (setsLower) {
      setLower(j, bound);
    }
    if (setsUpper) {
      upper[j] = bound;
    }
    if (type == Type.UP && value.signum() < 0 && !lowerGiven[j]) {
      lower[j] = null;
      warnings.add(
          line.line(),
          columns.describe(j),
          "has a negative upper bound and no lower bound yet, so it is free below");
    }
  }

  private void readWithoutValue(Type type) throws InputException {
    int count = line.count();
    if (count < 2 || count > 4) {
      throw line.error("bound type " + type + " needs a set name and a column");
    }
    // Some writers add a value that means nothing, and some leave out the set name.
    int field = count == 2 || (count == 3 && isColumn(1) && !isColumn(2)) ? 1 : 2;
    int j = require(field);
    if (field + 1 < count) {
      numbers.limit(field + 1);
    }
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
    lowerGiven[j] = true;
  }

  private boolean isColumn(int field) {
    return columns.names().find(line.fields(), field) != SpanTable.ABSENT;
  }

  private int require(int field) throws InputException {
    int j = columns.names().find(line.fields(), field);
    if (j == SpanTable.ABSENT) {
      throw line.error("unknown column " + line.quoted(field));
    }
    return j;
  }

  ProgramParts.Bounded build() {
    begin();
    return new ProgramParts.Bounded(columns.names().toNames(), lower, upper);
  }
}
