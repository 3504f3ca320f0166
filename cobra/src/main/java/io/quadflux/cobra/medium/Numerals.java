package io.quadflux.cobra.medium;

import io.quadflux.cobra.network.Amount;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a column of numbers as a spreadsheet in any country writes them. 1,000 and 1.000 can each
 * be one or a thousand, so the column's other numbers must show which mark is the decimal one.
 */
final class Numerals {
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[-+−]?(inf(inity)?|[.,]?\\d[\\d.,'’ ]*(e[-+−]?\\d+)?|\\d+/\\d+)");

  private static final Pattern EITHER_WAY = Pattern.compile("\\+?[1-9]\\d{0,2}[.,]\\d{3}");

  private final boolean hasDecimalComma;
  private final boolean hasDecimalPoint;

  /**
   * Looks at a column.
   *
   * @param maySwapMarks whether the file may come from a country that writes a decimal comma
   */
  Numerals(List<String> column, boolean maySwapMarks) {
    List<String> telling = column.stream().filter(EITHER_WAY.asMatchPredicate().negate()).toList();
    hasDecimalComma = telling.stream().anyMatch(text -> showsDecimal(text, ',', '.'));
    hasDecimalPoint =
        telling.stream().anyMatch(text -> showsDecimal(text, '.', ','))
            || (!maySwapMarks
                && !hasDecimalComma
                && column.stream().noneMatch(text -> text.contains(",")));
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Throws a {@link NumberFormatException} with a message for the user. */
  Amount parse(String text) {
    if (!isNumber(text)) {
      throw new NumberFormatException("'" + text + "' is not a number");
    }
    boolean isComma =
        showsDecimal(text, ',', '.') || (!showsDecimal(text, '.', ',') && text.contains("."));
    if (EITHER_WAY.matcher(text).matches()) {
      if (hasDecimalComma == hasDecimalPoint) {
        throw new NumberFormatException(
            String.format(
                "'%s' can be read in two ways; write %s or %s0",
                text, text.replaceAll("[.,]", ""), text));
      }
      isComma = hasDecimalComma;
    }
    String groups = isComma ? "[.'’ ]" : "[,'’ ]";
    String plain = text.replace('−', '-').replaceAll("(?<=\\d)" + groups + "(?=\\d{3}(?!\\d))", "");
    if (isComma && plain.contains(".")) {
      throw new NumberFormatException("'" + text + "' is not a number");
    }
    return Amount.parse(isComma ? plain.replace(',', '.') : plain);
  }

  /** A decimal mark stands once, and after any other mark. */
  private static boolean showsDecimal(String text, char mark, char other) {
    int at = text.indexOf(mark);
    return at > text.lastIndexOf(other) && at == text.lastIndexOf(mark);
  }
}
