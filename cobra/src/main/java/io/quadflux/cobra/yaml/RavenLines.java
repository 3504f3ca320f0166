package io.quadflux.cobra.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Mends what RAVEN writes in place of YAML. It prints each value after its key as it is, bare or
 * between double quotes, with nothing escaped, and reads it back as the rest of the line. So names
 * such as {@code [acyl-carrier protein]} or {@code "3",5"-cAMP"} and the backslashes of SMILES are
 * no YAML. Each such value is quoted properly, and every line keeps its number.
 */
final class RavenLines {
  /** A text, and the numbers of the lines in it that were mended. */
  record Mended(String text, List<String> lines) {}

  /** Indentation with its dashes, a key if there is one, and the value. */
  private static final Pattern LINE =
      Pattern.compile(
          "(?s)((?: *+- )*+ *+)(?:((?:[^\"'#].*?|'[^']*+'|\"[^\"]*+\")):(?: ++|$))?(.*)");

  /** A line that begins another key or entry, and so cannot continue a text. */
  private static final Pattern ENTRY = Pattern.compile("(?s) *+(- !!omap|(- )?[\\w.-]++:( |$)).*");

  private static final Pattern DOUBLE_QUOTED =
      Pattern.compile(
          "\"(?:[^\"\\\\]++|\\\\(?:[0abtnvfre \"/\\\\N_LP]|x\\p{XDigit}{2}|u\\p{XDigit}{4}"
              + "|U000\\p{XDigit}{5}))*+\"( ++#.*)?");
  private static final Pattern SINGLE_QUOTED = Pattern.compile("'(?:[^']++|'')*+'( ++#.*)?");
  private static final Pattern SYNTAX = Pattern.compile("|!!\\w++( \\[])?|\\[]|\\{}|---|#.*");
  private static final Pattern NOT_PLAIN =
      Pattern.compile("^([\\[\\]{},&*!|>'%@`]|[-?]( |$))|:( |$)");
  private static final Pattern NUMBER = Pattern.compile("-?[\\d.][\\d.eE+-]*+");

  /** The keys whose values are lists or mappings, and so are never taken for a text. */
  private static final Set<String> STRUCTURES =
      Set.of("metabolites", "reactions", "genes", "compartments");

  private final List<String> lines;
  private final List<String> mended = new ArrayList<>();

  private RavenLines(String text) {
    lines = new ArrayList<>(text.lines().toList());
  }

  static Mended mend(String text) {
    RavenLines file = new RavenLines(text);
    for (int k = 0; k < file.lines.size(); ) {
      k = file.mendEntry(k) + 1;
    }
    return new Mended(String.join("\n", file.lines), file.mended);
  }

  /** Mends the entry that starts on line k, and returns its last line. */
  private int mendEntry(int k) {
    Matcher line = LINE.matcher(lines.get(k).stripTrailing());
    if (!line.matches()) {
      return k;
    }
    String key = line.group(2);
    String value = line.group(3);
    if (key == null ? !line.group(1).contains("-") : STRUCTURES.contains(key)) {
      return k;
    }
    String head = line.group().substring(0, line.start(3));
    if (key != null && NUMBER.matcher(value).matches() && isBrokenBare(key)) {
      replace(k, k, line.group(1) + quote(key) + ": " + value);
    } else if (value.startsWith("\"")) {
      return mendQuoted(k, head, value);
    } else if (isBrokenBare(value)) {
      replace(k, k, head + quote(value));
    }
    return k;
  }

  private int mendQuoted(int k, String head, String start) {
    if (DOUBLE_QUOTED.matcher(start).matches() && isPrintable(start)) {
      return k;
    }
    StringBuilder value = new StringBuilder(start);
    int last = k;
    while (value.length() < 2 || value.charAt(value.length() - 1) != '"') {
      if (++last == lines.size() || ENTRY.matcher(lines.get(last)).matches()) {
        return last - 1;
      }
      value.append(' ').append(lines.get(last).strip());
    }
    replace(k, last, head + quote(value.substring(1, value.length() - 1)));
    return last;
  }

  private static boolean isBrokenBare(String text) {
    return !isPrintable(text)
        || (NOT_PLAIN.matcher(text).find()
            && !text.startsWith("\"")
            && !SYNTAX.matcher(text).matches()
            && !SINGLE_QUOTED.matcher(text).matches());
  }

  private static boolean isPrintable(String text) {
    return text.codePoints().allMatch(StreamReader::isPrintable);
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (c == '"' || c == '\\' || !StreamReader.isPrintable(c)) {
        quoted.append("\\u%04x".formatted(c));
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append('"').toString();
  }

  private void replace(int first, int last, String line) {
    for (int k = first; k <= last; k++) {
      lines.set(k, k == first ? line : "");
    }
    mended.add(String.valueOf(first + 1));
  }
}
