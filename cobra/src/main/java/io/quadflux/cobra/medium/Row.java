package io.quadflux.cobra.medium;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import io.quadflux.cobra.network.FormatException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A row of a table, with the line on which it starts. Its last cell is not empty. */
record Row(int line, List<String> cells) {
  /**
   * Returns the rows of CSV that are neither blank nor comments. A space as the separator stands
   * for any run of blanks.
   *
   * @throws FormatException if the quotes do not fit this separator
   */
  static List<Row> split(String text, char separator) throws IOException {
    String plain = text.replaceAll("(?m)^\\h*#.*$", "").replaceAll("[\\h&&[^\\t]]", " ");
    if (separator == ' ') {
      plain = plain.replaceAll("\\h+", " ").replaceAll("(?m)^ | $", "");
    }
    List<Row> rows = new ArrayList<>();
    int line = 1;
    try (CsvParser csv =
        new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES).createParser(plain)) {
      csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      while (csv.nextToken() == JsonToken.START_ARRAY) {
        List<String> cells = new ArrayList<>();
        while (csv.nextToken() == JsonToken.VALUE_STRING) {
          line = cells.isEmpty() ? csv.currentTokenLocation().getLineNr() : line;
          cells.add(csv.getText().strip());
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          rows.add(new Row(line, cells));
        }
      }
    } catch (JsonProcessingException e) {
      throw new FormatException(line, "a quotation mark here or just below is out of place");
    }
    return rows;
  }

  /** Returns a cell, which is empty past the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
