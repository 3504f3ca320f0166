package io.quadflux.experiments.report;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import io.quadflux.experiments.config.Reference;
import io.quadflux.experiments.results.Finding;
import io.quadflux.experiments.results.ModelFacts;
import io.quadflux.model.AtomicOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A line for each run. Later releases add columns only at the end. */
final class ResultsCsv {
  /** Without it Excel reads UTF-8 in the local code page. */
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private ResultsCsv() {}

  private static Map<String, Function<Row, String>> columns(Study study) {
    Map<String, Function<Row, String>> columns = new LinkedHashMap<>();
    columns.put("group", row -> Escapes.csv(row.cell().model().group()));
    columns.put("model", row -> Escapes.csv(row.model()));
    columns.put("entrant", row -> Escapes.csv(row.entrant()));
    columns.put("repeat", row -> Integer.toString(row.cell().repeat()));
    columns.put("claimed", row -> row.answer().claimed());
    columns.put("checked", row -> row.answer().checked());
    columns.put("solved", row -> Boolean.toString(study.isSolved(row)));
    columns.put("tolerance", row -> part(row.answer().finding(), Finding::tolerance));
    columns.put("error", row -> part(row.answer().finding(), Finding::error));
    columns.put("objective", row -> Numbers.text(row.answer().objective()));
    columns.put("digits", row -> Numbers.digits(row.digits()));
    columns.put("reference", row -> part(row.reference(), Reference::origin));
    columns.put("basis_optimal", row -> Numbers.text(row.answer().basisOptimal()));
    columns.put("iterations", row -> Numbers.text(row.answer().iterations()));
    columns.put("seconds", row -> Numbers.fixed(row.answer().seconds(), 6));
    columns.put("read_seconds", row -> Numbers.fixed(row.result().readSeconds(), 6));
    columns.put("rows", row -> part(row.result().facts(), ModelFacts::rows));
    columns.put("columns", row -> part(row.result().facts(), ModelFacts::columns));
    columns.put("entries", row -> part(row.result().facts(), ModelFacts::entries));
    columns.put("note", row -> Escapes.csv(row.answer().note()));
    columns.put("id", row -> row.cell().id());
    return columns;
  }

  private static <T> String part(@Nullable T whole, Function<T, Object> part) {
    return whole == null ? "" : part.apply(whole).toString();
  }

  static void write(Study study, Path file) throws IOException {
    Map<String, Function<Row, String>> columns = columns(study);
    CsvFactory factory =
        CsvFactory.builder().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING).build();
    AtomicOutput.writeText(
        file,
        out -> {
          out.write(BYTE_ORDER_MARK);
          try (CsvGenerator csv = factory.createGenerator(out)) {
            csv.writeArray(columns.keySet().toArray(String[]::new), 0, columns.size());
            for (Row row : study.rows) {
              csv.writeArray(
                  columns.values().stream().map(column -> column.apply(row)).toArray(String[]::new),
                  0,
                  columns.size());
            }
          }
        });
  }
}
