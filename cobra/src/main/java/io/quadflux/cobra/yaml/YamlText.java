package io.quadflux.cobra.yaml;

import io.quadflux.cobra.network.FormatException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A YAML file's text, which is held whole since it may need a second reading. */
final class YamlText {
  static final int MAX_LENGTH = 500_000_000;

  /** SnakeYAML's time grows with the square of a word's length. Real lines are under 40,000. */
  static final int MAX_LINE_LENGTH = 1_000_000;

  private static final int BLOCK = 1 << 16;

  private static final char NO_BREAK_SPACE = 0xa0;

  /** A line's indentation, and its key with the spaces after that. */
  private static final Pattern LAYOUT = Pattern.compile("(?m)^[-\\h]*+([^\\h\\v:]++:\\h++)?");

  private YamlText() {}

  /** Reads a text within the limits. */
  static String read(Reader in) throws IOException {
    List<String> blocks = new ArrayList<>();
    char[] block = new char[BLOCK];
    int length = 0;
    int lineStart = 0;
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      blocks.add(new String(block, 0, count));
      for (int k = 0; k < count; k++) {
        if (block[k] == '\n' || block[k] == '\r') {
          lineStart = length + k + 1;
        } else if (length + k - lineStart == MAX_LINE_LENGTH) {
          throw new FormatException(
              lineOf(String.join("", blocks), lineStart),
              "a line of YAML may have at most " + MAX_LINE_LENGTH + " characters");
        }
      }
      length += count;
      if (length > MAX_LENGTH) {
        throw new FormatException("a YAML file may have at most " + MAX_LENGTH + " characters");
      }
    }
    return withPlainSpaces(String.join("", blocks));
  }

  /** Text that is pasted from a web page has no-break spaces, with which a key is no key. */
  private static String withPlainSpaces(String text) {
    return text.indexOf(NO_BREAK_SPACE) < 0
        ? text
        : LAYOUT
            .matcher(text)
            .replaceAll(
                lead -> Matcher.quoteReplacement(lead.group().replace(NO_BREAK_SPACE, ' ')));
  }

  /** Returns the line, counted from 1, of a place in a text. */
  static int lineOf(String text, int index) {
    return (int) (text.substring(0, Math.max(index, 0)) + ".").lines().count();
  }

  /**
   * Returns a reader that never quite fills a buffer. SnakeYAML fails where a full one ends in the
   * first half of a character beyond the basic plane.
   */
  static Reader reader(String text) {
    return new FilterReader(new StringReader(text)) {
      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        return super.read(target, offset, length > 1 ? length - 1 : length);
      }
    };
  }
}
