package io.quadflux.experiments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of plain text, which can be written in three languages.
 *
 * @param alignment l or r for each column
 */
record Table(String title, String alignment, List<String> header, List<List<String>> rows) {
  Table(String title, String alignment, String... header) {
    this(title, alignment, List.of(header), new ArrayList<>());
  }

  void add(String... cells) {
    rows.add(List.of(cells));
  }

  /** Columns are padded, so that it reads as plain text too. */
  String markdown() {
    List<List<String>> lines = new ArrayList<>();
    Stream.concat(Stream.of(header), rows.stream())
        .forEach(row -> lines.add(row.stream().map(Escapes::markdown).toList()));
    int[] widths =
        IntStream.range(0, header.size())
            .map(k -> lines.stream().mapToInt(row -> row.get(k).length()).reduce(3, Math::max))
            .toArray();
    lines.add(
        1,
        IntStream.range(0, widths.length)
            .mapToObj(k -> "-".repeat(widths[k] - 1) + (isRight(k) ? ":" : "-"))
            .toList());
    StringBuilder text = new StringBuilder();
    for (List<String> row : lines) {
      for (int k = 0; k < widths.length; k++) {
        String padding = " ".repeat(widths[k] - row.get(k).length());
        text.append("| ")
            .append(isRight(k) ? padding + row.get(k) : row.get(k) + padding)
            .append(' ');
      }
      text.append("|\n");
    }
    return text.toString();
  }

  /** Needs the package longtable. */
  String latex() {
    StringBuilder text = new StringBuilder("\\begin{longtable}{" + alignment + "}\n");
    text.append("\\caption{").append(Escapes.latex(title)).append("}\\\\\n");
    String head = "\\hline\n" + latex(header) + "\\hline\n";
    text.append(head).append("\\endfirsthead\n").append(head).append("\\endhead\n");
    rows.forEach(row -> text.append(latex(row)));
    return text.append("\\hline\n\\end{longtable}\n").toString();
  }

  private static String latex(List<String> row) {
    return row.stream().map(Escapes::latex).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  String html() {
    StringBuilder text = new StringBuilder("<div class=\"wide\"><table><thead>");
    text.append(html(header, "th")).append("</thead><tbody>\n");
    rows.forEach(row -> text.append(html(row, "td")));
    return text.append("</tbody></table></div>\n").toString();
  }

  private String html(List<String> row, String tag) {
    return IntStream.range(0, row.size())
        .mapToObj(
            k ->
                "<"
                    + tag
                    + (isRight(k) ? " class=\"r\">" : ">")
                    + Escapes.html(row.get(k))
                    + "</"
                    + tag
                    + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }

  private boolean isRight(int column) {
    return alignment.charAt(column) == 'r';
  }
}
