package io.quadflux.experiments.config;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import io.quadflux.arith.Rational;
import io.quadflux.experiments.results.Answer;
import io.quadflux.model.InputException;
import io.quadflux.model.InputFiles;
import io.quadflux.model.Status;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Known answers: a CSV or TSV file with the columns path, status and objective. */
final class ReferenceTable {
  /** An objective with fewer digits than double has, such as 0 or 2.5, is taken to be exact. */
  private static final int SHORT = 15;

  private ReferenceTable() {}

  /** The answers by each model's real place. A path is relative to the table's own folder. */
  static Map<Path, Reference> read(Path file) throws InputException {
    CsvSchema schema =
        CsvSchema.emptySchema()
            .withHeader()
            .withColumnSeparator(InputFiles.plainName(file).endsWith(".csv") ? ',' : '\t');
    Map<Path, Reference> references = new HashMap<>();
    int line = 0;
    try (Reader in = InputFiles.openText(file);
        MappingIterator<Map<String, String>> rows =
            new CsvMapper()
                .enable(CsvParser.Feature.SKIP_EMPTY_LINES)
                .readerForMapOf(String.class)
                .with(schema)
                .readValues(in)) {
      while (rows.hasNextValue()) {
        line = rows.getCurrentLocation().getLineNr();
        Map<String, String> row = new HashMap<>();
        rows.nextValue()
            .forEach((key, value) -> row.put(key.strip().toLowerCase(Locale.ROOT), value.strip()));
        String path = row.get("path");
        String status = row.getOrDefault("status", "").toLowerCase(Locale.ROOT);
        if (path == null || !Answer.concludes(status)) {
          throw new InputException(
              file, line, "expected a path, and a status of optimal, infeasible or unbounded");
        }
        references.put(
            file.toAbsolutePath().resolveSibling(path).normalize(),
            reference(status, row.getOrDefault("objective", "")));
      }
    } catch (JsonProcessingException malformed) {
      throw new InputException(file, line, malformed.getOriginalMessage());
    } catch (IllegalArgumentException | ArithmeticException wrong) {
      throw new InputException(file, line, String.valueOf(wrong.getMessage()));
    } catch (IOException failure) {
      throw InputException.from(file, line, failure);
    }
    return references;
  }

  private static Reference reference(String status, String text) {
    if (!status.equals(Status.OPTIMAL.label())) {
      return new Reference(status, null, 0, "table");
    }
    Rational objective = Rational.parse(text);
    int written =
        text.replaceFirst("[eE].*", "").replaceAll("\\D", "").replaceFirst("^0+", "").length();
    boolean exact = written < SHORT || text.contains("/");
    return new Reference(
        status,
        objective,
        exact ? Reference.MOST_DIGITS : Math.min(written - 1, Reference.MOST_DIGITS),
        "table");
  }
}
