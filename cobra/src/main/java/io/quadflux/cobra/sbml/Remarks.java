package io.quadflux.cobra.sbml;

import io.quadflux.cobra.network.FormatException;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Predicate;

/**
 * Shields the XML parser from what is inside {@code notes} and {@code annotation}. Tools paste
 * anything there: undeclared prefixes, HTML's entities and open tags, a bare {@code &} or {@code
 * <}. A remark that is wanted reaches the parser as one text that spells its markup. Any other
 * leaves only its line breaks, so that lines keep their numbers.
 */
final class Remarks extends Reader {
  private static final int MAX_LENGTH = 50_000_000;
  private static final int BLOCK = 1 << 16;

  /** The longest tag name that is told apart, with its prefix. */
  private static final int LOOKAHEAD = 64;

  private final Reader in;
  private final Predicate<String> isWanted;
  private final char[] input = new char[BLOCK];
  private final StringBuilder output = new StringBuilder();
  private final StringBuilder remark = new StringBuilder();
  private int position;
  private int limit;
  private int served;

  /** The lines that were dropped from the start of the input buffer. */
  private int linesBefore;

  private char lastDropped;

  /** Filters a text, and keeps each remark whose content passes a test. */
  Remarks(Reader in, Predicate<String> isWanted) {
    this.in = in;
    this.isWanted = isWanted;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (served == output.length()) {
      served = 0;
      output.setLength(0);
      while (output.length() < BLOCK && has(1)) {
        filterSome();
      }
    }
    int count = Math.min(length, output.length() - served);
    output.getChars(served, served + count, target, offset);
    served += count;
    return output.isEmpty() ? -1 : count;
  }

  private void filterSome() throws IOException {
    if (input[position] != '<') {
      copyText(output);
    } else if (isAt("<!--")) {
      copyThrough("-->", output);
    } else if (isAt("<![CDATA[")) {
      copyThrough("]]>", output);
    } else if (isTag(1, "notes")) {
      filterRemark("notes");
    } else if (isTag(1, "annotation")) {
      filterRemark("annotation");
    } else {
      copyText(output);
    }
  }

  private void filterRemark(String name) throws IOException {
    remark.setLength(0);
    boolean isEmpty = copyTag();
    output.append('<').append(name).append('>');
    keepLineBreaks(remark.toString(), output);
    remark.setLength(0);
    if (!isEmpty) {
      collect(name);
    }
    String content = remark.toString();
    if (isWanted.test(content)) {
      content.chars().forEach(this::escape);
    } else {
      keepLineBreaks(content, output);
    }
    output.append("</").append(name).append('>');
  }

  /** Gathers a remark up to its end tag, without its comments and the marks around CDATA. */
  private void collect(String name) throws IOException {
    int depth = 1;
    while (depth > 0) {
      if (!has(1) || depth > XmlCursor.MAX_DEPTH || remark.length() > MAX_LENGTH) {
        throw unclosed(name, depth);
      }
      if (input[position] != '<') {
        copyText(remark);
      } else if (isAt("<!--")) {
        StringBuilder comment = new StringBuilder();
        copyThrough("-->", comment);
        keepLineBreaks(comment.toString(), remark);
      } else if (isAt("<![CDATA[")) {
        position += "<![CDATA[".length();
        if (copyThrough("]]>", remark)) {
          remark.setLength(remark.length() - "]]>".length());
        }
      } else if (isAt("</") && isTag(2, name)) {
        copyTag();
        depth--;
      } else if (isTag(1, name)) {
        depth += copyTag() ? 0 : 1;
      } else {
        copyText(remark);
      }
    }
  }

  private FormatException unclosed(String name, int depth) {
    String cause = "is never closed";
    if (depth > XmlCursor.MAX_DEPTH) {
      cause = "nests more than " + XmlCursor.MAX_DEPTH + " deep";
    } else if (remark.length() > MAX_LENGTH) {
      cause = "has more than " + MAX_LENGTH + " characters";
    }
    int inside = (int) (remark + ".").lines().count() - 1;
    return new FormatException(linesBefore + linesRead() - inside + 1, "<" + name + "> " + cause);
  }

