package io.quadflux.experiments.report;

import io.quadflux.cobra.store.Spreadsheet;
import io.quadflux.experiments.config.Reference;
import io.quadflux.experiments.entrants.Method;
import io.quadflux.experiments.results.Finding;
import io.quadflux.experiments.results.ModelFacts;
import io.quadflux.experiments.results.StepLine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A line for each run. Later releases add columns only at the end. */
final class ResultsCsv {
  private ResultsCsv() {}

  private static Map<String, Function<Row, String>> columns(Study study) {
    Map<String, Function<Row, String>> columns = new LinkedHashMap<>();
    columns.put("group", row -> Spreadsheet.text(row.cell().model().group()));
    columns.put("model", row -> Spreadsheet.text(row.model()));
    columns.put("entrant", row -> Spreadsheet.text(row.entrant()));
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
    columns.put("note", row -> Spreadsheet.text(row.answer().note()));
    columns.put("id", row -> row.cell().id());
    columns.put("algorithm", row -> part(row.cell().entrant().algorithm(), Method::word));
    columns.put(
        "linear_iterations", row -> Numbers.text(row.answer().total(StepLine::linearIterations)));
    columns.put(
        "factorizations", row -> Numbers.text(row.answer().total(StepLine::factorizations)));
    return columns;
  }

  private static <T> String part(@Nullable T whole, Function<T, Object> part) {
    return whole == null ? "" : part.apply(whole).toString();
  }

  static void write(Study study, Path file) throws IOException {
    Map<String, Function<Row, String>> columns = columns(study);
    Spreadsheet.write(
        file,
        List.copyOf(columns.keySet()),
        study.rows.size(),
        k -> columns.values().stream().map(column -> column.apply(study.rows.get(k))).toList());
  }
}
