package io.quadflux.cli.console;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Text in columns, each as wide as its widest cell. */
public final class Table {
  private final String alignment;
  private final int[] widths;
  private final List<String[]> rows = new ArrayList<>();

  /** Takes a letter a column: {@code l} aligns it left, {@code r} right. */
  public Table(String alignment) {
    this.alignment = alignment;
    this.widths = new int[alignment.length()];
  }

  public void add(String... cells) {
    rows.add(cells);
    for (int i = 0; i < cells.length; i++) {
      widths[i] = Math.max(widths[i], cells[i].length());
    }
  }

  /** The rows, each after the indent, with no line break after the last. */
  public String render(String indent) {
    StringJoiner lines = new StringJoiner(System.lineSeparator());
    for (String[] cells : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < cells.length; i++) {
        String cell = Console.printable(cells[i]);
        String padding = " ".repeat(widths[i] - cell.length());
        line.append(alignment.charAt(i) == 'r' ? padding + cell : cell + padding).append("  ");
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines.toString();
  }
}
