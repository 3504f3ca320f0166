package io.quadflux.experiments.report;

import io.quadflux.cobra.store.Spreadsheet;
import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** Keeps a user's text text, in each language that it is written into. */
final class Escapes {
  private static final int LAST_LATIN = 0xff;

  private Escapes() {}

  /** Without control characters, which would end a line or are not allowed in XML. */
  static String line(String text) {
    return Spreadsheet.line(text);
  }

  static String html(String text) {
    return StringEscapeUtils.escapeHtml4(text);
  }

  /** An underscore inside a word means nothing, and is left as it is. */
  static String markdown(String text) {
    return line(text)
        .replaceAll("[\\\\`*\\[\\]<>|&~$#]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})", "\\\\$0");
  }

  /** Needs no package. A character that pdfLaTeX's own fonts lack is shown by its number. */
  static String latex(String text) {
    return line(text)
        .codePoints()
        .mapToObj(Escapes::latex)
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}");
  }

  private static String latex(int character) {
    String text = Character.toString(character);
    return switch (character) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + text;
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '"' -> "\\texttt{\\char34}";
      // At the start of a row, the line break before it would take these for its own arguments.
      case '[', '*', '`' -> "{" + text + "}";
      case '–' -> "\\textendash{}";
      default -> {
        boolean latin =
            character <= LAST_LATIN
                && Normalizer.normalize(text, Normalizer.Form.NFD).charAt(0) < Byte.MAX_VALUE;
        yield latin ? text : String.format(Locale.ROOT, "{[U+%04X]}", character);
      }
    };
  }
}
