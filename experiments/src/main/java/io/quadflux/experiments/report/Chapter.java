package io.quadflux.experiments.report;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The tables of one kind.
 *
 * @param file the name of their files, without an extension
 * @param legend what their columns mean
 */
record Chapter(String file, String title, String legend, List<Table> tables) {
  Chapter {
    tables = tables.stream().filter(table -> !table.rows().isEmpty()).toList();
  }

  String markdown() {
    return tables.stream()
        .map(table -> "\n## " + Escapes.markdown(table.title()) + "\n\n" + table.markdown())
        .collect(
            Collectors.joining("", "# " + title + "\n\n" + Escapes.markdown(legend) + "\n", ""));
  }

  String latex() {
    return tables.stream().map(Table::latex).collect(Collectors.joining("\n"));
  }
}
