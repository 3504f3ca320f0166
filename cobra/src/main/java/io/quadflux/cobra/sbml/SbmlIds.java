package io.quadflux.cobra.sbml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** COBRApy's mapping between its ids and SBML's: a prefix, and {@code __45__} for a hyphen. */
final class SbmlIds {
  static final String REACTION = "R_";
  static final String SPECIES = "M_";

  private static final Pattern ESCAPE = Pattern.compile("__(\\d{1,7})__");

  private SbmlIds() {}

  static String decode(String id, String prefix) {
    String plain = id.contains("__") ? ESCAPE.matcher(id).replaceAll(m -> unescape(m.group())) : id;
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
                  || (code < 128 && Character.isLetterOrDigit(code))) {
                encoded.appendCodePoint(code);
              } else {
                encoded.append("__").append(code).append("__");
              }
            });
    return encoded.toString();
  }
}
