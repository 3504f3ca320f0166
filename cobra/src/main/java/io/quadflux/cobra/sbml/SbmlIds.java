package io.quadflux.cobra.sbml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** COBRApy's mapping between its ids and SBML's: a prefix, and {@code __45__} for a hyphen. */
final class SbmlIds {
  static final String REACTION = "R_";
  static final String SPECIES = "M_";
  static final String GENE = "G_";
  static final String COMPARTMENT = "";

  /** How COBRApy once wrote the dot in a gene's id. */
  private static final String DOT = "__SBML_DOT__";

  private static final Pattern ESCAPE = Pattern.compile("__(\\d{1,7})__");

  private SbmlIds() {}

  static String decode(String id, String prefix) {
    String plain = prefix.equals(GENE) ? id.replace(DOT, ".") : id;
    if (plain.contains("__")) {
      plain = ESCAPE.matcher(plain).replaceAll(m -> unescape(m.group()));
    }
    return plain.startsWith(prefix) && plain.length() > prefix.length()
        ? plain.substring(prefix.length())
        : plain;
  }

  /** A number that is no printable character was not meant as an escape, and stays. */
  private static String unescape(String escape) {
    int code = Integer.parseInt(escape.substring(2, escape.length() - 2));
    boolean isPrintable =
        Character.isValidCodePoint(code)
            && !Character.isISOControl(code)
            && Character.getType(code) != Character.SURROGATE;
    return isPrintable ? Matcher.quoteReplacement(Character.toString(code)) : escape;
  }

  /** Underscores stay as they are, unless they could be taken for part of an escape. */
  static String encode(String id, String prefix) {
    String usual = encode(id, prefix, true);
    return decode(usual, prefix).equals(id) ? usual : encode(id, prefix, false);
  }

  private static String encode(String id, String prefix, boolean keepsUnderscores) {
    StringBuilder encoded = new StringBuilder(prefix);
    id.codePoints()
        .forEach(
            code -> {
              if ((code == '_' && keepsUnderscores)
                  || (code < 128 && Character.isLetter(code))
                  || (code < 128 && Character.isDigit(code) && !encoded.isEmpty())) {
                encoded.appendCodePoint(code);
              } else {
                encoded.append("__").append(code).append("__");
              }
            });
    return encoded.toString();
  }
}
