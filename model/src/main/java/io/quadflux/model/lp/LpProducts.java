package io.quadflux.model.lp;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import io.quadflux.model.parts.QuadraticTerms;
import io.quadflux.model.text.Messages;

/** Reads the quadratic part of an objective, such as {@code [ 3 x ^ 2 - 4 x * y ] / 2}. */
final class LpProducts {
  private static final Rational TWO = Rational.ONE.scalb(1);

  private final LpScanner in;
  private final LpTerms terms;
  private final QuadraticTerms quadratic;

  LpProducts(LpScanner in, LpTerms terms, QuadraticTerms quadratic) {
    this.in = in;
    this.terms = terms;
    this.quadratic = quadratic;
  }

  /** Reads from the opening bracket on. Without its "/ 2", readers differ on what it means. */
  void read(boolean negated) throws InputException {
    in.skip(1);
    for (boolean first = true; in.peek() != ']'; first = false) {
      if (!first && !LpTerms.isSign(in.peek())) {
        throw in.expected("+, - or ]");
      }
      readProduct(negated);
    }
    in.skip(1);
    if (in.peek() != '/') {
      throw in.expected("/ 2 after the objective's ]");
    }
    in.skip(1);
    takeTwo("the divisor 2");
  }

  private void readProduct(boolean negated) throws InputException {
    boolean negative = terms.readSigns() != negated;
    Rational coefficient = negative ? Rational.ONE.negate() : Rational.ONE;
    int length = terms.coefficientLength();
    if (length > 0) {
      coefficient = in.takeNumber(length, negative);
      in.skip(in.peek() == '*' ? 1 : 0);
    }
    int first = terms.readColumn();
    char operator = in.peek();
    if (operator != '^' && operator != '*') {
      throw in.expected("^ 2, or * and a second column");
    }
    in.skip(1);
    long line = in.line();
    if (operator == '^') {
      takeTwo("the exponent 2");
    }
    quadratic.add(first, operator == '^' ? first : terms.readColumn(), coefficient.scalb(-1), line);
  }

  private void takeTwo(String what) throws InputException {
    int length = in.peek() == LpScanner.END ? 0 : in.numberEnd(0);
    if (length == 0 || !LpNames.endsName(in.charAt(length))) {
      throw in.expected(what);
    }
    Rational found = in.takeNumber(length, false);
    if (!found.equals(TWO)) {
      throw in.error("expected " + what + ", not " + Messages.quote(found.toString()));
    }
  }
}