  /** Moves a tag into the remark, and returns whether it closes itself. */
  private boolean copyTag() throws IOException {
    return copyThrough(">", remark) && remark.charAt(remark.length() - 2) == '/';
  }

  /** Copies one character, and what the buffer has after it up to a tag that may matter. */
  private void copyText(StringBuilder target) {
    int start = position;
    int end = start + 1;
    while (end < limit && (input[end] != '<' || isOrdinaryTag(end))) {
      end++;
    }
    target.append(input, start, end - start);
    position = end;
  }

  /** Rules out most tags at a glance, by the first letter of their name. */
  private boolean isOrdinaryTag(int opening) {
    if (limit - opening <= LOOKAHEAD) {
      return false;
    }
    int name = opening + (input[opening + 1] == '/' ? 2 : 1);
    char first = input[name];
    for (int k = name; k < opening + LOOKAHEAD && input[k] > ' ' && input[k] != '>'; k++) {
      first = input[k] == ':' ? input[k + 1] : first;
    }
    return input[name] != '!' && first != 'n' && first != 'a';
  }

  /** Copies up to and with a mark, and returns false if the text or the limit comes first. */
  private boolean copyThrough(String mark, StringBuilder target) throws IOException {
    while (has(1) && target.length() <= MAX_LENGTH) {
      if (input[position] == mark.charAt(0) && isAt(mark)) {
        position += mark.length();
        target.append(mark);
        return true;
      }
      target.append(input[position++]);
    }
    return false;
  }

  private void escape(int c) {
    if (c == '<' || c == '>' || c == '&') {
      output.append("&#").append(c).append(';');
    } else {
      output.append(c == '\n' || c == '\r' || XmlOutput.isAllowed(c) ? (char) c : ' ');
    }
  }

  private static void keepLineBreaks(String text, StringBuilder target) {
    char mark = text.indexOf('\n') < 0 ? '\r' : '\n';
    for (int k = text.indexOf(mark); k >= 0; k = text.indexOf(mark, k + 1)) {
      target.append(mark);
    }
  }

  /** Returns whether a name, under any prefix, stands whole at an offset from the position. */
  private boolean isTag(int offset, String name) throws IOException {
    has(LOOKAHEAD);
    int start = position + offset;
    int last = Math.min(limit, position + LOOKAHEAD);
    for (int end = start; end < last; end++) {
      char c = input[end];
      if (c == ':') {
        start = end + 1;
      } else if (c <= ' ' || c == '>' || c == '/' || c == '<') {
        return end - start == name.length() && spells(start, name);
      }
    }
    return false;
  }

  private boolean isAt(String text) throws IOException {
    return has(text.length()) && spells(position, text);
  }

  private boolean spells(int start, String text) {
    for (int k = 0; k < text.length(); k++) {
      if (input[start + k] != text.charAt(k)) {
        return false;
      }
    }
    return true;
  }

  /** Buffers some characters from the position on, and returns whether the text has as many. */
  private boolean has(int count) throws IOException {
    if (limit - position < count) {
      linesBefore += linesRead();
      lastDropped = position == 0 ? lastDropped : input[position - 1];
      System.arraycopy(input, position, input, 0, limit - position);
      limit -= position;
      position = 0;
      for (int read = 0; read >= 0 && limit < count; limit += Math.max(read, 0)) {
        read = in.read(input, limit, input.length - limit);
      }
    }
    return limit - position >= count;
  }

  private int linesRead() {
    int count = 0;
    for (int k = 0; k < position; k++) {
      if (input[k] == '\r' || (input[k] == '\n' && (k == 0 ? lastDropped : input[k - 1]) != '\r')) {
        count++;
      }
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
