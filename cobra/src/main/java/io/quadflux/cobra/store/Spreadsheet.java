package io.quadflux.cobra.store;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import io.quadflux.arith.Rational;
import io.quadflux.model.AtomicOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** CSV that a spreadsheet opens as it was meant, and that pandas and R read as numbers. */
public final class Spreadsheet {
  /** Without it Excel reads UTF-8 in the local code page. */
  private static final char BYTE_ORDER_MARK = 0xfeff;

  /** A fraction is rounded to Quad's digits, since a spreadsheet would take 1/3 for a date. */
  private static final int FRACTION_DIGITS = 34;

  private Spreadsheet() {}

  /** Writes a header and so many rows, whose cells come from {@link #text} and {@link #number}. */
  public static void write(Path file, List<String> header, int rows, IntFunction<List<String>> row)
      throws IOException {
    CsvFactory factory =
        CsvFactory.builder().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING).build();
    AtomicOutput.writeText(
        file,
        out -> {
          out.write(BYTE_ORDER_MARK);
          try (CsvGenerator csv = factory.createGenerator(out)) {
            for (int k = -1; k < rows; k++) {
              String[] cells = (k < 0 ? header : row.apply(k)).toArray(new String[0]);
              csv.writeArray(cells, 0, cells.length);
            }
          }
        });
  }

  /** Returns a text on one line, behind an apostrophe if it would otherwise run as a formula. */
  public static String text(String text) {
    String line = line(text);
    String start = line.stripLeading();
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + line : line;
  }

  /** Returns a text without the characters that would end a line or are not allowed in XML. */
  public static String line(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]", " ");
  }

  /** Returns a number as a decimal. */
  public static String number(Rational value) {
    String exact = value.toUnreducedString();
    return exact.contains("/") ? value.round(FRACTION_DIGITS).toString() : exact;
  }

  /** Returns a number as a decimal, or a word where there is none. */
  public static String number(@Nullable Rational value, String absent) {
    return value == null ? absent : number(value);
  }
}
