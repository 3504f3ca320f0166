package io.quadflux.cobra.yaml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * YAML forbids tabs, yet editors write them. They pass if the usual widths give one reading. Where
 * they give several, a width is out if as many spaces were left as spaces.
 */
final class Tabs {
  private static final List<Integer> WIDTHS = List.of(2, 4, 8);

  /** The indentation of a line, and then its key if a tab follows that. */
  private static final Pattern LEAD = Pattern.compile("^([- \t]*+)([^\t\"']*:\t[ \t]*+)?");

  private Tabs() {}

  /** Returns the text with spaces for the tabs of its layout, if they have one meaning. */
  static Optional<String> replace(String text) {
    if (text.indexOf('\t') < 0) {
      return Optional.empty();
    }
    int longestRun = text.lines().mapToInt(Tabs::spacesInIndent).max().orElse(0);
    Map<String, String> readings = new HashMap<>();
    Set<String> likely = new HashSet<>();
    for (int width : WIDTHS) {
      String spaced =
          text.lines().map(line -> expand(line, width)).collect(Collectors.joining("\n"));
      Optional<String> outline = outline(RavenLines.mend(spaced).text());
      outline.ifPresent(one -> readings.put(one, spaced));
      outline.filter(one -> width > longestRun).ifPresent(likely::add);
    }
    if (readings.size() > 1) {
      readings.keySet().retainAll(likely);
    }
    return readings.size() == 1 ? readings.values().stream().findAny() : Optional.empty();
  }

  private static int spacesInIndent(String line) {
    String indent = line.substring(0, line.length() - line.stripLeading().length());
    return indent.length() - indent.lastIndexOf('\t') - 1;
  }

  private static String expand(String line, int width) {
    Matcher lead = LEAD.matcher(line);
    int end = lead.lookingAt() ? lead.end() : 0;
    StringBuilder spaced = new StringBuilder();
    for (char c : line.substring(0, end).toCharArray()) {
      spaced.append(c == '\t' ? " ".repeat(width - spaced.length() % width) : c);
    }
    return (spaced + line.substring(end)).stripTrailing();
  }

  /** Returns a letter for each token, which shows how the values nest. */
  private static Optional<String> outline(String text) {
    StringBuilder outline = new StringBuilder();
    Tokens tokens = new Tokens(text);
    try {
      for (Tokens.Token token = tokens.next();
          token.kind() != Tokens.Kind.END_OF_TEXT;
          token = tokens.next()) {
        outline.append(token.kind().name().charAt(0));
      }
    } catch (SyntaxException notYaml) {
      return Optional.empty();
    }
    return Optional.of(outline.toString());
  }
}
