package io.quadflux.model.text;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.parts.AxisView;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;

/** Writes one program in a format of text, and knows beforehand what that format cannot hold. */
public abstract class ProgramWriter {
  /** SoPlex rounds a number that has an exponent, and Clp refuses one with 24 decimal places. */
  private static final int PLAIN_LENGTH = 24;

  protected final LinearProgram program;
  protected final List<QuadraticProgram.Term> quadratic;
  protected final Warnings changes;
  private final String format;
  private boolean wroteFraction;
  private int mostDigits;

  protected ProgramWriter(Problem problem, Path file, String format) {
    program = problem.linearPart();
    quadratic = problem instanceof QuadraticProgram qp ? qp.terms() : List.of();
    this.format = format;
    changes = new Warnings(file);
  }

  public abstract void writeTo(Writer out) throws IOException;

  /** Returns the names under which the rows are written. */
  public abstract String[] rowNames();

  /** Returns the names under which the columns are written. */
  public abstract String[] columnNames();

  /** Returns how the file will differ from the program. */
  public final Warnings changes() {
    return changes;
  }

  /** Returns whether some number so far was written as p/q. */
  public final boolean wroteFraction() {
    return wroteFraction;
  }

  /** Returns the most digits so far in a row, on either side of a decimal point. */
  public final int mostDigits() {
    return mostDigits;
  }

  /** Notes the names that are written otherwise, and the bounds that will be read as infinite. */
  protected final void noteChanges(AxisView axis, String[] written) {
    for (int k = 0; k < written.length; k++) {
      String name = axis.name(k);
      if (!name.equals(written[k])) {
        changes.add(
            0,
            axis.describe(k) + " becomes " + Messages.quote(written[k]),
            "because " + format + " cannot hold its name");
      }
      if (Infinity.reaches(axis.lower(k)) || Infinity.reaches(axis.upper(k))) {
        noteLostBound(axis, k);
      }
    }
  }

  protected final void noteLostBound(AxisView axis, int k) {
    changes.add(0, axis.describe(k), "loses a bound: in " + format + ", 1e30 is infinite");
  }

  /** Returns a number with all its digits, as other programs read it best. */
  protected final String spell(Rational value) {
    String text = value.toString();
    String plain = text.indexOf('e') < 0 ? text : new BigDecimal(text).toPlainString();
    return noted(plain.length() <= PLAIN_LENGTH ? plain : text);
  }

  /** Returns a number's spelling, having noted what it asks of a reader. */
  protected final String noted(String number) {
    int run = 0;
    for (int at = 0; at < number.length(); at++) {
      char c = number.charAt(at);
      wroteFraction |= c == '/';
      run = c >= '0' && c <= '9' ? run + 1 : 0;
      mostDigits = Math.max(mostDigits, run);
    }
    return number;
  }
}
