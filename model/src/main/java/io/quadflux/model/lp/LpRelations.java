package io.quadflux.model.lp;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import io.quadflux.model.text.Infinity;
import io.quadflux.model.text.Messages;
import org.jspecify.annotations.Nullable;

/** Reads the statements that compare: constraints, and bounds on columns. */
final class LpRelations {
  /** How what stands on the left compares with what stands on the right. */
  private enum Comparison {
    AT_MOST,
    AT_LEAST,
    EQUAL;

    Comparison mirrored() {
      return this == EQUAL ? EQUAL : this == AT_MOST ? AT_LEAST : AT_MOST;
    }
  }

  /** One side of a row or column: it compares so with the limit. */
  private record Side(Comparison comparison, Rational limit) {
    boolean boundsBelow() {
      return comparison != Comparison.AT_MOST;
    }

    boolean boundsAbove() {
      return comparison != Comparison.AT_LEAST;
    }

    /** Returns the bound that is left once a constant has moved across, or null for none. */
    @Nullable Rational bound(Rational constant) {
      return Infinity.reaches(limit) ? null : constant.isZero() ? limit : limit.subtract(constant);
    }
  }

  private final LpScanner in;
  private final LpTerms terms;
  private final LpRows rows;
  private final LpColumns columns;

  LpRelations(LpScanner in, LpTerms terms, LpRows rows, LpColumns columns) {
    this.in = in;
    this.terms = terms;
    this.rows = rows;
    this.columns = columns;
  }

  /**
   * Reads {@code label: sum <= limit} or {@code label: limit <= sum <= limit}. The label is
   * optional.
   */
  void readConstraint() throws InputException {
    int label = in.labelLength();
    if (label == 0) {
      rows.leaveUnlabelled();
    } else {
      rows.label(in.word(label), in.line());
      in.skipLabel(label);
    }
    in.peek();
    Side left = startsWithLimit() && !comparesTwoNumbers() ? readLeftSide() : null;
    Rational constant = terms.readSum(rows.size());
    Side right = readRightSide(left);
    Side below = right.boundsBelow() ? right : left;
    Side above = right.boundsAbove() ? right : left;
    rows.add(
        below == null ? null : below.bound(constant), above == null ? null : above.bound(constant));
    checkEndOfConstraint();
  }

  private void checkEndOfConstraint() throws InputException {
    char c = in.peek();
    if ((c == '-' && in.charAt(1) == '>') || (c == '<' && in.charAt(1) == '-')) {
      throw in.error("an indicator constraint is not supported" + Messages.ONLY_LP);
    }
    if (!in.startsLine() && in.labelLength() == 0 && terms.heading() == null) {
      throw in.expected("a new line after the right-hand side, which is one number");
    }
  }

  /** Reads {@code x free}, or a column with a limit on either side or on both. */
  void readBound() throws InputException {
    Side left = startsWithLimit() ? readLeftSide() : null;
    int j = terms.readColumn();
    if (left != null) {
      apply(j, left);
    }
    char next = in.peek();
    if (isComparison(next)) {
      apply(j, readRightSide(left));
    } else if (left == null) {
      int length = in.nameEnd(0);
      if (!in.text(0, length).equalsIgnoreCase("free")) {
        throw in.expected("<=, >=, = or 'free' after " + columns.describe(j));
      }
      in.skip(length);
      columns.setLower(j, null);
      columns.setUpper(j, null);
    }
  }

  private void apply(int j, Side side) {
    if (side.boundsBelow()) {
      columns.setLower(j, side.bound(Rational.ZERO));
    }
    if (side.boundsAbove()) {
      columns.setUpper(j, side.bound(Rational.ZERO));
    }
  }

  private boolean startsWithLimit() {
    int end = terms.limitEnd(0);
    return end > 0 && isComparison(in.charAt(in.skipBlanks(end)));
  }

  /** A row without entries may be written {@code 0 <= 5}. */
  private boolean comparesTwoNumbers() {
    int right = in.skipBlanks(terms.limitEnd(0));
    while (isComparison(in.charAt(right))) {
      right = in.skipBlanks(right + 1);
    }
    int end = terms.limitEnd(right);
    return end > right && in.endsLine(end);
  }

  private Side readLeftSide() throws InputException {
    Rational limit = terms.readLimit();
    return reachable(readComparison().mirrored(), limit);
  }

  private Side readRightSide(@Nullable Side left) throws InputException {
    Comparison comparison = readComparison();
    if (left != null
        && (comparison == Comparison.EQUAL || comparison != left.comparison.mirrored())) {
      throw in.error("a range needs <= on both sides, or >= on both");
    }
    return reachable(comparison, terms.readLimit());
  }

  private Side reachable(Comparison comparison, Rational limit) throws InputException {
    Side side = new Side(comparison, limit);
    if (Infinity.reaches(limit) && (limit.signum() > 0 ? side.boundsBelow() : side.boundsAbove())) {
      throw in.error("nothing can reach this infinite bound");
    }
    return side;
  }

  private static boolean isComparison(char c) {
    return c == '<' || c == '>' || c == '=';
  }

  /** Takes one of {@code < <= =< > >= => = ==}. A strict one means the same as the other. */
  private Comparison readComparison() throws InputException {
    char first = in.peek();
    if (!isComparison(first)) {
      throw in.expected("+, -, <=, >= or =");
    }
    char second = in.charAt(1);
    boolean pair = second == '=' || (first == '=' && isComparison(second));
    char direction = first == '=' && pair ? second : first;
    in.skip(pair ? 2 : 1);
    return direction == '='
        ? Comparison.EQUAL
        : direction == '<' ? Comparison.AT_MOST : Comparison.AT_LEAST;
  }
}
