package io.quadflux.model.lp;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import io.quadflux.model.parts.QuadraticTerms;
import io.quadflux.model.text.Infinity;
import io.quadflux.model.text.KeyedSpans;
import io.quadflux.model.text.Messages;
import io.quadflux.model.text.Warnings;
import org.jspecify.annotations.Nullable;

/** Reads what statements are made of: names of columns, limits, and sums of terms. */
final class LpTerms {
  /** Stands for the objective where a row's index is asked for. */
  static final int OBJECTIVE = -1;

  private final LpScanner in;
  private final LpDialect dialect;
  private final LpColumns columns;
  private final Warnings warnings;
  private final LpProducts products;
  private final Rational minusOne = Rational.ONE.negate();

  /** The first coefficient that touches its column, as in "2x", which could be a name as well. */
  private String firstJoined = "";

  private String firstJoinedColumn = "";
  private long firstJoinedLine;
  private boolean sawNameWithDigitFirst;

  LpTerms(LpScanner in, LpColumns columns, QuadraticTerms quadratic, Warnings warnings) {
    this.in = in;
    this.dialect = LpDialect.of(in);
    this.columns = columns;
    this.warnings = warnings;
    this.products = new LpProducts(in, this, quadratic);
  }

  /** Returns the heading at the cursor, unless the word is meant as the column of that name. */
  LpSection.@Nullable Heading heading() throws InputException {
    LpSection.Heading heading = LpSection.headingAt(in);
    if (heading == null || (in.isFlushLeft() && dialect != LpDialect.PULP)) {
      return heading;
    }
    return columns.contains(in.word(heading.length())) ? null : heading;
  }

  /** Reads a sum, which may be empty, into a row or the objective, and returns its constant. */
  Rational readSum(int row) throws InputException {
    Rational constant = Rational.ZERO;
    char c = in.peek();
    boolean more = isSign(c) || c == '[' || startsOperand(c);
    while (more) {
      Rational term = readTerm(row);
      constant = term == null ? constant : constant.add(term);
      c = in.peek();
      more = isSign(c);
    }
    if (c == '*' || c == '^' || c == '[') {
      throw quadraticTerm(row);
    }
    return constant;
  }

  /** Returns the term's value if it is a constant. */
  private @Nullable Rational readTerm(int row) throws InputException {
    boolean negative = readSigns();
    if (in.peek() == '[') {
      if (row != OBJECTIVE) {
        throw quadraticTerm(row);
      }
      products.read(negative);
      return null;
    }
    Rational coefficient = negative ? minusOne : Rational.ONE;
    int length = coefficientLength();
    if (length > 0) {
      coefficient = in.takeNumber(length, negative);
      char next = in.peek();
      if (next == '*') {
        in.skip(1);
      } else if (!startsOperand(next)) {
        return coefficient;
      }
    }
    if (row == OBJECTIVE) {
      columns.addCost(readColumn(), coefficient);
    } else {
      columns.addEntry(takeName(), row, coefficient);
    }
    return null;
  }

  private InputException quadraticTerm(int row) {
    return in.error(
        row == OBJECTIVE
            ? "a quadratic objective is written as + [ 2 x ^ 2 + 4 x * y ] / 2"
            : "a quadratic constraint is not supported" + Messages.ONLY_LP);
  }

  static boolean isSign(char c) {
    return c == '+' || c == '-';
  }

  private boolean startsOperand(char c) throws InputException {
    return !LpNames.endsName(c) && !(in.startsLine() && heading() != null);
  }

  /** Takes any signs, and returns whether they make a minus. */
  boolean readSigns() throws InputException {
    boolean negative = false;
    for (char c = in.peek(); isSign(c); c = in.peek()) {
      negative ^= c == '-';
      in.skip(1);
    }
    return negative;
  }

  /** Returns the length of the number at the cursor, or 0 if there is none or it begins a name. */
  int coefficientLength() throws InputException {
    int length = in.numberEnd(0);
    if (length == 0 || in.charAt(length) <= ' ') {
      return length;
    }
    if (dialect == LpDialect.GUROBI) {
      return 0;
    }
    if (LpNames.endsName(in.charAt(length))) {
      return length;
    }
    int wordLength = in.nameEnd(0);
    if (columns.contains(in.word(wordLength))) {
      return 0;
    }
    if (dialect == LpDialect.CPLEX && ",.;/)".indexOf(in.charAt(length)) >= 0) {
      throw in.expected("a number");
    }
    if (firstJoinedLine == 0) {
      firstJoined = in.text(0, wordLength);
      firstJoinedColumn = in.text(length, wordLength);
      firstJoinedLine = in.line();
    }
    return dialect == LpDialect.PULP ? 0 : length;
  }

  /** Takes the name of a column, and returns its index. */
  int readColumn() throws InputException {
    return columns.select(takeName());
  }

  private KeyedSpans takeName() throws InputException {
    char first = in.peek();
    int length = dialect == LpDialect.GUROBI ? in.blankEnd() : in.nameEnd(0);
    int digits = first > '9' ? 0 : in.numberEnd(0);
    if (LpNames.endsName(first) || digits == length) {
      throw in.expected("the name of a column");
    }
    sawNameWithDigitFirst |= digits > 0;
    KeyedSpans name = in.word(length);
    in.skip(length);
    return name;
  }

  /** Returns where the signed number or infinity at an offset ends: there, if there is none. */
  int limitEnd(int offset) {
    int start = isSign(in.charAt(offset)) ? in.skipBlanks(offset + 1) : offset;
    int end = in.numberEnd(start);
    if (end > start) {
      return LpNames.endsName(in.charAt(end)) ? end : offset;
    }
    char first = in.charAt(start);
    end = first == 'i' || first == 'I' ? in.nameEnd(start) : start;
    return end > start && Infinity.isWord(in.text(start, end)) ? end : offset;
  }

  /** Takes a signed number, or an infinity, which becomes ±{@link Infinity#THRESHOLD}. */
  Rational readLimit() throws InputException {
    boolean negative = readSigns();
    int length = limitEnd(0);
    if (length == 0) {
      throw in.expected("a number");
    }
    if (in.numberEnd(0) > 0) {
      return in.takeNumber(length, negative);
    }
    in.skip(length);
    return negative ? Infinity.THRESHOLD.negate() : Infinity.THRESHOLD;
  }

  /** Says so where a word such as "2x" may have been meant the other way. */
  void warnOfJoinedCoefficients() {
    if (firstJoinedLine == 0) {
      return;
    }
    String word = Messages.quote(firstJoined);
    if (dialect == LpDialect.CPLEX && sawNameWithDigitFirst) {
      warnings.add(
          firstJoinedLine,
          word,
          "is read as a number times a column, though some names here begin with a digit");
    } else if (dialect == LpDialect.PULP && columns.contains(firstJoinedColumn)) {
      warnings.add(
          firstJoinedLine, word, "is read as a name, as PuLP means it; a product needs a space");
    }
  }
}
