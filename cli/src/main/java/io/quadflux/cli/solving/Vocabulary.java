package io.quadflux.cli.solving;

/** What a report calls the parts of an LP, in its text and as keys of its JSON. */
public enum Vocabulary {
  LP("row", "column"),
  METABOLIC("metabolite", "reaction");

  final String row;
  final String column;

  Vocabulary(String row, String column) {
    this.row = row;
    this.column = column;
  }
}
